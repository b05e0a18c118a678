import type { XY } from 'warpline/path';
import type { Artwork } from './artwork';
import { largerSide, pointIn, sharesIn } from './boxes';
import { Camera } from './camera';
import { pageFor } from './code';
import { showCode, showMarkup } from './code-panel';
import { byId } from './elements';
import { HandleButtons } from './handle-buttons';
import { record } from './meter';
import { warpAt } from './motion';
import { complain, tell } from './notice';
import { drawOverlay } from './overlay';
import { inputsOf, type Setting } from './tools/setting';
import { unbend } from './unbend';

/** Shows one artwork under one setting, and keeps all that depends on the two up to date. */
export class Stage {
  readonly element = byId('stage', HTMLElement);
  readonly #showPoints = byId('show-points', HTMLInputElement);
  readonly #camera = new Camera();
  readonly #handles: HandleButtons;
  #artwork?: Artwork;
  #setting: Setting;
  /** When the animation began, if it runs. */
  #started?: number;
  #request = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#handles = new HandleButtons({
      move: (index, point) => this.#moveHandle(index, point),
      release: () => this.#layOut(true),
      add: (point) => this.#addHandle(this.#camera.toDrawing(point)),
      remove: (index) => this.#removeHandle(index),
    });
    new ResizeObserver(() => this.#layOut(true)).observe(this.element);
    this.#showPoints.addEventListener('change', () => this.#layOut(false));
  }

  get artwork(): Artwork | undefined {
    return this.#artwork;
  }

  get setting(): Setting {
    return this.#setting;
  }

  /** Puts a new artwork in the place of the last. */
  show(artwork: Artwork): void {
    this.#artwork?.frame.remove();
    this.#artwork = artwork;
    showMarkup(artwork.markup);
    this.#layOut(true);
    this.#draw();
    artwork.frame.classList.remove('loading');
  }

  /** Takes a setting, unless the library refuses it, as it does crossed corners. */
  set(setting: Setting, reframe = true): void {
    try {
      if (this.#artwork) warpAt(setting, this.#artwork.box, 0);
    } catch (error) {
      complain('That cannot be drawn', error);
      return;
    }
    // The user has moved on.
    tell();
    this.#setting = setting;
    this.#layOut(reframe);
  }

  play(playing: boolean): void {
    this.#started = playing ? performance.now() : undefined;
    this.#layOut(false);
  }

  /** Adds a handle where there is most room, for those who use no pointer. */
  addHandle(): void {
    if (!this.#artwork) return;
    const places = Array.from({ length: 25 }, (_, i): XY => [
      0.1 + (i % 5) / 5,
      0.1 + Math.floor(i / 5) / 5,
    ]);
    const roomAt = ([u, v]: XY): number =>
      Math.min(...this.#setting.handles.map(([x, y]) => Math.hypot(x - u, y - v)));
    const best = places.reduce((a, b) => (roomAt(b) > roomAt(a) ? b : a));
    this.#addHandle(pointIn(this.#artwork.box, best));
  }

  #moveHandle(index: number, point: XY): void {
    if (!this.#artwork) return;
    const shares = sharesIn(this.#artwork.box, this.#camera.toDrawing(point));
    const handles = this.#setting.handles.map((handle, i) => (i === index ? shares : handle));
    // The view stays put under a hand.
    this.set({ ...this.#setting, handles }, false);
  }

  /** A new handle holds the part of the artwork that is under it now. */
  #addHandle(target: XY): void {
    const setting = this.#setting;
    if (!this.#artwork || !setting.tool.open) return;
    const { box } = this.#artwork;

    const origin = unbend(warpAt(setting, box, 0), target, largerSide(box));
    const handles = [...setting.handles, sharesIn(box, target)];
    this.set({ ...setting, handles, origins: [...setting.origins, sharesIn(box, origin)] }, false);
  }

  #removeHandle(index: number): void {
    const { tool, handles, origins } = this.#setting;
    const without = (points: XY[]): XY[] => points.filter((_, i) => i !== index);
    if (tool.open)
      this.set({ ...this.#setting, handles: without(handles), origins: without(origins) });
  }

  /** Brings all but the artwork up to date, and asks for a frame to draw that in. */
  #layOut(reframe: boolean): void {
    const [artwork, setting, camera] = [this.#artwork, this.#setting, this.#camera];
    if (!artwork) return;
    const { handles } = inputsOf(setting, artwork.box);
    if (reframe) camera.aim(this.element, artwork, warpAt(setting, artwork.box, 0), handles);
    this.#handles.show(handles.map((handle) => camera.toStage(handle)));
    this.element.classList.toggle('open', Boolean(setting.tool.open));
    showCode(pageFor(artwork, setting, this.#started !== undefined));
    this.#askForFrame();
  }

  #askForFrame(): void {
    this.#request ||= requestAnimationFrame(() => this.#draw());
  }

  #draw(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    if (!this.#artwork) return;
    const { warp, svg, box, holder, viewBox } = this.#artwork;
    this.#camera.cover(holder, viewBox);
    const start = performance.now();
    try {
      warp.deform(warpAt(this.#setting, box, (start - (this.#started ?? start)) / 1000));
    } catch (error) {
      complain('That cannot be drawn', error);
      return;
    }
    // This makes the browser read the paths, which is part of a frame.
    svg.getBBox();
    const warming = record(warp, performance.now() - start);
    const guides = this.#setting.tool.guides?.(inputsOf(this.#setting, box)) ?? '';
    drawOverlay(this.#artwork, this.#camera, guides, this.#showPoints.checked);
    if (warming || this.#started !== undefined) this.#askForFrame();
  }
}

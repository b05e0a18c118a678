import { fromSpec, type ClientPoint, type Specs, type Transformer } from 'warpline';
import { editWarp, type EditWarpOptions, type WarpEditor } from 'warpline/handles';
import type { XY } from 'warpline/path';
import type { Artwork } from './artwork';
import { Camera } from './camera';
import { showCode } from './code/panel';
import { byId } from './elements';
import { record } from './meter';
import { warpAt } from './motion';
import { complain } from './notice';
import { drawPoints } from './points';
import { DEFAULT_SPEC } from './tools/catalog';

/** What the stage tells its owner. */
export interface StageEvents extends Required<EditWarpOptions> {
  /** A new artwork cannot be drawn under the spec, so the stage has taken this one. */
  onFallback(spec: Specs): void;
}

/** Shows one artwork under one spec, with its handles and its code. */
export class Stage {
  readonly element = byId('stage', HTMLElement);
  /** It lies over the artwork's frame, takes the pointer, and holds the handles. */
  readonly #surface = byId('surface', HTMLElement);
  readonly #showPoints = byId('show-points', HTMLInputElement);
  readonly #camera = new Camera();
  readonly #events: StageEvents;
  #artwork?: Artwork;
  #editor?: WarpEditor;
  #spec: Specs = DEFAULT_SPEC;
  /** When the animation began, if it runs. */
  #started?: number;
  #request = 0;
  /** While the view moves, the handles are placed again, but the paths stay as they are. */
  #isReframing = false;

  constructor(events: StageEvents) {
    this.#events = events;
    new ResizeObserver(() => this.#reframe()).observe(this.element);
    this.#showPoints.addEventListener('change', () => this.#drawPoints());
  }

  get artwork(): Artwork | undefined {
    return this.#artwork;
  }

  /** Puts a new artwork in the place of the last. */
  show(artwork: Artwork): void {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#artwork?.frame.remove();
    this.#artwork = artwork;
    try {
      this.#editor = this.#edit(artwork);
    } catch (error) {
      complain('That warp cannot be drawn on this artwork', error);
      this.#spec = DEFAULT_SPEC;
      this.#editor = this.#edit(artwork);
      this.#events.onFallback(DEFAULT_SPEC);
    }
    this.#spec = this.#editor.spec;
    this.#reframe();
    this.#showCode();
    artwork.frame.classList.remove('loading');
  }

  /** Draws a spec. If it cannot be drawn, this throws and changes nothing. */
  set(spec: Specs): void {
    if (this.#editor) this.#editor.spec = spec;
    this.#spec = this.#editor?.spec ?? spec;
    this.#reframe();
    this.#showCode();
  }

  play(isPlaying: boolean): void {
    this.#started = isPlaying ? performance.now() : undefined;
    this.#showCode();
    this.#askForFrame();
  }

  addPin(): void {
    this.#editor?.addPin();
  }

  #edit(artwork: Artwork): WarpEditor {
    const target = {
      element: this.#surface,
      bounds: () => artwork.box,
      deform: (transformer: Transformer) => {
        if (!this.#isReframing) this.#draw(artwork, transformer);
      },
      fromClient: (point: ClientPoint) => this.#fromClient(point),
    };
    return editWarp(target, this.#spec, {
      // The view stays put under a hand.
      onInput: (spec) => {
        this.#spec = spec;
        this.#showCode();
        this.#events.onInput(spec);
      },
      onChange: (spec) => {
        this.#reframe();
        this.#events.onChange(spec);
      },
    });
  }

  #fromClient({ clientX, clientY }: ClientPoint): XY {
    const { left, top } = this.element.getBoundingClientRect();
    return this.#camera.toDrawing([clientX - left, clientY - top]);
  }

  /** Where the handles are, in the drawing's units. */
  #handlePositions(): XY[] {
    const root = this.#surface.querySelector('warp-handles')?.shadowRoot;
    return [...(root?.querySelectorAll('[role=slider]') ?? [])].map((handle) => {
      const { x, y, width, height } = handle.getBoundingClientRect();
      return this.#fromClient({ clientX: x + width / 2, clientY: y + height / 2 });
    });
  }

  /** Moves the view so that it takes in the artwork and its handles. */
  #reframe(): void {
    const [artwork, editor] = [this.#artwork, this.#editor];
    if (!artwork || !editor) return;
    const transformer = fromSpec(this.#spec, artwork.box);
    this.#camera.aim(this.element, artwork, transformer, this.#handlePositions());
    this.#camera.cover(artwork.holder, artwork.viewBox);
    this.#isReframing = true;
    editor.spec = this.#spec;
    this.#isReframing = false;
    this.#drawPoints();
  }

  #showCode(): void {
    if (!this.#artwork) return;
    showCode({ artwork: this.#artwork, spec: this.#spec, isPlaying: this.#started !== undefined });
  }

  #drawPoints(): void {
    if (this.#artwork) drawPoints(this.#artwork.warp, this.#showPoints.checked);
  }

  #draw({ warp, svg }: Artwork, transformer: Transformer): void {
    const start = performance.now();
    warp.deform(transformer);
    // This makes the browser read the paths, which is part of a frame.
    svg.getBBox();
    const isWarming = record(warp, performance.now() - start);
    this.#drawPoints();
    if (isWarming || this.#started !== undefined) this.#askForFrame();
  }

  #askForFrame(): void {
    if (this.#request) return;
    this.#request = requestAnimationFrame(() => {
      this.#request = 0;
      if (this.#artwork) this.#drawFrame(this.#artwork);
    });
  }

  #drawFrame(artwork: Artwork): void {
    const [spec, started] = [this.#spec, this.#started];
    try {
      const transformer =
        started === undefined
          ? fromSpec(spec, artwork.box)
          : warpAt(spec, artwork.box, (performance.now() - started) / 1000);
      this.#draw(artwork, transformer);
    } catch (error) {
      complain('That cannot be drawn', error);
    }
  }
}

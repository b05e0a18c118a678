import {
  type Box,
  emptyExtent,
  type Extent,
  growExtent,
  isEmptyExtent,
  toBox,
  transformBox,
  unionExtents,
} from '../curve/extent';
import { applyMatrix, IDENTITY, invert, isIdentity, type Matrix, multiply } from '../curve/matrix';
import { scaleBy } from '../curve/vector';
import { browserStyleOf, isSvgElement, rootOf } from '../dom/read/elements';
import type { Skipped } from '../dom/read/skipped';
import { matrixText } from '../dom/read/transform-list';
import { setChangedAttributes } from '../dom/write/elements';
import { type Transformer, transformPoint } from '../pipeline/transform';
import { pointInBox } from '../transformers/specs/spec-box';
import { type Content, findContent } from './content';
import { fitMatrix } from './fit';
import { describeFlow, type Flow } from './flow';
import { describePart, describeViewEffects } from './mirror/describe';
import { type Blueprint, emptyBlueprint } from './mirror/description';
import type { Changes } from './mirror/mirror';
import type { Bending } from './mirror/part-copy';
import type { StyleContext } from './mirror/read-styles';
import type { Stage } from './stage';
import { View } from './view';
import { measureSvg, type Viewport, viewportOver } from './viewport';

/** The bent box is taken to lie within the bent points of a grid with this many along each side. */
const REACH_GRID_SIDE = 5;

/** All that a host draws: one view for each SVG in it, and one for its words. */
export class Composition {
  content: Content;
  /** The box that the warp is laid over, in the transformer's units. It is missing if nothing is drawn. */
  box: Box | undefined;
  /** From the transformer's units to the stage's pixels, before and after the picture is fitted. */
  #toStage = IDENTITY;
  #fit = IDENTITY;
  readonly #stage: Stage;
  readonly #onLoad: (error?: unknown) => void;
  #views = new Map<Element, View>();
  #flow: Flow | undefined;
  #isLaidOut = false;

  constructor(stage: Stage, onLoad: (error?: unknown) => void) {
    this.#stage = stage;
    this.#onLoad = onLoad;
    this.content = findContent(stage.host);
  }

  get views(): View[] {
    return [...this.#views.values()];
  }

  /** Whether the host was shown, and not flattened, when it was last measured. */
  get isLaidOut(): boolean {
    return this.#isLaidOut;
  }

  get loads(): Promise<void>[] {
    return this.views.flatMap(({ mirror }) => mirror.loads);
  }

  get skipped(): Skipped[] {
    const unsupported = this.content.unsupported.map((element): Skipped => ({
      element,
      code: 'foreign-object',
      reason: `What this <${element.localName}> draws by itself, or with ::before or ::after, cannot be bent and is not shown. Move it out of <warp-svg>.`,
    }));
    return [...this.views.flatMap(({ mirror }) => mirror.skipped), ...unsupported];
  }

  /** From the transformer's units to the window. */
  get toClient(): Matrix {
    return multiply(this.#stage.toClient ?? IDENTITY, this.#fit, this.#toStage);
  }

  /** The element of the page that an element of the stage stands for. */
  sourceOf(element: Element): Element | undefined {
    const view = this.views.find(
      ({ svg, backdrop }) => element === backdrop || svg.contains(element),
    );
    return view && (view.mirror.sourceOf(element) ?? view.source);
  }

  /** Finds the content, and lays a view over each piece. While the host is hidden, the views stay as they are. */
  layOut(): void {
    const stage = this.#stage;
    const { host } = stage;
    stage.suitLayout();
    const { toClient } = stage;
    this.#isLaidOut = toClient !== undefined;
    if (!toClient) return;
    const { svgs, flow } = (this.content = findContent(host));
    const viewports = new Map<Element, Viewport>();
    for (const svg of svgs) {
      const viewport = measureSvg(svg, invert(toClient));
      if (viewport) viewports.set(svg, viewport);
    }
    this.#flow = flow.length ? describeFlow(host, flow, toClient) : undefined;
    if (this.#flow && !isEmptyExtent(this.#flow.extent)) {
      viewports.set(host, viewportOver(this.#flow.extent));
    }

    const before = this.#views;
    const { pointerEvents } = browserStyleOf(host);
    this.#views = new Map();
    for (const [source, viewport] of viewports) {
      const view = before.get(source) ?? new View(stage, source, viewport, this.#onLoad);
      view.place(viewport, this.#views.size, pointerEvents);
      this.#views.set(source, view);
    }
    for (const [source, view] of before) if (!viewports.has(source)) view.destroy();
  }

  /** Brings the copies up to date with their sources. */
  update(styles: StyleContext, changes: Changes, hasNewLayout: boolean): void {
    const { views } = this;
    // A lone SVG is bent in its own units, and anything else in the pixels of the page.
    const lone = views.length === 1 && isSvgElement(views[0].source) ? views[0] : undefined;
    this.#toStage = lone?.toStage ?? IDENTITY;
    for (const view of views) {
      const { source } = view;
      const context = { ...styles, findById: idFinderFor(source) };
      const describe = (element: Element, isRoot: boolean): Blueprint =>
        isSvgElement(element)
          ? describePart(element, isRoot, context)
          : (this.#flow?.blueprint ?? emptyBlueprint());
      if (isSvgElement(source) && (hasNewLayout || view.hasBorrowedEffects)) {
        view.setEffects(describeViewEffects(source, context));
      }
      const own = isSvgElement(source)
        ? changes
        : { ...changes, elements: new Set(hasNewLayout ? [source] : []) };
      view.update({ describe, findById: context.findById }, own, lone ? IDENTITY : view.toStage);
    }
  }

  /** Works out `box` from the copies as they are now. It stays the same object while it has the same numbers. */
  measure(): void {
    for (const view of this.views) view.measure();
    const extent = unionExtents(this.views.map((view) => view.extent));
    const box = isEmptyExtent(extent) ? undefined : toBox(extent);
    if (JSON.stringify(box) !== JSON.stringify(this.box)) this.box = box;
  }

  draw(bending: Bending): void {
    for (const view of this.views) view.draw(bending);
  }

  /** Shrinks and moves what has been drawn, no more than it takes to lie in the host, or else undoes that. */
  fit(isWanted: boolean): void {
    const drawn = isWanted
      ? unionExtents(this.views.map((view) => view.drawnExtent()))
      : emptyExtent();
    this.#fit = isEmptyExtent(drawn)
      ? IDENTITY
      : fitMatrix(transformBox(this.#toStage, toBox(drawn)), this.#room(), this.#contentExtent());
    this.#stage.views.style.transform = isIdentity(this.#fit) ? '' : matrixText(this.#fit);
  }

  /** Lays the stage's `reach` over the sources and over about all that a transformer makes of them. */
  markReach(transformer: Transformer): void {
    const extent = this.#contentExtent();
    const toStage = multiply(this.#fit, this.#toStage);
    for (let i = 0; this.box && i < REACH_GRID_SIDE ** 2; i++) {
      const fractions = scaleBy(
        [i % REACH_GRID_SIDE, Math.floor(i / REACH_GRID_SIDE)],
        1 / (REACH_GRID_SIDE - 1),
      );
      const [x, y] = Array.from(
        transformPoint(transformer, pointInBox(this.box, fractions), () => {}),
      );
      growExtent(extent, applyMatrix(toStage, [x, y]));
    }
    setChangedAttributes(this.#stage.reach, { ...toBox(extent) });
  }

  clear(): void {
    for (const view of this.views) view.destroy();
    this.#views.clear();
    this.box = undefined;
  }

  #contentExtent(): Extent {
    return unionExtents(
      this.views.map(({ viewport: { width, height, toStage } }) =>
        transformBox(toStage, { x: 0, y: 0, width, height }),
      ),
    );
  }

  /** The host's content box. An inline host has none that holds its content, so the room of that is taken. */
  #room(): Extent {
    const { host, isAnchored } = this.#stage;
    const { clientWidth, clientHeight } = host;
    const style = browserStyleOf(host);
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) =>
      parseFloat(style.getPropertyValue(`padding-${side}`)),
    );
    const box = [left, top, clientWidth - right, clientHeight - bottom];
    const hasBox = isAnchored && style.display !== 'inline' && box[2] > left && box[3] > top;
    return hasBox ? box : this.#contentExtent();
  }
}

/** Finds ids for one drawing during one update. A page may hold one file twice, and each means its own elements. */
function idFinderFor(source: Element): (id: string) => Element | undefined {
  const found = new Map<string, Element | undefined>();
  const root = rootOf(source);
  return (id) => {
    if (!found.has(id)) {
      const first = ('getElementById' in root && root.getElementById(id)) || undefined;
      const isOwn = !first || source.contains(first);
      found.set(id, isOwn ? first : (source.querySelector(`#${CSS.escape(id)}`) ?? first));
    }
    return found.get(id);
  };
}

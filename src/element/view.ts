import { checkPointCount, MAX_POINTS } from '../checks/limits';
import {
  cornersOf,
  emptyExtent,
  type Extent,
  intersectExtents,
  isEmptyExtent,
  largerSide,
  padExtent,
  transformBox,
  unionExtents,
} from '../curve/extent';
import {
  applyMatrix,
  IDENTITY,
  invert,
  type Matrix,
  maxScaleOf,
  multiply,
  translation,
} from '../curve/matrix';
import { browserStyleOf, computedProperties, isSvgElement } from '../dom/read/elements';
import { parseViewBox } from '../dom/read/lengths';
import { IdResolver } from '../dom/read/references';
import { matrixText } from '../dom/read/transform-list';
import { createSvgElement, generateId, setChangedAttributes } from '../dom/write/elements';
import { extentOf } from '../path-data/bounds';
import { parse } from '../path-data/parse';
import { largerSideOfBox } from '../transformers/specs/spec-box';
import { warpPath } from '../warp-path';
import {
  type Blueprint,
  createDescribed,
  keyOfBlueprint,
  updateStyles,
} from './mirror/description';
import { type Changes, Mirror, type Reader } from './mirror/mirror';
import type { Bending } from './mirror/part-copy';
import type { Stage } from './stage';
import { insetsOf, type Viewport, windowOf } from './viewport';

/** Content may reach out of its viewport by this share of it, and still need no cropping. */
const CROP_SLACK = 0.005;

/** Two matrices are the same if no entry differs by more: first the four of the scale, and then the move. */
const SAME_SCALE = 1e-4;
const SAME_PLACE = 0.05;

/** What the box of an `<svg>` draws by itself. It stays flat. */
const BACKDROP_PROPERTIES = [
  'background',
  'border-top',
  'border-right',
  'border-bottom',
  'border-left',
  'border-radius',
  'padding',
  'box-shadow',
  'outline',
  'outline-offset',
  'opacity',
  'visibility',
  'cursor',
  'touch-action',
];

function isSameMatrix(a: Matrix, b: Matrix): boolean {
  return a.every((entry, i) => Math.abs(entry - b[i]) <= (i < 4 ? SAME_SCALE : SAME_PLACE));
}

/** The bent copy of one SVG, or of a host's words, laid over its source. */
export class View {
  readonly source: Element;
  readonly svg: SVGElement;
  readonly mirror: Mirror;
  /** It takes the pointer in the place of the source, so that no unseen shape does. */
  readonly backdrop: HTMLElement;
  viewport: Viewport;
  /** From the drawing's units to those that the transformer sees. */
  toSpace = IDENTITY;
  /** The extent at rest of what the source shows, in the transformer's units. */
  extent = emptyExtent();
  readonly #frame: HTMLElement;
  readonly #holder: SVGElement;
  readonly #effects: SVGElement;
  #effectsKey = '';
  /** What the copies have been made for. If it changes, they are all made anew. */
  #basis = '';
  /** The viewport's edge, which bends with the drawing, if it cuts something off. */
  #crop: { clip: SVGElement; edge: SVGElement } | undefined;

  constructor(
    stage: Stage,
    source: Element,
    viewport: Viewport,
    onLoad: (error?: unknown) => void,
  ) {
    this.source = source;
    this.viewport = viewport;
    this.#holder = createSvgElement(source, 'g');
    this.#effects = createSvgElement(source, 'defs');
    this.svg = createSvgElement(source, 'svg', {}, [this.#effects, this.#holder]);
    this.#frame = stage.createBox('view', this.svg);
    this.backdrop = stage.createBox('');
    stage.views.append(this.#frame);
    stage.backdrops.append(this.backdrop);
    this.mirror = new Mirror({
      holder: this.#holder,
      svg: this.svg,
      source,
      discards: stage.discards,
      onLoad,
    });
  }

  /** From the drawing's units to the stage's pixels. */
  get toStage(): Matrix {
    return multiply(this.viewport.toStage, this.viewport.toBox);
  }

  /** Whether its effects refer to elements of the page, which may change at any time. */
  get hasBorrowedEffects(): boolean {
    return this.#effects.firstChild !== null;
  }

  /** Lays it over its source. `order` is its place in the stack. */
  place(viewport: Viewport, order: number, pointerEvents: string): void {
    const { width, height, attributes, toStage } = viewport;
    for (const name in this.viewport.attributes) {
      if (!(name in attributes)) this.svg.removeAttribute(name);
    }
    this.viewport = viewport;
    setChangedAttributes(this.svg, { ...attributes, width, height });
    updateStyles(this.#frame, { transform: matrixText(toStage), 'z-index': `${order}` });
    this.#frame.style.touchAction = browserStyleOf(this.source).touchAction;
    this.#holder.style.pointerEvents = pointerEvents === 'none' ? 'none' : 'auto';
    if (!isSvgElement(this.source)) return;
    const style = browserStyleOf(this.source);
    const [left, top] = insetsOf(style);
    updateStyles(this.backdrop, {
      ...computedProperties(this.source, BACKDROP_PROPERTIES),
      width: `${width}px`,
      height: `${height}px`,
      transform: matrixText(multiply(toStage, translation(-left, -top))),
    });
  }

  /** Gives it the filter, the clip and the mask of its source. */
  setEffects(blueprint: Blueprint): void {
    const key = keyOfBlueprint(blueprint);
    if (key === this.#effectsKey) return;
    this.#effectsKey = key;
    const resolver = new IdResolver();
    const ids = blueprint.definitions.map(() => generateId(resolver, this.svg));
    const [styled, ...definitions] = createDescribed(
      this.svg,
      [blueprint.element, ...blueprint.definitions],
      ids,
    );
    this.#effects.replaceChildren(...definitions);
    for (const name in blueprint.element.style) {
      const value = styled.style.getPropertyValue(name);
      this.svg.style.setProperty(name, value === 'none' ? '' : value);
    }
  }

  update(reader: Reader, changes: Changes, toSpace: Matrix): void {
    const { width, height, attributes } = this.viewport;
    // Percentages go by the viewBox, or without one by the size.
    const basis = isSvgElement(this.source)
      ? (attributes.viewBox ?? `${width} ${height}`)
      : 'words';
    const isNewSpace = basis !== this.#basis || !isSameMatrix(toSpace, this.toSpace);
    if (isNewSpace) [this.#basis, this.toSpace] = [basis, toSpace];
    this.mirror.update(reader, changes, isNewSpace ? toSpace : undefined);
  }

  /** Works out `extent`, and whether the viewport cuts something off. */
  measure(): void {
    const whole = unionExtents(this.mirror.copies.map(({ extent }) => extent));
    const window = transformBox(this.toSpace, windowOf(this.viewport));
    const room = padExtent(window, CROP_SLACK * largerSide(window));
    const isCropped =
      this.viewport.crops &&
      !isEmptyExtent(whole) &&
      `${intersectExtents(whole, room)}` !== `${whole}`;
    this.extent = isCropped ? intersectExtents(whole, window) : whole;
    if (isCropped === (this.#crop !== undefined)) return;
    this.#crop?.clip.remove();
    this.#crop = isCropped ? this.#createCrop() : undefined;
    if (!isCropped) this.#holder.removeAttribute('clip-path');
  }

  draw(bending: Bending): void {
    const viewBox = parseViewBox(this.viewport.attributes.viewBox ?? null);
    const viewSize = viewBox ? largerSideOfBox(viewBox) * maxScaleOf(this.toSpace) : Infinity;
    let count = 0;
    for (const copy of this.mirror.copies) {
      count += copy.draw(bending, viewSize);
      checkPointCount(count, MAX_POINTS, 'use a gentler warp, or a simpler drawing');
    }
    if (this.#crop) {
      const corners = applyMatrix(this.toSpace, cornersOf(windowOf(this.viewport)).flat());
      const edge = {
        d: warpPath(`M${corners}Z`, bending.transformer),
        transform: matrixText(invert(this.toSpace)),
      };
      setChangedAttributes(this.#crop.edge, edge);
    }
  }

  /** The extent of what it has drawn last, in the transformer's units. */
  drawnExtent(): Extent {
    const pixel = maxScaleOf(this.toSpace) / maxScaleOf(this.toStage);
    const whole = unionExtents(this.mirror.copies.map((copy) => copy.drawnExtent(pixel)));
    const edge = this.#crop?.edge.getAttribute('d');
    return edge ? intersectExtents(whole, extentOf(parse(edge)[0])) : whole;
  }

  destroy(): void {
    this.mirror.destroy();
    this.#frame.remove();
    this.backdrop.remove();
  }

  #createCrop(): { clip: SVGElement; edge: SVGElement } {
    const id = generateId(new IdResolver(), this.svg);
    const edge = createSvgElement(this.svg, 'path');
    const clip = createSvgElement(this.svg, 'clipPath', { id }, [edge]);
    this.svg.append(clip);
    this.#holder.setAttribute('clip-path', `url(#${id})`);
    return { clip, edge };
  }
}

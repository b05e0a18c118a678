import { applyMatrix, IDENTITY, invert, type Matrix, multiply } from '../curve/matrix';
import type { XY } from '../curve/vector';
import { outermostOf } from '../dom/read/authored';
import { computedStyle, isElement } from '../dom/read/elements';
import { svgRootsIn } from '../dom/read/target';
import { clientMatrixOf } from '../dom/screen';
import { createSvgElement, setChangedAttributes } from '../dom/write/elements';
import { sheetFor } from '../dom/write/shadow-sheet';
import { round } from '../path-data/rounding';
import type { Specs } from '../transformers/specs/spec-types';
import type { Controls } from './handle';

/** The custom properties that style the overlay. */
const STYLE_PROPERTIES = [
  '--warp-handle-size',
  '--warp-handle-color',
  '--warp-handle-fill',
  '--warp-guide-color',
  '--warp-guide-width',
];

/** The overlay has no size of its own, so that it changes no layout and makes no scroll bar. */
const CSS_TEXT = `
:host { all: initial !important; display: contents !important;
  visibility: inherit !important; pointer-events: none !important }
svg { position: absolute; margin: -1px 0 0 -1px; width: 1px; height: 1px; overflow: visible; touch-action: none;
  stroke-width: 0; -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: transparent;
  --color: var(--warp-handle-color, #2563eb); --radius: calc(var(--warp-handle-size, 14px) / 2) }
.guides, .halo { fill: none; stroke-linejoin: round }
.guides { stroke: var(--warp-guide-color, var(--color)); stroke-width: var(--warp-guide-width, 1.25px) }
.halo { stroke: #fff; opacity: 0.55; stroke-width: calc(var(--warp-guide-width, 1.25px) * 2.4) }
.handle { pointer-events: visible; cursor: grab; outline: none; touch-action: none }
.handle:active { cursor: grabbing }
.reach { r: max(12px, var(--radius) + 4px); fill: none }
.knob { r: var(--radius); fill: var(--warp-handle-fill, #fff); stroke: var(--color); stroke-width: 2px }
.control .knob, .value .knob { r: calc(var(--radius) * 0.75) }
.value .knob, .handle:hover .knob { fill: var(--color); stroke: var(--warp-handle-fill, #fff) }
.handle:focus-visible .reach { stroke: var(--color); stroke-width: 2px; fill: #fff8 }
@media (pointer: coarse) { .reach { r: max(22px, var(--radius) + 4px) } }
@media (forced-colors: active) { svg { --color: Highlight } }
@media print { svg { display: none } }`;

const PIXEL_DECIMALS = 2;

/** The outermost `<svg>` that the overlay is to follow in the document, if the target has one. */
function svgOf(target: Element): SVGElement | undefined {
  const [svg] = svgRootsIn(target);
  return svg && outermostOf(svg);
}

/** Draws handles and guides in the window's pixels. It stands beside the drawing, and never in it. */
export class Overlay {
  readonly host: HTMLElement;
  /** It gets the events of all handles. */
  readonly svg: SVGElement;
  readonly #target: Element;
  readonly #content: SVGElement;
  readonly #guides: SVGElement[];
  readonly #handles: SVGElement[] = [];

  constructor(target: Element) {
    const page = target.ownerDocument;
    const drawing = svgOf(target);
    if (!page.body || !page.defaultView || (drawing && !drawing.parentNode)) {
      throw new Error(
        'Warp: editWarp() needs a drawing that is in an HTML page. Add the drawing to a page first.',
      );
    }
    this.#target = target;
    this.#guides = ['halo', 'guides'].map((name) =>
      createSvgElement(target, 'path', { class: name }),
    );
    this.#content = createSvgElement(target, 'g', {}, this.#guides);
    this.svg = createSvgElement(target, 'svg', { role: 'group', 'aria-label': 'Warp handles' }, [
      this.#content,
    ]);
    this.host = page.createElement('warp-handles');
    const root = this.host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheetFor(page, CSS_TEXT)];
    root.append(this.svg);
    if (drawing) drawing.after(this.host);
    else target.append(this.host);
  }

  /** The index of the handle that an event happened on, or -1. */
  indexOf({ target }: Event): number {
    const handle = isElement(target) ? target.closest<SVGElement>('.handle') : null;
    return handle ? this.#handles.indexOf(handle) : -1;
  }

  focus(index: number): void {
    this.#handles[index]?.focus({ preventScroll: true });
  }

  /** Draws the controls. `toClient` maps the drawing to the window, and is left out if the drawing is not shown. */
  draw({ handles, guides }: Controls<Specs>, toClient: Matrix | undefined): void {
    const fromWindow = invert(clientMatrixOf(this.svg) ?? IDENTITY);
    const isShown = toClient && fromWindow.every(Number.isFinite);
    this.#content.style.display = isShown ? '' : 'none';
    if (!isShown) return;
    this.#takeStyles();

    // A pinch enlarges the window's pixels.
    const pixel = 1 / (this.host.ownerDocument.defaultView?.visualViewport?.scale || 1);
    const scaled = (factor: number): Matrix => [factor, 0, 0, factor, 0, 0];
    // The numbers count from the overlay's own corner, so that they stay the same as the page scrolls.
    const linear = [...fromWindow.slice(0, 4), 0, 0];
    const toPixels = multiply(scaled(1 / pixel), invert(linear), fromWindow, toClient);
    const textOf = (point: XY): string =>
      applyMatrix(toPixels, point)
        .map((value) => round(value, PIXEL_DECIMALS))
        .join(' ');
    setChangedAttributes(this.#content, {
      transform: `matrix(${multiply(linear, scaled(pixel))})`,
    });
    const d = guides.map((guide) => `M${guide.map(textOf)}`).join('');
    for (const path of this.#guides) setChangedAttributes(path, { d });

    this.#setCount(handles.length);
    handles.forEach(({ label, kind, position, valueText, value: [now, min, max], remove }, i) => {
      setChangedAttributes(this.#handles[i], {
        class: `handle ${kind}`,
        transform: `translate(${textOf(position)})`,
        'aria-label': label,
        'aria-valuetext': valueText,
        'aria-valuenow': now,
        'aria-valuemin': min,
        'aria-valuemax': max,
        'aria-description': `Move it with the arrow keys.${remove ? ' Delete removes it, and Plus adds another.' : ''}`,
      });
    });
  }

  /** The overlay is no child of the drawing, so it does not inherit what is set there. */
  #takeStyles(): void {
    const drawing = svgOf(this.#target);
    const style = drawing && computedStyle(drawing);
    if (!style) return;
    for (const name of STYLE_PROPERTIES) {
      this.svg.style.setProperty(name, style.getPropertyValue(name));
    }
    this.svg.style.zIndex = style.zIndex;
  }

  #setCount(count: number): void {
    const handles = this.#handles;
    while (handles.length < count) {
      // The radii are for a browser that does not take them from CSS.
      const circles = [
        createSvgElement(this.svg, 'circle', { class: 'reach', r: 12 }),
        createSvgElement(this.svg, 'circle', { class: 'knob', r: 7 }),
      ];
      const handle = createSvgElement(this.svg, 'g', { role: 'slider', tabindex: 0 }, circles);
      handles.push(this.#content.appendChild(handle));
    }
    for (const spare of handles.splice(count)) {
      if (spare.matches(':focus')) this.focus(count - 1);
      spare.remove();
    }
  }
}

import { isInvertible, type Matrix } from '../curve/matrix';
import { flatAncestorsOf } from '../dom/live/watch-page';
import { browserStyleOf, childrenOf, isSvgElement } from '../dom/read/elements';
import { isWebKit } from '../dom/read/engine';
import { clientMatrixOf } from '../dom/screen';
import { createSvgElement } from '../dom/write/elements';
import { sheetFor } from '../dom/write/shadow-sheet';
import { isSlot } from './content';
import { DISCARDED_MARK, LOADING_MARK } from './mirror/description';
import { Discards } from './mirror/discards';
import { clipsToText } from './text-gradient';

/**
 * The content keeps its place in the layout, in the order of the focus and for screen readers. It is only
 * made transparent. A box round it would change a flex or a grid layout, so there each item is masked.
 * Chromium shows a background through transparent words, so those are hidden, and told to screen readers apart.
 * WebKit does not apply an inline element's opacity or mask to a block inside it. So there a block is masked
 * itself, or, where no selector reaches it, the slot becomes a block.
 */
const CSS_TEXT = `
.transparent { display: inline; opacity: 0 }
.transparent.block { display: block }
.transparent.filling { height: 100% }
.invisible { visibility: hidden }
.spoken { position: absolute; left: 0; top: 0; width: 1px; height: 1px; overflow: hidden; opacity: 0; pointer-events: none; white-space: nowrap }
.masked { -webkit-text-fill-color: transparent; -webkit-text-stroke-width: 0; text-shadow: none }
.masked::slotted(*) { mask-image: linear-gradient(#0000, #0000) !important }
.transparent::slotted(svg), .masked::slotted(svg) { pointer-events: none }
.layer, .layer div, .layer div > svg { position: absolute; left: 0; top: 0; transform-origin: 0 0 }
.layer { -webkit-user-select: none; user-select: none }
.layer div > svg { overflow: visible }
.view, .origin { pointer-events: none }
.unseen, [${LOADING_MARK}] { opacity: 0 !important }
.unseen *, [${LOADING_MARK}] * { pointer-events: none !important }
[${DISCARDED_MARK}] { display: none }
.layer .sensors { inset: 0; contain: strict; visibility: hidden }
.layer.spread { inset: 0; visibility: hidden }
.amount { height: 1px; width: calc((var(--warp-amount, 1) + 64) * 1024px) }
.font::before { content: 'Hamburg 0123'; white-space: pre }`;

/** The copies are placed from the host's corner, so that they move with it and no script has to run. */
const ANCHOR_CSS_TEXT = ':host { position: relative }';

function isInline(element: Element): boolean {
  return !isSvgElement(element) && /^(inline|contents)$/.test(browserStyleOf(element).display);
}

/** Whether an element is a block, or an inline element that is split by one. */
function breaksLine(element: Element): boolean {
  if (!isInline(element)) return !/^(inline|none)/.test(browserStyleOf(element).display);
  const children = isSlot(element)
    ? element.assignedElements({ flatten: true })
    : [...(element.shadowRoot ?? element).children];
  return children.some(breaksLine);
}

/** The shadow tree of one `<warp-svg>`. */
export class Stage {
  readonly host: HTMLElement;
  readonly root: ShadowRoot;
  /** What lies under the drawings and does not bend. */
  readonly backdrops: HTMLElement;
  /** It holds the views, and is scaled to fit them into the host. */
  readonly views: HTMLElement;
  readonly handles: HTMLElement;
  /** A rectangle over all that may be seen of the element. It makes no scroll bar, as a box would. */
  readonly reach: SVGElement;
  /** Its size follows `--warp-amount`. */
  readonly amountSensor: HTMLElement;
  /** Their sizes follow the host's font and its box, even if it is inline. */
  readonly layoutSensors: HTMLElement[];
  readonly discards = new Discards();
  readonly #slot: HTMLSlotElement;
  readonly #spoken: HTMLElement;
  readonly #copies: HTMLElement;
  readonly #origin: SVGElement;
  readonly #layers: HTMLElement[];
  #hidingClass = '';
  #isAnchored = false;

  constructor(root: ShadowRoot, host: HTMLElement, slot: HTMLSlotElement) {
    this.host = host;
    this.root = root;
    this.#slot = slot;
    this.reach = createSvgElement(host, 'rect', { fill: 'none' });
    this.#origin = createSvgElement(host, 'svg', { class: 'origin', width: 1, height: 1 }, [
      this.reach,
    ]);
    this.backdrops = this.createBox('');
    this.views = this.createBox('');
    this.handles = this.createBox('layer');
    this.amountSensor = this.createBox('amount');
    const font = this.createBox('font');
    const spread = this.createBox(
      'layer spread',
      this.createBox('sensors', this.amountSensor, font),
    );
    this.layoutSensors = [font, spread];
    this.#copies = this.createBox(
      'layer unseen',
      this.createBox('', this.#origin),
      this.backdrops,
      this.views,
    );
    for (const layer of [spread, this.#copies]) layer.ariaHidden = 'true';
    this.#spoken = this.createBox('spoken');
    this.#layers = [this.#spoken, spread, this.#copies, this.handles];
    root.append(...this.#layers);
    this.#adoptSheets();
  }

  /** Whether the stage's coordinates count from the corner of the host's padding box. */
  get isAnchored(): boolean {
    return this.#isAnchored || browserStyleOf(this.host).position !== 'static';
  }

  /** From the stage's own pixels to those of the window, unless it is not laid out or a transform flattens it. */
  get toClient(): Matrix | undefined {
    const matrix = this.#origin.getClientRects().length ? clientMatrixOf(this.#origin) : undefined;
    return matrix && isInvertible(matrix) ? matrix : undefined;
  }

  createBox(className: string, ...children: Element[]): HTMLElement {
    const box = this.host.ownerDocument.createElement('div');
    if (className) box.className = className;
    box.append(...children);
    return box;
  }

  /** Chooses the ways to anchor the copies and to hide the content that leave its layout as it is. */
  suitLayout(): void {
    const { host } = this;
    const isPlacedFromOutside = (child: Element): boolean =>
      browserStyleOf(child).position === 'absolute';
    const isAnchored = !childrenOf(host).some(isPlacedFromOutside);
    if (isAnchored !== this.#isAnchored) {
      this.#isAnchored = isAnchored;
      this.#adoptSheets();
    }
    this.#hidingClass = this.#chooseHidingClass();
  }

  /** Shows the bent copies, or else the content as it is. */
  setBent(isBent: boolean): void {
    const className = isBent ? this.#hidingClass : '';
    if (this.#slot.className !== className) this.#slot.className = className;
    const spoken = className === 'invisible' ? this.host.textContent : '';
    if (this.#spoken.textContent !== spoken) this.#spoken.textContent = spoken;
    this.#copies.classList.toggle('unseen', !isBent);
  }

  destroy(): void {
    this.setBent(false);
    for (const layer of this.#layers) layer.remove();
    this.root.adoptedStyleSheets = [];
  }

  #chooseHidingClass(): string {
    const { host } = this;
    if (!host.childElementCount) {
      return flatAncestorsOf(host).some(clipsToText) ? 'invisible' : 'transparent';
    }
    const { display } = browserStyleOf(host);
    if (/flex|grid|table|contents/.test(display)) return 'masked';
    const escaping = isWebKit(host.ownerDocument)
      ? this.#slot.assignedElements({ flatten: true }).filter(breaksLine)
      : [];
    if (!escaping.length) return 'transparent';
    if (!escaping.some(isInline)) return 'masked';
    // A height in percent inside must still count from the host.
    return display === 'inline' ? 'transparent block' : 'transparent block filling';
  }

  #adoptSheets(): void {
    const texts = this.#isAnchored ? [CSS_TEXT, ANCHOR_CSS_TEXT] : [CSS_TEXT];
    this.root.adoptedStyleSheets = texts.map((css) => sheetFor(this.host.ownerDocument, css));
  }
}

// Plain words and `<img>` elements are drawn as SVG texts and images, each in the place that the browser
// has laid it out. So wrapping, alignment and the order of right-to-left words are the page's own.

import {
  distanceBetweenExtents,
  emptyExtent,
  growExtent,
  transformBox,
  type Box,
  type Extent,
} from '../curve/extent';
import { applyMatrix, IDENTITY, invert, type Matrix } from '../curve/matrix';
import type { XY } from '../curve/vector';
import { flatAncestorsOf } from '../dom/live/watch-page';
import { browserStyleOf, isElement, isInState, isShadowRoot } from '../dom/read/elements';
import { FONT_PROPERTIES } from '../dom/read/property-names';
import { applyTextTransform, contextOf } from '../dom/read/text-transform';
import { round } from '../path-data/rounding';
import { pointInBox } from '../transformers/specs/spec-box';
import { isSlot, type Content } from './content';
import {
  emptyBlueprint,
  placeholderId,
  SOURCE_MARK,
  type Blueprint,
  type Description,
} from './mirror/description';
import { clipsToText, describeTextGradient } from './text-gradient';

/** A part of a word that lies on one line and runs one way. */
interface Fragment {
  text: string;
  rect: DOMRect;
  startsWord: boolean;
}

const OBJECT_FITS: Record<string, string> = {
  fill: 'none',
  cover: 'xMidYMid slice',
};

/** The height of a line of text in ems, for where a turn hides the true one. */
const USUAL_LINE_HEIGHT = 1.2;

/** Places are rounded, so that scrolling does not change their last digits. */
const PLACE_DECIMALS = 1;

function rectsOf(node: Text, start: number, end: number): DOMRect[] {
  const range = node.ownerDocument.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
}

function centerOf({ x, y, width, height }: DOMRect): XY {
  return [x + width / 2, y + height / 2];
}

function fragmentsOf(node: Text, word: string, start: number): Fragment[] {
  const rects = rectsOf(node, start, start + word.length);
  if (rects.length < 2) return rects.map((rect) => ({ text: word, rect, startsWord: true }));
  const fragments = rects.map((rect, i) => ({ text: '', rect, startsWord: i === 0 }));
  for (const { 0: letter, index } of word.matchAll(/\P{M}\p{M}*/gu)) {
    // After a hyphen, the first letter of a line has that hyphen's rectangle too.
    const rect = rectsOf(node, start + index, start + index + letter.length).at(-1);
    if (!rect) continue;
    const [x, y] = centerOf(rect);
    const misses = rects.map((each) =>
      distanceBetweenExtents([x, y, x, y], transformBox(IDENTITY, each)),
    );
    fragments[misses.indexOf(Math.min(...misses))].text += letter;
  }
  // What holds no letter is a hyphen that the browser has added.
  return fragments.map((fragment) => ({
    ...fragment,
    text: fragment.text.replace('\u00ad', '') || '-',
  }));
}

/** The browser counts letters otherwise under `text-transform`, so the change is made in the text itself. */
function transformCase({ text, startsWord }: Fragment, transform: string, language = ''): string {
  // A fragment that starts no word goes on from some letter.
  const whole = (startsWord ? ' ' : 'a') + text;
  return text.replace(/[^]/gu, (letter, index: number) =>
    applyTextTransform(letter, transform, language, contextOf(whole, index + 1, letter.length)),
  );
}

/** The lines that an element and those round it draw under, over and through its text. */
function decorationOf(element: Element): string {
  const lines = new Set<string>();
  for (const each of flatAncestorsOf(element)) {
    const { textDecorationLine, display, position, cssFloat } = browserStyleOf(each);
    for (const line of textDecorationLine.split(' ')) if (line !== 'none') lines.add(line);
    if (display.startsWith('inline-') || /absolute|fixed/.test(position) || cssFloat !== 'none') {
      break;
    }
  }
  return [...lines].join(' ') || 'none';
}

/** A text's shadows as a filter. That blurs by a deviation, which is half of a shadow's radius. */
function shadowFilterOf({ textShadow }: CSSStyleDeclaration): string {
  const shadows = textShadow.matchAll(/(\w+\([^)]*\)) (\S+) (\S+) ([\d.]+)px/g);
  const filters = Array.from(
    shadows,
    ([, color, x, y, blur]) => `drop-shadow(${color} ${x} ${y} ${Number(blur) / 2}px)`,
  );
  return filters.join(' ') || 'none';
}

function textStyleOf(owner: Element, host: Element): Record<string, string> {
  const computed = browserStyleOf(owner);
  const style = Object.fromEntries(
    [...FONT_PROPERTIES, 'visibility', 'text-rendering'].map((name) => [
      name,
      computed.getPropertyValue(name),
    ]),
  );
  const { color } = computed;
  const {
    color: hostColor,
    webkitTextFillColor: hostFill,
    webkitTextStrokeWidth,
    webkitTextStrokeColor,
  } = browserStyleOf(host);
  // The host's colour is inherited, so that a transition of it needs no script.
  const hostPaint = hostFill === hostColor ? 'currentColor' : hostFill;
  const isStroked = parseFloat(webkitTextStrokeWidth) > 0;
  return {
    ...style,
    fill: color === hostColor ? hostPaint : color,
    stroke: isStroked ? webkitTextStrokeColor : 'none',
    'stroke-width': webkitTextStrokeWidth,
    'text-anchor': 'middle',
    'text-transform': 'none',
    'text-shadow': 'none',
    'text-decoration-line': decorationOf(owner),
  };
}

/** The element whose style a text has. */
function ownerOfText({ assignedSlot, parentNode }: Text, host: Element): Element {
  if (assignedSlot && parentNode !== host) return assignedSlot;
  if (parentNode && isShadowRoot(parentNode)) return parentNode.host;
  return isElement(parentNode) ? parentNode : host;
}

/** An element and those round it, up to the host. */
function insideOf(element: Element, host: Element): Element[] {
  const ancestors = flatAncestorsOf(element);
  return ancestors.slice(0, ancestors.indexOf(host)).filter((each) => !isSlot(each));
}

function cropsContent(element: Element): boolean {
  const { overflow, display } = browserStyleOf(element);
  return overflow !== 'visible' && display !== 'inline' && display !== 'contents';
}

function holdsCenterOf({ left, top, right, bottom }: DOMRect, rect: DOMRect): boolean {
  const [x, y] = centerOf(rect);
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The words and the pictures of a host, in the pixels of its stage. */
export interface Flow {
  blueprint: Blueprint;
  /** The room that they take. */
  extent: Extent;
}

export function describeFlow(host: Element, nodes: Content['flow'], toClient: Matrix): Flow {
  const blueprint = { ...emptyBlueprint(), sources: [host], readsComputed: true };
  const extent = emptyExtent();
  const fromClient = invert(toClient);
  const [a, b, c, d] = toClient.map(Math.abs);

  /** A transform round the host turns a rectangle into a larger one, which has the same centre. */
  function place(rect: DOMRect, usualHeight: number): Box {
    const [x, y] = applyMatrix(fromClient, centerOf(rect)).map((value) =>
      round(value, PLACE_DECIMALS),
    );
    const height = round(b || c ? usualHeight : rect.height / d, PLACE_DECIMALS);
    const width = round(
      Math.max(rect.width + rect.height - (c + d) * height, 0) / (a + b),
      PLACE_DECIMALS,
    );
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  function takeRoom(box: Box): Box {
    growExtent(extent, transformBox(IDENTITY, box));
    return box;
  }

  const boxOf = (element: Element): Box =>
    place(
      element.getBoundingClientRect(),
      element.clientHeight || USUAL_LINE_HEIGHT * parseFloat(browserStyleOf(element).fontSize),
    );

  /** The `url()` of the gradient that shows through some words, if one does. */
  function gradientOf(owner: Element): string | undefined {
    const painter = flatAncestorsOf(owner).find(clipsToText);
    if (!painter) return undefined;
    if (host.childElementCount && flatAncestorsOf(host).includes(painter)) {
      throw new Error(
        'Warp: background-clip: text is set on <warp-svg> or on an ancestor, which works only if <warp-svg> has no child elements. Set it on an element inside <warp-svg> instead.',
      );
    }
    const gradient = describeTextGradient(painter, boxOf(painter));
    gradient.attributes.id = placeholderId(blueprint.definitions.push(gradient) - 1);
    return `url(#${gradient.attributes.id})`;
  }

  function describeWords(node: Text, owner: Element): Description {
    const style = textStyleOf(owner, host);
    style.fill = gradientOf(owner) ?? style.fill;
    const windows = insideOf(owner, host)
      .filter(cropsContent)
      .map((each) => each.getBoundingClientRect());
    const language = owner.closest('[lang]')?.getAttribute('lang') || undefined;
    const { textTransform, fontSize } = browserStyleOf(owner);
    // A line under the words must not break between them.
    const words = node.data.matchAll(
      style['text-decoration-line'] === 'none' ? /[^ \t\n\r]+/g : /[^ \t\n\r]+[ \t\n\r]?/g,
    );
    const children = [...words]
      .flatMap(({ 0: word, index }) => fragmentsOf(node, word, index))
      .filter(({ rect }) => windows.every((window) => holdsCenterOf(window, rect)))
      .map((fragment): Description => {
        const box = takeRoom(place(fragment.rect, USUAL_LINE_HEIGHT * parseFloat(fontSize)));
        const [x, y] = pointInBox(box, [0.5, 0.5]);
        const text = transformCase(fragment, textTransform, language).replace(
          /[ \t\n\r]/,
          '\u00a0',
        );
        return {
          tag: 'text',
          attributes: { x: `${x}`, y: `${y}` },
          // In WebKit, a text does not inherit this from its group.
          style: { 'dominant-baseline': 'central' },
          children: [text],
        };
      });
    blueprint.hasText ||= children.length > 0;
    return { tag: 'g', attributes: language ? { lang: language } : {}, style, children };
  }

  function describeImage(image: Element): Description {
    const { x, y, width, height } = takeRoom(boxOf(image));
    const { objectFit, visibility } = browserStyleOf(image);
    const attributes = {
      href: `${Reflect.get(image, 'currentSrc') || image.getAttribute('src')}`,
      x: `${x}`,
      y: `${y}`,
      width: `${width}`,
      height: `${height}`,
      preserveAspectRatio: OBJECT_FITS[objectFit] ?? 'xMidYMid meet',
    };
    blueprint.hasImages = true;
    return { tag: 'image', attributes, style: { visibility }, children: [] };
  }

  for (const node of nodes) {
    const owner = isElement(node) ? node : ownerOfText(node, host);
    const description = isElement(node) ? describeImage(node) : describeWords(node, owner);
    const within = insideOf(owner, host);
    const opacities = within.map((each) => Number(browserStyleOf(each).opacity));
    const focused = within.find((each) => isInState(each, 'focus-visible'));
    if (focused) description.style.outline = browserStyleOf(focused).outline;
    description.style.opacity = `${opacities.reduce((product, each) => product * each, 1)}`;
    description.attributes[SOURCE_MARK] = `${blueprint.sources.push(owner) - 1}`;
    blueprint.element.children.push(description);
  }
  blueprint.surface.filter = shadowFilterOf(browserStyleOf(host));
  return { blueprint, extent };
}

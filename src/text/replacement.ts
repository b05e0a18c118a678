import { cornersOf } from '../curve/extent';
import {
  build,
  computedProperties,
  computedProperty,
  createReplacementFor,
  pinProperties,
  swap,
} from '../dom/prepare';
import { isElement } from '../dom/read/elements';
import { encode } from '../path-data/encode';
import type { PathData } from '../path-data/path-data';
import { decimalsForStep } from '../path-data/rounding';
import { fixedGradient } from './gradient';
import { lineageOf, type Setting } from './span-outlines';
import type { Typesetter } from './typesetter';

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-linejoin',
  'stroke-linecap',
  'stroke-miterlimit',
  'stroke-dasharray',
  'stroke-dashoffset',
  'paint-order',
  'visibility',
];

/** What a path could get from the page, and text never has. */
const NOT_FOR_TEXT = {
  'fill-rule': 'nonzero',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  'shape-rendering': 'auto',
  display: 'inline',
  transform: 'none',
};

const REPLACED = /^(d?[xy]|rotate|textLength|lengthAdjust)$/;

/** What a screen reader should say. A span that is placed anew starts a new word, as a new line does. */
function wordsIn(element: Element): string {
  const read = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === 8 ? '' : (node.nodeValue ?? '');
    if (/^(title|desc)$/.test(node.nodeName)) return '';
    const drops =
      node.hasAttribute('dy') ||
      node.getAttribute('y') !== (node.previousElementSibling ?? element).getAttribute('y');
    return (node.hasAttribute('x') && drops ? ' ' : '') + [...node.childNodes].map(read).join('');
  };
  return read(element).replace(/\s+/g, ' ').trim();
}

/** Builds the paths of a text from its setting. The result puts them in its place, and gives the way back. */
export function letteringOf(
  text: SVGTextElement,
  { inks, rest }: Setting,
  typesetter: Typesetter,
): () => () => void {
  const decimals = decimalsForStep(
    inks.reduce((least, { owner }) => Math.min(least, typesetter.styleOf(owner).size), Infinity) /
      2000,
  );
  const write = (data: PathData): string => encode(data, decimals);
  // A clip takes no group.
  if (text.parentElement?.localName === 'clipPath') {
    const path = createReplacementFor(text, 'path', REPLACED);
    path.setAttribute('d', inks.map(write).join(''));
    path.style.clipRule = 'nonzero';
    return () => swap(text, path);
  }

  const group = createReplacementFor(text, 'g', REPLACED);
  if (!text.matches('[role]')) {
    group.setAttribute('role', text.querySelector('a') ? 'group' : 'img');
  }
  if (!text.matches('[aria-label], [aria-labelledby]')) {
    group.setAttribute('aria-label', wordsIn(text));
  }
  const box = text.getBBox();
  const looks = new Map<SVGElement, Record<string, string>>();

  function add(element: SVGElement, owner: Element, extra: Record<string, string>): void {
    const look = computedProperties(owner, PAINT);
    const spans = lineageOf(owner).slice(0, -1);
    look.opacity = `${spans.reduce((product, span) => product * Number(computedProperty(span, 'opacity')), 1)}`;
    look.filter =
      spans.map((span) => computedProperty(span, 'filter')).find((value) => value !== 'none') ??
      'none';
    look['vector-effect'] = computedProperty(text, 'vector-effect');
    for (const name of ['fill', 'stroke']) {
      // A span's own paint must also outlast that of a <use>.
      if (spans.some((span) => span.hasAttribute(name))) element.setAttribute(name, look[name]);
      const gradient = fixedGradient(look[name], text, box);
      if (!gradient) continue;
      group.append(gradient);
      look[name] = `url("#${gradient.id}")`;
    }
    looks.set(element, { ...look, ...extra });
    const link = spans.find((span): span is SVGElement => span.localName === 'a');
    const holder = link ? group.appendChild(createReplacementFor(link, 'a', /^style$/)) : group;
    if (link) holder.setAttribute('aria-label', wordsIn(link));
    holder.append(element);
  }

  // These effects go by the text's box, which is larger than that of its ink.
  if (
    ['filter', 'mask-image', 'clip-path'].some((name) => computedProperty(text, name) !== 'none') ||
    computedProperty(text, 'transform-box') !== 'view-box'
  ) {
    add(build(text, 'path', { d: `M${cornersOf(box)}Z` }), text, {
      ...NOT_FOR_TEXT,
      fill: 'none',
      stroke: 'none',
    });
  }
  for (const ink of inks) add(build(text, 'path', { d: write(ink) }), ink.owner, NOT_FOR_TEXT);
  for (const { text: letter, owner, origin, angle } of rest) {
    const [x, y] = origin;
    const { font, size } = typesetter.styleOf(owner);
    const element = build(text, 'text', { x, y, rotate: angle });
    element.textContent = letter;
    const layout = {
      'text-anchor': 'start',
      'dominant-baseline': 'auto',
      direction: 'ltr',
      transform: 'none',
    };
    add(element, owner, { ...font, 'font-size': `${size}px`, ...layout });
  }
  return () => {
    const undo = swap(text, group);
    for (const [element, look] of looks) pinProperties(element, look);
    return undo;
  };
}

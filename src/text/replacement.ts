import { cornersOf } from '../curve/extent';
import { createReplacementFor, pinProperties, swap, type Undo } from '../dom/prepare';
import { computedProperties, computedProperty, isElement, isText } from '../dom/read/elements';
import { PAINT_PROPERTIES } from '../dom/read/property-names';
import type { IdResolver } from '../dom/read/references';
import { createSvgElement } from '../dom/write/elements';
import { encode } from '../path-data/encode';
import type { PathData } from '../path-data/path-data';
import { decimalsForStep } from '../path-data/rounding';
import { gradientFixedTo } from './gradient';
import { ancestorsInText } from './letters';
import type { TextOutlines } from './span-outlines';
import type { Typesetter } from './typesetter';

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

/** What the group that replaces a text has no need of. */
const LAYOUT_ATTRIBUTES = ['x', 'y', 'dx', 'dy', 'rotate', 'textLength', 'lengthAdjust'];

/** The last decimal of an outline is worth no more than the font's size divided by this. */
const STEPS_PER_EM = 2000;

/** What a screen reader should say. A span that is placed anew starts a new word, as a new line does. */
function wordsIn(element: Element): string {
  const read = (node: Node): string => {
    if (!isElement(node)) return isText(node) ? node.data : '';
    if (/^(title|desc)$/.test(node.nodeName)) return '';
    const startsLine =
      node.hasAttribute('dy') ||
      node.getAttribute('y') !== (node.previousElementSibling ?? element).getAttribute('y');
    return (
      (node.hasAttribute('x') && startsLine ? ' ' : '') + [...node.childNodes].map(read).join('')
    );
  };
  return read(element).replace(/\s+/g, ' ').trim();
}

/** Builds the paths of a text from its outlines. The result puts them in its place, and gives the way back. */
export function planReplacement(
  ids: IdResolver,
  text: SVGTextElement,
  { outlines, unoutlined }: TextOutlines,
  typesetter: Typesetter,
): () => Undo {
  const decimals = decimalsForStep(
    outlines.reduce(
      (least, { owner }) => Math.min(least, typesetter.styleOf(owner).size),
      Infinity,
    ) / STEPS_PER_EM,
  );
  const write = (data: PathData): string => encode(data, decimals);
  // A clip takes no group.
  if (text.parentElement?.localName === 'clipPath') {
    const path = createReplacementFor(text, 'path', LAYOUT_ATTRIBUTES);
    path.setAttribute('d', outlines.map(write).join(''));
    path.style.clipRule = 'nonzero';
    return () => swap(text, path);
  }

  const group = createReplacementFor(text, 'g', LAYOUT_ATTRIBUTES);
  if (!text.matches('[role]')) {
    group.setAttribute('role', text.querySelector('a') ? 'group' : 'img');
  }
  if (!text.matches('[aria-label], [aria-labelledby]')) {
    group.setAttribute('aria-label', wordsIn(text));
  }
  const box = text.getBBox();
  const styles = new Map<SVGElement, Record<string, string>>();

  function add(element: SVGElement, owner: Element, extra: Record<string, string>): void {
    const style = computedProperties(owner, PAINT_PROPERTIES);
    const spans = ancestorsInText(owner).slice(0, -1);
    style.opacity = `${spans.reduce((product, span) => product * Number(computedProperty(span, 'opacity')), 1)}`;
    style.filter =
      spans.map((span) => computedProperty(span, 'filter')).find((value) => value !== 'none') ??
      'none';
    style['vector-effect'] = computedProperty(text, 'vector-effect');
    for (const name of ['fill', 'stroke']) {
      // A span's own paint must also outlast that of a <use>.
      if (spans.some((span) => span.hasAttribute(name))) element.setAttribute(name, style[name]);
      const gradient = gradientFixedTo(ids, style[name], text, box);
      if (!gradient) continue;
      group.append(gradient);
      style[name] = `url("#${gradient.id}")`;
    }
    styles.set(element, { ...style, ...extra });
    const link = spans.find((span): span is SVGElement => span.localName === 'a');
    const parent = link ? group.appendChild(createReplacementFor(link, 'a', ['style'])) : group;
    if (link) parent.setAttribute('aria-label', wordsIn(link));
    parent.append(element);
  }

  // These effects go by the text's box, which is larger than that of its outlines.
  if (
    ['filter', 'mask-image', 'clip-path'].some((name) => computedProperty(text, name) !== 'none') ||
    computedProperty(text, 'transform-box') !== 'view-box'
  ) {
    add(createSvgElement(text, 'path', { d: `M${cornersOf(box)}Z` }), text, {
      ...NOT_FOR_TEXT,
      fill: 'none',
      stroke: 'none',
    });
  }
  for (const outline of outlines) {
    const { owner, fill } = outline;
    const paint = fill ? { ...NOT_FOR_TEXT, fill, stroke: 'none' } : NOT_FOR_TEXT;
    add(createSvgElement(text, 'path', { d: write(outline) }), owner, paint);
  }
  for (const { text: letter, owner, origin, angle } of unoutlined) {
    const [x, y] = origin;
    const { font, size } = typesetter.styleOf(owner);
    const element = createSvgElement(text, 'text', { x, y, rotate: angle });
    element.textContent = letter.trim();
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
    for (const [element, style] of styles) pinProperties(element, style);
    return undo;
  };
}

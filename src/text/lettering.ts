import { XLINK } from '../dom/elements';
import { build, giveLook, lookOf, standInFor, styleOf, swap } from '../dom/prepare';
import type { PathData } from '../path/data';
import { decimalsFor, encode } from '../path/encode';
import { fixedGradient } from './gradient';
import { lineageOf, type Setting } from './inks';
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
  filter: 'none',
  transform: 'none',
};

const REPLACED = /^(d?[xy]|rotate|textLength|lengthAdjust)$/;

/** Builds the paths of a text from its setting. The result puts them in its place, and gives the way back. */
export function letteringOf(
  text: SVGTextElement,
  { inks, rest }: Setting,
  words: string,
  typesetter: Typesetter,
): () => () => void {
  const decimals = decimalsFor(
    inks.reduce((least, { owner }) => Math.min(least, typesetter.styleOf(owner).size), Infinity) /
      2000,
  );
  const write = (data: PathData): string => encode(data, decimals);
  // A clip takes no group.
  if (text.parentElement?.localName === 'clipPath') {
    const path = standInFor(text, 'path', REPLACED);
    path.setAttribute('d', inks.map(write).join(''));
    path.style.clipRule = 'nonzero';
    return () => swap(text, path);
  }

  const group = standInFor(text, 'g', REPLACED);
  if (!text.matches('[role]')) {
    group.setAttribute('role', text.querySelector('a') ? 'group' : 'img');
  }
  if (!text.matches('[aria-label], [aria-labelledby]')) group.setAttribute('aria-label', words);
  const box = text.getBBox();
  const looks = new Map<SVGElement, Record<string, string>>();

  function add(element: SVGElement, owner: Element, extra: Record<string, string>): void {
    const look = lookOf(owner, PAINT);
    const spans = lineageOf(owner).slice(0, -1);
    look.opacity = `${spans.reduce((product, span) => product * Number(styleOf(span, 'opacity')), 1)}`;
    for (const name of ['fill', 'stroke']) {
      const gradient = fixedGradient(look[name], text, box);
      if (!gradient) continue;
      group.append(gradient);
      look[name] = `url("#${gradient.id}")`;
    }
    looks.set(element, { ...look, ...extra });
    const link = spans.find(({ localName }) => localName === 'a');
    const href = link?.getAttribute('href') ?? link?.getAttributeNS(XLINK, 'href');
    const holder = href
      ? group.appendChild(build(text, 'a', { href, 'aria-label': link?.textContent ?? '' }))
      : group;
    holder.append(element);
  }

  for (const ink of inks) add(build(text, 'path', { d: write(ink) }), ink.owner, NOT_FOR_TEXT);
  for (const {
    text: letter,
    owner,
    origin: [x, y],
    angle,
  } of rest) {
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
    for (const [element, look] of looks) giveLook(element, look);
    return undo;
  };
}

import { between, gap, heading, inner, minus, perpendicular, plus, type XY } from '../curve/vector';
import { isElement } from '../dom/elements';
import { styleOf } from '../dom/prepare';
import { RIGHT_TO_LEFT } from './scripts';

/** One grapheme, where the browser has laid it out. */
export interface Letter {
  text: string;
  /** The element that styles it. */
  owner: Element;
  /** The left end of its baseline, whichever way it is read, and the width from there. */
  origin: XY;
  width: number;
  /** In degrees. */
  angle: number;
  rtl: boolean;
}

export const STRETCHED = '[textLength][lengthAdjust=spacingAndGlyphs]';

interface Character {
  value: string;
  owner: Element;
}

function charactersIn(element: Element): Character[] {
  return [...element.childNodes].flatMap((node): Character[] => {
    if (node.nodeType === 3 || node.nodeType === 4) {
      return (node.nodeValue ?? '').split('').map((value) => ({ value, owner: element }));
    }
    const isSpan = isElement(node) && /^(tspan|textPath|a)$/.test(node.localName);
    return isSpan && styleOf(node, 'display') !== 'none' ? charactersIn(node) : [];
  });
}

/** The characters that SVG counts. Browsers differ on white space, so their own count decides. */
function addressable(text: SVGTextElement): Character[] | undefined {
  const all = charactersIn(text);
  const byStyle = (owner: Element): boolean =>
    /pre(?!-line)|break-spaces/.test(styleOf(owner, 'white-space'));
  const byEither = (owner: Element): boolean =>
    byStyle(owner) || owner.closest('[*|space]')?.getAttribute('xml:space') === 'preserve';
  const isSpace = (character?: Character): boolean =>
    !character || /[ \t\n\r]/.test(character.value);
  const collapse = (list: Character[], keeps: typeof byStyle): Character[] => {
    const kept = list.filter(
      (each, i) => !isSpace(each) || keeps(each.owner) || !isSpace(list[i - 1]),
    );
    const last = kept.at(-1);
    return last && isSpace(last) && !keeps(last.owner) ? kept.slice(0, -1) : kept;
  };
  const lists = [all, all.filter(({ value }) => value !== '\n')];
  const readings = [byEither, byStyle].flatMap((keeps) =>
    lists.map((list) => collapse(list, keeps)),
  );
  return [...readings, all].find(({ length }) => length === text.getNumberOfChars());
}

/** From the middle of a character's baseline, as the browser gives that, down to the middle of its cell. */
export function cellDrop(text: SVGTextContentElement, index: number): number {
  const [start, end] = [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index)];
  const { x, y, width, height } = text.getExtentOfChar(index);
  const middle = between([start.x, start.y], [end.x, end.y], 0.5);
  return inner(
    minus([x + width / 2, y + height / 2], middle),
    perpendicular(heading(text.getRotationOfChar(index))),
  );
}

/** What runs off a text's path is not drawn. Chromium gives it no cell, and Firefox puts it at the path's end. */
function isOffPath(owner: Element, middle: XY, axis: XY, height: number): boolean {
  const holder = owner.closest('textPath');
  if (!holder || !height) return Boolean(holder);
  const path = holder.ownerSVGElement?.getElementById(
    holder.href.baseVal.replace(/.*#/, ''),
  ) as SVGPathElement | null;
  if (!path?.getTotalLength) return false;
  return [0, path.getTotalLength()].some((length) => {
    const { x, y } = path.getPointAtLength(length);
    return (
      gap(middle, [x, y]) < 2 * height &&
      Math.abs(inner(minus(middle, [x, y]), axis)) < height / 1000
    );
  });
}

function transformed(value: string, owner: Element, before = ' '): string {
  const kind = styleOf(owner, 'text-transform');
  if (kind === 'uppercase' || (kind === 'capitalize' && !/[\p{L}\p{M}\p{N}'’_.]/u.test(before))) {
    return value.toUpperCase();
  }
  return kind === 'lowercase' ? value.toLowerCase() : value;
}

/** Moves letters to where `lengthAdjust` draws them, if their cells leave it out, as WebKit's do. */
function stretched(letters: Letter[], text: SVGTextElement): Letter[] {
  if (!text.matches(STRETCHED) || letters.some(({ rtl, angle }) => rtl || angle)) return letters;
  const wanted = text.textLength.baseVal.value;
  const { x, width } = text.getBBox();
  const start = letters[0]?.origin[0];
  const scale = wanted / Math.max(...letters.map((each) => each.origin[0] + each.width - start));
  // The box tells whether the text is drawn in one piece at that length.
  if (Math.abs(width - wanted) > 1 || Math.abs(scale - 1) < 0.01) return letters;
  return letters.map((letter) => ({
    ...letter,
    origin: [x + scale * (letter.origin[0] - start), letter.origin[1]],
    width: scale * letter.width,
  }));
}

/**
 * The letters of a text, in reading order; nothing, if the browser's layout cannot be matched to them.
 * Some browsers give positions on the dominant baseline and others on the alphabetic one, so a
 * letter's cell is compared with one in plain text: `plainDrop` gives that one's `cellDrop`.
 */
export function lettersOf(
  text: SVGTextElement,
  plainDrop: (owner: Element) => number,
): Letter[] | undefined {
  const characters = addressable(text);
  if (!characters) return undefined;
  const source = characters.map(({ value }) => value.replace(/[\t\n\r]/, ' ')).join('');
  const letters = [...new Intl.Segmenter().segment(source)].flatMap(
    ({ segment, index }): Letter[] => {
      const { owner } = characters[index];
      const angle = text.getRotationOfChar(index);
      const axis = heading(angle);
      const ends = [index, index + segment.length - 1]
        .flatMap((i) => [text.getStartPositionOfChar(i), text.getEndPositionOfChar(i)])
        .map(({ x, y }): XY => [x, y]);
      const runs = ends.map((end) => inner(minus(end, ends[0]), axis));
      const left = plus(ends[0], axis, Math.min(...runs));
      const cell = text.getExtentOfChar(index);
      if (isOffPath(owner, between(ends[0], ends[1], 0.5), axis, cell.height)) return [];
      return [
        {
          text: transformed(segment, owner, source[index - 1]),
          owner,
          origin: plus(left, perpendicular(axis), cellDrop(text, index) - plainDrop(owner)),
          width: Math.max(...runs) - Math.min(...runs),
          angle,
          rtl: runs[3] < 0 || RIGHT_TO_LEFT.test(segment),
        },
      ];
    },
  );
  return stretched(letters, text);
}

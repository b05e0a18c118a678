import {
  addScaled,
  directionAt,
  distance,
  dot,
  lerp,
  perpendicular,
  subtract,
  type XY,
} from '../curve/vector';
import { liveElementOf } from '../dom/read/authored';
import { subtree } from '../dom/read/elements';
import type { IdResolver } from '../dom/read/references';
import { addressableCharacters, applyTextTransform } from './characters';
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

export const LENGTH_ADJUSTED = '[textLength][lengthAdjust=spacingAndGlyphs]';

function endsOf(text: SVGTextElement, index: number): XY[] {
  return [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index)].map(({ x, y }) => [
    x,
    y,
  ]);
}

/** From the middle of a character's baseline, as the browser gives that, down to the middle of its cell. */
function cellCenterOffset(text: SVGTextElement, index: number): number {
  const [start, end] = endsOf(text, index);
  const { x, y, width, height } = text.getExtentOfChar(index);
  return dot(
    subtract([x + width / 2, y + height / 2], lerp(start, end, 0.5)),
    perpendicular(directionAt(text.getRotationOfChar(index))),
  );
}

/**
 * How far the letters at some indices are drawn below where the browser says. Some give positions on the
 * dominant baseline and others on the alphabetic one, so each cell is compared with itself on the latter.
 */
function baselineOffsetsOf(text: SVGTextElement, indices: number[]): number[] {
  const offsets = indices.map((index) => cellCenterOffset(text, index));
  // An animation restyles an element and leaves no trace in the document.
  const plain = { dominantBaseline: 'alphabetic', alignmentBaseline: 'baseline' };
  const animations = subtree(text).map((element) => element.animate([plain, plain], Infinity));
  try {
    return indices.map((index, i) => offsets[i] - cellCenterOffset(text, index));
  } finally {
    for (const animation of animations) animation.cancel();
  }
}

function isMeasurable(element: SVGElement | undefined): element is SVGGeometryElement {
  return element !== undefined && 'getTotalLength' in element;
}

/** What has no cell is not drawn. Firefox gives one to what runs off a text's path, at the path's end. */
function isUndrawn(ids: IdResolver, owner: Element, middle: XY, axis: XY, height: number): boolean {
  const textPath = owner.closest('textPath');
  if (!textPath || !height) return !height;
  const source = ids.resolve(textPath, textPath.href.baseVal);
  const path = source && liveElementOf(source);
  if (!isMeasurable(path)) return false;
  return [0, path.getTotalLength()].some((length) => {
    const { x, y } = path.getPointAtLength(length);
    return (
      distance(middle, [x, y]) < 2 * height &&
      Math.abs(dot(subtract(middle, [x, y]), axis)) < height / 1000
    );
  });
}

/** Moves letters to where `lengthAdjust` draws them, if their cells leave it out, as WebKit's do. */
function applyLengthAdjust(letters: Letter[], text: SVGTextElement): Letter[] {
  if (!text.matches(LENGTH_ADJUSTED) || letters.some(({ rtl, angle }) => rtl || angle)) {
    return letters;
  }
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

/** The letters of a text, in reading order; nothing, if the browser's layout cannot be matched to them. */
export function lettersOf(ids: IdResolver, text: SVGTextElement): Letter[] | undefined {
  const characters = addressableCharacters(text);
  if (!characters) return undefined;
  const source = characters.map(({ value }) => value.replace(/[\t\n\r]/, ' ')).join('');
  const graphemes = [...new Intl.Segmenter().segment(source)];
  const offsets = baselineOffsetsOf(
    text,
    graphemes.map(({ index }) => index),
  );
  const letters = graphemes.flatMap(({ segment, index }, k): Letter[] => {
    const { owner } = characters[index];
    const angle = text.getRotationOfChar(index);
    const axis = directionAt(angle);
    const ends = [index, index + segment.length - 1].flatMap((i) => endsOf(text, i));
    const runs = ends.map((end) => dot(subtract(end, ends[0]), axis));
    const left = addScaled(ends[0], axis, Math.min(...runs));
    const cell = text.getExtentOfChar(index);
    if (isUndrawn(ids, owner, lerp(ends[0], ends[1], 0.5), axis, cell.height)) return [];
    return [
      {
        text: applyTextTransform(segment, owner, source[index - 1]),
        owner,
        origin: addScaled(left, perpendicular(axis), offsets[k]),
        width: Math.max(...runs) - Math.min(...runs),
        angle,
        rtl: runs[3] < 0 || RIGHT_TO_LEFT.test(segment),
      },
    ];
  });
  return applyLengthAdjust(letters, text);
}

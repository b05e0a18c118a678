import { alignXAxis, type MatrixTuple } from '../curve/matrix';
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
import { computedProperty, subtree } from '../dom/read/elements';
import { languageOf } from '../dom/read/language';
import type { IdResolver } from '../dom/read/references';
import { applyTextTransform, contextOf } from '../dom/read/text-transform';
import { addressableCharacters } from './characters';
import { RIGHT_TO_LEFT } from './scripts';

/** The room that the browser has given to some characters. */
export interface Cell {
  text: string;
  /** The element that styles it. */
  owner: Element;
  /** The left end of its baseline, whichever way it is read, and the width from there. */
  origin: XY;
  width: number;
  /** In degrees. */
  angle: number;
  /** It is not, if it has no size or has run off its path. */
  isDrawn: boolean;
}

/** One code point, where the browser has laid it out. */
export interface Letter extends Cell {
  rtl: boolean;
  /** Whether it starts a text chunk: it has an `x` or a `y`, or is the first on a path or after one. */
  startsChunk: boolean;
}

export const LENGTH_ADJUSTED = '[textLength][lengthAdjust=spacingAndGlyphs]';

const BASELINES = ['dominant-baseline', 'alignment-baseline'];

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
  const isAlphabetic = (element: Element): boolean =>
    BASELINES.every((name) =>
      /^(auto|baseline|alphabetic|)$/.test(computedProperty(element, name)),
    );
  if (subtree(text).every(isAlphabetic)) return indices.map(() => 0);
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

/** An element and those above it, up to its text. */
export function ancestorsInText(owner: Element): Element[] {
  return owner.localName === 'text' || !owner.parentElement
    ? [owner]
    : [owner, ...ancestorsInText(owner.parentElement)];
}

/** For the owner of each letter, whether the letter starts a text chunk. */
function chunkStartsOf(owners: Element[]): boolean[] {
  /** How many of an element's `x` and `y` values are still to be used. */
  const remaining = new Map<Element, number>();
  const countOf = (element: Element): number =>
    Math.max(...['x', 'y'].map((name) => Reflect.get(element, name)?.animVal.numberOfItems ?? 0));
  return owners.map((owner, i) => {
    let starts = owner.closest('textPath') !== owners[i - 1]?.closest('textPath');
    for (const element of ancestorsInText(owner)) {
      const count = remaining.get(element) ?? countOf(element);
      remaining.set(element, count - 1);
      starts ||= count > 0;
    }
    return starts;
  });
}

/** The letters of a text, in reading order; nothing, if the browser's layout cannot be matched to them. */
export function lettersOf(ids: IdResolver, text: SVGTextElement): Letter[] | undefined {
  const characters = addressableCharacters(text);
  if (!characters) return undefined;
  const source = characters.map(({ value }) => value.replace(/[\t\n\r]/, ' ')).join('');
  const codePoints = [...source.matchAll(/[^]/gu)];
  const indices = codePoints.map(({ index }) => index);
  const offsets = baselineOffsetsOf(text, indices);
  const chunkStarts = chunkStartsOf(indices.map((index) => characters[index].owner));
  const overrides = subtree(text).filter((each) =>
    computedProperty(each, 'unicode-bidi').includes('override'),
  );
  const overridden = new Set(
    /[\u202d\u202e]/.test(text.textContent)
      ? subtree(text)
      : overrides.flatMap((each) => subtree(each)),
  );
  let rtl = false;
  const letters = codePoints.map(({ 0: value, index }, k): Letter => {
    const { owner } = characters[index];
    const angle = text.getRotationOfChar(index);
    const axis = directionAt(angle);
    const [start, end] = endsOf(text, index);
    const advance = dot(subtract(end, start), axis);
    // A letter's advance may be none, or even backwards, so its script says more unless that is overridden.
    if (/\p{L}/u.test(value) && !overridden.has(owner)) rtl = RIGHT_TO_LEFT.test(value);
    else if (advance && !/\p{M}/u.test(value)) rtl = advance < 0;
    const { height } = text.getExtentOfChar(index);
    const transform = computedProperty(owner, 'text-transform');
    return {
      text:
        transform === 'none'
          ? value
          : applyTextTransform(
              value,
              transform,
              languageOf(owner),
              contextOf(source, index, value.length),
            ),
      owner,
      origin: addScaled(rtl ? end : start, perpendicular(axis), offsets[k]),
      width: rtl ? -advance : advance,
      angle,
      isDrawn: !isUndrawn(ids, owner, lerp(start, end, 0.5), axis, height),
      rtl,
      startsChunk: chunkStarts[k],
    };
  });
  return applyLengthAdjust(letters, text);
}

/** The one cell that holds the letters of a cluster. Firefox gives each of them all of it, and Chromium a share. */
export function cellAround(letters: Cell[]): Cell {
  const [first] = letters;
  const sized = letters.filter(({ width }) => width);
  const { origin, angle } = sized[0] ?? first;
  const axis = directionAt(angle);
  const lefts = sized.map((each) => dot(subtract(each.origin, origin), axis));
  const left = Math.min(0, ...lefts);
  const rights = sized.map(({ width }, i) => lefts[i] + width);
  return {
    text: letters.map(({ text }) => text).join(''),
    owner: first.owner,
    origin: addScaled(origin, axis, left),
    width: (sized.length ? Math.max(...rights) : 0) - left,
    angle,
    isDrawn: first.isDrawn,
  };
}

/** How far the start of one cell is from the end of another. */
export function gapBetween(left: Cell, right: Cell): number {
  return distance(addScaled(left.origin, directionAt(left.angle), left.width), right.origin);
}

/** From a cell's own axes to the text's. */
export function cellMatrix({ origin, angle }: Cell): MatrixTuple {
  return alignXAxis(directionAt(angle), origin);
}

import { alignXAxis, multiply, type MatrixTuple } from '../curve/matrix';
import { addScaled, directionAt, distance } from '../curve/vector';
import { computedProperty, isSvgElement } from '../dom/read/elements';
import { appendPath } from '../path-data/append';
import { CLOSE, LINE, MOVE, type PathData } from '../path-data/path-data';
import { clustersOf } from './clusters';
import { LENGTH_ADJUSTED, type Letter } from './letters';
import { mirrored } from './scripts';
import type { Typesetter } from './typesetter';

/** What is painted in the style of one element. */
interface SpanOutline extends PathData {
  owner: Element;
}

/** The outlines of a text in their order of painting, and the clusters that have no outline. */
export interface TextOutlines {
  outlines: SpanOutline[];
  unoutlined: Letter[];
}

/** A canvas does not tell where a font wants its lines, so these are the usual places, in ems. */
const LINE_THICKNESS = 0.07;
const LINE_OFFSETS = { underline: 0.07, overline: NaN, 'line-through': -0.33 };

const UNIT_SQUARE: PathData = {
  verbs: [MOVE, LINE, LINE, LINE, CLOSE],
  xy: [0, 0, 1, 0, 1, 1, 0, 1],
};

function letterMatrix({ origin, angle }: Letter): MatrixTuple {
  return alignXAxis(directionAt(angle), origin);
}

/** An element and those above it, up to its text. */
export function ancestorsInText(owner: Element): Element[] {
  return owner.localName === 'text' || !owner.parentElement
    ? [owner]
    : [owner, ...ancestorsInText(owner.parentElement)];
}

/** The bars of one kind of decoration. Each takes the paint and the size of the element that asks for it. */
function decorationsOf(
  letters: Letter[],
  kind: keyof typeof LINE_OFFSETS,
  typesetter: Typesetter,
): SpanOutline[] {
  const bars: Letter[] = [];
  for (const letter of letters) {
    let decorator: Element | null = letter.owner;
    while (
      isSvgElement(decorator) &&
      !computedProperty(decorator, 'text-decoration-line').includes(kind)
    ) {
      decorator = decorator.parentElement;
    }
    // A group asks on behalf of its texts.
    const owner =
      isSvgElement(decorator) &&
      (decorator.closest('text') ? decorator : letter.owner.closest('text'));
    const last = bars.at(-1);
    const follows = last && last.owner === owner && last.angle === letter.angle;
    const meets = (left: Letter, right: Letter): boolean =>
      distance(addScaled(left.origin, directionAt(left.angle), left.width), right.origin) <
      letter.width / 20;
    if (follows && meets(last, letter)) {
      last.width = distance(last.origin, letter.origin) + letter.width;
    } else if (follows && meets(letter, last)) {
      Object.assign(last, { origin: letter.origin, width: last.width + letter.width });
    } else if (owner) bars.push({ ...letter, owner });
  }
  return bars.map((bar) => {
    const { size, tracer } = typesetter.styleOf(bar.owner);
    const top = LINE_OFFSETS[kind] || -tracer.measure('')[1] - LINE_THICKNESS / 2;
    const outline = { owner: bar.owner, verbs: [], xy: [] };
    appendPath(
      outline,
      UNIT_SQUARE,
      multiply(letterMatrix(bar), [bar.width, 0, 0, LINE_THICKNESS * size, 0, top * size]),
    );
    return outline;
  });
}

/** How much `lengthAdjust` has stretched a letter's glyphs. */
function lengthAdjustScale(letter: Letter, letters: Letter[], typesetter: Typesetter): number {
  const adjusted = letter.owner.closest(LENGTH_ADJUSTED);
  let [drawn, natural] = [0, 0];
  for (const owner of new Set(
    adjusted ? letters.map((each) => each.owner).filter((each) => adjusted.contains(each)) : [],
  )) {
    const own = letters.filter((each) => each.owner === owner);
    const { size, tracer } = typesetter.styleOf(owner);
    drawn += own.reduce((sum, { width }) => sum + width, 0);
    natural += size * tracer.measure(own.map(({ text }) => text).join(''))[0];
  }
  return drawn / natural || 1;
}

/** Turns laid-out letters into outlines. */
export function outlineLetters(letters: Letter[], typesetter: Typesetter): TextOutlines {
  const clusters = clustersOf(letters, {
    joins({ owner, text, rtl }, next) {
      const { tracer, traceable } = typesetter.styleOf(owner);
      // With no canvas to ask, whole words go to the font file.
      return !traceable || tracer.joins(text, next, rtl);
    },
    widthOf({ owner, rtl }, text) {
      const { tracer, size } = typesetter.styleOf(owner);
      return size * tracer.measure(text, rtl)[0];
    },
  });
  const outlines: SpanOutline[] = [];
  const unoutlined: Letter[] = [];
  let stretch = 1;
  for (const cluster of clusters.filter(({ text }) => /\S/.test(text))) {
    const { owner, text, rtl } = cluster;
    const style = typesetter.styleOf(owner);
    const shown = rtl ? mirrored(text) : text;
    const outline = typesetter.outline(style, shown, rtl && shown === text);
    if (!outline) {
      unoutlined.push(cluster);
      continue;
    }
    if (outlines.at(-1)?.owner !== owner) {
      outlines.push({ owner, verbs: [], xy: [] });
      stretch = lengthAdjustScale(cluster, clusters, typesetter);
    }
    appendPath(
      outlines[outlines.length - 1],
      outline,
      multiply(letterMatrix(cluster), [stretch * style.size, 0, 0, style.size, 0, 0]),
    );
  }
  const [under, over, through] = (['underline', 'overline', 'line-through'] as const).map((kind) =>
    decorationsOf(letters, kind, typesetter),
  );
  return { outlines: [...under, ...over, ...outlines, ...through], unoutlined };
}

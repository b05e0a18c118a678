import { multiply } from '../curve/matrix';
import { distance } from '../curve/vector';
import { computedProperty, isSvgElement } from '../dom/read/elements';
import { appendPath } from '../path-data/append';
import { CLOSE, LINE, MOVE, type PathData } from '../path-data/path-data';
import { type Cell, cellMatrix, gapBetween, type Letter } from './letters';
import type { Layer } from './shaped';
import type { PlacedPiece, Typesetter } from './typesetter';

/** What is painted in the style of one element. */
interface SpanOutline extends Layer {
  owner: Element;
}

/** The outlines of a text in their order of painting, and the clusters that have no outline. */
export interface TextOutlines {
  outlines: SpanOutline[];
  unoutlined: Cell[];
}

/** A canvas does not tell where a font wants its lines, so these are the usual places, in ems. */
const LINE_THICKNESS = 0.07;
const LINE_OFFSETS = { underline: 0.07, overline: NaN, 'line-through': -0.33 };

const UNIT_SQUARE: PathData = {
  verbs: [MOVE, LINE, LINE, LINE, CLOSE],
  xy: [0, 0, 1, 0, 1, 1, 0, 1],
};

/** The bars of one kind of decoration. Each takes the paint and the size of the element that asks for it. */
function decorationsOf(
  letters: Letter[],
  kind: keyof typeof LINE_OFFSETS,
  typesetter: Typesetter,
): SpanOutline[] {
  const bars: Letter[] = [];
  for (const [i, letter] of letters.entries()) {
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
    const meets = (left: Cell, right: Cell): boolean => gapBetween(left, right) < letter.width / 20;
    // The letters of a cluster may share one cell.
    if (last?.owner === owner && distance(letter.origin, letters[i - 1].origin) === 0) continue;
    if (follows && meets(last, letter)) {
      last.width = distance(last.origin, letter.origin) + letter.width;
    } else if (follows && meets(letter, last)) {
      Object.assign(last, { origin: letter.origin, width: last.width + letter.width });
    } else if (owner) bars.push({ ...letter, owner });
  }
  return bars.map((bar) => {
    const style = typesetter.styleOf(bar.owner);
    const { size } = style;
    const top = LINE_OFFSETS[kind] || -typesetter.ascentOf(style) - LINE_THICKNESS / 2;
    const outline = { owner: bar.owner, verbs: [], xy: [] };
    appendPath(
      outline,
      UNIT_SQUARE,
      multiply(cellMatrix(bar), [bar.width, 0, 0, LINE_THICKNESS * size, 0, top * size]),
    );
    return outline;
  });
}

/** Gathers the outlines of a text's letters by span and colour, with its underlines and the like. */
export function spanOutlinesOf(
  letters: Letter[],
  pieces: PlacedPiece[],
  typesetter: Typesetter,
): TextOutlines {
  const outlines: SpanOutline[] = [];
  for (const { cell, layers = [], matrix } of pieces) {
    for (const layer of layers.filter(({ verbs }) => verbs.length)) {
      const last = outlines.at(-1);
      if (last?.owner !== cell.owner || last.fill !== layer.fill) {
        outlines.push({ owner: cell.owner, fill: layer.fill, verbs: [], xy: [] });
      }
      appendPath(outlines[outlines.length - 1], layer, matrix);
    }
  }
  const drawn = letters.filter(({ isDrawn, width }) => isDrawn && width);
  const [under, over, through] = (['underline', 'overline', 'line-through'] as const).map((kind) =>
    decorationsOf(drawn, kind, typesetter),
  );
  return {
    outlines: [...under, ...over, ...outlines, ...through],
    unoutlined: pieces.filter(({ layers }) => !layers).map(({ cell }) => cell),
  };
}

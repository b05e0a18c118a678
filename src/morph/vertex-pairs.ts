import { checkInteger, throwArgumentError } from '../checks/arguments';
import { checkList } from '../checks/geometry';

/** The index of a vertex of `from`, and of one of `to`. */
export type VertexPair = [from: number, to: number];

export function checkVertexPairs(pairs: unknown, counts: number[]): VertexPair[] {
  return checkList('pairs', pairs ?? [], (name, pair): VertexPair => {
    if (counts.includes(0)) {
      throwArgumentError('pairs', 'empty when one of the paths is empty', pairs, RangeError);
    }
    if (!Array.isArray(pair) || pair.length !== 2) {
      throwArgumentError(name, 'two indices, [from, to]', pair);
    }
    const [from, to] = counts.map((count, i) =>
      checkInteger(`${name}[${i}]`, pair[i], 0, count - 1),
    );
    return [from, to];
  });
}

export function throwPairOrderError(): never {
  throw new RangeError(
    'Warp: pairs must come in the same order along both outlines, with room for the vertices between them',
  );
}

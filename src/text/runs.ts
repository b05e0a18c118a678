import createBidi from 'bidi-js';
import { RIGHT_TO_LEFT } from './scripts';

const bidi = createBidi();

/** bidi-js reads code units, so a character of two is given to it as two of its kind. */
function standIn(character: string): string {
  if (RIGHT_TO_LEFT.test(character)) return '\u05d0\u05d0';
  return /[\p{L}\p{N}]/u.test(character) ? 'aa' : '!!';
}

/**
 * A line's runs of one direction, from left to right, by Unicode's bidirectional algorithm. Each is in
 * reading order, with its brackets mirrored where it runs from the right.
 */
export function runsOf(line: string): [text: string, rtl: boolean][] {
  const plain = line.replace(/[\u{10000}-\u{10ffff}]/gu, standIn);
  const embedding = bidi.getEmbeddingLevels(plain);
  const { levels } = embedding;
  const mirrors = bidi.getMirroredCharactersMap(plain, levels);
  const runs: [string, boolean][] = [];
  bidi.getReorderedIndices(plain, embedding).forEach((index, i, order) => {
    const rtl = levels[index] % 2 === 1;
    const unit = mirrors.get(index) ?? line[index];
    const last = runs.at(-1);
    if (!last || levels[order[i - 1]] !== levels[index]) runs.push([unit, rtl]);
    else last[0] = rtl ? unit + last[0] : last[0] + unit;
  });
  return runs;
}

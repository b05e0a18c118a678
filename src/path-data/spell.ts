import { pointCountOf, type PathData } from './path-data';
import { round } from './encode';

/**
 * Writes a path in the form that `encode` does, without its tables and buffer. It is several times
 * slower and a tenth of the size, for an entry that writes each path only once.
 */
export function spell({ verbs, xy }: PathData, decimals: number): string {
  const numbers = xy.map((value) => round(value, decimals));
  let at = 0;
  return verbs
    .map((verb) => 'MLQCZ'[verb] + numbers.slice(at, (at += 2 * pointCountOf(verb))).join(' '))
    .join('');
}

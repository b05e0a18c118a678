import { applyMatrix, type Matrix } from '../curve/matrix';
import type { PathData } from './path-data';

export function appendPath(to: PathData, { verbs, xy }: PathData, matrix: Matrix): void {
  for (const verb of verbs) to.verbs.push(verb);
  for (const value of applyMatrix(matrix, xy)) to.xy.push(value);
}

import { throwArgumentError } from '../checks/arguments';
import type { Point } from './geometry';
import { regionOfAll, withRegion } from './region';
import { checkResult, type Transformer, type Transformers } from './transform';

/** Checks the argument, and makes one transformer of several. */
export function compose(transformers: Transformers): Transformer {
  const list: Transformer[] = [transformers].flat();
  if (list.some((item) => typeof item !== 'function')) {
    throwArgumentError('transformer', 'a function, or an array of functions', transformers);
  }
  if (list.length === 1) return list[0];
  const composed: Transformer = (point) =>
    list.reduce((previous: Point, transformer): Point => {
      const result = checkResult(transformer([...previous]));
      const extras = Array.from(result.length > 2 ? result : previous).slice(2);
      return [result[0], result[1], ...extras];
    }, point);
  return withRegion(composed, regionOfAll(list));
}

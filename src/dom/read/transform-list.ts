import { IDENTITY, multiply, translation, withOrigin, type Matrix } from '../../curve/matrix';
import { round } from '../../path-data/rounding';

/** A number with its unit. */
export const QUANTITY = /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z%]*)/gi;

const PER_TURN: Record<string, number> = { rad: 2 * Math.PI, grad: 400, turn: 1 };

/** Reads one length of a CSS transform; axis 0 is x. */
type Resolve = (text: string, axis: number) => number;

function parseFunction(
  name: string,
  args: RegExpMatchArray[],
  resolve?: Resolve,
): Matrix | undefined {
  const values = args.map(([, number, unit]) => +number / (unit === '%' ? 100 : 1));
  const [angle, second = 0] = args.map(
    ([, number, unit]) => (+number * 2 * Math.PI) / (PER_TURN[unit] ?? 360),
  );
  const length = (i: number, axis = i): number =>
    args[i] ? (resolve?.(args[i][0], axis) ?? values[i]) : 0;
  const count = args.length;
  switch (count && name.toLowerCase()) {
    case 'matrix':
      return count === 6 ? values : undefined;
    case 'matrix3d':
      return [0, 1, 4, 5, 12, 13].map((i) => values[i]);
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return count < 3 || resolve ? translation(length(0), length(1)) : undefined;
    case 'translatey':
      return translation(0, length(0, 1));
    case 'translatez':
      return IDENTITY;
    case 'scale':
    case 'scale3d':
      return count < 3 || resolve ? [values[0], 0, 0, values[1] ?? values[0], 0, 0] : undefined;
    case 'scalex':
      return [values[0], 0, 0, 1, 0, 0];
    case 'scaley':
      return [1, 0, 0, values[0], 0, 0];
    case 'skew':
    case 'skewx':
      return [1, Math.tan(second), Math.tan(angle), 1, 0, 0];
    case 'skewy':
      return [1, Math.tan(angle), 0, 1, 0, 0];
    case 'rotate':
    case 'rotatez': {
      const turn = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
      return count === 1 || count === 3 ? withOrigin(turn, length(1), length(2)) : undefined;
    }
  }
  return undefined;
}

/**
 * Parses a transform list: an attribute, or CSS if there is a way to `resolve` its lengths. As in
 * a browser, a list with any fault does nothing.
 */
export function parseTransform(text: string, resolve?: Resolve): Matrix {
  let matrix = IDENTITY;
  for (const item of text.split(')')) {
    const [name, args = ''] = item.split('(');
    if (!item.trim()) continue;
    const next = parseFunction(name.replace(/[\s,]/g, ''), [...args.matchAll(QUANTITY)], resolve);
    if (!next?.every(Number.isFinite)) return IDENTITY;
    matrix = multiply(matrix, next);
  }
  return matrix;
}

/** A matrix in the form that both an attribute and CSS take. */
export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.map((entry) => round(entry, 10))})`;
}

import { IDENTITY, multiply, translation, withOrigin, type Matrix } from '../../curve/matrix';
import { X, Y, type Axis } from '../../path-data/basic-shapes';
import { LOSSLESS_DECIMALS, round } from '../../path-data/rounding';
import { DIMENSION } from './lengths';

const UNITS_PER_TURN: Record<string, number> = { rad: 2 * Math.PI, grad: 400, turn: 1 };
const DEGREES_PER_TURN = 360;

/** Where a 2D matrix has its six numbers among the sixteen of `matrix3d()`. */
const PLANAR_ENTRIES = [0, 1, 4, 5, 12, 13];

/** Reads one length of a CSS transform. */
export type ResolveLength = (text: string, axis: Axis) => number;

function parseFunction(
  name: string,
  args: RegExpMatchArray[],
  resolveLength?: ResolveLength,
): Matrix | undefined {
  const count = args.length;
  if (!count) return undefined;
  const values = args.map(([, number, unit]) => Number(number) / (unit === '%' ? 100 : 1));
  const [angle, secondAngle = 0] = args.map(
    ([, number, unit]) =>
      (Number(number) * 2 * Math.PI) / (UNITS_PER_TURN[unit] ?? DEGREES_PER_TURN),
  );
  const length = (i: number, axis: Axis): number =>
    i < count ? (resolveLength?.(args[i][0], axis) ?? values[i]) : 0;
  // Only CSS has a third dimension.
  const hasValidCount = count < 3 || resolveLength !== undefined;

  switch (name.toLowerCase()) {
    case 'matrix':
      return count === 6 ? values : undefined;
    case 'matrix3d':
      return PLANAR_ENTRIES.map((i) => values[i]);
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return hasValidCount ? translation(length(0, X), length(1, Y)) : undefined;
    case 'translatey':
      return translation(0, length(0, Y));
    case 'translatez':
      return IDENTITY;
    case 'scale':
    case 'scale3d':
      return hasValidCount ? [values[0], 0, 0, values[1] ?? values[0], 0, 0] : undefined;
    case 'scalex':
      return [values[0], 0, 0, 1, 0, 0];
    case 'scaley':
      return [1, 0, 0, values[0], 0, 0];
    case 'skew':
    case 'skewx':
      return [1, Math.tan(secondAngle), Math.tan(angle), 1, 0, 0];
    case 'skewy':
      return [1, Math.tan(angle), 0, 1, 0, 0];
    case 'rotate':
    case 'rotatez': {
      const rotation = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
      return count === 1 || count === 3
        ? withOrigin(rotation, length(1, X), length(2, Y))
        : undefined;
    }
  }
  return undefined;
}

/**
 * Parses a transform list: an attribute, or CSS if there is a way to resolve its lengths. As in a
 * browser, a list with any error does nothing.
 */
export function parseTransform(text: string, resolveLength?: ResolveLength): Matrix {
  let matrix = IDENTITY;
  for (const item of text.split(')')) {
    if (!item.trim()) continue;
    const [name, args = ''] = item.split('(');
    const next = parseFunction(
      name.replace(/[\s,]/g, ''),
      [...args.matchAll(DIMENSION)],
      resolveLength,
    );
    if (!next?.every(Number.isFinite)) return IDENTITY;
    matrix = multiply(matrix, next);
  }
  return matrix;
}

/** A matrix in the form that both an attribute and CSS take. */
export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.map((entry) => round(entry, LOSSLESS_DECIMALS))})`;
}

// How many decimals are written, and how a single number is rounded to them. `encode.ts` rounds
// whole paths.
import { checkInteger } from '../checks/arguments';

/** The most decimals that a double can fill. */
export const MAX_PRECISION = 15;

/** For numbers that will be read again: enough to lose nothing that could show. */
export const LOSSLESS_DECIMALS = 10;

/** Every drawing gets at least this many decimals, as it does from warp.js. */
const MIN_DECIMALS = 2;

/** By default, the last decimal is worth no more than the drawing's size divided by this. */
const ROUNDING_STEPS_PER_SIZE = 10_000;

/** Checks a `precision` option, which may be left out. */
export function checkPrecision(value: unknown): number | undefined {
  return value === undefined ? value : checkInteger('precision', value, 0, MAX_PRECISION);
}

/** Rounds a number for writing. NaN and the infinities become 0, and -0 prints as 0. */
export function round(value: number, decimals: number): number {
  return Number.isFinite(value) ? Number(value.toFixed(decimals)) : 0;
}

/** The fewest decimals whose last one is worth no more than `step`. */
export function decimalsForStep(step: number): number {
  const decimals = step > 0 ? Math.ceil(-Math.log10(step) - 1e-9) : 0;
  return Math.min(Math.max(decimals, MIN_DECIMALS), MAX_PRECISION);
}

/** The default decimals of a drawing whose larger side is `size`. */
export function decimalsForSize(size: number): number {
  return decimalsForStep(size / ROUNDING_STEPS_PER_SIZE);
}

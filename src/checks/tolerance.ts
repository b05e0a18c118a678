import { checkOptions, checkPositive } from './arguments';

/** The options of a function that approximates a curve. */
export interface ToleranceOptions {
  /**
   * How far the result may be from the exact curve, in the units of the path. It must be above 0.
   */
  tolerance?: number;
}

/**
 * Every default tolerance is the size of the drawing divided by this: a fifth of a pixel at 1,000
 * pixels.
 */
const TOLERANCES_PER_SIZE = 5000;

/** The default tolerance of a drawing whose larger side is `size`. */
export function defaultTolerance(size: number): number {
  return size / TOLERANCES_PER_SIZE;
}

/** Checks options that may hold a tolerance and the `others`, and gives that tolerance. */
export function checkToleranceOptions(
  options: ToleranceOptions,
  ...others: string[]
): number | undefined {
  checkOptions(options, ['tolerance', ...others]);
  const { tolerance } = options;
  return tolerance === undefined ? tolerance : checkPositive('tolerance', tolerance);
}

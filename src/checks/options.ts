import { checkOptions, checkPositive } from './arguments';

export interface ToleranceOptions {
  /** How far the result may lie from the true curve. */
  tolerance?: number;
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

/** The most segments or points that one call makes. */
export const MAX_SEGMENTS = 1e6;

export function checkSegmentCount(amount: number, remedy: string): void {
  if (amount > MAX_SEGMENTS)
    throw new RangeError(`Warp: this needs more than ${MAX_SEGMENTS} segments; ${remedy}`);
}

export interface ClosedOptions {
  /** Whether the path returns to its start. */
  closed?: boolean;
}

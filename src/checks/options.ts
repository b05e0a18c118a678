import { checkOptions, checkPositive } from './arguments';

export interface ToleranceOptions {
  /** How far the result may lie from the true curve. */
  tolerance?: number;
}

/** Checks options that may hold a tolerance and the `others`, and gives that tolerance. */
export function toleranceIn(options: ToleranceOptions, ...others: string[]): number | undefined {
  checkOptions(options, ['tolerance', ...others]);
  const { tolerance } = options;
  return tolerance === undefined ? tolerance : checkPositive('tolerance', tolerance);
}

/** The most segments or points that one call makes. */
export const MOST = 1e6;

export function checkAmount(amount: number, remedy: string): void {
  if (amount > MOST) throw new RangeError(`Warp: this needs more than ${MOST} segments; ${remedy}`);
}

export interface ClosedOptions {
  /** Whether the path returns to its start. */
  closed?: boolean;
}

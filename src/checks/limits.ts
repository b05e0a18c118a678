/** Browsers read numbers in single precision, and stop at one past its range. */
export const MAX_COORDINATE = 3.4e38;

/** The most segments or points that one call of the path functions makes. */
export const MAX_SEGMENTS = 1e6;

/** The most points that a pass stores or draws, unless the `maxPoints` option says otherwise. */
export const MAX_POINTS = 5e6;

export function checkSegmentCount(count: number, remedy: string): void {
  if (count > MAX_SEGMENTS) {
    throw new RangeError(`Warp: this call needs more than ${MAX_SEGMENTS} segments; ${remedy}`);
  }
}

export function checkPointCount(count: number, maxPoints: number, remedy: string): void {
  if (count > maxPoints) {
    throw new RangeError(
      `Warp: this call needs more than ${maxPoints} points, which is the maxPoints limit; ${remedy}`,
    );
  }
}

// Marks for results of which less is promised than every digit and letter.

/** Numbers, at any depth, that may be off by `within`. */
export function near(value, within) {
  return { compareAs: 'near', value, within };
}

/**
 * An outline whose segments may differ. Its subpaths, their direction and their open ends stay.
 * This result and a later one may each be `tolerance` from the true curve.
 */
export function outline(path, tolerance) {
  return { compareAs: 'outline', d: String(path), within: 2 * tolerance };
}

/** An outline of which only the place is promised, and not the subpaths or their direction. */
export function silhouette(path, tolerance) {
  return { compareAs: 'silhouette', d: String(path), within: 2 * tolerance };
}

/** The class of the error that `call` throws, and whether its message names the argument. */
export async function refusal(argument, call) {
  try {
    await call();
  } catch (error) {
    return { error: error.name, [`names ${argument}`]: error.message.includes(argument) };
  }
  throw new Error(`A wrong ${argument} was accepted`);
}

/** The most decimals that any number in path data has. */
export function decimalsOf(d) {
  return Math.max(0, ...Array.from(d.matchAll(/\.(\d+)/g), ([, digits]) => digits.length));
}

/** The ids of what was skipped, and whether each has a reason, in whatever words. */
export function skippedIds(skipped) {
  return skipped
    .map(({ element, reason }) => ({ id: element.id, hasReason: reason.length > 0 }))
    .sort((a, b) => a.id.localeCompare(b.id));
}

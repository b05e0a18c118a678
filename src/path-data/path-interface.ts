/** The key of a `Path`'s storage. It is in the global registry, so every bundle knows it. */
export const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for('warpline.path');

/** An absolute command of the normal form: `['M', x, y]`, `L`, `Q`, `C` or `['Z']`. */
export type Command = [letter: string, ...parameters: number[]];

/** The stored form of a path. */
export interface PathJSON {
  version: 1;
  commands: Command[];
}

/**
 * An immutable path. It keeps what has been measured of it, so reuse one rather than its string.
 */
export interface Path {
  /** Its `d`. */
  toString(): string;
  /** The form in which to store it, which `fromJSON` reads. */
  toJSON(): PathJSON;
}

/** A `Path`, or SVG path data. */
export type PathLike = Path | string;

export function isPath(value: unknown): value is PathLike {
  return typeof value === 'string' || STORAGE in Object(value);
}

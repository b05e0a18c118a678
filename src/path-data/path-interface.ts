/** The key of a `Path`'s storage. It is in the global registry, so every bundle knows it. */
export const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for('warpline.path');

/**
 * One absolute path command as an array: its letter and then its numbers, such as `['L', 10, 0]`.
 * The letter is `M`, `L`, `Q`, `C` or `Z`.
 */
export type Command = [letter: string, ...parameters: number[]];

/** A path as plain data that you can store. Later releases will also read this format. */
export interface PathJSON {
  /** The version of the format. */
  version: 1;
  /** The commands of the path, in order. */
  commands: Command[];
}

/**
 * A path that never changes. The functions of `warpline/path` create and read such paths.
 *
 * A `Path` consists of moves, lines, quadratic curves, cubic curves and closes. It remembers its
 * lengths and its bounds after they have been measured, so reusing a `Path` is faster than passing
 * its string again.
 */
export interface Path {
  /**
   * Returns the path data, which you can use as a `d` attribute.
   *
   * @example
   * ```js
   * import { line } from 'warpline/path';
   *
   * line([0, 0], [10, 5]).toString(); // 'M0 0L10 5'
   * ```
   */
  toString(): string;
  /**
   * Returns the path as plain data, which {@link fromJSON} reads. `JSON.stringify` calls this.
   *
   * @example
   * ```js
   * import { line } from 'warpline/path';
   *
   * line([0, 0], [10, 5]).toJSON(); // { version: 1, commands: [['M', 0, 0], ['L', 10, 5]] }
   * ```
   */
  toJSON(): PathJSON;
}

/** A {@link Path}, or a string of SVG path data such as `'M0 0H10'`. */
export type PathLike = Path | string;

export function isPath(value: unknown): value is PathLike {
  return typeof value === 'string' || STORAGE in Object(value);
}

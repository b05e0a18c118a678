/// <reference lib="dom" />
/** An absolute command of the normal form: `['M', x, y]`, `L`, `Q`, `C` or `['Z']`. */
type Command = [letter: string, ...parameters: number[]];
/** The stored form of a path. */
interface PathJSON {
    version: 1;
    commands: Command[];
}
/** An immutable path. It keeps what has been measured of it, so reuse one rather than its string. */
interface Path {
    /** Its `d`. */
    toString(): string;
    /** The form in which to store it, which `fromJSON` reads. */
    toJSON(): PathJSON;
}
/** A `Path`, or SVG path data. */
type PathLike = Path | string;

/** `[x, y]`, as an argument. Further values are ignored. */
type PointLike = readonly number[];

/** The index of a vertex of `from`, and of one of `to`. */
type Pair = [from: number, to: number];

/** The options of `matchVertices`. */
interface MatchOptions {
    /** Vertices that must be matched: `[index in from, index in to]` for each. */
    pairs?: readonly (readonly number[])[];
    /** How much the ratio of a corner's edges counts, and how much its angle. By default `[0.5, 0.5]`. */
    weights?: readonly number[];
}
/** Which vertices of two polygons belong together. */
interface Matching {
    /** One for each vertex of the polygon that has more, in its order. */
    pairs: Pair[];
    /** The mean similarity of the matched corners, from 0 to 1. */
    similarity: number;
}
/**
 * Zhang's fuzzy correspondence between two polygons, each a list of points or a path's vertices.
 * Every vertex of the one with more gets one partner, and every vertex of the other at least one,
 * so that the corners are as alike as they can be. The polygons may run either way round.
 */
declare function matchVertices(from: PathLike | readonly PointLike[], to: PathLike | readonly PointLike[], options?: MatchOptions): Matching;

/** The options of `morph`. */
interface MorphOptions {
    /** Vertices that must meet: `[index in from, index in to]` for each, as `vertices` counts them. */
    pairs?: readonly (readonly number[])[];
    /** `'auto'`, the default, turns a shape that is a turned likeness of the other. `'none'` never turns. */
    rotation?: 'auto' | 'none';
    /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the shapes. */
    precision?: number;
}
/**
 * Gives the function from t to the path data between two paths: `from` at 0, and `to` at 1. A spring
 * may overshoot.
 *
 * @example
 * const between = morph('M0 0H10V10H0Z', 'M5 0L10 10H0Z');
 * path.setAttribute('d', between(0.5));
 */
declare function morph(from: PathLike, to: PathLike, options?: MorphOptions): (t: number) => string;

export { matchVertices, morph };
export type { MatchOptions, Matching, MorphOptions, Path, PathLike };

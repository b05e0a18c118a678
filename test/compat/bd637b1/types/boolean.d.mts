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

/** As SVG's `fill-rule`. */
type FillRule = 'nonzero' | 'evenodd';

type Join = 'miter' | 'round' | 'bevel';
type Cap = 'butt' | 'round' | 'square';

interface JoinOptions {
    /** As `stroke-linejoin`. By default `'miter'`. */
    join?: Join;
    /** As `stroke-miterlimit`: a longer miter is bevelled. By default 4. */
    miterLimit?: number;
    /** How far the result may lie from the true curve. By default 1/5,000 of its size, or 1% of the distance if less. */
    tolerance?: number;
}
/** The options of `offset`. */
interface OffsetOptions extends JoinOptions {
    /** How the closed subpaths are filled. By default `'nonzero'`. */
    fillRule?: FillRule;
}
/** The options of `outlineStroke`. */
interface StrokeOptions extends JoinOptions {
    /** As `stroke-linecap`. By default `'butt'`. */
    cap?: Cap;
}
/**
 * Grows the fill of the closed subpaths by `distance`, or shrinks it if that is negative, whichever
 * way they run. One that ends at its start counts as closed. An open one gives the open curve beside it: on its left, if `distance` is positive.
 */
declare function offset(path: PathLike, distance: number, options?: OffsetOptions): Path;
/** The shape that a stroke of `width` along the path would paint, as closed subpaths to fill. */
declare function outlineStroke(path: PathLike, width: number, options?: StrokeOptions): Path;

/** The options of `unite`, `subtract`, `intersect` and `exclude`. */
interface BooleanOptions {
    /** How each of the given paths is filled. By default `'nonzero'`. The result is the same under both. */
    fillRule?: FillRule;
    /** A sliver or a gap that is thinner may be lost. By default, and at most, 1/5,000 of each subpath. */
    tolerance?: number;
}
/** All that any of the paths fills. Of one path, it is the same fill with no overlaps. */
declare function unite(paths: PathLike | readonly PathLike[], options?: BooleanOptions): Path;
/** What `subject` fills and none of the `tools` does. */
declare function subtract(subject: PathLike, tools: PathLike | readonly PathLike[], options?: BooleanOptions): Path;
/** What both paths fill. */
declare function intersect(a: PathLike, b: PathLike, options?: BooleanOptions): Path;
/** What one of the two paths fills and the other does not. */
declare function exclude(a: PathLike, b: PathLike, options?: BooleanOptions): Path;

export { exclude, intersect, offset, outlineStroke, subtract, unite };
export type { BooleanOptions, OffsetOptions, Path, PathLike, StrokeOptions };

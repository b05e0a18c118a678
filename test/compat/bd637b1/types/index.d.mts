/// <reference lib="dom" />
/** `[x, y]`, as an argument. Further values are ignored. */
type PointLike = readonly number[];

/** An upright rectangle. A `DOMRect` is one. */
interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}

/** The options of `deform`. */
interface DeformOptions {
    /** How far the drawn curve may lie from the true one. By default 1/5,000 of the larger side. */
    tolerance?: number;
    /** The widest gap between samples; a narrower bump can be missed. By default 1/100 of that side. */
    step?: number;
}

/** `[x, y, ...extras]`. y points down. */
type Point = [x: number, y: number, ...extras: number[]];

/**
 * Says where a point goes. It is called with exactly one argument, a fresh array that it may keep,
 * change or return. Values after x and y are stored as the point's extras; if there are none, the
 * point keeps those that it had.
 */
type Transformer = {
    call(point: Point): ArrayLike<number> & Iterable<number>;
}['call'];
/** One transformer, or several that are applied in order. */
type Transformers = Transformer | readonly Transformer[];

/** The options of `new Warp`. */
interface WarpOptions {
    /** What a straight line becomes so that it can bend: a quadratic (the default) or a cubic. */
    curveType?: 'q' | 'c';
    /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the drawing. */
    precision?: number;
    /**
     * The coordinates that transformers see. `'root'` (the default): those that the target's children
     * are drawn in, whatever transforms lie between. `'local'`: each shape's own, as in warp.js.
     */
    space?: 'root' | 'local';
    /** `false` leaves the document untouched until `normalize()` or the first pass. */
    normalize?: boolean;
    /** A selector of elements to leave alone. `data-warp="ignore"` does the same. */
    exclude?: string;
    /** A pass that would store more points than this is refused. By default 5,000,000. */
    maxPoints?: number;
}

/** Something that is not warped, or not wholly. */
interface Skipped {
    element: Element;
    /** Why, and what to do about it. */
    reason: string;
}

/** The options of `animate`. */
interface AnimateOptions extends DeformOptions {
    /** `true` keeps playing under `prefers-reduced-motion`. By default one still frame is drawn. */
    ignoreReducedMotion?: boolean;
}
/**
 * Bends a live SVG.
 *
 * @example
 * const warp = new Warp('#logo');
 * warp.deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
 */
declare class Warp {
    #private;
    /** A step of `normalize`: basic shapes become paths. */
    static readonly TO_PATH: number;
    /** A step of `normalize`: relative commands become absolute. */
    static readonly TO_ABSOLUTE: number;
    /** A step of `normalize`: `H`, `V` and the edge that `Z` implies become `L`. */
    static readonly TO_LINE: number;
    /** A step of `normalize`: lines, arcs and shorthand curves become `Q` and `C`. */
    static readonly TO_CURVE: number;
    /** The target. */
    readonly element: Element;
    /**
     * @param target an `<svg>`, any element inside one, an HTML element that holds SVGs, or a selector
     * @param options a bare `'q'` or `'c'` is the `curveType`
     */
    constructor(target: Element | Document | DocumentFragment | string, options?: WarpOptions | 'q' | 'c');
    /** The bound paths, in the order in which `transform` visits them. */
    get paths(): {
        pathElement: SVGPathElement;
    }[];
    /** The number of stored points, control points included. */
    get pointCount(): number;
    /** Each thing that is not warped, or not wholly, with the reason and the remedy. */
    get skipped(): Skipped[];
    /** Keeps Vue and its like from wrapping an instance in a proxy, which has no private fields. */
    get [Symbol.toStringTag](): string;
    /** Moves every stored point, then writes. Transforms add up. */
    transform(transformer: Transformers): void;
    /**
     * Halves segments until none is longer than `threshold`. Extras are interpolated too.
     *
     * @returns whether anything was split
     */
    interpolate(threshold: number): boolean;
    /**
     * Joins neighbouring segments whose joined size is at most `threshold`. Corners stay.
     *
     * @returns whether anything was joined
     */
    extrapolate(threshold: number): boolean;
    /** `interpolate`, judged by where the transformer would put the points. Nothing moves. */
    preInterpolate(transformer: Transformers, threshold: number): boolean;
    /** `extrapolate`, judged by where the transformer would put the points. Nothing moves. */
    preExtrapolate(transformer: Transformers, threshold: number): boolean;
    /** Writes the stored geometry to the document. */
    update(): void;
    /**
     * Brings the document into the form that can bend. The constructor does this unless told not to.
     *
     * @param steps `Warp.TO_PATH`, `TO_ABSOLUTE`, `TO_LINE` and `TO_CURVE`, joined with `|`
     */
    normalize(steps?: number): void;
    /** Draws the stored geometry as the transformer bends it. What is stored does not change. */
    deform(transformer: Transformers, options?: DeformOptions): void;
    /**
     * Calls `deform` on every animation frame, and rests while the SVG is off screen.
     *
     * @param frame gives the transformer for the seconds played so far
     * @returns the function that stops the animation
     */
    animate(frame: (seconds: number) => Transformers, options?: AnimateOptions): () => void;
    /** The exact bounds of the stored geometry, without strokes, clips or hidden shapes. */
    bounds(): Box;
    /** Sets the `viewBox` round what is drawn now, strokes included. */
    fitViewBox(padding?: number): void;
    /** What is drawn now, as the text of a standalone SVG file. */
    toSVG(): string;
    /** Adopts added and edited shapes and releases removed ones. The rest keep their points. */
    refresh(): void;
    /** Puts the geometry back to the original, without extras, and writes. */
    reset(): void;
    /** Stops animations and puts back the original nodes and attributes. */
    destroy(): void;
}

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

/** The options of `warpPath`. */
interface WarpPathOptions extends DeformOptions {
    /** Decimals written. By default 2, or more if the tolerance needs them. */
    precision?: number;
}
/**
 * Bends a `Path` or path data into a string, with no document. Broken data keeps its valid start.
 *
 * @example
 * warpPath('M0 0H100', ([x, y]) => [x, y + 4 * Math.sin(x / 16)], { tolerance: 0.1 });
 */
declare function warpPath(path: PathLike, transformer: Transformers, options?: WarpPathOptions): string;

/** A ready-made transformer. It leaves its argument as it is, and passes the extras through. */
type Bend = (point: PointLike) => Point;

/** The options of `alongPath`. */
interface AlongPathOptions {
    /** Whether the box's width is stretched to the spine's length (the default), or kept. */
    fit?: 'stretch' | 'keep';
    /** The length along the spine at which the box starts. By default 0. */
    offset?: number;
}
/**
 * Lays the box's middle line along a spine, by arc length. It goes straight on past the ends of an
 * open spine, and round and round a closed one. At a corner it is mitered.
 */
declare function alongPath(box: Box, spine: PathLike, options?: AlongPathOptions): Bend;

/** The options of `twirl`. */
interface TwirlOptions {
    center: PointLike;
    /** Nothing moves this far from the brush, or farther. */
    radius: number;
    /** The turn at the centre, in degrees and clockwise. */
    angle: number;
}
/** The options of `bulge`. */
interface BulgeOptions {
    center: PointLike;
    /** Nothing moves this far from the brush, or farther. */
    radius: number;
    /** From -1, which halves what is at the centre, to 1, which doubles it. */
    strength: number;
}
/** The options of `smudge`. */
interface SmudgeOptions {
    /** The point that is picked up. */
    from: PointLike;
    /** Where it is put down. */
    to: PointLike;
    /** Nothing moves this far from the brush, or farther. */
    radius: number;
}
/** Turns what is near the centre. Nothing moves beyond `radius`. */
declare function twirl(options: TwirlOptions): Bend;
/** Magnifies what is near the centre, or pinches it. Nothing moves beyond `radius`. */
declare function bulge(options: BulgeOptions): Bend;
/** Drags the point `from` to `to`, and what is within `radius` of it part of the way. */
declare function smudge(options: SmudgeOptions): Bend;

/**
 * Moves the drawing as a polygon of handles moves from `from` to `to`. The polygon may be concave,
 * and the drawing may reach out of it.
 *
 * These are mean value coordinates (Hormann and Floater, 2006): an edge that is seen under the
 * signed angle α gives each of its ends, at the distance r, the weight tan(α / 2) / r.
 */
declare function cage(from: readonly PointLike[], to: readonly PointLike[]): Bend;

/** Each may be drawn in either direction. A side that is left out is straight. */
interface EnvelopeEdges {
    top: PathLike;
    bottom: PathLike;
    left?: PathLike;
    right?: PathLike;
}
/**
 * Fits the box between edges, or into a closed outline, whose four corners it finds. The box's
 * border lands on them, evenly by arc length, and the inside is their Coons patch.
 *
 * @example
 * envelope(box, { top: 'M0 0Q50 -40 100 0', bottom: 'M0 20H100' });
 */
declare function envelope(box: Box, shape: EnvelopeEdges | PathLike): Bend;

/**
 * Bends the box by a grid of at least 2 × 2 nodes: `rows[j][i]` is where the node in row j and
 * column i of an even grid goes. The result is smooth, and passes through every node.
 */
declare function mesh(box: Box, rows: readonly (readonly PointLike[])[]): Bend;

/** Part of any warp, for tweens: none of it at 0, and all of it at 1. A spring may overshoot. */
declare function mix(transformer: Transformers, amount: number): Bend;

/** The options of `noise`. */
interface NoiseOptions {
    /** No point moves farther than this. */
    amplitude: number;
    /** The size of the bumps. */
    scale: number;
    /** The pattern changes smoothly with this, and is new after about 1. By default 0. */
    time?: number;
    /** Any number: the same one gives the same pattern. By default 0. */
    seed?: number;
}
/** Seeded gradient noise, which is smooth in space and in time. */
declare function noise(options: NoiseOptions): Bend;

/**
 * Sets the box in true perspective, with its corners at
 * `[topLeft, topRight, bottomRight, bottomLeft]`. Straight lines stay straight.
 */
declare function perspective(box: Box, corners: readonly PointLike[]): Bend;

/** The options of `pins`. */
interface PinsOptions {
    /** What the drawing may do near each point: turn (the default), also scale, or also shear. */
    mode?: 'rigid' | 'similarity' | 'affine';
}
/**
 * A puppet warp: each pin goes from its place in `from` to that in `to`, and the drawing between
 * them stays as stiff as `mode` says. One pin moves all, and none moves nothing.
 *
 * This is moving least squares (Schaefer, McPhail and Warren, 2006) with the weights 1 / distance².
 * p is a pin and d is its move, both taken from their weighted means.
 */
declare function pins(from: readonly PointLike[], to: readonly PointLike[], options?: PinsOptions): Bend;

/** The fifteen styles that `preset` takes. */
type PresetName = 'arc' | 'arcLower' | 'arcUpper' | 'arch' | 'bulge' | 'shellLower' | 'shellUpper' | 'flag' | 'wave' | 'fish' | 'rise' | 'fisheye' | 'inflate' | 'squeeze' | 'twist';

/** The options of `preset`. */
interface PresetOptions {
    /** From -1 to 1. By default 0.5. */
    bend?: number;
    /** From -1 to 1: makes the right side taller than the left, or shorter. By default 0. */
    horizontal?: number;
    /** From -1 to 1: makes the bottom wider than the top, or narrower. By default 0. */
    vertical?: number;
    /** The axis along which the bend runs. By default `'horizontal'`. */
    orientation?: 'horizontal' | 'vertical';
}
/**
 * One of the fifteen styles of the Warp dialog in Illustrator and Photoshop.
 *
 * @example
 * warp.deform(preset('arch', warp.bounds(), { bend: 0.3 }));
 */
declare function preset(name: PresetName, box: Box, options?: PresetOptions): Bend;

type XYZ = [x: number, y: number, z: number];

/** A point that is pulled from its origin to its target. Positions go in and come out as copies. */
interface Anchor {
    /** Where it pulls from. */
    getOriginPosition(): XYZ;
    /** Moves the point that it pulls from. */
    setOriginPosition(point: PointLike): void;
    /** Where it pulls to. */
    getTargetPosition(): XYZ;
    /** Moves the point that it pulls to. */
    setTargetPosition(point: PointLike): void;
    /** Its move, turn and scale as a column-major 4 × 4 matrix, for vectors from its origin. */
    getTransformMatrix(): number[];
}
/**
 * Rubbery anchors in 2D and 3D, with the interface and the results of Hartmut Bohnacker's
 * StretchTransform. Points are `[x, y]` or `[x, y, z]`.
 */
declare class StretchTransform {
    #private;
    /** Adds an anchor. With no target, it holds its point in place. */
    addAnchor(origin: PointLike, target?: PointLike): Anchor;
    /** Removes an anchor, given as itself or by its index. An unknown one removes nothing. */
    removeAnchor(anchor: Anchor | number): void;
    /** The number of anchors. */
    getAnchorCount(): number;
    /** The anchor at an index. One out of range is a `RangeError`. */
    getAnchor(index: number): Anchor;
    /** The highest index of an anchor whose origin or target is within `tolerance`, or -1. */
    getAnchorByPos(point: PointLike, tolerance: number): number;
    /** The highest index of an anchor whose origin is within `tolerance`, or -1. */
    getAnchorByOriginPos(point: PointLike, tolerance: number): number;
    /** The highest index of an anchor whose target is within `tolerance`, or -1. */
    getAnchorByTargetPos(point: PointLike, tolerance: number): number;
    /** Where the anchor at an index pulls from. */
    getAnchorOrigin(index: number): XYZ;
    /** Moves the point that the anchor at an index pulls from. */
    setAnchorOrigin(index: number, point: PointLike): void;
    /** Where the anchor at an index pulls to. */
    getAnchorTarget(index: number): XYZ;
    /** Moves the point that the anchor at an index pulls to. */
    setAnchorTarget(index: number, point: PointLike): void;
    /** See `setWeightingExponent1`. */
    getWeightingExponent1(): number;
    /** How much more an anchor's near neighbours count for its turn and scale. By default 1. */
    setWeightingExponent1(value: number): void;
    /** See `setWeightingExponent2`. */
    getWeightingExponent2(): number;
    /** How much more the near anchors count for a point. By default 2. */
    setWeightingExponent2(value: number): void;
    /** Works out the anchors' matrices now. Otherwise that happens when they are next needed. */
    updateAnchorMatrices(): void;
    /** Where a point goes, as `[x, y, z]`. */
    transform(point: PointLike): XYZ;
    /** A transformer of x and y at z = 0. Later changes to the anchors show in it. */
    toTransformer(): Bend;
}

interface Oscillation {
    /** The farthest that a point moves. */
    amplitude: number;
    /** The distance from crest to crest. */
    wavelength: number;
    /** In degrees: 360 is one wavelength. By default 0. */
    phase?: number;
}
/** The options of `wave`. */
interface WaveOptions extends Oscillation {
    /** The direction in which the crests follow each other, in degrees. By default 0, along x. */
    angle?: number;
}
/** The options of `ripple`. */
interface RippleOptions extends Oscillation {
    center: PointLike;
}
/** A sine wave. Points move across its direction: by default y gains `amplitude × sin(x)`. */
declare function wave(options: WaveOptions): Bend;
/** Rings round a centre. Points move towards it and away, and the centre itself stays. */
declare function ripple(options: RippleOptions): Bend;

export { StretchTransform, Warp, alongPath, bulge, cage, Warp as default, envelope, mesh, mix, noise, perspective, pins, preset, ripple, smudge, twirl, warpPath, wave };
export type { AlongPathOptions, Anchor, AnimateOptions, Bend, Box, BulgeOptions, DeformOptions, EnvelopeEdges, NoiseOptions, Path, PathLike, PinsOptions, Point, PresetName, PresetOptions, RippleOptions, Skipped, SmudgeOptions, Transformer, Transformers, TwirlOptions, WarpOptions, WarpPathOptions, WaveOptions };

/// <reference lib="dom" />
/** A point or a direction. y points down. */
type XY = [x: number, y: number];
/** `[x, y]`, as an argument. Further values are ignored. */
type PointLike = readonly number[];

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

interface ToleranceOptions {
    /** How far the result may lie from the true curve. */
    tolerance?: number;
}
interface ClosedOptions {
    /** Whether the path returns to its start. */
    closed?: boolean;
}

/** One command as it was typed. */
interface PenCommand {
    /** Its SVG letter, which is in lower case if it is relative. */
    command: string;
    parameters: number[];
    /** Whatever was given with it. */
    data?: unknown;
}
interface PenOptions {
    /** Whether the coordinates count from the current point. */
    relative?: boolean;
    /** Anything, to be kept with the command. */
    data?: unknown;
}
interface PenArcOptions extends PenOptions {
    /** The turn of the ellipse's axes, in degrees. */
    rotation?: number;
    /** Whether to take the longer of the two arcs. By default false. */
    largeArc?: boolean;
    /** Whether to run clockwise. By default true. */
    sweep?: boolean;
}
/** A list of commands that can be changed, with a cursor at which new ones go in. */
declare class Pen$1 {
    #private;
    constructor(commands: PenCommand[]);
    /** A copy of the commands. */
    get commands(): PenCommand[];
    /** Starts a subpath. */
    moveTo(point: PointLike, options?: PenOptions): this;
    /** Adds a line. */
    lineTo(point: PointLike, options?: PenOptions): this;
    /** Adds a quadratic curve. */
    quadraticTo(control: PointLike, point: PointLike, options?: PenOptions): this;
    /** Adds a cubic curve. */
    cubicTo(control1: PointLike, control2: PointLike, point: PointLike, options?: PenOptions): this;
    /** Adds an arc of one radius, or of `[rx, ry]`. */
    arcTo(radii: number | PointLike, point: PointLike, options?: PenArcOptions): this;
    /** Closes the subpath. */
    close(options?: PenOptions): this;
    /** The cursor: the number of commands before it. */
    position(): number;
    /** Moves the cursor. A negative position counts from the end. */
    position(index: number): this;
    /** Removes the commands after the cursor: one, or `count`. */
    remove(count?: number): this;
    /** Puts path data in at the cursor. It need not start with a move. */
    insert(d: PathLike): this;
    /**
     * Changes every number. `name` is `x`, `y`, `x1`, `y1`, `x2`, `y2`, `rx`, `ry`, `rotation`,
     * `largeArc` or `sweep`. A result of `undefined` keeps the value.
     */
    mapParameters(map: (value: number, name: string, command: PenCommand, index: number) => number | undefined): this;
    /** New pens, each of which starts at a command with this letter, in either case. */
    splitByCommand(letter: string): Pen$1[];
    /** A copy, with its cursor in the same place. */
    clone(): Pen$1;
    /** What has been drawn. */
    toPath(options?: ToleranceOptions): Path;
    /** The commands as they were typed, arcs and relative ones included. */
    toString(): string;
}
/** A pen that is empty, or that holds a path with the cursor at its end. */
declare function pen(path?: PathLike): Pen$1;

/** An affine map `[a, b, c, d, e, f]`, in SVG's order. */
type Matrix = readonly number[];
type Frame = [a: number, b: number, c: number, d: number, e: number, f: number];

/** An upright rectangle. A `DOMRect` is one. */
interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}

/** `[a, b, c, d, e, f]` in SVG's order, or a `DOMMatrix`. */
type MatrixLike = readonly number[] | Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>;

/**
 * A place on a path: a fraction of its length from 0 to 1, a length, or a segment and the parameter
 * there. A negative length or segment counts from the end. A place past an end is that end.
 */
type Location = number | {
    length: number;
} | {
    segment: number;
    t?: number;
};
/** A place in all three forms. It is a `Location` itself. */
interface Located {
    fraction: number;
    length: number;
    segment: number;
    t: number;
}

/** The point at a location. */
declare function pointAt(path: PathLike, location: Location): XY;
/** The derivative at a location, by the parameter of its segment. */
declare function derivativeAt(path: PathLike, location: Location): XY;
/**
 * The unit tangent at a location. At a corner or a cusp it is the limit from ahead, and at a t of 1
 * the limit from behind. On a path with no length it is `[1, 0]`.
 */
declare function tangentAt(path: PathLike, location: Location): XY;
/** The unit normal at a location: +y for a tangent along +x. */
declare function normalAt(path: PathLike, location: Location): XY;
/** The matrix that puts the origin at a location, with its x axis along the tangent. */
declare function frameAt(path: PathLike, location: Location): Frame;
/** A location in all three forms. */
declare function locate(path: PathLike, location: Location): Located;
/** Points at equal distances along the path, from end to end. A closed one has its start once. */
declare function sample(path: PathLike, count: number): XY[];

/**
 * The angle at one of the `vertices`, from 0 to 360 degrees, on the inside of its own subpath.
 * It is 180 where the outline is smooth. An open subpath counts as it is filled.
 */
declare function innerAngle(path: PathLike, vertex: number): number;
/** Whether the `innerAngle` is less than 180 degrees. */
declare function isConvexAt(path: PathLike, vertex: number): boolean;

/** A side of a box. */
type Side = 'top' | 'right' | 'bottom' | 'left';
/** The options of `getArrow` and `getBoxToBoxArrow`. */
interface ArrowOptions {
    /** Half the room left between the first box and the arrow. By default 0. */
    padStart?: number;
    /** Half the room left before the second box: the `headSize`, if there is a head. By default 0. */
    padEnd?: number;
    /** The least length of the two handles, where there is room for it. By default 50. */
    controlPointStretch?: number;
    /** The sides that the arrow may leave from. By default, or if empty, all. */
    allowedStartSides?: readonly Side[];
    /** The sides that it may arrive at. By default, or if empty, all. */
    allowedEndSides?: readonly Side[];
}
/** A cubic, then the angles at its end and at its start, in degrees, which point into the boxes. */
type Arrow = [
    startX: number,
    startY: number,
    control1X: number,
    control1Y: number,
    control2X: number,
    control2Y: number,
    endX: number,
    endY: number,
    endAngle: number,
    startAngle: number
];
/** An S-curved arrow between the nearest sides of two boxes, each given as x, y, width and height. */
declare function getBoxToBoxArrow(x0: number, y0: number, w0: number, h0: number, x1: number, y1: number, w1: number, h1: number, options?: ArrowOptions): Arrow;
/** An S-curved arrow between two points. It leaves towards the second, and arrives from the first. */
declare function getArrow(x0: number, y0: number, x1: number, y1: number, options?: ArrowOptions): Arrow;
/**
 * An arrow as two subpaths: its curve, and a closed head that is `2 × headSize` long and wide (by
 * default 12). The head starts at the curve's end, so a `padEnd` of `headSize` puts its tip on the box.
 */
declare function arrowPath(arrow: readonly number[], options?: {
    headSize?: number;
}): Path;

/** A rectangle, clockwise from its top left corner. */
declare function rect(box: Box): Path;
/** A rectangle of `size`, which is `[width, height]` or one number for both, round a point. */
declare function rectFromCenter(center: PointLike, size: number | PointLike): Path;
/**
 * A rectangle with round corners. As in Canvas, one to four radii run clockwise from the top left,
 * each a number or `[rx, ry]`, and all shrink alike if two do not fit their side.
 */
declare function roundRect(box: Box, radii: number | readonly (number | PointLike)[], options?: ToleranceOptions): Path;
/** A band of `width` that is centred on the edges of a box. Its hole is empty under both fill rules. */
declare function frame(box: Box, width: number): Path;

declare const METHODS: readonly ["moveTo", "lineTo", "quadraticCurveTo", "bezierCurveTo", "closePath"];
/** A canvas context, a `Path2D`, or anything else that draws as they do. */
type PathSink = Pick<CanvasPath, (typeof METHODS)[number]>;
/** Adds the path to a context's current one. `beginPath`, `fill` and `stroke` are yours to call. */
declare function draw(path: PathLike, context: PathSink): void;
/** The path as a canvas `Path2D`. */
declare function toPath2D(path: PathLike): Path2D;

/** The path as absolute commands: `['M', x, y]`, `L`, `Q`, `C` and `['Z']`. */
declare function toCommands(path: PathLike): Command[];
/** A path from SVG commands of any kind, each a letter and its numbers: `['h', 10]`. */
declare function fromCommands(commands: readonly (readonly (string | number)[])[], options?: ToleranceOptions): Path;

/** As SVG's `fill-rule`. */
type FillRule = 'nonzero' | 'evenodd';
interface OverlapOptions {
    /** The width of a round stroke along the outline. By default 0. */
    strokeWidth?: number;
    /** Whether the inside counts too. By default false. */
    filled?: boolean;
}
/**
 * Whether a point, or the whole of another path, lies in the fill or on its edge. Of another path
 * the outline counts, and the fill of its closed subpaths.
 */
declare function contains(path: PathLike, pointOrPath: PointLike | PathLike, fillRule?: FillRule): boolean;
/** Whether the outline, its stroke or its fill touches a box or lies in it. This is exact. */
declare function overlapsBox(path: PathLike, box: Box, options?: OverlapOptions): boolean;

interface RoundPolygonOptions {
    /** How far the handles reach from an edge's middle to its corner, from 0 to 1. By default ⅔. */
    tension?: number;
    /** Cubics (the default), or quadratics that bulge as far. Those are smooth at a tension of ⅔ only. */
    curveType?: 'q' | 'c';
}
/** The Bézier curve of any control points. Past four, it is cubics within `tolerance`. */
declare function bezier(points: readonly PointLike[], options?: ToleranceOptions): Path;
/** Cubics within `tolerance` of the curve `f(t)`, for t between `from` and `to`. */
declare function formula(f: (t: number) => PointLike, from?: number, to?: number, options?: ToleranceOptions): Path;
/** A smooth curve through the points: a centripetal Catmull–Rom spline, whose segments never loop. */
declare function throughPoints(points: readonly PointLike[], options?: ClosedOptions): Path;
/** Rounds every corner of a polygon, with curves from the middle of each edge to that of the next. */
declare function roundPolygon(path: PathLike, options?: RoundPolygonOptions): Path;

interface TrimOptions {
    /** If `from` is the later, goes on through the end and the start, and not backwards. */
    wrap?: boolean;
}
/** The same outline, run from its end to its start. */
declare function reverse(path: PathLike): Path;
/** The part between two locations. It runs backwards if `from` is the later, unless it may `wrap`. */
declare function trim(path: PathLike, from: Location, to: Location, options?: TrimOptions): Path;
/** The n + 1 parts that n locations leave, in order along the path. A part may be a lone point. */
declare function split(path: PathLike, locations: readonly Location[]): Path[];
/** Connects the end of each path to the start of the next, by a line where they are apart. */
declare function join(paths: readonly PathLike[]): Path;
/** One path that has the subpaths of them all. */
declare function merge(paths: readonly PathLike[]): Path;
/** Closes every subpath. */
declare function close(path: PathLike): Path;

interface HandleOptions {
    /** Turns the opposite handle too, so that the outline runs straight through the vertex. */
    smooth?: boolean;
}
/** Adds a vertex at a location, unless there is one. The shape stays. */
declare function insertVertex(path: PathLike, location: Location): Path;
/** Removes one of the `vertices`, and joins its neighbours. It undoes `insertVertex`. */
declare function removeVertex(path: PathLike, vertex: number): Path;
/** Moves one of the `vertices` to a point. Its handles follow. */
declare function moveVertex(path: PathLike, vertex: number, point: PointLike): Path;
/** Moves the handle by which the outline comes `'in'` to one of the `vertices`, or goes `'out'`. */
declare function moveHandle(path: PathLike, vertex: number, side: 'in' | 'out', point: PointLike, options?: HandleOptions): Path;

/** The outline of any SVG shape, in its own coordinates: its `transform` is not applied. */
declare function fromElement(element: Element, options?: ToleranceOptions): Path;

/** One subpath as 6n + 2 numbers: its start, then two control points and an end for each cubic. */
declare function toFlatCubics(path: PathLike): number[];
/** The inverse of `toFlatCubics`. */
declare function fromFlatCubics(numbers: ArrayLike<number>, options?: ClosedOptions): Path;

/** A place where two outlines meet. */
interface Intersection {
    point: XY;
    /** Where it is on the first path; with a `strokeWidth`, the nearest place there. */
    a: Located;
    /** Where it is on the second. */
    b: Located;
}
interface IntersectionOptions {
    /** Finds where `b` meets the edge of a round stroke of this width along `a`. */
    strokeWidth?: number;
}
/**
 * Where two outlines meet, in order along `b`. A crossing, a touch and a hit on a vertex each come
 * once. A stretch that the two share gives its two ends, and a shared loop its start.
 */
declare function intersections(a: PathLike, b: PathLike, options?: IntersectionOptions): Intersection[];

/** The form in which to store a path. `JSON.stringify(path)` writes the same. */
declare function toJSON(path: PathLike): PathJSON;
/** Reads what `toJSON` gave, or its text, back into exactly the same path. */
declare function fromJSON(json: PathJSON | string): Path;

/** A path with nothing in it. */
declare function empty(): Path;
/** A closed point, which a round or square cap draws. */
declare function dot(point: PointLike): Path;
/** A straight line. */
declare function line(start: PointLike, end: PointLike): Path;
/** A ray from `start`, `distance` long: by default 1,000,000. */
declare function halfLine(start: PointLike, toward: PointLike, distance?: number): Path;
/** A line through two points, which runs on by `distance` either way from `a`: by default 1,000,000. */
declare function infiniteLine(a: PointLike, b: PointLike, distance?: number): Path;
/** Lines from point to point. */
declare function polyline(points: readonly PointLike[]): Path;
/** Lines from point to point, and back to the first. */
declare function polygon(points: readonly PointLike[]): Path;
/** Equal sides, clockwise from a vertex that lies `radius` to the right of the centre. */
declare function regularPolygon(center: PointLike, radius: number, sides: number): Path;
/** The lines that divide a box into `[columns, rows]` cells, its border included. */
declare function grid(box: Box, divisions: number | PointLike): Path;

/** The arc length. Moves add nothing. */
declare function length(path: PathLike): number;
/** The exact box round the outline. That of an empty path is all zeros. */
declare function bounds(path: PathLike): Box;
/** The box round all the points, control points included: quick, and never less than `bounds`. */
declare function controlBounds(path: PathLike): Box;
/** The area, positive if the path runs clockwise on screen. Open subpaths count as they are filled. */
declare function signedArea(path: PathLike): number;
/** The size of `signedArea`: a hole counts as one if it runs the other way round. */
declare function area(path: PathLike): number;
/** Whether `signedArea` is positive. */
declare function isClockwise(path: PathLike): boolean;
/** The mean of the `vertices`. */
declare function meanCenter(path: PathLike): XY;
/** The centre of mass of the area; `meanCenter`, if there is no area. */
declare function centroid(path: PathLike): XY;

/** Applies `[a, b, c, d, e, f]` or a `DOMMatrix`, about the origin or about `origin`. */
declare function transform(path: PathLike, matrix: MatrixLike, origin?: PointLike): Path;
/** Moves by `[dx, dy]`. */
declare function translate(path: PathLike, offset: PointLike): Path;
/** Scales by one factor or by `[sx, sy]`, about the origin or about `origin`. */
declare function scale(path: PathLike, factor: number | PointLike, origin?: PointLike): Path;
/** Turns by degrees, clockwise on screen, about the origin or about `origin`. */
declare function rotate(path: PathLike, angle: number, origin?: PointLike): Path;
/** Moves each vertex and control point, and adds none. To bend a path, use `warpPath`. */
declare function mapPoints(path: PathLike, map: (point: XY) => ArrayLike<number>): Path;
/**
 * Moves each vertex to the translation of the matrix that is given for it, and turns and stretches
 * its handles by the rest of that matrix. `([x, y]) => [1, 0, 0, 1, x, y]` changes no shape.
 */
declare function distort(path: PathLike, matrixAt: (point: XY) => MatrixLike): Path;

/** The point of an outline that is nearest to another point. */
interface Nearest {
    point: XY;
    distance: number;
    location: Located;
}
/** The point of the outline that is nearest to `point`. */
declare function nearest(path: PathLike, point: PointLike): Nearest;
/**
 * The distance to the edge of what is drawn, negative inside it: of a round stroke if its width is
 * given, and otherwise of the fill, for which open subpaths are closed.
 */
declare function signedDistance(path: PathLike, point: PointLike, strokeWidth?: number): number;

interface PaperPoint {
    x: number;
    y: number;
}
/** What is read of a paper.js `Path`, `CompoundPath` or `Group`. */
interface PaperItem {
    children?: PaperItem[];
    segments?: {
        point: PaperPoint;
        handleIn: PaperPoint;
        handleOut: PaperPoint;
    }[];
    closed?: boolean;
    globalMatrix?: {
        values: Matrix;
    };
}
/** A paper.js `Path`, or a `CompoundPath` for several subpaths. `paper` must be set up. */
declare function toPaper<Item>(path: PathLike, paper: {
    PathItem: {
        create(d: string): Item;
    };
}): Item;
/** The outline of a paper.js item, in the coordinates of its project. */
declare function fromPaper(item: PaperItem): Path;

/** A path of one line or curve, which also shows its two to four `points`. */
interface PathSegment extends Path {
    readonly points: XY[];
}
/** Every line and curve, the edge that a close draws included. */
declare function segments(path: PathLike): PathSegment[];
/** One of the `segments`. A negative index counts from the end. */
declare function segment(path: PathLike, index: number): PathSegment;
/** The number of `segments`. */
declare function segmentCount(path: PathLike): number;
/** The path of one segment, from its two to four points. */
declare function fromSegment(source: {
    points: readonly PointLike[];
} | readonly PointLike[]): Path;
/** Each subpath by itself. */
declare function subpaths(path: PathLike): Path[];
/** The ends of the segments, in order. The start of a closed subpath comes once. */
declare function vertices(path: PathLike): XY[];
/** The index of the nearest of the `vertices` that lies within `tolerance` of the point, or -1. */
declare function findVertex(path: PathLike, point: PointLike, tolerance?: number): number;
/** Whether two paths have the same segments in the same order, their points within `tolerance`. */
declare function equals(a: PathLike, b: PathLike, tolerance?: number): boolean;

/** What a callback may give in place of a part: a path, several, or nothing. */
type Replacement = PathLike | readonly PathLike[] | null | undefined;
/** Cuts each segment into `count`, at even steps of its parameter. The shape stays. */
declare function subdivide(path: PathLike, count: number): Path;
/** Lines only, proved to be within `tolerance`: by default 1/5,000 of the larger side. */
declare function flatten(path: PathLike, tolerance?: number): Path;
/** The same shape as cubics only. */
declare function toCubics(path: PathLike): Path;
/** The same drawing without empty segments, lone moves, straight curves and vertices inside lines. */
declare function reduce(path: PathLike): Path;
/**
 * Refits a path with fewer segments, within `tolerance` (by default 1/5,000 of the larger side),
 * and keeps its corners. It turns a drawn or flattened polyline into curves.
 */
declare function simplify(path: PathLike, tolerance?: number): Path;
/** Replaces each segment by what `map` gives, joined within each subpath. A closed one stays closed. */
declare function mapSegments(path: PathLike, map: (segment: PathSegment, index: number) => Replacement): Path;
/** Replaces each subpath by what `map` gives. */
declare function mapSubpaths(path: PathLike, map: (subpath: Path, index: number) => Replacement): Path;

interface ArcOptions extends ToleranceOptions {
    /** Puts a vertex at every so many degrees from the start. */
    step?: number;
    /** Divides the arc into so many equal parts. */
    count?: number;
}
/** An ellipse with the radii `[rx, ry]`, clockwise from its right end. */
declare function ellipse(center: PointLike, radii: PointLike, options?: ToleranceOptions): Path;
/** A circle, clockwise from its right end. */
declare function circle(center: PointLike, radius: number, options?: ToleranceOptions): Path;
/** The circle through three points, the one with two as its diameter, or the dot of one. */
declare function circleFromPoints(points: readonly PointLike[], options?: ToleranceOptions): Path;
/** An arc between two angles: clockwise if `to` is the greater, and by more than a turn if asked. */
declare function arc(center: PointLike, radius: number, from: number, to: number, options?: ArcOptions): Path;
/** The part of a ring between two angles. With an inner radius of 0 it is a slice of a pie. */
declare function fan(center: PointLike, innerRadius: number, outerRadius: number, from: number, to: number, options?: ToleranceOptions): Path;
/** The arc between two points that turns by `angle`, clockwise if that is positive. 0 gives a line. */
declare function arcByPointsAngle(start: PointLike, end: PointLike, angle: number, options?: ToleranceOptions): Path;
/** Half a circle, clockwise from `start` to `end`, and closed unless `closed` is false. */
declare function semicircle(start: PointLike, end: PointLike, options?: ToleranceOptions & ClosedOptions): Path;
/** The arc from `start` by way of `via` to `end`; a line, if the three are in line. */
declare function arcByPoints(start: PointLike, via: PointLike, end: PointLike, options?: ToleranceOptions): Path;
/** The arc that leaves `start` in the direction `tangent` and reaches `end`; a line, if there is none. */
declare function arcByPointsTangent(start: PointLike, tangent: PointLike, end: PointLike, options?: ToleranceOptions): Path;

interface ParseOptions extends ToleranceOptions {
    /** Keeps the valid start of broken data, as a browser does, and does not throw. */
    lenient?: boolean;
}
interface StringifyOptions {
    /** Decimals written. By default, those that give the largest coordinate 13 digits. */
    precision?: number;
    /** Writes lower-case commands. Their rounding does not add up. */
    relative?: boolean;
}
/**
 * Reads SVG path data. Arcs become cubics within 0.03% of their radius, or within `tolerance`.
 * A fault throws a `TypeError` that has its `offset`.
 */
declare function parse(d: PathLike, options?: ParseOptions): Path;
/** Writes SVG path data. */
declare function stringify(path: PathLike, options?: StringifyOptions): string;

/** What `pen` gives: a list of commands with a cursor. */
type Pen = Pen$1;

export { arc, arcByPoints, arcByPointsAngle, arcByPointsTangent, area, arrowPath, bezier, bounds, centroid, circle, circleFromPoints, close, contains, controlBounds, derivativeAt, distort, dot, draw, ellipse, empty, equals, fan, findVertex, flatten, formula, frame, frameAt, fromCommands, fromElement, fromFlatCubics, fromJSON, fromPaper, fromSegment, getArrow, getBoxToBoxArrow, grid, halfLine, infiniteLine, innerAngle, insertVertex, intersections, isClockwise, isConvexAt, join, length, line, locate, mapPoints, mapSegments, mapSubpaths, meanCenter, merge, moveHandle, moveVertex, nearest, normalAt, overlapsBox, parse, pen, pointAt, polygon, polyline, rect, rectFromCenter, reduce, regularPolygon, removeVertex, reverse, rotate, roundPolygon, roundRect, sample, scale, segment, segmentCount, segments, semicircle, signedArea, signedDistance, simplify, split, stringify, subdivide, subpaths, tangentAt, throughPoints, toCommands, toCubics, toFlatCubics, toJSON, toPaper, toPath2D, transform, translate, trim, vertices };
export type { Arrow, ArrowOptions, Box, Command, FillRule, Intersection, Located, Location, MatrixLike, Nearest, Path, PathJSON, PathLike, PathSegment, Pen, PenCommand, PointLike, Side, XY };

// `warpline/path`: plain functions that make, measure, cut and convert immutable paths.
//
// Each file holds one group of public functions. They check their arguments, read the path as
// contours, and leave the mathematics to `contours/` and `curve/`. `location.ts` resolves the
// `Location` that many of them take, and `commands.ts` builds a path from SVG commands.

import type { Pen as PenClass } from './pen';

export type { MatrixLike } from '../checks/geometry';
export type { ToleranceOptions } from '../checks/tolerance';
export type { FillRule } from '../contours/fill-rule';
export type { Box } from '../curve/extent';
export type { MatrixTuple } from '../curve/matrix';
export type { PointLike, XY } from '../curve/vector';
export type { Command, Path, PathJSON, PathLike } from '../path-data/path-interface';
export { derivativeAt, frameAt, locate, normalAt, pointAt, sample, tangentAt } from './point-at';
export { innerAngle, isConvexAt } from './angles';
export {
  arrowPath,
  getArrow,
  getBoxToBoxArrow,
  type Arrow,
  type ArrowOptions,
  type Side,
} from './arrows';
export { frame, rect, rectFromCenter, roundRect } from './rectangles';
export { draw, toPath2D, type PathSink } from './canvas';
export { clipLines, type ClipLinesOptions } from './clip-lines';
export type { ClosedOptions } from './closed-options';
export { fromCommands, toCommands } from './commands';
export { contains, overlapsBox, type OverlapOptions } from './contains';
export { bezier, formula, roundPolygon, throughPoints, type RoundPolygonOptions } from './curves';
export { dash } from './dash';
export { close, join, merge, reverse, split, trim, type TrimOptions } from './trim-and-join';
export {
  insertVertex,
  moveHandle,
  moveVertex,
  removeVertex,
  type MoveHandleOptions,
} from './edit-vertices';
export { fromElement } from './element';
export { fromFlatCubics, toFlatCubics } from './flat-cubics';
export { intersections, type Intersection, type IntersectionOptions } from './intersections';
export { fromJSON, toJSON } from './json';
export {
  dot,
  empty,
  grid,
  halfLine,
  infiniteLine,
  line,
  polygon,
  polyline,
  regularPolygon,
} from './lines-and-polygons';
export type { Located, Location } from './location';
export { mapSegments, mapSubpaths, type PathReplacement } from './map-segments';
export {
  area,
  bounds,
  centroid,
  controlBounds,
  isClockwise,
  length,
  meanCenter,
  signedArea,
} from './measure';
export { distort, mapPoints, rotate, scale, transform, translate } from './transform';
export { nearest, signedDistance, type Nearest } from './nearest';
export { fromPaper, toPaper, type PaperItem, type PaperPoint } from './paper';
export { roundCorners } from './round-corners';
export {
  equals,
  findVertex,
  fromSegment,
  segment,
  segmentCount,
  segments,
  subpaths,
  vertices,
  type PathSegment,
} from './segments-and-vertices';
export { pen, type PenArcOptions, type PenCommand, type PenOptions } from './pen';
export { flatten, reduce, simplify, subdivide, toCubics } from './flatten-and-simplify';
export {
  arc,
  arcByPoints,
  arcByPointsAngle,
  arcByPointsTangent,
  circle,
  circleFromPoints,
  ellipse,
  fan,
  semicircle,
  type ArcOptions,
} from './circles-and-arcs';
export { parse, stringify, type ParseOptions, type StringifyOptions } from './parse-and-stringify';

// The bundled declarations would export the class itself as a value.
/**
 * A list of path commands that you can edit. Create one with `pen`.
 *
 * @reexport
 */
export type Pen = PenClass;

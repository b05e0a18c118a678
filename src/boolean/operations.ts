import { FillRule as ClipperRule, ClipType } from 'clipper2-ts';
import { throwArgumentError } from '../checks/arguments';
import { checkList } from '../checks/geometry';
import { checkToleranceOptions } from '../checks/tolerance';
import { closeContour, contourSetOf, contoursToPath, type Contour } from '../contours/contour';
import { checkFillRule, type FillRule } from '../contours/fill-rule';
import { isPath, type Path, type PathLike } from '../path-data/path-interface';
import { clip, ringToContour } from './clip';

/** The options of {@link unite}, {@link subtract}, {@link intersect} and {@link exclude}. */
export interface BooleanOptions {
  /**
   * The fill rule of each input path. Open subpaths are filled as if they were closed. The result
   * itself looks the same with both rules, because its outlines run clockwise and its holes run
   * counterclockwise.
   *
   * @defaultValue `'nonzero'`
   */
  fillRule?: FillRule;
  /**
   * Parts and gaps that are thinner than this may be lost. The curves that remain are those of the
   * input, at any tolerance. A value larger than the default has no effect.
   *
   * @defaultValue 1/5,000 of the size of each subpath
   */
  tolerance?: number;
}

export function clipperRuleOf(fillRule?: FillRule): ClipperRule {
  return checkFillRule(fillRule) === 'evenodd' ? ClipperRule.EvenOdd : ClipperRule.NonZero;
}

function checkOperand(name: string, path: unknown): Contour[] {
  return contourSetOf(path, name).contours.map(closeContour);
}

function checkOperands(name: string, paths: PathLike | readonly PathLike[]): Contour[][] {
  return Array.isArray(paths) ? checkList(name, paths, checkOperand) : [checkOperand(name, paths)];
}

function combine(type: ClipType, operands: Contour[][], options: BooleanOptions = {}): Path {
  const tolerance = checkToleranceOptions(options, 'fillRule') ?? Infinity;
  const rings = clip(type, operands, clipperRuleOf(options.fillRule), tolerance);
  return contoursToPath(rings.map((ring) => ringToContour(ring)));
}

/**
 * Returns the area that at least one of the paths fills.
 *
 * If you pass one path, the result has the same fill without any overlaps.
 *
 * @throws `RangeError` if the paths need more than 1,000,000 edges, or cross too often.
 *
 * @example
 * ```js
 * import { area } from 'warpline/path';
 *
 * area(unite(['M0 0H10V10H0Z', 'M5 5H15V15H5Z'])); // 175
 * ```
 */
export function unite(paths: PathLike | readonly PathLike[], options?: BooleanOptions): Path {
  if (isPath(options)) {
    throwArgumentError('paths', 'a single array of paths, as in unite([a, b])', paths);
  }
  return combine(ClipType.Union, checkOperands('paths', paths), options);
}

/**
 * Returns the area that `subject` fills and that none of the `tools` fills.
 *
 * If nothing is left, the result is the empty path.
 *
 * @param tools - The path, or the list of paths, to cut away.
 * @throws `RangeError` if the paths need more than 1,000,000 edges, or cross too often.
 *
 * @example
 * ```js
 * import { area } from 'warpline/path';
 *
 * area(subtract('M0 0H10V10H0Z', 'M5 5H15V15H5Z')); // 75
 * ```
 */
export function subtract(
  subject: PathLike,
  tools: PathLike | readonly PathLike[],
  options?: BooleanOptions,
): Path {
  return combine(
    ClipType.Difference,
    [checkOperand('subject', subject), ...checkOperands('tools', tools)],
    options,
  );
}

/**
 * Returns the area that both paths fill.
 *
 * If they do not overlap, the result is the empty path.
 *
 * @throws `RangeError` if the paths need more than 1,000,000 edges, or cross too often.
 *
 * @example
 * ```js
 * import { area } from 'warpline/path';
 *
 * area(intersect('M0 0H10V10H0Z', 'M5 5H15V15H5Z')); // 25
 * ```
 */
export function intersect(a: PathLike, b: PathLike, options?: BooleanOptions): Path {
  return combine(ClipType.Intersection, [checkOperand('a', a), checkOperand('b', b)], options);
}

/**
 * Returns the area that exactly one of the two paths fills.
 *
 * If nothing is left, the result is the empty path.
 *
 * @throws `RangeError` if the paths need more than 1,000,000 edges, or cross too often.
 *
 * @example
 * ```js
 * import { area } from 'warpline/path';
 *
 * area(exclude('M0 0H10V10H0Z', 'M5 5H15V15H5Z')); // 150
 * ```
 */
export function exclude(a: PathLike, b: PathLike, options?: BooleanOptions): Path {
  return combine(ClipType.Xor, [checkOperand('a', a), checkOperand('b', b)], options);
}

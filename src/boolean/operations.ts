import { FillRule as ClipperRule, ClipType } from 'clipper2-ts';
import { throwArgumentError } from '../checks/arguments';
import { checkList } from '../checks/geometry';
import { checkToleranceOptions } from '../checks/tolerance';
import { closeContour, contourSetOf, contoursToPath, type Contour } from '../contours/contour';
import { checkFillRule, type FillRule } from '../contours/fill-rule';
import { isPath, type Path, type PathLike } from '../path-data/path-interface';
import { clip, ringToContour } from './clip';

/** The options of `unite`, `subtract`, `intersect` and `exclude`. */
export interface BooleanOptions {
  /**
   * How each of the given paths is filled. By default `'nonzero'`. The result is the same under
   * both.
   */
  fillRule?: FillRule;
  /**
   * A sliver or a gap that is thinner may be lost. By default, and at most, 1/5,000 of each
   * subpath.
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

/** All that any of the paths fills. Of one path, it is the same fill with no overlaps. */
export function unite(paths: PathLike | readonly PathLike[], options?: BooleanOptions): Path {
  if (isPath(options)) throwArgumentError('paths', 'one array, as in unite([a, b])', paths);
  return combine(ClipType.Union, checkOperands('paths', paths), options);
}

/** What `subject` fills and none of the `tools` does. */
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

/** What both paths fill. */
export function intersect(a: PathLike, b: PathLike, options?: BooleanOptions): Path {
  return combine(ClipType.Intersection, [checkOperand('a', a), checkOperand('b', b)], options);
}

/** What one of the two paths fills and the other does not. */
export function exclude(a: PathLike, b: PathLike, options?: BooleanOptions): Path {
  return combine(ClipType.Xor, [checkOperand('a', a), checkOperand('b', b)], options);
}

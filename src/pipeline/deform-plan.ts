// All that `deform` works out before it calls the transformer. It is kept from frame to frame.

import { checkPointCount } from '../checks/limits';
import { largerSide } from '../curve/extent';
import { parse } from '../path-data/parse';
import {
  type Accuracy,
  ACCURACY_REMEDY,
  type DeformOptions,
  resolveAccuracy,
  splitTolerance,
} from './accuracy';
import { SIMPLIFY_SHARE, sitesAlong, toleranceOfLevel } from './detail';
import {
  createPathState,
  defaultDecimals,
  type Drawing,
  extentOfGeometry,
  type PathState,
  sizeFor,
  storedExtent,
} from './drawing';
import { dropVertices } from './drop-vertices';
import type { Geometry } from './geometry';
import type { PathPlan, Run } from './plan-types';
import { splitIntoRuns } from './runs';
import { sample, type Sampling } from './sample';

/**
 * The share of the tolerance that turning arcs into cubics may use. At the default, a circle that
 * fills the drawing is still four cubics.
 */
const ARC_SHARE = 0.72;

/**
 * The geometry to deform, and how far it strays from the source's arcs. Until a pass has changed
 * what is stored, the arcs can be converted again for a finer tolerance.
 */
function geometryWithin(
  path: PathState,
  tolerance: number,
): { geometry: Geometry; arcError: number } {
  const allowed = (tolerance / path.scale) * ARC_SHARE;
  if (path.arcError <= allowed || path.geometry !== path.original) return path;
  const [parsed] = parse(path.source.d, allowed / 2);
  const { geometry, arcError } = createPathState(path.source, parsed, path.toSpace);
  if (path.original.rest) geometry.rest = geometry.xy;
  return { geometry, arcError };
}

function isSameAccuracy(a: Accuracy, b: Accuracy): boolean {
  return a.tolerance === b.tolerance && a.step === b.step && a.probeDistance === b.probeDistance;
}

/** The samples of a run at a level of detail. `count` is told their number before they are made. */
export function samplingOf(
  run: Run,
  level: number,
  { accuracy, simplifyTolerance }: PathPlan,
  count: (samples: number) => void,
): Sampling {
  let sampling = run.levels[level];
  if (!sampling) {
    const tolerance = toleranceOfLevel(level, simplifyTolerance);
    const geometry = tolerance ? dropVertices(run.geometry, tolerance) : run.geometry;
    sampling = run.levels[level] = sample(geometry, accuracy, count);
    if (!level && geometry !== run.geometry) run.sites = sitesAlong(sampling);
  }
  return sampling;
}

/** The plan of a path. It is one of `known` if that still holds. */
function planPath(
  drawing: Drawing,
  path: PathState,
  options: DeformOptions,
  contentSize: number,
  known: (PathPlan | undefined)[],
): PathPlan {
  const { geometry: stored, scale, fromSpace } = path;
  const size = contentSize ? sizeFor(drawing, path, contentSize) : 0;
  const accuracy = resolveAccuracy(options, size, largerSide(extentOfGeometry(stored)));
  // Markers stand on vertices and turn with them, and extras may tell vertices apart that look alike.
  const simplifies = options.simplify && !path.hasMarkers && !stored.extras.length;
  const simplifyTolerance = simplifies ? SIMPLIFY_SHARE * accuracy.tolerance : 0;
  const minDecimals = defaultDecimals(drawing, path, contentSize);
  const same = known.find(
    (plan) =>
      plan?.stored === stored &&
      plan.simplifyTolerance === simplifyTolerance &&
      plan.minDecimals === minDecimals &&
      isSameAccuracy(plan.accuracy, accuracy),
  );
  if (same) return same;

  const { geometry, arcError } = geometryWithin(path, accuracy.tolerance - simplifyTolerance);
  const [decimals, fitTolerance] = splitTolerance(
    accuracy.tolerance,
    simplifyTolerance,
    scale,
    arcError,
    drawing.precision,
    minDecimals,
  );
  const runs = splitIntoRuns(geometry).map((run) => ({
    geometry: run.geometry,
    continues: run.continues,
    levels: [],
  }));
  return {
    stored,
    fromSpace,
    accuracy,
    simplifyTolerance,
    fitTolerance,
    minDecimals,
    decimals,
    runs,
  };
}

/** The plan for deforming a drawing as it is stored now. One past the limit of points is refused. */
export function planDeform(drawing: Drawing, options: DeformOptions): PathPlan[] {
  const { paths, maxPoints, plan: last } = drawing;
  const key = `${options.tolerance} ${options.step} ${options.simplify} ${drawing.viewSize} ${drawing.contentSize}`;
  if (last?.key === key && paths.every(({ geometry }, i) => last.paths[i].stored === geometry)) {
    return last.paths;
  }

  const contentSize = drawing.contentSize ?? largerSide(storedExtent(drawing));
  const shared = drawing.sharesGeometry ? new Map<Geometry, PathPlan>() : undefined;
  const plans = paths.map((path) => {
    const plan = planPath(drawing, path, options, contentSize, [
      shared?.get(path.geometry),
      path.plan,
    ]);
    shared?.set(path.geometry, plan);
    return plan;
  });
  let total = 0;
  const count = (samples: number): void =>
    checkPointCount((total += samples), maxPoints, ACCURACY_REMEDY);
  for (const plan of plans) {
    for (const run of plan.runs) {
      const [made] = run.levels;
      if (made) count(made.samples.xy.length / 2);
      else samplingOf(run, 0, plan, count);
    }
  }
  paths.forEach((path, i) => (path.plan = plans[i]));
  drawing.plan = { key, paths: plans };
  return plans;
}

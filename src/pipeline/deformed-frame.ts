import { checkPointCount } from '../checks/limits';
import { memoize } from '../collections/memoize';
import { emptyExtent, type Extent, growExtent } from '../curve/extent';
import type { AnnotatedPath } from '../path-data/path-data';
import { ACCURACY_REMEDY, type DeformOptions } from './accuracy';
import { Deformer } from './deform';
import { planDeform, samplingOf } from './deform-plan';
import { levelAt } from './detail';
import type { Drawing } from './drawing';
import type { PointPairs } from './fit-affine';
import { type Frame, toFramePath } from './frame';
import type { FramePath, PathPlan, Run } from './plan-types';
import { regionOf } from './region';
import type { Transformer } from './transform';

/** What all the paths of one frame are bent with. */
interface Pass {
  readonly transformer: Transformer;
  readonly region: Extent | undefined;
  readonly deformer: Deformer;
  readonly maxPoints: number;
  readonly warn: () => void;
  /** The points that have been drawn so far. */
  pointCount: number;
}

/** The start of a `d`, up to its second command. */
const FIRST_MOVE = /^M[^A-Z]*/;

const stay: Transformer = (point) => point;

function drawRun(run: Run, plan: PathPlan, pass: Pass, transformer: Transformer): FramePath {
  const { deformer, warn, maxPoints, pointCount } = pass;
  const { fromSpace, decimals, fitTolerance, simplifyTolerance } = plan;
  const level = run.sites ? levelAt(run.sites, simplifyTolerance, transformer, warn) : 0;
  const sampling =
    run.levels[level] ??
    samplingOf(run, level, plan, (count) => checkPointCount(count, maxPoints, ACCURACY_REMEDY));
  const warped = deformer.draw(
    sampling,
    transformer,
    warn,
    fitTolerance,
    simplifyTolerance > 0,
    pointCount,
  );
  const { rest, xy } = sampling.samples;
  // The moved samples are written over by the next frame, so a run that is kept does not hold them.
  const moved = transformer === stay ? xy : sampling.movedSamples;
  return toFramePath(fromSpace, warped, decimals, rest && [rest, moved]);
}

function isReached(run: Run, { region }: Pass): boolean {
  if (!region) return true;
  const hull = (run.hull ??= growExtent(emptyExtent(), run.geometry.xy));
  return (
    hull[0] <= region[2] && hull[2] >= region[0] && hull[1] <= region[3] && hull[3] >= region[1]
  );
}

function bendRun(run: Run, plan: PathPlan, pass: Pass): FramePath {
  const drawn = isReached(run, pass)
    ? drawRun(run, plan, pass, pass.transformer)
    : (run.unbent ??= drawRun(run, plan, pass, stay));
  pass.pointCount += drawn.path.xy.length / 2;
  return drawn;
}

/** A path of several runs. Most frames need only its text, so its points are joined when they are asked for. */
class JoinedPath implements FramePath {
  readonly decimals: number;
  readonly d: string;
  readonly motion: PointPairs | undefined;
  readonly #runs: Run[];
  readonly #drawn: FramePath[];
  #path: AnnotatedPath | undefined;

  constructor(runs: Run[], drawn: FramePath[]) {
    this.#runs = runs;
    this.#drawn = drawn;
    this.decimals = drawn[0].decimals;
    this.d = drawn.map(({ d }, i) => (runs[i].continues ? d.replace(FIRST_MOVE, '') : d)).join('');
    const sideOfMotion = (side: number): number[] =>
      drawn.flatMap(({ motion }) => motion?.[side] ?? []);
    this.motion = drawn[0].motion && [sideOfMotion(0), sideOfMotion(1)];
  }

  get path(): AnnotatedPath {
    const join = <T>(listOf: (path: AnnotatedPath) => T[], moveLength: number): T[] =>
      this.#drawn.flatMap(({ path }, i) =>
        listOf(path).slice(this.#runs[i].continues ? moveLength : 0),
      );
    return (this.#path ??= {
      verbs: join(({ verbs }) => verbs, 1),
      vertexKinds: join(({ vertexKinds }) => vertexKinds, 1),
      xy: join(({ xy }) => xy, 2),
    });
  }
}

function bendPath(plan: PathPlan, pass: Pass): FramePath {
  const { runs } = plan;
  if (runs.length === 1) return bendRun(runs[0], plan, pass);
  const drawn = runs.map((run) => bendRun(run, plan, pass));
  const isUnbent = drawn.every((each, i) => each === runs[i].unbent);
  return isUnbent ? (plan.unbent ??= new JoinedPath(runs, drawn)) : new JoinedPath(runs, drawn);
}

/**
 * The frame that shows the stored geometry as the transformer bends it. What is stored stays as it is. A path
 * that lies outside the transformer's region is the same object in every frame.
 */
export function deformedFrame(
  drawing: Drawing,
  transformer: Transformer,
  options: DeformOptions,
  warn: () => void,
): Frame {
  const { maxPoints } = drawing;
  const region = regionOf(transformer);
  const plans = planDeform(drawing, options);
  const deformer = (drawing.deformer ??= new Deformer(maxPoints));
  const pass = { transformer, region, deformer, maxPoints, warn, pointCount: 0 };
  const bend = (plan: PathPlan): FramePath => bendPath(plan, pass);
  return plans.map(drawing.sharesGeometry ? memoize(bend) : bend);
}

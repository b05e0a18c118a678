// What a drawing keeps between two frames of `deform`. `deform-plan.ts` makes it.

import type { Extent } from '../curve/extent';
import type { Matrix } from '../curve/matrix';
import type { AnnotatedPath } from '../path-data/path-data';
import type { Accuracy } from './accuracy';
import type { PointPairs } from './fit-affine';
import type { Geometry } from './geometry';
import type { Sampling } from './sample';

/** One path as it is to be drawn. */
export interface FramePath {
  /** In the path's own coordinates, before rounding. */
  readonly path: AnnotatedPath;
  readonly decimals: number;
  readonly d: string;
  /** Where its points were in the artwork and where they are now, if paint follows this path. */
  readonly motion: PointPairs | undefined;
}

/** Some segments of a path, which are bent, skipped or simplified together. */
export interface Run {
  readonly geometry: Geometry;
  /** Whether it goes on from the run before it, so that its first move is not drawn. */
  readonly continues: boolean;
  /** The extent of its control points. It is measured when a region first asks. */
  hull?: Extent;
  /** Its samples at each level of detail. Without `simplify` there is only the first. */
  readonly levels: (Sampling | undefined)[];
  /** Where its magnification is measured, if it has dropped any vertex. */
  sites?: number[];
  /** How it is drawn where nothing moves it. */
  unbent?: FramePath;
}

/** How one path is deformed with one set of options. */
export interface PathPlan {
  /** The stored geometry that it was made for. */
  readonly stored: Geometry;
  readonly fromSpace: Matrix | undefined;
  readonly accuracy: Accuracy;
  /** How far dropped vertices may take the result from the truth. It is 0 if none are dropped. */
  readonly simplifyTolerance: number;
  readonly fitTolerance: number;
  /** The decimals that the drawing's size asks for, and those that are written. */
  readonly minDecimals: number;
  readonly decimals: number;
  readonly runs: Run[];
  /** How it is drawn where nothing moves it. */
  unbent?: FramePath;
}

/** The plans of all the paths of a drawing. */
export interface DeformPlan {
  /** The options and the sizes that they were made for. */
  readonly key: string;
  /** Paths that draw the same share one. */
  readonly paths: PathPlan[];
}

import { checkChoice, checkOptions } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { figureOf } from '../contours/contour';
import { largerSide, unionExtents } from '../curve/extent';
import { directionAt, lerp } from '../curve/vector';
import { encode } from '../path-data/encode';
import { CLOSE, LINE, type PathData } from '../path-data/path-data';
import type { PathLike } from '../path-data/path-interface';
import { checkPrecision, decimalsForSize } from '../path-data/rounding';
import { partsOf } from './subpaths';
import { checkPairs } from './vertex-pairs';
import { Plan, type Strand } from './plan';

/** The options of `morph`. */
export interface MorphOptions {
  /** Vertices that must meet: `[index in from, index in to]` for each, as `vertices` counts them. */
  pairs?: readonly (readonly number[])[];
  /** `'auto'`, the default, turns a shape that is a turned likeness of the other. `'none'` never turns. */
  rotation?: 'auto' | 'none';
  /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the shapes. */
  precision?: number;
}

/** Adds a strand as it is at t. */
function addFrame({ verbs, xy }: PathData, { blend, sealed, turn }: Strand, t: number): void {
  const { from, to, detour } = blend;
  // The close draws the last line by itself.
  const spare = sealed && blend.verbs.at(-1) === LINE ? 1 : 0;
  for (let i = 0; i < blend.verbs.length - spare; i++) verbs.push(blend.verbs[i]);
  if (sealed) verbs.push(CLOSE);

  const first = xy.length;
  // Past the ends, points go straight on.
  const swing = Math.max(4 * t * (1 - t), 0);
  for (let i = 0; i < from.length - 2 * spare; i++) {
    xy.push(from[i] + t * (to[i] - from[i]) + swing * detour[i]);
  }
  if (!turn) return;
  const [cos, sin] = directionAt(t * turn.angle);
  const center = lerp(turn.from, turn.to, t);
  for (let i = first; i < xy.length; i += 2) {
    const x = xy[i] - turn.from[0];
    const y = xy[i + 1] - turn.from[1];
    xy[i] = center[0] + cos * x - sin * y;
    xy[i + 1] = center[1] + sin * x + cos * y;
  }
}

/**
 * Gives the function from t to the path data between two paths: `from` at 0, and `to` at 1. A spring
 * may overshoot.
 *
 * @example
 * const between = morph('M0 0H10V10H0Z', 'M5 0L10 10H0Z');
 * path.setAttribute('d', between(0.5));
 */
export function morph(
  from: PathLike,
  to: PathLike,
  options: MorphOptions = {},
): (t: number) => string {
  const shapes = [figureOf(from, 'from'), figureOf(to, 'to')].map(partsOf);
  checkOptions(options, ['pairs', 'rotation', 'precision']);
  const counts = shapes.map((parts) =>
    parts.reduce((sum, { vertexCount }) => sum + vertexCount, 0),
  );
  const pairs = checkPairs(options.pairs, counts);
  const mayTurn = checkChoice('rotation', options.rotation ?? 'auto', ['auto', 'none']) === 'auto';
  const size = Math.max(
    ...shapes.map((parts) => largerSide(unionExtents(parts.map(({ extent }) => extent)))),
  );
  const decimals = checkPrecision(options.precision) ?? decimalsForSize(size);
  const { strands } = new Plan(shapes[0], shapes[1], pairs, mayTurn);
  const ends = [String(from), String(to)];

  return (t) => {
    if (checkNumber('t', t) === 0 || t === 1) return ends[t];
    const frame: PathData = { verbs: [], xy: [] };
    for (const strand of strands) {
      if (strand.gone !== (t < 0 ? 0 : t > 1 ? 1 : -1)) addFrame(frame, strand, t);
    }
    return encode(frame, decimals);
  };
}

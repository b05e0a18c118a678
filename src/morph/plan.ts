import { through } from '../contours/contour';
import { alignXAxis, applyMatrix, multiply, translation } from '../curve/matrix';
import { startOf } from '../curve/segment';
import { addScaled, directionAt, distance, subtract, type XY } from '../curve/vector';
import { blendOf, reverseBlend, type Blend } from './blend';
import { correspond, type Couple } from './correspondence';
import { Outline } from './outline';
import { pairUp, tiesOf } from './pair-subpaths';
import type { Part } from './subpaths';
import type { Pair } from './vertex-pairs';
import { poseOf, type Pose } from './alignment';
import { tuckStrokes } from './collapse-strokes';
import { turnOf, type Turn } from './rotation';

/** One subpath of a morph. With a `turn`, its blend is in the frame that turns. */
export interface Strand {
  blend: Blend;
  sealed: boolean;
  turn?: Turn;
  /** The end of the morph, 0 or 1, at which it is gone, if it has no partner. */
  gone?: number;
  /** Whether it is then a stroke, and encloses nothing. */
  line?: boolean;
}

/** How some parts move as one. */
interface Motion {
  pose: Pose;
  turn?: Turn;
  /** Whether the two are likenesses of each other in that pose. */
  alike: boolean;
}

function family(part: Part): Part[] {
  const members = [part];
  for (const member of members) for (const child of member.children) members.push(child);
  return members;
}

/** Takes points of the second shape into the frame of a turn, where it lies on the first. */
function turnBack(xy: number[], turn?: Turn): number[] {
  if (!turn) return xy;
  const back = multiply(
    alignXAxis(directionAt(-turn.angle), turn.from),
    translation(...subtract([0, 0], turn.to)),
  );
  return applyMatrix(back, xy);
}

function settle(blend: Blend, turn?: Turn): Blend {
  return { ...blend, to: turnBack(blend.to, turn) };
}

/** Where a point inside an outline is at the other end of the morph: it goes with the nearest of it. */
function driftOf(point: XY, here: number[], there: number[]): XY {
  let sum: XY = [0, 0];
  let total = 0;
  for (let i = 0; i < here.length; i += 2) {
    const weight = 1 / (distance(point, [here[i], here[i + 1]]) ** 2 || 1e-100);
    sum = addScaled(sum, [there[i] - here[i], there[i + 1] - here[i + 1]], weight);
    total += weight;
  }
  return addScaled(point, sum, 1 / total);
}

/** Decides which subpath becomes which, and how. */
export class Plan {
  readonly strands: Strand[] = [];
  readonly #ties: Map<Part, [partner: Part, pairs: Pair[]]>;
  readonly #tied: Set<Part>;
  readonly #mayTurn: boolean;
  /** The children of the parts that are paired. A queue, since parts may nest deeper than the stack. */
  readonly #waiting: (() => void)[] = [];
  /** 1 if the largest outline runs clockwise, and -1 if not. */
  readonly #winding: number;
  /** Whether the shapes move as wholes, so that no part passes another. */
  readonly #alike: boolean;

  constructor(from: Part[], to: Part[], pairs: Pair[], mayTurn: boolean) {
    this.#ties = tiesOf(from, to, pairs);
    this.#tied = new Set([...this.#ties].flatMap(([part, [partner]]) => [part, partner]));
    this.#mayTurn = mayTurn;
    this.#winding = (from[0] ?? to[0])?.area < 0 ? -1 : 1;
    // A lone move draws nothing.
    const [a, b] = [from, to].map((parts) => parts.filter((part) => part.contour.segments.length));
    const motion = this.#motionOf(a, b);
    this.#alike = motion.alike;
    // Unless the shapes are alike as wholes, each outer part may turn by itself.
    const roots = [a, b].map((parts) => parts.filter(({ depth }) => !depth));
    const shared = motion.alike || roots.every(({ length }) => length < 2);
    for (const [part, [partner]] of this.#ties) {
      this.#couple(part, partner, shared ? motion : undefined);
    }
    this.#siblings(roots[0], roots[1], motion, shared);
    for (const next of this.#waiting) next();
    tuckStrokes(this.strands);
  }

  #motionOf(from: Part[], to: Part[]): Motion {
    const pinned = from.flatMap((part) => {
      const [partner, pairs] = this.#ties.get(part) ?? [part, []];
      const outlines = pairs.length
        ? [part, partner].map(({ contour }) => new Outline(contour, false))
        : [];
      return pairs.map((pair) =>
        outlines.map((outline, k) => outline.pointAt(outline.shareOf(pair[k]))),
      );
    });
    const [pose, alike] = poseOf(from, to, pinned, this.#mayTurn);
    return { pose, turn: turnOf(pose, from, to), alike };
  }

  #siblings(from: Part[], to: Part[], motion: Motion, shared: boolean, parent?: Blend): void {
    const [a, b] = [from, to].map((parts) =>
      parts.filter((part) => part.contour.segments.length && !this.#tied.has(part)),
    );
    const partners = pairUp(a, b, motion.pose, motion.alike || Boolean(parent));
    const taken = new Set(partners.values());
    for (const part of a) {
      const partner = partners.get(part);
      if (partner) this.#couple(part, partner, shared ? motion : undefined);
      else this.#spare(part, 1, motion.turn, parent);
    }
    for (const part of b) if (!taken.has(part)) this.#spare(part, 0, motion.turn, parent);
  }

  /** Whether a part must be run backwards to wind as `winding` says. */
  #isBackwards(part: Part): boolean {
    return part.round && part.area * part.winding * this.#winding < 0;
  }

  /** Positive if a pair of parts should run clockwise. Outer parts run alike, so that none cancels one that it passes. */
  #windingOf(from: Part, to: Part): number {
    if (from.winding === to.winding) return this.#alike ? from.area : from.winding * this.#winding;
    // A hole runs against its outline, which is right under both fill rules. An outer part that
    // overlaps another against its direction keeps that, since it decides their fill.
    return (from.depth ? (-1) ** from.depth : -1) * this.#winding;
  }

  #couple(from: Part, to: Part, given?: Motion): void {
    const { pose: whole, turn, alike } = given ?? this.#motionOf(family(from), family(to));
    const pose = { from: from.mass, to: to.mass, angle: whole.angle };
    const [, pairs = []] = this.#ties.get(from) ?? [];
    // Pins on an open path say which way it runs.
    const free = pairs.length > 0 && !(from.contour.closed && to.contour.closed);
    const directed = !free && from.round && to.round && from.area * to.area !== 0;
    // Features are matched on clockwise outlines, and the blend is turned round afterwards.
    const a = new Outline(from.contour, directed ? from.area < 0 : false);
    const coupleOf = (backwards: boolean): Couple => {
      const b = new Outline(to.contour, backwards);
      const pins = pairs.map(([p, q]): XY => [a.shareOf(p), b.shareOf(q)]);
      return { a, b, pose, pins, settle: (blend) => settle(blend, turn) };
    };
    const blend = correspond(directed ? [coupleOf(to.area < 0)] : [false, true].map(coupleOf));
    const sealed =
      (from.sealed || to.sealed) &&
      [from, to].every(({ contour, mass }) => contour.closed || !mass.radius);
    const reversed = directed && this.#windingOf(from, to) < 0;
    this.strands.push({ blend: reversed ? reverseBlend(blend) : blend, sealed, turn });
    this.#waiting.push(() =>
      this.#siblings(from.children, to.children, { pose, turn, alike }, true, blend),
    );
  }

  /** A part with no partner shrinks, with all that it holds, to a point that stays where it is in its parent. */
  #spare(part: Part, gone: number, turn?: Turn, parent?: Blend): void {
    const center = gone ? part.mass.center : startOf(turnBack(part.mass.center, turn));
    const [here, there] = gone ? [parent?.from, parent?.to] : [parent?.to, parent?.from];
    const point = here && there ? driftOf(center, here, there) : center;
    const dot = new Outline(through([point]), false);
    for (const each of family(part)) {
      if (this.#tied.has(each) || !each.contour.segments.length) continue;
      const outline = new Outline(each.contour, this.#isBackwards(each));
      const lap: XY[] = [
        [0, 0],
        [1, 1],
      ];
      const blend = gone ? blendOf(outline, dot, lap) : settle(blendOf(dot, outline, lap), turn);
      this.strands.push({ blend, sealed: each.sealed, turn, gone, line: !part.round });
    }
  }
}

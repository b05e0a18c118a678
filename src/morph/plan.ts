import { contourFromPoints, hasSegments, reverseContour } from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { alignXAxis, applyMatrix, multiply, translation } from '../curve/matrix';
import { hasLength, startOf } from '../curve/segment';
import { addScaled, directionAt, distance, negate, type XY } from '../curve/vector';
import { findAlignment, type Alignment } from './alignment';
import { blendOf, reverseBlend, type Blend } from './blend';
import { collapseUnmatchedStrokes } from './collapse-strokes';
import { findCorrespondence, type ContourPair } from './correspondence';
import { END_TO_END, type Knot } from './knots';
import { forcedPartnersOf, pairSubpaths } from './pair-subpaths';
import { rotationOf, type Rotation } from './rotation';
import type { MorphEnd, SubpathMorph } from './subpath-morph';
import type { Subpath } from './subpaths';
import type { VertexPair } from './vertex-pairs';

/** How some subpaths move as one. */
interface GroupMotion {
  alignment: Alignment;
  rotation?: Rotation;
  /** Whether the two are similar in that alignment. */
  similar: boolean;
}

/** A subpath, measured in the direction in which the morph runs it. */
interface DirectedContour {
  measured: MeasuredContour;
  /** The fraction at a vertex, whose index counts in the subpath's own direction. */
  fractionAtVertex(vertex: number): number;
}

function measureDirected({ contour }: Subpath, backwards: boolean): DirectedContour {
  const measured = new MeasuredContour(backwards ? reverseContour(contour) : contour);
  const fractionAtVertex = (vertex: number): number => {
    const before = contour.segments.slice(0, vertex).filter(hasLength).length;
    const index = backwards && measured.length ? measured.segments.length - before : before;
    const fraction = measured.vertexFractions[index];
    return contour.closed ? fraction % 1 : fraction;
  };
  return { measured, fractionAtVertex };
}

function withDescendants(subpath: Subpath): Subpath[] {
  const members = [subpath];
  for (const member of members) for (const child of member.children) members.push(child);
  return members;
}

/** Takes points of the second path into the rotating coordinates, where it lies on the first. */
function unrotatePoints(xy: number[], rotation?: Rotation): number[] {
  if (!rotation) return xy;
  const back = multiply(
    alignXAxis(directionAt(-rotation.angle), rotation.from),
    translation(...negate(rotation.to)),
  );
  return applyMatrix(back, xy);
}

function unrotateBlend(blend: Blend, rotation?: Rotation): Blend {
  return { ...blend, to: unrotatePoints(blend.to, rotation) };
}

/**
 * Where a point inside a contour is at the other end of the morph: it goes with the nearest of it.
 */
function followParent(point: XY, here: number[], there: number[]): XY {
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
export class MorphPlan {
  readonly subpathMorphs: SubpathMorph[] = [];
  readonly #forcedPartners: Map<Subpath, [partner: Subpath, pairs: VertexPair[]]>;
  readonly #forced: Set<Subpath>;
  readonly #mayRotate: boolean;
  /**
   * The children of the subpaths that are paired. A queue, since subpaths may nest deeper than the
   * stack.
   */
  readonly #queue: (() => void)[] = [];
  /** 1 if the largest contour runs clockwise, and -1 if not. */
  readonly #winding: number;
  /** Whether the paths move as wholes, so that no subpath passes another. */
  readonly #similar: boolean;

  constructor(from: Subpath[], to: Subpath[], pairs: VertexPair[], mayRotate: boolean) {
    this.#forcedPartners = forcedPartnersOf(from, to, pairs);
    this.#forced = new Set(
      [...this.#forcedPartners].flatMap(([subpath, [partner]]) => [subpath, partner]),
    );
    this.#mayRotate = mayRotate;
    this.#winding = (from[0] ?? to[0])?.area < 0 ? -1 : 1;
    // A lone move draws nothing.
    const [a, b] = [from, to].map((subpaths) =>
      subpaths.filter(({ contour }) => hasSegments(contour)),
    );
    const motion = this.#motionOf(a, b);
    this.#similar = motion.similar;
    // Unless the paths are similar as wholes, each outer subpath may rotate by itself.
    const roots = [a, b].map((subpaths) => subpaths.filter(({ depth }) => depth === 0));
    const shared = motion.similar || roots.every(({ length }) => length < 2);
    for (const [subpath, [partner]] of this.#forcedPartners) {
      this.#addPair(subpath, partner, shared ? motion : undefined);
    }
    this.#pairSiblings(roots[0], roots[1], motion, shared);
    for (const next of this.#queue) next();
    collapseUnmatchedStrokes(this.subpathMorphs);
  }

  #motionOf(from: Subpath[], to: Subpath[]): GroupMotion {
    const requiredPoints = from.flatMap((subpath) => {
      const forced = this.#forcedPartners.get(subpath);
      if (!forced) return [];
      const [partner, pairs] = forced;
      const contours = [subpath, partner].map((each) => measureDirected(each, false));
      return pairs.map((pair) =>
        contours.map(({ measured, fractionAtVertex }, k) =>
          measured.pointAtFraction(fractionAtVertex(pair[k])),
        ),
      );
    });
    const [alignment, similar] = findAlignment(from, to, requiredPoints, this.#mayRotate);
    return { alignment, rotation: rotationOf(alignment, from, to), similar };
  }

  #pairSiblings(
    from: Subpath[],
    to: Subpath[],
    motion: GroupMotion,
    shared: boolean,
    parent?: Blend,
  ): void {
    const [a, b] = [from, to].map((subpaths) =>
      subpaths.filter((subpath) => hasSegments(subpath.contour) && !this.#forced.has(subpath)),
    );
    const partners = pairSubpaths(a, b, motion.alignment, motion.similar || Boolean(parent));
    const taken = new Set(partners.values());
    for (const subpath of a) {
      const partner = partners.get(subpath);
      if (partner) this.#addPair(subpath, partner, shared ? motion : undefined);
      else this.#addUnmatched(subpath, 'to', motion.rotation, parent);
    }
    for (const subpath of b) {
      if (!taken.has(subpath)) this.#addUnmatched(subpath, 'from', motion.rotation, parent);
    }
  }

  /** Whether a subpath must be run backwards to wind as `winding` says. */
  #isBackwards(subpath: Subpath): boolean {
    return subpath.nearlyClosed && subpath.area * subpath.winding * this.#winding < 0;
  }

  /**
   * Positive if a pair of subpaths should run clockwise. Outer subpaths run alike, so that none
   * cancels one that it passes.
   */
  #windingOf(from: Subpath, to: Subpath): number {
    if (from.winding === to.winding) {
      return this.#similar ? from.area : from.winding * this.#winding;
    }
    // A hole runs against its parent, which is right under both fill rules. An outer subpath that
    // overlaps another against its direction keeps that, since it decides their fill.
    const isIsland = from.depth > 0 && from.depth % 2 === 0;
    return isIsland ? this.#winding : -this.#winding;
  }

  #addPair(from: Subpath, to: Subpath, given?: GroupMotion): void {
    const {
      alignment: whole,
      rotation,
      similar,
    } = given ?? this.#motionOf(withDescendants(from), withDescendants(to));
    const alignment = { from: from.mass, to: to.mass, angle: whole.angle };
    const [, pairs = []] = this.#forcedPartners.get(from) ?? [];
    // Vertex pairs on an open path say which way it runs.
    const free = pairs.length > 0 && !(from.contour.closed && to.contour.closed);
    const directed = !free && from.nearlyClosed && to.nearlyClosed && from.area * to.area !== 0;
    // Features are matched on clockwise contours, and the blend is reversed afterwards.
    const a = measureDirected(from, directed && from.area < 0);
    const contourPairOf = (backwards: boolean): ContourPair => {
      const b = measureDirected(to, backwards);
      const constraints = pairs.map(([p, q]): Knot => [
        a.fractionAtVertex(p),
        b.fractionAtVertex(q),
      ]);
      return {
        a: a.measured,
        b: b.measured,
        alignment,
        constraints,
        unrotate: (blend) => unrotateBlend(blend, rotation),
      };
    };
    const blend = findCorrespondence(
      directed ? [contourPairOf(to.area < 0)] : [false, true].map(contourPairOf),
    );
    const hasClose =
      (from.hasClose || to.hasClose) &&
      [from, to].every(({ contour, mass }) => contour.closed || !mass.radius);
    const reversed = directed && this.#windingOf(from, to) < 0;
    this.subpathMorphs.push({ blend: reversed ? reverseBlend(blend) : blend, hasClose, rotation });
    this.#queue.push(() =>
      this.#pairSiblings(from.children, to.children, { alignment, rotation, similar }, true, blend),
    );
  }

  /**
   * A subpath with no partner shrinks, with all that it holds, to a point that stays where it is in
   * its parent.
   */
  #addUnmatched(
    subpath: Subpath,
    collapsedAt: MorphEnd,
    rotation?: Rotation,
    parent?: Blend,
  ): void {
    const shrinks = collapsedAt === 'to';
    const center = shrinks
      ? subpath.mass.center
      : startOf(unrotatePoints(subpath.mass.center, rotation));
    const [here, there] = shrinks ? [parent?.from, parent?.to] : [parent?.to, parent?.from];
    const point = here && there ? followParent(center, here, there) : center;
    const dot = new MeasuredContour(contourFromPoints([point]));
    for (const each of withDescendants(subpath)) {
      if (this.#forced.has(each) || !hasSegments(each.contour)) continue;
      const { measured } = measureDirected(each, this.#isBackwards(each));
      const blend = shrinks
        ? blendOf(measured, dot, END_TO_END)
        : unrotateBlend(blendOf(dot, measured, END_TO_END), rotation);
      this.subpathMorphs.push({
        blend,
        hasClose: each.hasClose,
        rotation,
        collapsedAt,
        isStroke: !subpath.nearlyClosed,
      });
    }
  }
}

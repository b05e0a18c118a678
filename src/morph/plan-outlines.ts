import { groupBy } from '../collections/group-by';
import { contoursOf, type Contour } from '../contours/contour';
import { signedAreaAbout } from '../curve/moments';
import { unrotatedAlignmentOf } from './alignment';
import { areaOfBlend, reverseBlend, type Blend } from './blend';
import { blendContours } from './blend-contours';
import { OutlineBlender } from './blend-outlines';
import { blendByPlace } from './chart/blend-by-place';
import { pairByPlace } from './chart/pair-by-place';
import type { MorphContext } from './context';
import { blendFlat } from './flat';
import { blendRotated, motionOf, pointsOfPairs, type GroupMotion } from './motion';
import { pairSubpaths, type KnownPartner } from './pair-subpaths';
import { clockwiseContourOf, CutPlanner, isSolid, wholeFor } from './plan-cuts';
import { planStrokes } from './plan-strokes';
import { cutOutlineTrack, type CutOutline } from './seams';
import { isHole, withDescendants, woundContourOf, type Subpath } from './subpaths';
import {
  blendTrack,
  mapTrack,
  otherEnd,
  reversePathData,
  type MorphEnd,
  type Track,
} from './track';
import { unmatchedTrack, type Siblings } from './unmatched';

const ENDS: MorphEnd[] = ['from', 'to'];

/** Plans subpaths that may be filled: holes stay with their parents, and windings stay as they are. */
export class OutlinePlan {
  readonly tracks: Track[] = [];
  readonly #context: MorphContext;
  readonly #known: Map<Subpath, KnownPartner>;
  /** The subpaths that have a known partner, or a track. */
  readonly #taken: Set<Subpath>;
  readonly #blender: OutlineBlender;
  readonly #cuts: CutPlanner;
  readonly #motion: GroupMotion;
  /** A queue, since subpaths may nest deeper than the stack. */
  readonly #queue: Siblings[] = [];
  /** Whether each subpath runs as it was given, which is safe if none passes another or is added. */
  readonly #keepsDirections: boolean;
  /** Tells whether a subpath that finds no partner is left to the caller. */
  readonly #isLeftOver: (subpath: Subpath, end: MorphEnd) => boolean;
  readonly leftOver: Record<MorphEnd, Contour[]> = { from: [], to: [] };

  constructor(
    roots: Record<MorphEnd, Subpath[]>,
    known: Map<Subpath, KnownPartner>,
    motion: GroupMotion,
    context: MorphContext,
    isLeftOver: (subpath: Subpath, end: MorphEnd) => boolean = () => false,
  ) {
    this.#context = context;
    this.#known = known;
    this.#taken = new Set([...known].flatMap(([subpath, { partner }]) => [subpath, partner]));
    this.#blender = new OutlineBlender(context);
    this.#cuts = new CutPlanner(context, this.#blender);
    this.#motion = motion;
    this.#isLeftOver = isLeftOver;
    const [fromCount, toCount] = ENDS.map((end) => roots[end].flatMap(withDescendants).length);
    this.#keepsDirections = this.#isRigid() && fromCount === toCount;
    // Known partners that are siblings are planned with the other siblings.
    this.#queue.push({ ...roots, motion, moveAsOne: this.#isRigid() });
    const pending = new Map(known);
    for (const siblings of this.#queue) {
      this.#planSiblings(siblings, pending);
      if (siblings !== this.#queue.at(-1)) continue;
      for (const [subpath, { partner }] of pending) {
        this.#addPair(subpath, partner, this.#isRigid() ? motion : undefined);
      }
      pending.clear();
    }
  }

  /** Whether the paths move as wholes, so that no subpath passes another. */
  #isRigid(): boolean {
    return this.#motion.likeness !== 'unlike';
  }

  #pair({ from, to, motion }: Siblings): Map<Subpath, Subpath> {
    const { byPlace, tolerance, symmetry } = this.#context;
    const [a, b] = [from, to].map((subpaths) => subpaths.filter((each) => !this.#taken.has(each)));
    return byPlace
      ? pairByPlace(a, b, tolerance)
      : pairSubpaths(a, b, motion.alignment, {
          symmetry,
          extraCostOf: (p, q) => (isHole(p) === isHole(q) ? 0 : Infinity),
        });
  }

  #planSiblings(siblings: Siblings, pending: Map<Subpath, KnownPartner>): void {
    const partners = this.#pair(siblings);
    const isSibling = new Set(siblings.to);
    for (const subpath of siblings.from) {
      const partner = pending.get(subpath)?.partner;
      if (partner && isSibling.has(partner) && pending.delete(subpath)) {
        partners.set(subpath, partner);
      }
    }
    for (const pair of partners) for (const subpath of pair) this.#taken.add(subpath);
    if (!this.#context.byPlace && !siblings.moveAsOne) {
      for (const end of ENDS) this.#addSplits(siblings, end, partners);
    }
    const given = siblings.moveAsOne ? siblings.motion : undefined;
    for (const subpath of siblings.from) {
      const partner = partners.get(subpath);
      if (partner) this.#addPair(subpath, partner, given);
    }
    for (const end of ENDS) {
      for (const subpath of siblings[end]) {
        if (!this.#taken.has(subpath)) this.#addUnmatched(subpath, end, siblings);
      }
    }
  }

  /** Splits outlines of one end for the spare outlines of the other, and takes those from `partners`. */
  #addSplits(siblings: Siblings, wholeAt: MorphEnd, partners: Map<Subpath, Subpath>): void {
    const partsAt = otherEnd(wholeAt);
    const spare = siblings[partsAt].filter((each) => isSolid(each) && !this.#taken.has(each));
    if (!spare.length) return;
    const partnerOf = new Map(
      [...partners].map(([a, b]) => (wholeAt === 'from' ? [a, b] : [b, a])),
    );
    const wholes = siblings[wholeAt].filter((each) => {
      const partner = partnerOf.get(each);
      if (!partner) return isSolid(each) && !this.#taken.has(each);
      const known = this.#known.get(wholeAt === 'from' ? each : partner);
      return isSolid(each) && isSolid(partner) && (!known || known.shares === 'stretches');
    });
    const { alignment } = siblings.motion;
    const toParts = { from: alignment[wholeAt], to: alignment[partsAt], angle: 0 };
    for (const [whole, extra] of groupBy(spare, (part) => wholeFor(part, wholes, toParts))) {
      if (!whole || extra.some((part) => isHole(part) !== isHole(whole))) continue;
      const partner = partnerOf.get(whole);
      const parts = partner ? [partner, ...extra] : extra;
      const cut = this.#cuts.split({ whole, wholeAt, parts }, partner);
      if (!cut) continue;
      partners.delete(partner && wholeAt === 'to' ? partner : whole);
      for (const each of [whole, ...parts]) this.#taken.add(each);
      const [from, to] = wholeAt === 'from' ? [[whole], parts] : [parts, [whole]];
      this.#addCut(cut, this.#windingOf(from[0], to[0]));
      this.#queueChildren(from, to, cut.blends);
    }
  }

  #addCut(cut: CutOutline, winding: number): void {
    const blends = winding < 0 ? cut.blends.map(reverseBlend) : cut.blends;
    this.tracks.push(cutOutlineTrack({ ...cut, blends }, this.#context));
  }

  /** Children that do not rotate with their parents are aligned as those are. */
  #queueChildren(from: Subpath[], to: Subpath[], blends: Blend[]): void {
    const [a, b] = [from, to].map((parents) => parents.flatMap(({ children }) => children));
    if (!a.length && !b.length) return;
    const alignment = unrotatedAlignmentOf(from, to);
    const parent = blends.length === 1 ? blends[0] : undefined;
    this.#queue.push({
      from: a,
      to: b,
      motion: { alignment, likeness: 'unlike' },
      moveAsOne: false,
      parent,
    });
  }

  /**
   * Positive if a pair of subpaths should run clockwise. Outer subpaths run alike, so that none
   * cancels one that it passes.
   */
  #windingOf(from: Subpath, to: Subpath): number {
    if (!from.area || !to.area) return (from.area ? from : to).winding * this.#context.winding;
    if (from.winding === to.winding) {
      return this.#keepsDirections ? from.area : from.winding * this.#context.winding;
    }
    // A hole runs against its parent, which is right under both fill rules. An outer subpath that
    // overlaps another against its direction keeps that, since it decides their fill.
    const isIsland = [from, to].every((each) => each.depth > 0 && !isHole(each));
    return isIsland ? this.#context.winding : -this.#context.winding;
  }

  /** The motion of two subpaths with all that they hold, if they make one. */
  #ownMotionOf(from: Subpath, to: Subpath): GroupMotion | undefined {
    const { mayRotate, symmetry } = this.#context;
    const known = this.#known.get(from);
    const members = [from, to].map(withDescendants);
    const holdsShared = members[0].some((each) => this.#known.get(each)?.shares);
    if (!known?.pairs.length && (!mayRotate || symmetry || holdsShared)) return undefined;
    const motion = motionOf(
      members[0],
      members[1],
      pointsOfPairs(from, to, known?.pairs ?? []),
      mayRotate,
    );
    return motion.rotation || known ? motion : undefined;
  }

  #addPair(from: Subpath, to: Subpath, given?: GroupMotion): void {
    const { pairs = [], shares } = this.#known.get(from) ?? {};
    const motion = given ?? this.#ownMotionOf(from, to);
    const hasClose =
      (from.hasClose || to.hasClose) &&
      [from, to].every(({ contour, mass }) => contour.closed || !mass.radius);
    // Vertex pairs on an open path say which way it runs.
    const isFree = pairs.length > 0 && !(from.contour.closed && to.contour.closed);
    const directed = !isFree && from.nearlyClosed && to.nearlyClosed && from.area * to.area !== 0;
    const winding = this.#windingOf(from, to);
    const orient = (blend: Blend): Blend =>
      !isFree && from.nearlyClosed && to.nearlyClosed && areaOfBlend(blend) * winding < 0
        ? reverseBlend(blend)
        : blend;

    const moves = motion && !shares;
    const blend = moves
      ? blendRotated(from, to, motion, pairs, directed)
      : this.#blendInPlace(from, to, directed);
    if (!blend) {
      this.#addStrokes(from, to, winding);
    } else if (moves || !this.#addOpening(from, to, blend, winding)) {
      this.tracks.push(blendTrack(orient(blend), hasClose, moves ? motion.rotation : undefined));
    }
    if (!motion) return this.#queueChildren([from], [to], blend ? [blend] : []);
    const alignment = moves
      ? { from: from.mass, to: to.mass, angle: motion.alignment.angle }
      : motion.alignment;
    this.#queue.push({
      from: from.children,
      to: to.children,
      motion: { ...motion, alignment },
      moveAsOne: true,
      parent: moves ? blend : undefined,
    });
  }

  /** The blend of two subpaths that do not rotate; nothing, if they are better planned as strokes. */
  #blendInPlace(from: Subpath, to: Subpath, directed: boolean): Blend | undefined {
    const { byPlace, symmetry, paint } = this.#context;
    const shares = this.#known.get(from)?.shares;
    const blend = byPlace ? blendByPlace(from, to) : undefined;
    if (blend) return blend;
    const [a, b] = [from, to].map(clockwiseContourOf);
    if (a.closed && b.closed && shares !== 'whole') {
      const closed = directed ? this.#blender.blend(a, b) : blendFlat(a, b);
      if (closed) return closed;
    } else if (
      shares !== 'whole' &&
      (shares || symmetry) &&
      paint !== 'fill' &&
      from.mass.radius * to.mass.radius > 0
    ) {
      return undefined;
    }
    return directed
      ? blendContours(a, b, { directions: [false] }, this.#context)
      : blendContours(from.contour, to.contour, { directions: [false, true] }, this.#context);
  }

  #addStrokes(from: Subpath, to: Subpath, winding: number): void {
    for (const track of planStrokes([from.contour], [to.contour], {
      ...this.#context,
      hasShared: false,
    })) {
      const [{ segments, start }] = contoursOf(track.at(0.5));
      this.tracks.push(
        signedAreaAbout(segments, start) * winding < 0 ? mapTrack(track, reversePathData) : track,
      );
    }
  }

  /** Opens the holes of one subpath that the other has no partner for, if it has bays there. */
  #addOpening(from: Subpath, to: Subpath, uncut: Blend, winding: number): boolean {
    const isCut = isSolid(from) && isSolid(to) && this.#known.get(from)?.shares !== 'whole';
    if (!isCut || this.#context.byPlace || from.children.length === to.children.length) {
      return false;
    }
    const wholeAt = from.children.length > to.children.length ? 'from' : 'to';
    const motion: GroupMotion = {
      alignment: unrotatedAlignmentOf([from], [to]),
      likeness: 'unlike',
    };
    const paired = new Set(
      [...this.#pair({ from: from.children, to: to.children, motion, moveAsOne: false })].flat(),
    );
    const [whole, shape] = wholeAt === 'from' ? [from, to] : [to, from];
    const holes = whole.children.filter(
      (each) =>
        isSolid(each) && !each.children.length && !paired.has(each) && !this.#taken.has(each),
    );
    const opened = this.#cuts.open({ whole, wholeAt, parts: [shape] }, holes, uncut);
    if (!opened) return false;
    for (const hole of opened[1]) this.#taken.add(hole);
    this.#addCut(opened[0], winding);
    return true;
  }

  #addUnmatched(subpath: Subpath, end: MorphEnd, siblings: Siblings): void {
    if (this.#isLeftOver(subpath, end)) {
      this.leftOver[end].push(woundContourOf(subpath, this.#context.winding));
      this.#queue.push({ ...siblings, from: [], to: [], [end]: subpath.children });
      return;
    }
    const members = [subpath];
    for (const member of members) {
      for (const child of member.children) if (!this.#taken.has(child)) members.push(child);
    }
    this.tracks.push(unmatchedTrack(members, end, siblings, this.#context));
  }
}

// Decides how each subpath is planned: as shared, as a part of a copy that moves, as a stroke or as
// an outline.

import { hasSegments, toContourSet } from '../contours/contour';
import { transformContours } from '../contours/crop';
import { largerSide, unionExtents } from '../curve/extent';
import { applyMatrix, translation } from '../curve/matrix';
import { magnitude, negate, scaleBy, subtract } from '../curve/vector';
import type { PathData } from '../path-data/path-data';
import { unrotatedAlignmentOf } from './alignment';
import { falseHolesOf, planChart } from './chart/plan-chart';
import { SAME_CURVE_SHARE, type MorphContext, type MorphSettings } from './context';
import { massDistributionOf, type MassDistribution } from './mass-distribution';
import { motionOf, pointsOfPairs, type GroupMotion } from './motion';
import { forcedPartnersOf, type KnownPartner } from './pair-subpaths';
import { isSolid } from './plan-cuts';
import { OutlinePlan } from './plan-outlines';
import { planStrokes } from './plan-strokes';
import { recutTrack } from './recut';
import { findSharing, sharersOf, type Sharing } from './sharing';
import { keepsStretches, totalLengthOf } from './stretches';
import { analyzeSubpaths, isHole, withDescendants, woundContourOf, type Subpath } from './subpaths';
import { findSymmetry, type Symmetry } from './symmetry';
import { matchedEndsOf, otherEnd, type MorphEnd, type Track } from './track';

/** A copy moves as a whole even if that moves shared stretches, up to this share of its length. */
const MAX_CHANCE_SHARE = 0.5;

/** In line art, a closed subpath with no partner is drawn on if its radius is this share of the size. */
const MIN_DRAWN_RADIUS = 1 / 6;

type Paths = Record<MorphEnd, Subpath[]>;

function isOpen({ nearlyClosed }: Subpath): boolean {
  return !nearlyClosed;
}

/** Takes subpaths out of the trees of nesting, and gives the roots that are left. */
function rootsWithout(subpaths: Subpath[], removed: Set<Subpath>): Subpath[] {
  const lift = (subpath: Subpath): Subpath[] =>
    removed.has(subpath) ? subpath.children : [subpath];
  // Children are smaller than their parents, and so come later.
  for (const subpath of [...subpaths].reverse()) subpath.children = subpath.children.flatMap(lift);
  return subpaths.filter(({ depth }) => depth === 0).flatMap(lift);
}

function rootsOf({ from, to }: Paths, removed = new Set<Subpath>()): Paths {
  return { from: rootsWithout(from, removed), to: rootsWithout(to, removed) };
}

/** The subpaths that are planned as strokes: the open ones, and all whose sharing is not one to one. */
function strokesOf({ rest }: Sharing, sharers: Map<Subpath, Map<Subpath, number>>): Set<Subpath> {
  const needsCutting = (each: Subpath): boolean =>
    !each.contour.closed || (sharers.get(each)?.size ?? 0) > 1;
  const strokes = new Set([...rest.from, ...rest.to].filter(needsCutting));
  for (const stroke of strokes) {
    for (const other of sharers.get(stroke)?.keys() ?? []) strokes.add(other);
  }
  return strokes;
}

/** The one that a subpath shares the most with. Two that are level would be mirror images, so neither counts. */
function bestSharerOf(
  lengths = new Map<Subpath, number>(),
  symmetry?: Symmetry,
): Subpath | undefined {
  const [best, second] = [...lengths].sort((p, q) => q[1] - p[1]);
  return symmetry && second && second[1] > 0.99 * best[1] ? undefined : best?.[0];
}

/** The tracks of the outlines that share stretches with several others, and those outlines. */
function planWebs(
  { rest }: Sharing,
  sharers: Map<Subpath, Map<Subpath, number>>,
  context: MorphContext,
): [Track[], Subpath[]] {
  const tracks: Track[] = [];
  const planned: Subpath[] = [];
  const free = new Set(sharers.keys());
  for (const first of free) {
    const web = new Set([first]);
    for (const member of web) for (const other of sharers.get(member)?.keys() ?? []) web.add(other);
    for (const member of web) free.delete(member);
    if (web.size < 3 || ![...web].every(isSolid)) continue;
    const [from, to] = [rest.from, rest.to].map((subpaths) =>
      subpaths.filter((each) => web.has(each)).map((each) => woundContourOf(each, context.winding)),
    );
    const track = recutTrack(from, to, context);
    if (!track) continue;
    tracks.push(track);
    for (const member of web) planned.push(member);
  }
  return [tracks, planned];
}

/** The plan of paths that are no copies of each other. */
function planParts(
  paths: Paths,
  sharing: Sharing,
  known: Map<Subpath, KnownPartner>,
  context: MorphContext,
): Track[] {
  const { isLineArt, size, symmetry, hasShared } = context;
  const sharers = sharersOf(sharing);
  const strokes = isLineArt ? strokesOf(sharing, sharers) : new Set<Subpath>();
  const [recutTracks, recut] = isLineArt ? [[], []] : planWebs(sharing, sharers, context);
  const removed = new Set([...strokes, ...recut]);
  for (const subpath of sharing.rest.from) {
    const partner = bestSharerOf(sharers.get(subpath), symmetry);
    const isMutual = partner && bestSharerOf(sharers.get(partner), symmetry) === subpath;
    if (!isMutual || removed.has(subpath) || (!isLineArt && isHole(subpath) !== isHole(partner))) {
      continue;
    }
    known.set(subpath, { partner, pairs: [], shares: 'stretches' });
  }

  const [from, to] = [sharing.rest.from, sharing.rest.to].map((rest) =>
    rest.filter((each) => strokes.has(each)),
  );
  const loose = {
    from: from.filter((each) => !sharers.has(each)).length,
    to: to.filter((each) => !sharers.has(each)).length,
  };
  const isLeftOver = ({ mass }: Subpath, end: MorphEnd): boolean =>
    isLineArt &&
    (mass.radius >= MIN_DRAWN_RADIUS * size || (!hasShared && loose[otherEnd(end)] > loose[end]));
  const roots = rootsOf(paths, removed);
  const alignment = unrotatedAlignmentOf(paths.from, paths.to);
  const motion: GroupMotion = {
    alignment: { ...alignment, from: hasShared ? alignment.to : alignment.from },
    likeness: 'unlike',
  };
  const outlines = new OutlinePlan(roots, known, motion, context, isLeftOver);
  const [a, b] = [from, to].map((subpaths) => subpaths.map(({ contour }) => contour));
  return [
    ...recutTracks,
    ...outlines.tracks,
    ...planStrokes([...a, ...outlines.leftOver.from], [...b, ...outlines.leftOver.to], context),
  ];
}

/** The plan in which all that is not shared moves as one copy; nothing, if there is a better one. */
function planCopy(
  paths: Paths,
  sharing: Sharing,
  known: Map<Subpath, KnownPartner>,
  context: MorphContext,
): Track[] | undefined {
  const { rest, stretches, measured } = sharing;
  const motion = motionOf(rest.from, rest.to, [], context.mayRotate);
  if (motion.likeness === 'unlike') return undefined;
  const angle = Math.abs(motion.alignment.angle);
  // A symmetric shape can flip where it would make a half turn, as an arrow does. For a smaller
  // turn it would have to come apart, as from + to ×.
  const turns = angle > 0 && angle < 179;
  const isPlainCopy =
    motion.likeness === 'copy' && angle === 0 && rest.from.length === rest.to.length;
  if (context.symmetry && !turns && !isPlainCopy) return undefined;

  const { tracks } = new OutlinePlan(rootsOf(paths), known, motion, {
    ...context,
    symmetry: undefined,
  });
  const isByChance =
    motion.likeness === 'copy' &&
    totalLengthOf(stretches) <= MAX_CHANCE_SHARE * totalLengthOf(measured);
  return isByChance || keepsStretches(tracks, stretches, measured, context.tolerance)
    ? tracks
    : undefined;
}

/** Plans paths that are symmetric about parallel axes as if those were one, which then moves. */
function planShifted(
  paths: Paths,
  masses: MassDistribution[],
  context: MorphContext,
): Track[] | undefined {
  const shift = subtract(masses[1].center, masses[0].center);
  if (magnitude(shift) <= context.tolerance / 10) return undefined;
  const shifted = toContourSet(
    transformContours(context.ink.to.contours, translation(...negate(shift))),
  );
  if (!findSymmetry([context.ink.from, shifted], masses, context.size)) return undefined;
  const tracks = planMorph(paths.from, analyzeSubpaths(shifted), context);
  const move = ({ verbs, xy }: PathData, t: number): PathData => ({
    verbs,
    xy: applyMatrix(translation(...scaleBy(shift, t)), xy),
  });
  return tracks.map((track) => ({
    at: (t) => move(track.at(t), t),
    matchedEnds: () => matchedEndsOf(track).map(move),
  }));
}

/** The plan of two charts. The subpaths that are `forced` have their partners already. */
function planByPlace(
  paths: Paths,
  known: Map<Subpath, KnownPartner>,
  forced: Set<Subpath>,
  context: MorphContext,
): Track[] {
  const neighbours = new Set([...paths.from, ...paths.to].flatMap(falseHolesOf));
  const roots = rootsOf(paths, neighbours);
  for (const subpath of neighbours) {
    Object.assign(subpath, { depth: 0, winding: 1, children: [] });
    roots[paths.from.includes(subpath) ? 'from' : 'to'].push(subpath);
  }
  const [from, to] = [roots.from, roots.to].map((subpaths) =>
    subpaths.flatMap((subpath) => {
      const members = withDescendants(subpath);
      const contours = members.map((each) => woundContourOf(each, context.winding));
      return members.some((each) => forced.has(each))
        ? []
        : { ...subpath, subpath, contours, series: '' };
    }),
  );
  const matches = context.isPartOfChart
    ? []
    : planChart(from, to, context.tolerance).filter(({ track }) => track);
  const planned = new Set(matches.flatMap((match) => [match.from?.subpath, match.to?.subpath]));
  const rest = {
    from: roots.from.filter((each) => !planned.has(each)),
    to: roots.to.filter((each) => !planned.has(each)),
  };
  const motion: GroupMotion = {
    alignment: unrotatedAlignmentOf(paths.from, paths.to),
    likeness: 'unlike',
  };
  return [
    ...new OutlinePlan(rest, known, motion, context).tracks,
    ...matches.flatMap(({ track }) => (track ? [track] : [])),
  ];
}

export function sizeOf(paths: Subpath[][]): number {
  return Math.max(
    0,
    ...paths.map((subpaths) => largerSide(unionExtents(subpaths.map(({ extent }) => extent)))),
  );
}

/** The tracks that draw the morph between two paths. It changes their subpaths. */
export function planMorph(from: Subpath[], to: Subpath[], settings: MorphSettings): Track[] {
  const known = forcedPartnersOf(from, to, settings.pairs);
  // A lone move draws nothing.
  const [a, b] = [from, to].map((subpaths) =>
    subpaths.filter(({ contour }) => hasSegments(contour)),
  );
  const loneMoves = new Set([...from, ...to].filter(({ contour }) => !hasSegments(contour)));
  rootsOf({ from, to }, loneMoves);
  const paths = { from: a, to: b };
  const [inkA, inkB] = [a, b].map((subpaths) =>
    toContourSet(subpaths.map(({ contour }) => contour)),
  );
  const size = sizeOf([a, b]);
  const context: MorphContext = {
    ...settings,
    size,
    tolerance: SAME_CURVE_SHARE * size,
    ink: { from: inkA, to: inkB },
    isLineArt: settings.paint ? settings.paint === 'stroke' : [...a, ...b].some(isOpen),
    winding: (a[0] ?? b[0])?.area < 0 ? -1 : 1,
    symmetry: undefined,
    hasShared: false,
  };

  const forced = new Set([...known].flatMap(([subpath, { partner }]) => [subpath, partner]));
  if (settings.byPlace) return planByPlace(paths, known, forced, context);
  if (forced.size) {
    const points = [...known].flatMap(([subpath, { partner, pairs }]) =>
      pointsOfPairs(subpath, partner, pairs),
    );
    const motion = motionOf(a, b, points, settings.mayRotate);
    if (motion.likeness !== 'unlike') {
      return new OutlinePlan(rootsOf(paths), known, motion, context).tracks;
    }
  }
  const [freeA, freeB] = [a, b].map((subpaths) => subpaths.filter((each) => !forced.has(each)));
  const sharing = findSharing(freeA, freeB, context);
  for (const [subpath, partner] of sharing.wholes) {
    known.set(subpath, { partner, pairs: [], shares: 'whole' });
  }
  context.hasShared = sharing.wholes.size + sharing.stretches.length > 0;
  if (forced.size) return planParts(paths, sharing, known, context);

  const masses = [inkA, inkB].map(({ contours }) => massDistributionOf(contours));
  context.symmetry = findSymmetry([inkA, inkB], masses, size);
  const mayShift = !context.symmetry && !context.hasShared && masses.every(({ radius }) => radius);
  return (
    planCopy(paths, sharing, known, context) ??
    (mayShift ? planShifted(paths, masses, context) : undefined) ??
    planParts(paths, sharing, known, context)
  );
}

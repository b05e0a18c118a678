// The flat form of a path, which the parser makes, the pipeline moves and the encoder writes.
//
// `scan.ts` reads the characters of a `d` and `parse.ts` builds this form from its commands.
// `to-curves.ts` makes every edge able to bend. `encode.ts` writes the form back as text, with the
// decimals that `rounding.ts` chooses. `stored-path.ts` wraps it as the public `Path`.

// The verb of a line or a curve is also its degree, and the number of points that it stores.
export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;

/** The verbs of the segments that can bend. */
export type CurveVerb = typeof QUAD | typeof CUBIC;
/** The verbs that have a degree. */
export type SegmentVerb = typeof LINE | CurveVerb;
export type Verb = typeof MOVE | SegmentVerb | typeof CLOSE;

/** The SVG command of each verb. */
export const VERB_LETTERS = 'MLQCZ';

/**
 * A path in the normal form: absolute verbs and their points. Every subpath opens with a move,
 * so a segment always starts at the point stored just before its own.
 *
 * The lists are plain arrays. Engines store their numbers unboxed, and Chromium makes one some
 * forty times faster than a typed array of the same size.
 */
export interface PathData {
  verbs: Verb[];
  /** x, y, x, y… */
  xy: number[];
}

/** What the vertex at the end of a verb is to the artwork. */
export type VertexKind =
  /** A pass made it, by splitting a segment. */
  | 'added'
  /** The parser made it: it lies inside an arc, or it is the move that is implied after a close. */
  | 'implied'
  /** The artwork has it, and the path runs through it without a turn. */
  | 'smooth'
  /** The artwork has it, and no pass may remove it. */
  | 'corner'
  /** It ends the edge that a close implied. */
  | 'closing';

/** A path that remembers which of its vertices the artwork has. */
export interface AnnotatedPath extends PathData {
  /** One for each verb. */
  vertexKinds: VertexKind[];
  /** The most by which its cubics stray from the arcs that they stand for. */
  arcError?: number;
}

/** Whether the artwork has a vertex of this kind, so that a marker stands on it. */
export function isAuthored(kind: VertexKind): boolean {
  return kind !== 'added' && kind !== 'implied';
}

/** Whether a verb draws a line or a curve through points of its own. There may be no verb. */
export function isSegmentVerb(verb: Verb | undefined): verb is SegmentVerb {
  return verb === LINE || verb === QUAD || verb === CUBIC;
}

/** The verb of a segment that has this many points after its start. */
export function segmentVerbFor(degree: number): SegmentVerb {
  if (degree === 1) return LINE;
  return degree === 2 ? QUAD : CUBIC;
}

/** The number of points that a verb stores. */
export function pointCountOf(verb: Verb): number {
  if (verb === MOVE) return 1;
  return verb === CLOSE ? 0 : verb;
}

/** Whether the verb at `index` is the last of its subpath. */
export function endsSubpath(verbs: readonly Verb[], index: number): boolean {
  return index === verbs.length - 1 || verbs[index + 1] === MOVE;
}

/** Calls `visit` with each verb, the index of the point that it starts from, and its own index. */
export function forEachVerb(
  { verbs }: Pick<PathData, 'verbs'>,
  visit: (verb: Verb, first: number, index: number) => void,
): void {
  for (let i = 0, first = -1; i < verbs.length; first += pointCountOf(verbs[i++])) {
    visit(verbs[i], first, i);
  }
}

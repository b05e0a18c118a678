// The verb of a line or a curve is also its degree, and the number of points that it stores.
export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;

/**
 * A path in the normal form: absolute verbs and their points. Every subpath opens with a move,
 * so a segment always starts at the point stored just before its own.
 *
 * The lists are plain arrays. Engines store their numbers unboxed, and Chromium makes one some
 * forty times faster than a typed array of the same size.
 */
export interface PathData {
  verbs: number[];
  /** x, y, x, y… */
  xy: number[];
}

// What the vertex at the end of a verb is to the artwork.
/** Made by a split. */
export const ADDED = 0;
/** Made by the parser: inside an arc, or the move that is implied after a close. */
export const IMPLIED = 1;
/** Drawn, like all that follow, and the outline runs through it without a turn. */
export const SMOOTH = 2;
/** A vertex to be kept. */
export const CORNER = 3;
/** The end of the edge that a close implied. */
export const CLOSING = 4;

/** A path that remembers which of its vertices were drawn. */
export interface AnnotatedPath extends PathData {
  /** One for each verb. */
  vertexKinds: number[];
  /** The most by which its cubics stray from the arcs that they stand for. */
  arcError?: number;
}

export function pointCountOf(verb: number): number {
  return verb === MOVE ? 1 : verb & 3;
}

/** Calls `visit` with each verb, the index of the point that it starts from, and its own index. */
export function forEachVerb(
  { verbs }: Pick<PathData, 'verbs'>,
  visit: (verb: number, first: number, index: number) => void,
): void {
  for (let i = 0, first = -1; i < verbs.length; first += pointCountOf(verbs[i++])) {
    visit(verbs[i], first, i);
  }
}

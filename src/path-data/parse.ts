import { arcToCubics } from '../curve/arc';
import {
  CLOSE,
  CUBIC,
  LINE,
  MOVE,
  QUAD,
  segmentVerbFor,
  type AnnotatedPath,
  type Verb,
  type VertexKind,
} from './path-data';
import { scan } from './scan';

/** Builds the normal form of a path from its commands. */
export class PathBuilder implements AnnotatedPath {
  verbs: Verb[] = [];
  xy: number[] = [];
  vertexKinds: VertexKind[] = [];
  arcError = 0;
  /** The current point. */
  x = 0;
  y = 0;
  /** Where in `xy` the subpath starts. */
  #start = 0;
  /** The verb of the last command, if `S` or `T` may mirror its control point. */
  #previousVerb: Verb = MOVE;

  /** Takes a command as `scan` emits it, and makes `args` absolute in place. */
  command(letter: string, args: number[], arcTolerance?: number): void {
    const { x, y, xy } = this;
    const upper = letter.toUpperCase();
    if (letter !== upper) {
      // Only the last two arguments of an arc are coordinates.
      const skip = upper === 'A' ? 5 : 0;
      for (let i = skip; i < args.length; i++) args[i] += upper === 'V' || (i - skip) & 1 ? y : x;
    }

    let verb: Verb = MOVE;
    if (upper === 'M') {
      this.#add(MOVE, args);
    } else if (upper === 'Z') {
      this.#add(CLOSE, []);
    } else if (upper === 'A') {
      const [pieces, error] = arcToCubics(x, y, args, arcTolerance);
      this.arcError = Math.max(this.arcError, error);
      pieces.forEach((piece, i, { length }) => {
        this.#add(segmentVerbFor(piece.length / 2), piece, i + 1 < length ? 'implied' : 'corner');
      });
    } else {
      verb = 'CS'.includes(upper) ? CUBIC : 'QT'.includes(upper) ? QUAD : LINE;
      let points = upper === 'H' ? [args[0], y] : upper === 'V' ? [x, args[0]] : args;
      if (upper === 'S' || upper === 'T') {
        const at = xy.length - 4;
        const control = this.#previousVerb === verb ? [2 * x - xy[at], 2 * y - xy[at + 1]] : [x, y];
        points = [...control, ...args];
      }
      this.#add(verb, points);
    }
    this.#previousVerb = verb;
  }

  #add(verb: Verb, points: number[], kind: VertexKind = 'corner'): void {
    const { verbs, xy } = this;
    if (verb !== MOVE && verbs[verbs.length - 1] === CLOSE) {
      if (verb === CLOSE) return;
      this.#add(MOVE, [this.x, this.y], 'implied');
    }
    if (verb === MOVE) this.#start = xy.length;
    verbs.push(verb);
    this.vertexKinds.push(kind);
    for (const value of points) xy.push(value);
    const end = verb === CLOSE ? this.#start : xy.length - 2;
    this.x = xy[end];
    this.y = xy[end + 1];
  }
}

/**
 * Parses path data into the normal form. Broken data keeps its valid start.
 *
 * @returns the path, and the offset of the fault in `d`, or -1
 */
export function parse(d: string, arcTolerance?: number): [path: AnnotatedPath, fault: number] {
  const builder = new PathBuilder();
  const errorOffset = scan(d, (letter, args) => builder.command(letter, args, arcTolerance));
  return [builder, d.trim() === 'none' ? -1 : errorOffset];
}

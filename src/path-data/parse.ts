import { arcToCubics } from '../curve/arc';
import { axisAt } from '../curve/bezier';
import {
  CLOSE,
  CUBIC,
  LINE,
  MOVE,
  QUAD,
  segmentVerbFor,
  type AnnotatedPath,
  type SegmentVerb,
  type Verb,
  type VertexKind,
} from './path-data';
import { scan } from './scan';

/** The verb of a command that draws one line or curve. */
function verbOfCommand(upper: string): SegmentVerb {
  if (upper === 'C' || upper === 'S') return CUBIC;
  return upper === 'Q' || upper === 'T' ? QUAD : LINE;
}

/** Adds the current point to the coordinates of a relative command, in place. */
function makeAbsolute(upper: string, args: number[], x: number, y: number): void {
  if (upper === 'V') {
    args[0] += y;
    return;
  }
  // Only the last two arguments of an arc are coordinates.
  const first = upper === 'A' ? 5 : 0;
  for (let i = first; i < args.length; i++) args[i] += axisAt(i - first) === 0 ? x : y;
}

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
    if (letter !== upper) makeAbsolute(upper, args, x, y);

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
      verb = verbOfCommand(upper);
      let points = args;
      if (upper === 'H') {
        points = [args[0], y];
      } else if (upper === 'V') {
        points = [x, args[0]];
      } else if (upper === 'S' || upper === 'T') {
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
    for (let i = 0; i < points.length; i++) xy.push(points[i]);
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
export function parse(
  d: string,
  arcTolerance?: number,
): [path: AnnotatedPath, errorOffset: number] {
  const builder = new PathBuilder();
  const errorOffset = scan(d, (letter, args) => builder.command(letter, args, arcTolerance));
  return [builder, d.trim() === 'none' ? -1 : errorOffset];
}

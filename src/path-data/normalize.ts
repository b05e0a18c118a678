import { axisAt } from '../curve/bezier';
import { PathBuilder } from './parse';
import { CLOSE, isSegmentVerb, MOVE, pointCountOf, VERB_LETTERS } from './path-data';
import { round } from './rounding';
import { scan } from './scan';
import { appendLineAsCurve, pointsCoincide } from './to-curves';

// The steps are bits, so that a number holds any set of them.
export const TO_PATH = 1;
export const TO_ABSOLUTE = 2;
export const TO_LINE = 4;
export const TO_CURVE = 8;
export const ALL_STEPS = TO_PATH | TO_ABSOLUTE | TO_LINE | TO_CURVE;

/** The commands that the steps replace by others. */
function rewrittenCommandsOf(steps: number): Set<string> {
  if (steps & TO_CURVE) return new Set(['H', 'V', 'L', 'A', 'S', 'T', 'Q', 'C']);
  return new Set(steps & TO_LINE ? ['H', 'V'] : []);
}

/**
 * Applies some of the normalising steps to path data. A command that no step concerns keeps its
 * letter. `degree` is that of the curves which lines become.
 */
export function applyNormalizeSteps(
  d: string,
  steps: number,
  degree: number,
  decimals: number,
): string {
  const path = new PathBuilder();
  const { verbs, xy } = path;
  const rewritten = rewrittenCommandsOf(steps);
  let text = '';
  let start = 0;

  scan(d, (letter, args) => {
    const upper = letter.toUpperCase();
    const relative = letter !== upper && !(steps & TO_ABSOLUTE);
    const originalArgs = [...args];
    let from = [path.x, path.y];
    let index = verbs.length;
    let at = xy.length;

    function write(name: string, values: number[]): void {
      text += relative ? name.toLowerCase() : name;
      text += values.map((value) => round(value, decimals)).join(' ');
    }

    function writeSegment(points: number[]): void {
      const [x, y] = points;
      const becomesCurve = points.length === 2 && steps & TO_CURVE;
      const values = becomesCurve ? appendLineAsCurve([], from[0], from[1], x, y, degree) : points;
      write(
        VERB_LETTERS[values.length / 2],
        values.map((value, i) => (relative ? value - from[axisAt(i)] : value)),
      );
      from = points.slice(-2);
    }

    path.command(letter, args);
    if (upper === 'Z' && steps & (TO_LINE | TO_CURVE) && verbs[index] === CLOSE) {
      if (!pointsCoincide(xy, start, at / 2 - 1)) writeSegment([path.x, path.y]);
    }
    const isRewritten = rewritten.has(upper);
    if (!isRewritten) write(upper, relative ? originalArgs : args);
    for (; index < verbs.length; index++) {
      const verb = verbs[index];
      const end = at + 2 * pointCountOf(verb);
      if (verb === MOVE) start = at / 2;
      if (isRewritten && isSegmentVerb(verb)) writeSegment(xy.slice(at, end));
      at = end;
    }
  });
  return text;
}

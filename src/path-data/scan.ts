import { MAX_COORDINATE } from '../checks/limits';

const COMMANDS = 'MLHVCSQTAZmlhvcsqtaz';
const ARITY = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];

/** How many numbers a command takes; nothing, if the letter is no command. */
export function arityOf(letter: string): number | undefined {
  return letter.length === 1 ? ARITY[COMMANDS.indexOf(letter) % 10] : undefined;
}

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const LOWER_E = 101;

/**
 * Reads SVG path data, and calls `emit` with the letter and the arguments of each command. Repeated
 * arguments come as commands of their own, and the pairs after a move as lines. Like a browser,
 * it stops at the first fault, having emitted every whole command before it.
 *
 * @returns the offset of the fault, or -1 if there is none
 */
export function scan(d: string, emit: (letter: string, args: number[]) => void): number {
  let at = 0;

  function skipSpace(): void {
    let code = d.charCodeAt(at);
    while (code === 32 || code === 10 || code === 9 || code === 13 || code === 12) {
      code = d.charCodeAt(++at);
    }
  }

  function take(code: number): boolean {
    if (d.charCodeAt(at) !== code) return false;
    at++;
    return true;
  }

  function readNumber(): number {
    const start = at;
    const sign = d.charCodeAt(at);
    let end = sign === MINUS || sign === PLUS ? at + 1 : at;
    let digits = 0;
    /** 0 until the point, then what to divide the digits by. */
    let divisor = 0;
    let last = DOT;
    for (let code = d.charCodeAt(end); ; code = d.charCodeAt(++end)) {
      if (code >= ZERO && code <= ZERO + 9) {
        digits = 10 * digits + (code - ZERO);
        divisor *= 10;
      } else if (code === DOT && !divisor) {
        divisor = 1;
      } else {
        break;
      }
      last = code;
    }
    at = end;
    if (last === DOT) return NaN;
    if (take(LOWER_E) || take(LOWER_E - 32)) {
      if (!take(MINUS)) take(PLUS);
      while (d[at] >= '0' && d[at] <= '9') at++;
    }
    // Up to fifteen digits and their divisor are exact, so one division rounds rightly.
    if (at > end || end - start > 15) return +d.slice(start, at);
    return (sign === MINUS ? -digits : digits) / (divisor || 1);
  }

  function readFlag(): number {
    return take(ZERO) ? 0 : take(ZERO + 1) ? 1 : NaN;
  }

  let letter = '';
  for (skipSpace(); at < d.length;) {
    if (COMMANDS.includes(d[at]) && (letter || d[at] === 'M' || d[at] === 'm')) {
      letter = d[at++];
      skipSpace();
    } else if (!letter || letter === 'Z' || letter === 'z') {
      return at;
    } else if (letter === 'M' || letter === 'm') {
      letter = letter === 'M' ? 'L' : 'l';
    }

    const arity = ARITY[COMMANDS.indexOf(letter) % 10];
    const args: number[] = [];
    for (let i = 0; i < arity; i++) {
      const start = at;
      const value = arity === 7 && (i === 3 || i === 4) ? readFlag() : readNumber();
      if (!(Math.abs(value) <= MAX_COORDINATE)) return start;
      args.push(value);
      skipSpace();
      if (take(COMMA)) skipSpace();
    }
    emit(letter, args);
  }
  return -1;
}

import { MAX_COORDINATE } from '../checks/limits';

const COMMANDS = 'MLHVCSQTAZmlhvcsqtaz';
/** For each command, in the same order and for either case. */
const ARITY = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];
const ARC_ARITY = 7;

/** How many numbers a command takes; nothing, if the letter is no command. */
export function arityOf(letter: string): number | undefined {
  return letter.length === 1 ? ARITY[COMMANDS.indexOf(letter) % ARITY.length] : undefined;
}

export function isCommandLetter(letter: string): boolean {
  return arityOf(letter) !== undefined;
}

export function isMoveCommand(letter: string): boolean {
  return letter === 'M' || letter === 'm';
}

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const UPPER_E = 69;
const LOWER_E = 101;

/** Space, line feed, tab, carriage return or form feed. */
function isWhitespace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
}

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
    while (isWhitespace(d.charCodeAt(at))) at++;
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
    if (take(LOWER_E) || take(UPPER_E)) {
      if (!take(MINUS)) take(PLUS);
      while (d[at] >= '0' && d[at] <= '9') at++;
    }
    // Up to fifteen digits and their divisor are exact, so one division rounds rightly.
    if (at > end || end - start > 15) return Number(d.slice(start, at));
    return (sign === MINUS ? -digits : digits) / (divisor || 1);
  }

  function readFlag(): number {
    if (take(ZERO)) return 0;
    return take(ZERO + 1) ? 1 : NaN;
  }

  let letter = '';
  skipSpace();
  while (at < d.length) {
    if (COMMANDS.includes(d[at]) && (letter || isMoveCommand(d[at]))) {
      letter = d[at++];
      skipSpace();
    } else if (!letter || letter === 'Z' || letter === 'z') {
      return at;
    } else if (isMoveCommand(letter)) {
      letter = letter === 'M' ? 'L' : 'l';
    }

    const arity = ARITY[COMMANDS.indexOf(letter) % ARITY.length];
    const args: number[] = [];
    for (let i = 0; i < arity; i++) {
      const start = at;
      const isFlag = arity === ARC_ARITY && (i === 3 || i === 4);
      const value = isFlag ? readFlag() : readNumber();
      if (!(Math.abs(value) <= MAX_COORDINATE)) return start;
      args.push(value);
      skipSpace();
      if (take(COMMA)) skipSpace();
    }
    emit(letter, args);
  }
  return -1;
}

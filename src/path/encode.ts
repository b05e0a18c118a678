import { pointsIn, type PathData } from './data';

/** The most decimals that a double can fill. */
export const MAX_PRECISION = 15;

/** No number, with the space after it, is longer: -0.0000012345678901234567. */
const NUMBER_BYTES = 26;

const LETTERS = [77, 76, 81, 67, 90]; // M, L, Q, C, Z
const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;

/** Text is made a chunk at a time, so the buffer never grows. No user code runs while it is in use. */
const CHUNK = 1 << 16;
let buffer: Uint8Array | undefined;
let decoder: TextDecoder | undefined;

function decode(bytes: Uint8Array): string {
  // Test runners that emulate a page may leave `TextDecoder` out.
  if (typeof TextDecoder === 'undefined') return String.fromCharCode(...bytes);
  decoder ??= new TextDecoder();
  return decoder.decode(bytes);
}

/** Rounds a number for writing. NaN and the infinities become 0, and -0 prints as 0. */
export function round(value: number, decimals: number): number {
  return Number.isFinite(value) ? +value.toFixed(decimals) : 0;
}

/** The fewest decimals, and at least 2, whose step is no more than `step`. */
export function decimalsFor(step: number): number {
  const decimals = step > 0 ? Math.ceil(-Math.log10(step) - 1e-9) : 0;
  return Math.min(Math.max(decimals, 2), MAX_PRECISION);
}

/** Writes a path as absolute commands with spaces between the numbers, rounded to `decimals`. */
export function encode({ verbs, xy }: PathData, decimals: number): string {
  const bytes = (buffer ??= new Uint8Array(CHUNK + 7 * NUMBER_BYTES));
  const scale = 10 ** decimals;
  let text = '';
  let at = 0;
  for (let i = 0, next = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const end = next + 2 * pointsIn(verb);
    let lead = LETTERS[verb];
    if (next === end) bytes[at++] = lead;
    for (; next < end; next++) {
      bytes[at++] = lead;
      lead = SPACE;
      const value = xy[next];
      const scaled = Math.abs(value) * scale + 0.5;
      if (!(scaled < 1e9)) {
        for (const character of String(round(value, decimals))) {
          bytes[at++] = character.charCodeAt(0);
        }
        continue;
      }

      // The digits of a 32-bit integer are far quicker to write than a double is to print.
      let digits = scaled | 0;
      let places = decimals;
      if (value < 0 && digits) bytes[at++] = MINUS;
      while (places && digits % 10 === 0) {
        digits = (digits / 10) | 0;
        places--;
      }
      const start = at;
      at += places ? places + 2 : 1;
      for (let whole = 10 * scale; scaled >= whole; whole *= 10) at++;
      for (let to = at - 1; to >= start; to--) {
        const rest = (digits / 10) | 0;
        bytes[to] = ZERO + digits - 10 * rest;
        digits = rest;
        if (--places === 0) bytes[--to] = DOT;
      }
    }
    if (at > CHUNK) {
      text += decode(bytes.subarray(0, at));
      at = 0;
    }
  }
  return text + decode(bytes.subarray(0, at));
}

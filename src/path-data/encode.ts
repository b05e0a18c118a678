import { pointCountOf, type PathData } from './path-data';
import { round } from './rounding';

/** No number, with the space after it, is longer: -0.0000012345678901234567. */
const NUMBER_BYTES = 26;

const VERB_CODES = [77, 76, 81, 67, 90]; // M, L, Q, C, Z
const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;

/**
 * Text is made a chunk at a time, so the buffer never grows. No user code runs while it is in use.
 */
const CHUNK = 1 << 16;
const bytes = /* @__PURE__ */ new Uint8Array(CHUNK + 8 * NUMBER_BYTES);
const words = /* @__PURE__ */ new DataView(bytes.buffer);
let decoder: TextDecoder | undefined;

/**
 * The numbers 0 to 999 as three characters in one word, with the count of those that matter in its
 * top byte: as the first group of a number, and as a later one, whose last zeros may be left out.
 * One store then writes three digits, with no branch that depends on them.
 */
const LEADING_DIGITS = /* @__PURE__ */ digitTable((n) => `${n}`);
const TRAILING_DIGITS = /* @__PURE__ */ digitTable((n) =>
  `${1000 + n}`.slice(1).replace(/0+$/, ''),
);

function digitTable(format: (n: number) => string): Int32Array {
  return new Int32Array(1000).map((_, n) => {
    const text = format(n);
    return [0, 1, 2].reduce(
      (word, i) => word | ((text.charCodeAt(i) || ZERO) << (8 * i)),
      text.length << 24,
    );
  });
}

function decode(length: number): string {
  const used = bytes.subarray(0, length);
  // Test runners that emulate a page may leave `TextDecoder` out.
  if (typeof TextDecoder === 'undefined') return String.fromCharCode(...used);
  decoder ??= new TextDecoder();
  return decoder.decode(used);
}

/** Writes a path as absolute commands with spaces between the numbers, rounded to `decimals`. */
export function encode({ verbs, xy }: PathData, decimals: number): string {
  const scale = 10 ** decimals;
  const toMillionths = 10 ** (6 - decimals);
  const toTrillionths = 10 ** (12 - decimals);
  // The tables serve up to six digits before the point, and twelve after it.
  const limit = decimals > 12 ? 0 : 999_999;
  const fine = decimals > 6;
  let text = '';
  let at = 0;
  for (let i = 0, next = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const end = next + 2 * pointCountOf(verb);
    let lead = VERB_CODES[verb];
    if (next === end) bytes[at++] = lead;
    for (; next < end; next++) {
      bytes[at++] = lead;
      lead = SPACE;
      const value = xy[next];
      const size = Math.abs(value);
      if (!(size < limit)) {
        for (const character of `${round(value, decimals)}`) bytes[at++] = character.charCodeAt(0);
        continue;
      }

      let whole = size | 0;
      let millionths;
      let trillionths = 0;
      if (fine) {
        const digits = Math.round((size - whole) * scale) * toTrillionths;
        millionths = (digits / 1e6) | 0;
        trillionths = (digits - millionths * 1e6) | 0;
      } else {
        millionths = ((((size - whole) * scale + 0.5) | 0) * toMillionths) | 0;
      }
      if (millionths === 1e6) {
        whole++;
        millionths = 0;
      }
      if (value < 0 && whole | millionths | trillionths) bytes[at++] = MINUS;
      const first = LEADING_DIGITS[whole > 999 ? (whole / 1000) | 0 : whole];
      words.setInt32(at, first, true);
      at += first >> 24;
      if (whole > 999) {
        words.setInt32(at, TRAILING_DIGITS[whole % 1000], true);
        at += 3;
      }

      const thousandths = (millionths / 1000) | 0;
      const rest = millionths - 1000 * thousandths;
      words.setInt32(at, (TRAILING_DIGITS[thousandths] << 8) | DOT, true);
      if (trillionths) {
        const billionths = (trillionths / 1000) | 0;
        const last = trillionths - 1000 * billionths;
        words.setInt32(at + 4, TRAILING_DIGITS[rest], true);
        words.setInt32(at + 7, TRAILING_DIGITS[billionths], true);
        words.setInt32(at + 10, TRAILING_DIGITS[last], true);
        at += last ? 10 + (TRAILING_DIGITS[last] >> 24) : 7 + (TRAILING_DIGITS[billionths] >> 24);
      } else if (rest) {
        words.setInt32(at + 4, TRAILING_DIGITS[rest], true);
        at += 4 + (TRAILING_DIGITS[rest] >> 24);
      } else if (thousandths) {
        at += 1 + (TRAILING_DIGITS[thousandths] >> 24);
      }
    }
    if (at > CHUNK) {
      text += decode(at);
      at = 0;
    }
  }
  return text + decode(at);
}

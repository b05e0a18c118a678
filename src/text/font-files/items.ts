import { RIGHT_TO_LEFT } from '../scripts';

import { createBidi } from '../../../generated/font-libraries';

/** A stretch of a text, by its indices, that runs in one direction. */
export interface Item {
  start: number;
  end: number;
  rtl: boolean;
}

/** The ISO 15924 codes of the scripts that are in use today. All others count as one script. */
const SCRIPT_CODES = `Latn Cyrl Grek Arab Hebr Deva Beng Thai Hani Hang Taml Telu Knda Mlym Gujr Guru
  Orya Sinh Khmr Laoo Mymr Tibt Armn Geor Ethi Thaa Syrc Nkoo Adlm Mong Bopo Cher Cans Tfng Java Bali
  Sund Batk Bugi Cham Lana Tavt Tale Talu Mtei Olck Cakm Lepc Limb Lisu Newa Rohg Saur Sylo Tglg Vaii
  Yiii Copt Mand Osge Kali Plrd Bamu`;

const SCRIPTS = [
  // Fonts have one set of rules for both kinds of kana.
  /[\p{sc=Hira}\p{sc=Kana}]/u,
  ...SCRIPT_CODES.split(/\s+/).map((code) => new RegExp(`\\p{sc=${code}}`, 'u')),
];

/** Spaces, digits, punctuation, marks and icons belong to the script of the letters beside them. */
const HAS_NO_SCRIPT = /[\p{sc=Common}\p{sc=Inherited}\p{sc=Unknown}]/u;

const bidi = createBidi();

/** bidi-js reads code units, so a character of two is given to it as two of its kind. */
function asTwoUnits(character: string): string {
  if (RIGHT_TO_LEFT.test(character)) return '\u05d0\u05d0';
  if (/\p{M}/u.test(character)) return '\u0301\u0301';
  return /[\p{L}\p{N}]/u.test(character) ? 'aa' : '!!';
}

/** A line's items from left to right, by Unicode's bidirectional algorithm. */
export function bidiItemsOf(line: string): Item[] {
  const plain = line.replace(/[\u{10000}-\u{10ffff}]/gu, asTwoUnits);
  const embedding = bidi.getEmbeddingLevels(plain);
  const { levels } = embedding;
  const items: Item[] = [];
  bidi.getReorderedIndices(plain, embedding).forEach((index, i, order) => {
    const last = items.at(-1);
    if (!last || levels[order[i - 1]] !== levels[index]) {
      items.push({ start: index, end: index + 1, rtl: levels[index] % 2 === 1 });
    } else {
      last.start = Math.min(last.start, index);
      last.end = Math.max(last.end, index + 1);
    }
  });
  return items;
}

/** Cuts an item where its script changes. The parts are from left to right. */
export function splitByScript(text: string, { start, end, rtl }: Item): Item[] {
  const items: Item[] = [{ start, end: start, rtl }];
  let current: number | undefined;
  for (const character of text.slice(start, end)) {
    const { end: index } = items[items.length - 1];
    if (!HAS_NO_SCRIPT.test(character)) {
      const script = SCRIPTS.findIndex((each) => each.test(character));
      if (script !== (current ?? script)) items.push({ start: index, end: index, rtl });
      current = script;
    }
    items[items.length - 1].end += character.length;
  }
  return rtl ? items.reverse() : items;
}

// The few parts of an OpenType file that are read here and not by HarfBuzz.
// https://learn.microsoft.com/typography/opentype/spec/otff

export type Tables = Map<string, DataView>;

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const REQUIRED_TABLES = ['cmap', 'head', 'hmtx', 'maxp'];

export function tagAt(view: DataView, offset: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((i) => view.getUint8(offset + i)));
}

/** The tables of a font, or of the first font of a collection. HarfBuzz would take a broken file for an empty font. */
export function tablesOf({ buffer, byteOffset, byteLength }: Uint8Array): Tables {
  const file = new DataView(buffer, byteOffset, byteLength);
  const start = tagAt(file, 0) === 'ttcf' ? file.getUint32(12) : 0;
  if (!SIGNATURES.includes(tagAt(file, start))) {
    throw new Error('It is not a TTF, OTF, WOFF or WOFF2 file.');
  }
  const tables: Tables = new Map();
  for (let i = 0; i < file.getUint16(start + 4); i++) {
    const record = start + 12 + 16 * i;
    const [offset, length] = [file.getUint32(record + 8), file.getUint32(record + 12)];
    if (offset + length > byteLength) {
      throw new Error('The file is cut short. Use a complete copy of it.');
    }
    tables.set(tagAt(file, record), new DataView(buffer, byteOffset + offset, length));
  }
  const missing = REQUIRED_TABLES.find((tag) => !tables.get(tag)?.byteLength);
  if (missing) throw new Error(`The file has no ${missing} table. Use another file of this font.`);
  return tables;
}

/** The range of each axis of a variable font. */
export function axesOf(tables: Tables): Map<string, [min: number, max: number]> {
  const axes = new Map<string, [number, number]>();
  const fvar = tables.get('fvar');
  for (let i = 0; fvar && i < fvar.getUint16(8); i++) {
    const record = fvar.getUint16(4) + i * fvar.getUint16(10);
    const fixedAt = (offset: number): number => fvar.getInt32(record + offset) / 0x10000;
    axes.set(tagAt(fvar, record), [fixedAt(4), fixedAt(12)]);
  }
  return axes;
}

function hasKernFeature(gpos: DataView | undefined): boolean {
  const list = gpos && gpos.byteLength >= 10 ? gpos.getUint16(6) : 0;
  for (let i = 0; gpos && list && i < gpos.getUint16(list); i++) {
    if (tagAt(gpos, list + 2 + 6 * i) === 'kern') return true;
  }
  return false;
}

export function pairKey(left: number, right: number): number {
  return left * 0x10000 + right;
}

/** The kerning of an older font, in ems by `pairKey`. There is none if the font kerns by its GPOS table. */
export function kerningPairsOf(tables: Tables): Map<number, number> {
  const pairs = new Map<number, number>();
  const kern = tables.get('kern');
  if (!kern || kern.byteLength < 8 || hasKernFeature(tables.get('GPOS'))) return pairs;
  const unitsPerEm = tables.get('head')?.getUint16(18) || 1000;
  // Apple's form of the table has longer headers than Microsoft's.
  const isApple = kern.getUint16(0) === 1;
  const header = isApple ? 8 : 6;
  for (let at = isApple ? 8 : 4; at + header + 8 <= kern.byteLength;) {
    const isListOfPairs = kern.getUint16(at + 4) === (isApple ? 0 : 1);
    const first = at + header + 8;
    const end = isListOfPairs
      ? first + 6 * kern.getUint16(at + header)
      : at + (isApple ? kern.getUint32(at) : kern.getUint16(at + 2));
    for (let pair = first; isListOfPairs && pair + 6 <= Math.min(end, kern.byteLength); pair += 6) {
      const key = pairKey(kern.getUint16(pair), kern.getUint16(pair + 2));
      pairs.set(key, (pairs.get(key) ?? 0) + kern.getInt16(pair + 4) / unitsPerEm);
    }
    at = Math.max(end, first);
  }
  return pairs;
}

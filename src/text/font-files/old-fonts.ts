// A browser's HarfBuzz positions the glyphs of a font that has no GPOS table. harfbuzzjs is built without that.

import { emptyExtent, type Extent, growExtent } from '../../curve/extent';
import type { FontFile } from './font-file';
import type { Glyph } from './harfbuzz';
import { pairKey } from './tables';

/** The gap between a letter and a mark that is placed over or under it, in ems. It is HarfBuzz's own. */
const MARK_GAP = 1 / 16;

/** Kerns glyphs by the font's table of pairs. */
export function applyKerningPairs({ kerningPairs }: FontFile, glyphs: Glyph[]): void {
  const letters = kerningPairs.size ? glyphs.filter(({ advance }) => advance) : [];
  letters.forEach((right, i) => {
    const left = letters[i - 1];
    if (!left) return;
    const kerning = kerningPairs.get(pairKey(left.id, right.id)) ?? 0;
    // Browsers give half of it to each of the two letters.
    left.advance += kerning / 2;
    right.advance += kerning / 2;
    right.x += kerning / 2;
  });
}

/** Centres the accents of a cluster on its first glyph, and stacks them, if the font does not say where they go. */
export function placeAccents({ shaper, tables }: FontFile, text: string, glyphs: Glyph[]): void {
  if (tables.has('GPOS') || !/^[^][\u0300-\u0333]+$/.test(text.normalize('NFD'))) return;
  const extentOf = ({ id }: Glyph): Extent => growExtent(emptyExtent(), shaper.outlineOf(id).xy);
  const [base, ...accents] = glyphs;
  let [, top, , bottom] = extentOf(base);
  for (const accent of accents) {
    const [left, above, right, below] = extentOf(accent);
    if (!(top <= bottom && above <= below)) return;
    const isAbove = above + below < 0;
    accent.advance = 0;
    accent.x = -(base.advance + left + right) / 2;
    accent.y = isAbove ? top - MARK_GAP - below : bottom + MARK_GAP - above;
    if (isAbove) top = above + accent.y;
    else bottom = below + accent.y;
  }
}

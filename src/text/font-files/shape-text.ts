import { applyMatrix, translation } from '../../curve/matrix';
import type { FileCluster, Layer, ShapingSettings } from '../shaped';
import type { FontFile } from './font-file';
import type { Glyph } from './harfbuzz';
import { type Item, splitByScript } from './items';
import { applyKerningPairs, placeAccents } from './old-fonts';

/** The glyph that a font shows for a character that it does not have. */
const MISSING_GLYPH = 0;

/** The tables in which a font keeps its glyphs as pictures. */
const PICTURE_TABLES = ['CBDT', 'EBDT', 'sbix', 'SVG '];

const BLANK = /^[\s\p{Default_Ignorable_Code_Point}]+$/u;

/** The widths of spaces in ems, for a font that has no space to work them out from. */
const SPACE_WIDTHS: Record<string, number> = {
  '\u2002': 1 / 2,
  '\u2003': 1,
  '\u3000': 1,
  '\u2009': 1 / 5,
  '\u202f': 1 / 8,
  '\u200a': 1 / 16,
};
const USUAL_SPACE_WIDTH = 1 / 4;

/** What a text is shaped with. */
export interface Shaping extends ShapingSettings {
  /** A cluster is drawn with the first of these that has all of it. */
  fonts: FontFile[];
  /** Whether a colour glyph gives its coloured layers, and not its plain outline. */
  isColored: boolean;
}

function layersOf({ shaper, tables }: FontFile, id: number, isColored: boolean): Layer[] {
  const outline = shaper.outlineOf(id);
  const wantsColor = tables.has('COLR') && (isColored || !outline.verbs.length);
  const layers = wantsColor ? shaper.colorLayersOf(id) : [];
  return layers.length ? layers : [outline];
}

/** Draws the glyphs of one cluster side by side. */
function drawCluster(
  font: FontFile,
  text: string,
  glyphs: Glyph[],
  isColored: boolean,
): Omit<FileCluster, 'start' | 'end'> {
  const isMissing = glyphs.some(({ id }) => id === MISSING_GLYPH);
  if (BLANK.test(text) && isMissing) {
    const advance = SPACE_WIDTHS[text] ?? USUAL_SPACE_WIDTH;
    return { advance, layers: [], isMissing, isPicture: false };
  }
  placeAccents(font, text, glyphs);
  const layers: Layer[] = [];
  let advance = 0;
  for (const glyph of glyphs) {
    for (const layer of layersOf(font, glyph.id, isColored)) {
      const moved = applyMatrix(translation(advance + glyph.x, glyph.y), layer.xy);
      if (moved.length) layers.push({ ...layer, xy: moved });
    }
    advance += glyph.advance;
  }
  const hasPictures = PICTURE_TABLES.some((tag) => font.tables.has(tag));
  const isPicture =
    !layers.length &&
    !BLANK.test(text) &&
    (hasPictures || glyphs.some(({ id }) => font.shaper.hasPaint(id)));
  return { advance, layers, isMissing, isPicture };
}

/** The clusters of an item in one font, from left to right. */
function shapeWith(font: FontFile, text: string, item: Item, shaping: Shaping): FileCluster[] {
  font.shaper.vary(font.axes.size ? shaping.variations : {});
  const glyphs = font.shaper.shape(text, item, shaping);
  if (shaping.features.kern !== 0) applyKerningPairs(font, glyphs);
  const groups: Glyph[][] = [];
  glyphs.forEach((glyph, i) => {
    if (glyph.cluster !== glyphs[i - 1]?.cluster) groups.push([]);
    groups[groups.length - 1].push(glyph);
  });
  return groups.map((group, i) => {
    const start = group[0].cluster;
    const end = groups[item.rtl ? i - 1 : i + 1]?.[0].cluster ?? item.end;
    const letters = text.slice(start, end);
    const drawn = drawCluster(font, letters, group, shaping.isColored);
    const isUnmirrored = item.rtl && font.loneBrackets.includes(letters);
    return { start, end, ...drawn, isMissing: drawn.isMissing || isUnmirrored };
  });
}

/** As a browser does, this shapes all with one font, and then each stretch that it lacks with the next. */
function shapeWithFallbacks(text: string, item: Item, shaping: Shaping, rank = 0): FileCluster[] {
  const font = shaping.fonts[rank];
  const clusters = shapeWith(font ?? shaping.fonts[0], text, item, shaping);
  if (!font || shaping.fonts.length === 1) return clusters;
  const stretches: FileCluster[][] = [];
  clusters.forEach((cluster, i) => {
    if (cluster.isMissing !== clusters[i - 1]?.isMissing) stretches.push([]);
    stretches[stretches.length - 1].push(cluster);
  });
  return stretches.flatMap((stretch) => {
    if (!stretch[0].isMissing) return stretch;
    const [left, right] = [stretch[0], stretch[stretch.length - 1]];
    const [start, end] = item.rtl ? [right.start, left.end] : [left.start, right.end];
    return shapeWithFallbacks(text, { ...item, start, end }, shaping, rank + 1);
  });
}

/** The clusters of a stretch of text that runs in one direction, from left to right. */
export function shapeText(text: string, item: Item, shaping: Shaping): FileCluster[] {
  return splitByScript(text, item).flatMap((part) => shapeWithFallbacks(text, part, shaping));
}

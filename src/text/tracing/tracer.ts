// Gets outlines from the browser, by drawing text large on a canvas.
//
// `excerpts` finds a way to draw one cluster in the form that it has in its run. `text-canvas` draws it,
// with the help of `font-aliases` in Firefox. `vectorize` turns the pixels into curves.

import { emptyExtent, type Extent, growExtent, isEmptyExtent, padExtent } from '../../curve/extent';
import { applyMatrix } from '../../curve/matrix';
import type { PathData } from '../../path-data/path-data';
import { MAX_CANVAS_WIDTH, type Region, type TextCanvas } from './text-canvas';
import { vectorize } from './vectorize';

/** Pixels to the em. One pixel is then well within the 1/500 em that the outlines should keep to. */
const EM = 768;

/** Pixels to the em of a thumbnail, which is enough to tell glyphs apart and to find their ink. */
const THUMBNAIL_EM = 32;

/** Browsers place glyphs to a quarter of a pixel. This keeps an origin away from where they round. */
const THUMBNAIL_NUDGE = 1 / 16 / THUMBNAIL_EM;

/** How far ink may reach past the box that a canvas reports, in ems. */
export const INK_MARGIN = 0.25;

const MAX_KEPT_OUTLINES = 2000;

/** What has been traced in each page. The keys hold a hash of the glyph's pixels, so a new font is never missed. */
const keptOutlines = /* @__PURE__ */ new WeakMap<Document, Map<string, PathData>>();

/** A part of a drawn text. Lengths are in ems, from the left end of the part's baseline. */
export interface Excerpt {
  canvas: TextCanvas;
  text: string;
  rtl: boolean;
  /** Where the text starts. */
  x: number;
  /** Ink outside of this is not part of it. */
  window: Region;
}

interface Thumbnail {
  hash: number;
  /** In pixels, from the origin. */
  ink: Extent;
  hasColor: boolean;
}

function render({ canvas, text, rtl, x, window }: Excerpt, region: Region, em: number): ImageData {
  return canvas.render(region, em, () => {
    const { left, top, right, bottom } = window;
    canvas.context.beginPath();
    canvas.context.rect(left, top, right - left, bottom - top);
    canvas.context.clip();
    canvas.fillText(text, rtl, x);
  });
}

function thumbnailOf(excerpt: Excerpt): Thumbnail {
  const { window } = excerpt;
  const [left, top] = [window.left, window.top].map((side) => Math.floor(side * THUMBNAIL_EM));
  const region = {
    ...window,
    left: left / THUMBNAIL_EM - THUMBNAIL_NUDGE,
    top: top / THUMBNAIL_EM - THUMBNAIL_NUDGE,
  };
  const { data, width } = render(excerpt, region, THUMBNAIL_EM);
  const thumbnail = { hash: 0, ink: emptyExtent(), hasColor: false };
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (!alpha) continue;
    const [x, y] = [left + ((i / 4) % width), top + Math.floor(i / 4 / width)];
    growExtent(thumbnail.ink, [x, y]);
    // FNV-1a, a word at a time.
    thumbnail.hash = Math.imul(thumbnail.hash ^ (alpha + (y << 8) + (x << 16)), 0x01000193);
    thumbnail.hasColor ||= alpha > 127 && (data[i] | data[i + 1] | data[i + 2]) > 15;
  }
  return thumbnail;
}

function traceInk(excerpt: Excerpt, ink: Extent): PathData {
  const [left, top, right, bottom] = padExtent(ink, 2).map((side) => side / THUMBNAIL_EM);
  const em = Math.min(EM, Math.floor(MAX_CANVAS_WIDTH / (right - left + 1)));
  // Tracing needs an empty border.
  const [x, y] = [left, top].map((side) => Math.floor(side * em) - 2);
  const window = {
    left: Math.max(left, excerpt.window.left),
    right: Math.min(right, excerpt.window.right),
    top,
    bottom,
  };
  const region = { left: x / em, top: y / em, right: right + 2 / em, bottom: bottom + 2 / em };
  const { verbs, xy } = vectorize(render({ ...excerpt, window }, region, em));
  return { verbs, xy: applyMatrix([1 / em, 0, 0, 1 / em, x / em, y / em], xy) };
}

/** The outline of an excerpt in ems. There is none if it has colours of its own. */
export function trace(excerpt: Excerpt): PathData | undefined {
  const { hash, ink, hasColor } = thumbnailOf(excerpt);
  if (hasColor) return undefined;
  if (isEmptyExtent(ink)) return { verbs: [], xy: [] };
  const { page } = excerpt.canvas;
  const kept = keptOutlines.get(page) ?? new Map<string, PathData>();
  keptOutlines.set(page, kept);
  const key = `${hash} ${ink} ${JSON.stringify(excerpt.canvas.style.font)}`;
  const outline = kept.get(key) ?? traceInk(excerpt, ink);
  // A map keeps its order, so the first key is the one that was used longest ago.
  kept.delete(key);
  kept.set(key, outline);
  const [oldest] = kept.keys();
  if (kept.size > MAX_KEPT_OUTLINES) kept.delete(oldest);
  return outline;
}

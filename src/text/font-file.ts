import { create, type Font } from 'fontkit';
import { throwArgumentError } from '../checks/arguments';
import { appendPath } from '../path-data/append';
import { CLOSE, CUBIC, LINE, MOVE, QUAD, type PathData, type Verb } from '../path-data/path-data';

/** A TTF, OTF, WOFF or WOFF2 file: its URL, or its bytes. */
export type FontSource = string | URL | ArrayBuffer | ArrayBufferView;

export interface FontFile {
  font: Font;
  bytes: Uint8Array<ArrayBuffer>;
}

const VERBS: Record<string, Verb> = {
  moveTo: MOVE,
  lineTo: LINE,
  quadraticCurveTo: QUAD,
  bezierCurveTo: CUBIC,
  closePath: CLOSE,
};

async function bytesOf(source: FontSource): Promise<Uint8Array<ArrayBuffer>> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  }
  if (typeof source !== 'string' && 'byteLength' in source) return new Uint8Array(source.slice(0));
  const response = await fetch(source).catch((cause: unknown) => {
    throw new Error('it could not be fetched; for a file on the disk, pass its bytes', { cause });
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Reads a font. `name` is what an error calls it, besides its URL. */
export async function readFont(source: FontSource, name: string): Promise<FontFile> {
  const isUrl = typeof source === 'string' || 'href' in Object(source);
  if (!isUrl && !('byteLength' in Object(source))) {
    throwArgumentError(name, 'the URL or the bytes of a font file', source);
  }

  try {
    const bytes = await bytesOf(source);
    const read = create(bytes);
    const font = 'fonts' in read ? read.fonts[0] : read;
    // Tables are read when they are first used, so a broken file shows only now.
    outlineIn(font, 'Ag ', false);
    return { font, bytes };
  } catch (cause) {
    const where = isUrl ? ` at ${String(source).slice(0, 200)}` : '';
    throw new Error(`Warp: ${name}${where} could not be loaded as a font (${cause})`, { cause });
  }
}

/** The outline of a text of one direction in ems, from the left end of its baseline, and its width. */
export function outlineIn(
  font: Font,
  text: string,
  rtl: boolean,
  features: Record<string, boolean> = {},
  spacing = 0,
): [PathData, width: number] {
  const { glyphs, positions } = font.layout(
    text,
    { ...features },
    undefined,
    undefined,
    rtl ? 'rtl' : 'ltr',
  );
  const scale = 1 / font.unitsPerEm;
  const data: PathData = { verbs: [], xy: [] };
  let x = 0;
  glyphs.forEach(({ path: { commands } }, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i];
    const glyph = {
      verbs: commands.map(({ command }) => VERBS[command]),
      xy: commands.flatMap(({ args }) => args),
    };
    appendPath(data, glyph, [scale, 0, 0, -scale, x + xOffset * scale, -yOffset * scale]);
    if (xAdvance) x += xAdvance * scale + spacing;
  });
  return [data, x];
}

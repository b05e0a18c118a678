import { woff2Decode, woffDecode } from '../../../generated/font-libraries';
import { throwArgumentError } from '../../checks/arguments';
import { loneBracketsOf } from './brackets';
import { Shaper } from './harfbuzz';
import { axesOf, kerningPairsOf, type Tables, tablesOf, tagAt } from './tables';

/**
 * The URL or the bytes of a TTF, OTF, WOFF or WOFF2 file. A URL is loaded with `fetch`, so a file
 * on another origin needs CORS headers. In Node, read a file from the disk yourself, and pass its
 * bytes.
 */
export type FontSource = string | URL | ArrayBuffer | ArrayBufferView;

export interface FontFile {
  /** The file as it was given. */
  bytes: Uint8Array<ArrayBuffer>;
  shaper: Shaper;
  tables: Tables;
  axes: Map<string, [min: number, max: number]>;
  kerningPairs: Map<number, number>;
  loneBrackets: string[];
}

/** Chromium takes no larger font either. */
const MAX_UNPACKED_BYTES = 128 * 2 ** 20;

/** The files that were read last are kept up to this size, since each typed letter asks for them again. */
const MAX_KEPT_BYTES = 8 * 2 ** 20;
const MAX_KEPT_FILES = 16;

const kept: FontFile[] = [];

async function bytesOf(source: FontSource): Promise<Uint8Array<ArrayBuffer>> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  }
  if (typeof source !== 'string' && 'byteLength' in source) return new Uint8Array(source.slice(0));
  const response = await fetch(source).catch((cause: unknown) => {
    throw new Error(
      'The request failed. Check the URL and its CORS headers. For a file on the disk, pass its bytes.',
      { cause },
    );
  });
  if (!response.ok) {
    throw new Error(`The server answered with status ${response.status}. Check the URL.`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes.length < 20) throw new Error('The file is too short to be a font.');
  const header = new DataView(bytes.buffer);
  const signature = tagAt(header, 0);
  if (!signature.startsWith('wOF')) return bytes;
  if (header.getUint32(16) > MAX_UNPACKED_BYTES) {
    throw new Error('The file is larger than 128 MB when unpacked. Use a subset of the font.');
  }
  return signature === 'wOF2' ? woff2Decode(bytes) : woffDecode(bytes);
}

async function parse(bytes: Uint8Array<ArrayBuffer>): Promise<FontFile> {
  const sfnt = await unpack(bytes);
  const tables = tablesOf(sfnt);
  const kerningPairs = kerningPairsOf(tables);
  const shaper = new Shaper(sfnt);
  const loneBrackets = loneBracketsOf(shaper);
  return { bytes, shaper, tables, axes: axesOf(tables), kerningPairs, loneBrackets };
}

function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function keep(file: FontFile): FontFile {
  kept.unshift(file);
  const size = (): number => kept.reduce((sum, { bytes }) => sum + bytes.length, 0);
  while (kept.length > 1 && (kept.length > MAX_KEPT_FILES || size() > MAX_KEPT_BYTES)) kept.pop();
  return file;
}

/** Reads a font. `name` is what an error calls it, besides its URL. */
export async function readFont(source: FontSource, name: string): Promise<FontFile> {
  const isUrl = typeof source === 'string' || 'href' in Object(source);
  if (!isUrl && !('byteLength' in Object(source))) {
    throwArgumentError(name, 'the URL or the bytes of a font file', source);
  }

  try {
    const bytes = await bytesOf(source);
    return kept.find((file) => haveSameBytes(file.bytes, bytes)) ?? keep(await parse(bytes));
  } catch (cause) {
    const where = isUrl ? ` at ${String(source).slice(0, 200)}` : '';
    const detail = cause instanceof Error ? cause.message : cause;
    throw new Error(`Warp: ${name}${where} could not be loaded as a font. ${detail}`, { cause });
  }
}

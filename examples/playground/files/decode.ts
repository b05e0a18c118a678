/** The most megabytes that a file may have, also once it is unpacked. */
export const MOST_MEGABYTES = 5;

/** The first bytes of files that are often taken for SVG, and what each is. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^(.PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|....ftyp)/s, 'a picture of pixels'],
  [/^%PDF/, 'a PDF or an Illustrator document'],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, 'PostScript'],
  [/^PK\p{Cc}/u, 'a zip archive'],
];

export function checkSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
}

/** The start of a file, with one character for each byte. */
function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 1024));
}

/** Unpacks an .svgz, and stops as soon as it is too large. */
async function unpack(file: Blob): Promise<Blob> {
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read().catch((cause: unknown) => {
      throw new Error('it is compressed, and damaged or cut short', { cause });
    });
    if (done) return new Blob(chunks);
    size += value.length;
    checkSize(size);
    chunks.push(value);
  }
}

/** As in XML, appendix F: a byte-order mark, the spacing of the first bytes, or the declaration. */
function encodingOf(head: string): string {
  if (/^(\0\0|[^]{2}\0\0)/.test(head)) return 'UTF-32';
  if (/^(\xff\xfe|[\s<]\0)/.test(head)) return 'UTF-16LE';
  if (/^(\xfe\xff|\0[\s<])/.test(head)) return 'UTF-16BE';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // Some programs declare UTF-16, and then save single bytes.
  return declared && !/^utf-?(8|16)/i.test(declared) ? declared : 'UTF-8';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new Error(`browsers cannot read its encoding, ${encoding}; save it as UTF-8`, { cause });
  }
}

/** The text of an .svg or .svgz file, in whatever encoding it says that it has. */
export async function decode(file: Blob): Promise<string> {
  checkSize(file.size);
  let bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    bytes = new Uint8Array(await (await unpack(file)).arrayBuffer());
  }
  const head = headOf(bytes);
  const [, format] = OTHER_FORMATS.find(([mark]) => mark.test(head)) ?? [];
  if (format) throw new Error(`it is ${format}; export it as SVG`);

  const encoding = encodingOf(head);
  const decoder = decoderFor(encoding);
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    throw new Error(`it is not text in ${encoding}; save it as UTF-8, or declare its encoding`, {
      cause,
    });
  }
}

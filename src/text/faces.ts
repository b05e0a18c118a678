import { checkOptions, throwArgumentError } from '../checks/arguments';
import { checkList } from '../checks/geometry';
import type { PathData } from '../path-data/path-data';
import { outlineIn, readFont, type FontFile, type FontSource } from './font-file';

/** A font file, and the text that it is for. */
export interface FontOption {
  /** The name that the text's `font-family` starts with. */
  family: string;
  /** The file: its URL, or its bytes. */
  src: FontSource;
  /** By default 400. */
  weight?: number | 'normal' | 'bold';
  /** By default `'normal'`. */
  style?: 'normal' | 'italic' | 'oblique';
}

/** The font files of one call, which the page has too until they are released. */
export interface Faces {
  /** The exact outline of a text in ems, if one of the files is just what the browser draws it with. */
  outline(font: Record<string, string>, text: string, rtl: boolean): PathData | undefined;
  release(): void;
}

interface Face extends FontFile {
  family: string;
  weight: number;
  style: string;
}

async function readFaces(fonts: unknown): Promise<Face[]> {
  const checked = checkList('fonts', fonts, (name, font) => {
    checkOptions(font, ['family', 'src', 'weight', 'style']);
    const { family, src, weight = 400, style = 'normal' } = Object(font);
    if (typeof family !== 'string') throwArgumentError(`${name}.family`, 'a string', family);
    const number = weight === 'bold' ? 700 : weight === 'normal' ? 400 : Number(weight);
    if (!(number >= 1 && number <= 1000)) {
      throwArgumentError(`${name}.weight`, 'from 1 to 1000', weight, RangeError);
    }
    return { family, src, weight: number, style };
  });
  return Promise.all(
    checked.map(async ({ src, ...face }) => ({
      ...face,
      ...(await readFont(src, `the font "${face.family}"`)),
    })),
  );
}

/** Gives the page the faces too, since it does the layout, and returns the way to take them back. */
async function addToDocument(page: Document, faces: Face[]): Promise<() => void> {
  const loaded = await Promise.all(
    faces.map(({ family, bytes, weight, style }) =>
      new FontFace(family, bytes, { weight: `${weight}`, style }).load().catch((cause: unknown) => {
        throw new Error(`Warp: the browser refused the font "${family}" (${cause})`, { cause });
      }),
    ),
  );
  for (const face of loaded) page.fonts.add(face);
  return () => loaded.forEach((face) => page.fonts.delete(face));
}

function exactOutline(
  faces: Face[],
  font: Record<string, string>,
  text: string,
  rtl: boolean,
): PathData | undefined {
  const family = /^\s*"?([^",]*)/.exec(font['font-family'])?.[1].toLowerCase();
  const upright = font['font-style'] === 'normal';
  // What a font variant or an axis does is left to the browser, and traced.
  if (Object.entries(font).some(([name, value]) => /varia/.test(name) && value !== 'normal')) {
    return undefined;
  }
  const face = faces.find(
    (each) =>
      each.family.toLowerCase() === family &&
      each.weight === Number(font['font-weight']) &&
      (each.style === 'normal') === upright &&
      !Object.keys(each.font.variationAxes).length &&
      !/\p{Emoji_Presentation}/u.test(text) &&
      [...text.replaceAll('\u200d', '')].every((letter) =>
        each.font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
      ),
  );
  const settings = [...font['font-feature-settings'].matchAll(/"(\w{4})" ?(\d*)/g)];
  return (
    face &&
    outlineIn(
      face.font,
      text,
      rtl,
      Object.fromEntries(settings.map(([, tag, value]) => [tag, value !== '0'])),
    )[0]
  );
}

/** Checks and reads the `fonts` option, and lends the fonts to the page if there is one. */
export async function loadFaces(fonts: unknown, page: Document | undefined): Promise<Faces> {
  const faces = await readFaces(fonts);
  const outlines = new Map<string, PathData | undefined>();
  return {
    outline(font, text, rtl) {
      const key = JSON.stringify([font, text, rtl]);
      if (!outlines.has(key)) outlines.set(key, exactOutline(faces, font, text, rtl));
      return outlines.get(key);
    },
    release: page ? await addToDocument(page, faces) : () => {},
  };
}

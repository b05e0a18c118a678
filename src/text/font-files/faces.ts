import { checkOptions, throwArgumentError } from '../../checks/arguments';
import { checkList } from '../../checks/geometry';
import { clamp } from '../../curve/vector';
import { familyOf } from '../font-style';
import type { FileCluster, ShapingSettings } from '../shaped';
import { unicodeRangeWithout } from './brackets';
import { type FontFile, type FontSource, readFont } from './font-file';
import { shapeText } from './shape-text';

/** A font file for `outlineText`, with the family, the weight and the style that it is used for. */
export interface FontOption {
  /** The name of the font. It must be one of the names in the `font-family` of the text. */
  family: string;
  /** The URL or the bytes of a TTF, OTF, WOFF or WOFF2 file. */
  src: FontSource;
  /**
   * The weight of the font, from 1 to 1000, as in `@font-face`. The default is 400. For a variable
   * font, the default is all of its weights.
   */
  weight?: number | 'normal' | 'bold';
  /**
   * The style of the font, as in `@font-face`.
   *
   * @defaultValue `'normal'`
   */
  style?: 'normal' | 'italic' | 'oblique';
}

/** Which of the files a text asks for. */
interface FontQuery {
  families: string[];
  weight: number;
  isUpright: boolean;
}

/** What a `FontFace` is made of. */
export interface FaceSource {
  family: string;
  source: string | Uint8Array<ArrayBuffer>;
  descriptors: FontFaceDescriptors;
}

/** The font files of one call, which the page has too until they are released. */
export interface Faces {
  sources: FaceSource[];
  /** The clusters of a run from left to right, in the files that suit it best. There are none if no file does. */
  shape(text: string, rtl: boolean, query: FontQuery, settings: ShapingSettings): FileCluster[];
  release(): void;
}

interface Face {
  file: FontFile;
  family: string;
  weights: [min: number, max: number];
  style: string;
}

/** From this weight on, a browser thickens the letters of a lighter face. */
const BOLD = 600;

function checkWeight(name: string, weight: unknown): number {
  const number = weight === 'bold' ? 700 : weight === 'normal' ? 400 : Number(weight);
  if (!(number >= 1 && number <= 1000)) {
    throwArgumentError(name, 'a number from 1 to 1000', weight, RangeError);
  }
  return number;
}

async function readFaces(fonts: unknown): Promise<Face[]> {
  const checked = checkList('fonts', fonts, (name, font) => {
    checkOptions(font, ['family', 'src', 'weight', 'style']);
    const { family, src, weight, style = 'normal' } = Object(font);
    if (typeof family !== 'string') throwArgumentError(`${name}.family`, 'a string', family);
    const number = weight === undefined ? undefined : checkWeight(`${name}.weight`, weight);
    return { family, src, weight: number, style };
  });
  return Promise.all(
    checked.map(async ({ family, src, weight, style }): Promise<Face> => {
      const file = await readFont(src, `the font "${family}"`);
      const [min, max] = weight ? [weight, weight] : (file.axes.get('wght') ?? [400, 400]);
      return { file, family, style, weights: [clamp(min, 1, 1000), clamp(max, 1, 1000)] };
    }),
  );
}

function sourceOf({ file, family, weights, style }: Face, page: Document | undefined): FaceSource {
  const stretch = file.axes.get('wdth')?.map((percent) => `${percent}%`) ?? ['normal'];
  const weight = [...new Set(weights)].join(' ');
  const descriptors = { weight, style, stretch: stretch.join(' ') };
  // The face takes the place of the page's own, and the text must keep its size.
  const own = [...(page?.fonts ?? [])].find((each) => familyOf(each) === family.toLowerCase());
  const sizeAdjust = `${own && Reflect.get(own, 'sizeAdjust')}`;
  Object.assign(descriptors, sizeAdjust.endsWith('%') && { sizeAdjust }, {
    unicodeRange: unicodeRangeWithout(file.loneBrackets),
  });
  return { family, source: file.bytes, descriptors };
}

/** Gives the page the faces too, since it does the layout, and returns the way to take them back. */
async function addToDocument(page: Document, sources: FaceSource[]): Promise<() => void> {
  const loaded = await Promise.all(
    sources.map(({ family, source, descriptors }) =>
      new FontFace(family, source, descriptors).load().catch((cause: unknown) => {
        throw new Error(
          `Warp: the browser refused the font "${family}" (${cause}). Use another file of this font.`,
          { cause },
        );
      }),
    ),
  );
  for (const face of loaded) page.fonts.add(face);
  return () => loaded.forEach((face) => page.fonts.delete(face));
}

/** The faces that a browser is likely to try, in its order. Of equal faces, it tries the last one first. */
function facesFor(faces: Face[], { families, weight, isUpright }: FontQuery): Face[] {
  const distanceOf = ({ weights }: Face): number => Math.abs(weight - clamp(weight, ...weights));
  const isFaked = ({ style, weights, file }: Face): boolean =>
    (weight >= BOLD && weights[1] < BOLD) ||
    (style === 'normal' ? !isUpright && !file.axes.has('slnt') : isUpright);
  return families.flatMap((name) => {
    const family = faces.filter((face) => face.family.toLowerCase() === name && !isFaked(face));
    const nearest = Math.min(...family.map(distanceOf));
    return family.filter((face) => distanceOf(face) === nearest).reverse();
  });
}

/** Checks and reads the `fonts` option, and lends the fonts to the page if there is one. */
export async function loadFaces(fonts: unknown, page: Document | undefined): Promise<Faces> {
  const faces = await readFaces(fonts);
  const sources = faces.map((face) => sourceOf(face, page));
  return {
    sources,
    shape(text, rtl, query, settings) {
      const chosen = facesFor(faces, query);
      if (!chosen.length) return [];
      return shapeText(
        text,
        { start: 0, end: text.length, rtl },
        {
          ...settings,
          variations: { wght: clamp(query.weight, ...chosen[0].weights), ...settings.variations },
          fonts: chosen.map(({ file }) => file),
          isColored: true,
        },
      );
    },
    release: page ? await addToDocument(page, sources) : () => {},
  };
}

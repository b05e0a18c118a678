import { checkInteger, checkOptions } from '../checks/arguments';
import {
  createPrepared,
  createReplacementFor,
  findAll,
  joinSwap,
  swap,
  type Prepared,
  type Undo,
} from '../dom/prepare';
import { computedStyle } from '../dom/read/elements';
import { IdResolver } from '../dom/read/references';
import type { Skipped } from '../dom/read/skipped';
import { createMesh } from './mesh';
import { loadPicture } from './picture';

/** The options of {@link meshImages}. */
export interface MeshImagesOptions {
  /**
   * The number of cells along the longer side of each picture. It is a whole number from 1 to 100.
   * The picture bends only at the corners of the cells, and the `tolerance` of the warp does not
   * change that. More cells give a smoother bend, but are slower to draw.
   *
   * @defaultValue 20
   */
  cells?: number;
}

/** What the group that replaces an image has no need of. */
const IMAGE_ATTRIBUTES = [
  'x',
  'y',
  'width',
  'height',
  'href',
  'xlink:href',
  'preserveAspectRatio',
  'crossorigin',
  'decoding',
];

const DEFAULT_CELLS = 20;
const MAX_CELLS = 100;

/** Whether an image only paints something else, where a mesh would not be bent. */
function isPaint(image: SVGImageElement): boolean {
  if (!image.closest('defs') || image.closest('pattern, symbol, mask, g')) {
    return Boolean(image.closest('pattern'));
  }
  const uses = [...(image.ownerSVGElement?.querySelectorAll('use') ?? [])].filter(
    (use) => use.href.baseVal === `#${image.id}`,
  );
  return uses.length > 0 && uses.every((use) => use.closest('pattern'));
}

/**
 * Turns each `<image>` into a mesh of triangles that a warp can bend. The picture keeps its
 * transparency, its `preserveAspectRatio`, its clip and its place in the stacking order. The
 * drawing must be in a page in a browser.
 *
 * Call it before `new Warp`. If the warp exists already, call its `refresh()` afterwards. An
 * element with `data-warp="ignore"` is not changed, and neither is an image that only paints a
 * pattern. If two calls cover the same image, the original comes back when both have been restored.
 *
 * It waits until each picture has loaded. It also fetches each `http:`, `https:` or `blob:`
 * address, so that `toSVG()` can embed the picture. If the page may not read the file, `toSVG()`
 * writes its address instead.
 *
 * These codes can appear in `skipped`:
 *
 * - `not-rendered`: The image is not in a page in a browser.
 * - `image-not-loaded`: The file failed to load, or did not load within 30 seconds.
 *
 * @param root - An element, a document, or a selector. For a selector, the first match is used.
 * @param options - How fine the mesh is.
 * @returns A promise of a `restore()` function, which puts the original elements back, and a
 * `skipped` list.
 * @throws The promise rejects with a `TypeError` or a `RangeError` if an argument is wrong.
 *
 * @example
 * ```js
 * import { Warp, wave } from 'warpline';
 * import { meshImages } from 'warpline/image';
 *
 * await meshImages('#poster', { cells: 32 });
 * new Warp('#poster').deform(wave({ amplitude: 8, wavelength: 200 }));
 * ```
 */
export async function meshImages(
  root: Element | Document | string,
  options: MeshImagesOptions = {},
): Promise<Prepared> {
  const found = findAll<SVGImageElement>(root, 'image');
  checkOptions(options, ['cells']);
  const cells = checkInteger('cells', options.cells ?? DEFAULT_CELLS, 1, MAX_CELLS);
  const skipped: Skipped[] = [];
  const images = found.filter((element) => {
    if (computedStyle(element)) return !isPaint(element);
    skipped.push({
      element,
      code: 'not-rendered',
      reason: 'This image is not in a page in a browser. Add it to a page first.',
    });
    return false;
  });
  const pictures = await Promise.all(images.map(loadPicture));

  const ids = new IdResolver();
  const undos: Undo[] = [];
  images.forEach((element, i) => {
    if (joinSwap(element, undos)) return;
    const picture = pictures[i];
    if (!picture) {
      skipped.push({
        element,
        code: 'image-not-loaded',
        reason: 'The file of this image did not load. Check its href.',
      });
    }
    if (!picture || !(picture.box.width > 0 && picture.box.height > 0) || !element.isConnected) {
      return;
    }
    const { width, height } = picture.box;
    const [columns, rows] = [width, height].map((side) =>
      Math.ceil((cells * side) / Math.max(width, height) - 1e-9),
    );
    const group = createReplacementFor(element, 'g', IMAGE_ATTRIBUTES);
    group.append(...createMesh(ids, element, picture, columns, rows));
    undos.push(swap(element, group));
  });
  return createPrepared(undos, skipped);
}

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

/** The options of `meshImages`. */
export interface MeshImagesOptions {
  /** The cells along each picture's longer side, from 1 to 100. More bend finer and draw slower. By default 20. */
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
 * Turns each `<image>` into a mesh of triangles that a warp can bend. Call it before `new Warp`,
 * or follow it with `refresh()`.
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
      reason: 'it is in no page of a browser; add it to one first',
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
        reason: 'its picture did not load; mend its href',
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

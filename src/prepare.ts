import { expandAppearance } from './appearance/expand-appearance';
import { checkOptions } from './checks/arguments';
import { checkBoolean } from './checks/geometry';
import { createPrepared, findRoot, type Prepared, type Undo } from './dom/prepare';
import { meshImages } from './image/mesh-images';
import type { FontOption } from './text/font-files/faces';
import { outlineText } from './text/outline-text';

/** The options of {@link prepare}. */
export interface PrepareOptions {
  /**
   * Whether `outlineText` is called, which turns text into outlines.
   *
   * @defaultValue `true`
   */
  text?: boolean;
  /**
   * Whether `meshImages` is called, which turns pictures into meshes of triangles.
   *
   * @defaultValue `true`
   */
  images?: boolean;
  /**
   * Whether `expandAppearance` is called, which makes strokes, markers, gradients and patterns
   * bend.
   *
   * @defaultValue `true`
   */
  appearance?: boolean;
  /** Font files for exact outlines. They are passed to `outlineText`. */
  fonts?: readonly FontOption[];
}

const STEPS = ['text', 'images', 'appearance'] as const;

/**
 * Prepares the text, the pictures, the strokes and the paint of a drawing, so that a warp bends
 * them too. It calls `outlineText`, `meshImages` and `expandAppearance`, in that order, and makes
 * the same network requests as they do.
 *
 * Call it before `new Warp`. If the warp exists already, call its `refresh()` afterwards. If one
 * step fails, the earlier steps are undone.
 *
 * @param root - An element, a document, or a selector. For a selector, the first match is used.
 * @param options - The steps to leave out, and font files.
 * @returns A promise of one `restore()` function and one `skipped` list for all three steps.
 * @throws The promise rejects if an argument is wrong, or if a font file cannot be loaded.
 *
 * @example
 * ```js
 * import { prepare, Warp, wave } from 'warpline/all';
 *
 * await prepare('#poster');
 * new Warp('#poster').deform(wave({ amplitude: 8, wavelength: 200 }));
 * ```
 */
export async function prepare(
  root: Element | Document | string,
  options: PrepareOptions = {},
): Promise<Prepared> {
  const top = findRoot(root);
  checkOptions(options, [...STEPS, 'fonts']);
  const [text, images, appearance] = STEPS.map((step) => checkBoolean(step, options[step] ?? true));
  const undos: Undo[] = [];
  const result = createPrepared(undos, []);
  const add = ({ restore, skipped }: Prepared): void => {
    undos.push(restore);
    result.skipped.push(...skipped);
  };
  try {
    if (text) add(await outlineText(top, { fonts: options.fonts }));
    if (images) add(await meshImages(top));
    // It comes last, since outlined text has strokes and gradients too.
    if (appearance) add(await expandAppearance(top));
  } catch (error) {
    result.restore();
    throw error;
  }
  return result;
}

import { expandAppearance } from './appearance/expand-appearance';
import { checkOptions } from './checks/arguments';
import { checkBoolean } from './checks/geometry';
import { createPrepared, findRoot, type Prepared, type Undo } from './dom/prepare';
import { meshImages } from './image/mesh-images';
import type { FontOption } from './text/font-files/faces';
import { outlineText } from './text/outline-text';

/** The options of `prepare`. */
export interface PrepareOptions {
  /** Whether text becomes outlines. By default `true`. */
  text?: boolean;
  /** Whether pictures become meshes. By default `true`. */
  images?: boolean;
  /** Whether strokes, markers, gradients and patterns are expanded. By default `true`. */
  appearance?: boolean;
  /** Font files, as for `outlineText`. */
  fonts?: readonly FontOption[];
}

const STEPS = ['text', 'images', 'appearance'] as const;

/**
 * Runs `outlineText`, `meshImages` and `expandAppearance`, so that a warp bends all that a drawing shows.
 *
 * @example
 * const { restore } = await prepare('#poster');
 * new Warp('#poster').deform(wave({ amplitude: 8, wavelength: 200 }));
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

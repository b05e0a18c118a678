import { readFileSync } from 'node:fs';
import * as P from '../../dist/path.mjs';
import { textToPath } from '../../dist/text.mjs';
import { fromRoot } from '../browsers.mjs';

const FONT = fromRoot('node_modules/@fontsource/roboto/files/roboto-latin-900-normal.woff2');

/** A word in Roboto Black (Apache 2.0 and OFL), stretched to fill a box. */
export async function lettering(word, { x, y, width, height }) {
  const letters = await textToPath(word, readFileSync(FONT), { size: 2048 });
  const box = P.bounds(letters);
  const scaled = P.scale(P.translate(letters, [-box.x, -box.y]), [
    width / box.width,
    height / box.height,
  ]);
  return P.translate(scaled, [x, y]);
}

import { openSync } from 'fontkit';
import * as P from '../../dist/path.mjs';
import { fromRoot } from '../browsers.mjs';

/** A word in Roboto Black (Apache 2.0 and OFL), stretched to fill a box. */
export function lettering(word, { x, y, width, height }) {
  const font = openSync(
    fromRoot('node_modules/@fontsource/roboto/files/roboto-latin-900-normal.woff2'),
  );
  let advance = 0;
  const letters = font.layout(word).glyphs.map((glyph) => {
    const moved = P.transform(glyph.path.toSVG(), [1, 0, 0, -1, advance, 0]);
    advance += glyph.advanceWidth;
    return moved;
  });
  const box = P.bounds(P.merge(letters));
  const scaled = P.scale(P.translate(P.merge(letters), [-box.x, -box.y]), [
    width / box.width,
    height / box.height,
  ]);
  return P.translate(scaled, [x, y]);
}

import type { Transformer } from 'warpline';
import type { Artwork } from './artwork';
import { whileFitted } from './fitted';
import { make } from './elements';

/** What is drawn now as a file: fitted, and at the scale that the original had. */
function fileOf({ warp, svg, padding, scale }: Artwork): string {
  const sides = ['width', 'height'] as const;
  return whileFitted(warp, svg, padding, (viewBox) => {
    const [factor, unit] = scale ?? [1, ''];
    for (const side of scale ? sides : []) {
      svg.setAttribute(side, Number((viewBox[side] * factor).toPrecision(6)) + unit);
    }
    const file = warp.toSVG();
    for (const side of sides) svg.removeAttribute(side);
    return file;
  });
}

/** Saves the artwork under a warp, whatever frame of an animation shows.  */
export function download(artwork: Artwork, transformer: Transformer): void {
  artwork.warp.deform(transformer);
  const href = URL.createObjectURL(new Blob([fileOf(artwork)], { type: 'image/svg+xml' }));
  const stem = artwork.name.replace(/\.svgz?$/i, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
  make('a', { href, download: `${stem}-warped.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

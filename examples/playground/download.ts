import type { Artwork } from './artwork';
import { largerSide } from './boxes';
import { make } from './elements';

/** What is drawn now as a file: fitted, and at the scale that the original had. */
function fileOf({ warp, svg, box, scale }: Artwork): string {
  const viewBox = svg.getAttribute('viewBox') ?? '';
  try {
    warp.fitViewBox(largerSide(box) / 100);
    for (const side of ['width', 'height'] as const) {
      const size = scale && Number((svg.viewBox.baseVal[side] * scale[0]).toPrecision(6));
      if (scale) svg.setAttribute(side, `${size}${scale[1]}`);
    }
    return warp.toSVG();
  } finally {
    svg.setAttribute('viewBox', viewBox);
    svg.removeAttribute('width');
    svg.removeAttribute('height');
    warp.refresh();
  }
}

export function download(artwork: Artwork): void {
  const href = URL.createObjectURL(new Blob([fileOf(artwork)], { type: 'image/svg+xml' }));
  const stem = artwork.name.replace(/\.svgz?$/i, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
  make('a', { href, download: `${stem}-warped.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

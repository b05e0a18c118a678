// npm run pictures: redraws every picture of the manual, and the gallery's thumbnails.
import { writeFileSync } from 'node:fs';
import { fromRoot } from '../browsers.mjs';
import appearance from './appearance.mjs';
import banner from './banner.mjs';
import { drawGettingStarted } from './getting-started.mjs';
import morphs from './morphs.mjs';
import { drawThumbnails } from './thumbnails.mjs';
import toolkit from './toolkit.mjs';
import warps from './warps.mjs';

for (const [name, svg] of Object.entries({
  banner,
  ...toolkit,
  ...warps,
  ...morphs,
  ...appearance,
})) {
  writeFileSync(fromRoot('docs/pictures', `${name}.svg`), svg);
}
await drawGettingStarted();
await drawThumbnails();

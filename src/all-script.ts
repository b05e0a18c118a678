// `dist/warp-all.js`: the class, with the add-ons where their own scripts would put them.

import { expandAppearance } from './appearance/index';
import './element/index';
import { editWarp } from './handles/index';
import { meshImages } from './image/index';
import { prepare } from './prepare';
import Warp from './script';
import { outlineText, textToPath } from './text/index';

export default Object.assign(Warp, {
  appearance: { expandAppearance },
  handles: { editWarp },
  image: { meshImages },
  text: { outlineText, textToPath },
  prepare,
});

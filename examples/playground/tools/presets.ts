import type { PresetName } from 'warpline';
import { menu, percent, type Tool } from './tool';

const LABELS: [PresetName, string][] = [
  ['arc', 'Arc'],
  ['arcLower', 'Arc lower'],
  ['arcUpper', 'Arc upper'],
  ['arch', 'Arch'],
  ['bulge', 'Bulge'],
  ['shellLower', 'Shell lower'],
  ['shellUpper', 'Shell upper'],
  ['flag', 'Flag'],
  ['wave', 'Wave'],
  ['fish', 'Fish'],
  ['rise', 'Rise'],
  ['fisheye', 'Fisheye'],
  ['inflate', 'Inflate'],
  ['squeeze', 'Squeeze'],
  ['twist', 'Twist'],
];

/** The amounts of a preset, each with the value that it has when it is left out. */
export const PRESET_DEFAULTS = { bend: 0.5, horizontal: 0, vertical: 0 };

export const PRESETS: Tool[] = LABELS.map(([name, label]) => ({
  id: `preset-${name}`,
  label,
  hint: 'This style is modelled on the Warp dialog of Illustrator and Photoshop.',
  start: { type: 'preset', name, bend: name === 'flag' ? 0.25 : 0.4 },
  controls: [
    percent('bend', 'Bend', [-100, 100], PRESET_DEFAULTS.bend),
    percent('horizontal', 'Horizontal distortion', [-100, 100]),
    percent('vertical', 'Vertical distortion', [-100, 100]),
    menu('orientation', 'Orientation', ['horizontal', 'vertical']),
  ],
}));

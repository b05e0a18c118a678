import { preset, type PresetName, type PresetOptions } from 'warpline';
import { call, menu, percent, type Tool } from './tool';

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

export const PRESETS: Tool[] = LABELS.map(([name, label]) => ({
  id: `preset-${name}`,
  label,
  hint: 'A style from the Warp dialog of Illustrator and Photoshop.',
  controls: [
    percent('bend', 'Bend', name === 'flag' ? 25 : 40, -100, 100),
    percent('horizontal', 'Horizontal distortion', 0, -100, 100),
    percent('vertical', 'Vertical distortion', 0, -100, 100),
    menu('orientation', 'Orientation', ['horizontal', 'vertical']),
  ],
  build({ box, values }) {
    const options: PresetOptions = { bend: values.bend / 100 };
    if (values.horizontal) options.horizontal = values.horizontal / 100;
    if (values.vertical) options.vertical = values.vertical / 100;
    if (values.orientation) options.orientation = 'vertical';
    return call('preset', preset, name, box, options);
  },
}));

import { menu, type Tool } from './tool';

// prettier-ignore
const CAGE = {
  from: [[0, 0], [0.5, 0], [1, 0], [1, 0.5], [1, 1], [0.5, 1], [0, 1], [0, 0.5]],
  to: [[0, 0.08], [0.5, -0.14], [1, 0.08], [1, 0.55], [1, 1.05], [0.5, 0.9], [0, 1.05], [0, 0.55]],
};

// prettier-ignore
const PINS = {
  from: [[0.1, 0.15], [0.9, 0.15], [0.9, 0.85], [0.1, 0.85], [0.5, 0.5]],
  to: [[0.06, 0.25], [1, -0.02], [0.88, 0.8], [0.14, 0.92], [0.5, 0.4]],
};

/** The warps that follow free points. */
export const PINNED: Tool[] = [
  {
    id: 'cage',
    label: 'Cage',
    hint: 'Drag the corners of the cage.',
    start: { type: 'cage', ...CAGE },
    controls: [],
  },
  {
    id: 'pins',
    label: 'Puppet',
    hint: 'Drag the pins. Double-click the artwork to add one; double-click a pin, or press Delete, to remove it.',
    start: { type: 'pins', ...PINS },
    controls: [menu('mode', 'Mode', ['rigid', 'similarity', 'affine'])],
  },
  {
    id: 'anchors',
    label: 'Rubber',
    hint: 'Drag the anchors. Double-click the artwork to add one; double-click an anchor, or press Delete, to remove it.',
    start: {
      type: 'StretchTransform',
      anchors: PINS.from.map((origin, i) => ({ origin, target: PINS.to[i] })),
    },
    controls: [],
  },
];

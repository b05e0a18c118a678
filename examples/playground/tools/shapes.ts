import { MESH } from './mesh';
import { OUTLINE } from './outline';
import { menu, percent, type Tool } from './tool';

/** The warps that fit the box into a shape. */
export const SHAPES: Tool[] = [
  {
    id: 'perspective',
    label: 'Perspective',
    hint: 'Drag the corners. A corner stops where it would cross the others.',
    // prettier-ignore
    start: { type: 'perspective', corners: [[0, -0.1], [0.9, 0.2], [0.9, 0.85], [0, 1.1]] },
    controls: [],
  },
  {
    id: 'envelope',
    label: 'Envelope',
    hint: 'Shape the top and the bottom edge.',
    start: {
      type: 'envelope',
      top: 'M0 0.15C0.3 -0.2 0.65 0.3 1 0',
      bottom: 'M0 1C0.35 0.75 0.7 1.2 1 0.9',
    },
    controls: [],
  },
  OUTLINE,
  MESH,
  {
    id: 'path',
    label: 'On a path',
    hint: 'Shape the line that the artwork follows.',
    start: { type: 'alongPath', spine: 'M-0.1 0.75C0.3 0.2 0.7 0.8 1.1 0.3' },
    controls: [menu('fit', 'Width', ['stretch', 'keep']), percent('offset', 'Offset', [-50, 50])],
  },
];

import { cage, pins, StretchTransform } from 'warpline';
import type { XY } from 'warpline/path';
import { call, menu, through, type Inputs, type Tool } from './tool';

const MODES = ['rigid', 'similarity', 'affine'] as const;

const PINS: XY[] = [
  [0.1, 0.15],
  [0.9, 0.15],
  [0.9, 0.85],
  [0.1, 0.85],
  [0.5, 0.5],
];
const PULLED: XY[] = [
  [0.06, 0.25],
  [1, -0.02],
  [0.88, 0.8],
  [0.14, 0.92],
  [0.5, 0.4],
];

/** A line from where each handle rests to where it is. */
function tethers({ handles, origins }: Inputs): string {
  return handles.map((handle, i) => through([origins[i], handle])).join('');
}

/** The warps that follow free handles. */
export const HANDLES: Tool[] = [
  {
    id: 'cage',
    label: 'Cage',
    hint: 'Drag the corners of the cage.',
    controls: [],
    layout: () => ({
      origins: [
        [0, 0],
        [0.5, 0],
        [1, 0],
        [1, 0.5],
        [1, 1],
        [0.5, 1],
        [0, 1],
        [0, 0.5],
      ],
      handles: [
        [0, 0.08],
        [0.5, -0.14],
        [1, 0.08],
        [1, 0.55],
        [1, 1.05],
        [0.5, 0.9],
        [0, 1.05],
        [0, 0.55],
      ],
    }),
    guides: ({ handles }) => `${through(handles)}Z`,
    build: ({ origins, handles }) => call('cage', cage, origins, handles),
  },
  {
    id: 'pins',
    label: 'Puppet',
    hint: 'Drag the pins. Click the artwork to add one; double-click a pin, or press Delete, to remove it.',
    controls: [menu('mode', 'Mode', MODES)],
    open: true,
    layout: () => ({ origins: PINS, handles: PULLED }),
    guides: tethers,
    build: ({ origins, handles, values }) =>
      call('pins', pins, origins, handles, { mode: MODES[values.mode] }),
  },
  {
    id: 'anchors',
    label: 'Rubber',
    hint: 'Drag the anchors. Click the artwork to add one; double-click an anchor, or press Delete, to remove it.',
    controls: [],
    open: true,
    layout: () => ({ origins: PINS, handles: PULLED }),
    guides: tethers,
    build({ origins, handles }) {
      const stretch = new StretchTransform();
      const setup = ['const stretch = new Warp.StretchTransform();'];
      origins.forEach((origin, i) => {
        stretch.addAnchor(origin, handles[i]);
        setup.push(`stretch.addAnchor([${origin.join(', ')}], [${handles[i].join(', ')}]);`);
      });
      return {
        transformer: stretch.toTransformer(),
        callee: 'stretch.toTransformer',
        args: [],
        setup,
      };
    },
  },
];

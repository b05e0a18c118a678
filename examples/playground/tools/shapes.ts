import { alongPath, envelope, mesh, perspective, type Box } from 'warpline';
import { bounds, mapPoints, toCommands, type XY } from 'warpline/path';
import { pointIn, sharesIn } from '../boxes';
import { call, menu, percent, through, type Inputs, type Tool } from './tool';

const OUTLINES = {
  circle: 'M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5Z',
  heart: 'M50 22C40 -8 0 -6 0 30C0 58 32 74 50 96C68 74 100 58 100 30C100 -6 60 -8 50 22Z',
  shield: 'M0 10Q30 10 50 0Q70 10 100 10V45Q100 85 50 105Q0 85 0 45Z',
  diamond: 'M5 0L10 5L5 10L0 5Z',
};

const FITS = ['stretch', 'keep'] as const;

function cubic([start, ...rest]: XY[]): string {
  return `M${start.join(' ')}C${rest.flat().join(' ')}`;
}

/** A cubic, with a line from each end to its control point. */
function cubicGuides(points: XY[]): string {
  return cubic(points) + through(points.slice(0, 2)) + through(points.slice(2));
}

function outlineOf({ box, values, round }: Inputs): string {
  const outline = Object.values(OUTLINES)[values.shape];
  const height = (box.width * values.height) / 100;
  const target: Box = { x: box.x, y: box.y + (box.height - height) / 2, width: box.width, height };
  const own = bounds(outline);
  return toCommands(mapPoints(outline, (point) => pointIn(target, sharesIn(own, point))))
    .map(([letter, ...numbers]) => letter + numbers.map(round).join(' '))
    .join('');
}

function rowsOf({ handles, values }: Inputs): XY[][] {
  return Array.from({ length: values.rows }, (_, j) =>
    handles.slice(j * values.columns, (j + 1) * values.columns),
  );
}

/** The warps that fit the box into a shape. */
export const SHAPES: Tool[] = [
  {
    id: 'perspective',
    label: 'Perspective',
    hint: 'Drag the corners.',
    controls: [],
    layout: () => ({
      handles: [
        [0, -0.1],
        [0.9, 0.2],
        [0.9, 0.85],
        [0, 1.1],
      ],
    }),
    guides: ({ handles }) => `${through(handles)}Z`,
    build: ({ box, handles }) => call('perspective', perspective, box, handles),
  },
  {
    id: 'envelope',
    label: 'Envelope',
    hint: 'Shape the top and the bottom edge.',
    controls: [],
    layout: () => ({
      handles: [
        [0, 0.15],
        [0.3, -0.2],
        [0.65, 0.3],
        [1, 0],
        [0, 1],
        [0.35, 0.75],
        [0.7, 1.2],
        [1, 0.9],
      ],
    }),
    guides: ({ handles }) => cubicGuides(handles.slice(0, 4)) + cubicGuides(handles.slice(4)),
    build: ({ box, handles }) =>
      call('envelope', envelope, box, {
        top: cubic(handles.slice(0, 4)),
        bottom: cubic(handles.slice(4)),
      }),
  },
  {
    id: 'outline',
    label: 'In a shape',
    hint: 'The artwork fills a closed outline.',
    controls: [
      menu('shape', 'Shape', Object.keys(OUTLINES)),
      percent('height', 'Height', 75, 20, 150),
    ],
    guides: outlineOf,
    build: (inputs) => call('envelope', envelope, inputs.box, outlineOf(inputs)),
  },
  {
    id: 'mesh',
    label: 'Mesh',
    hint: 'Drag the nodes of the grid.',
    controls: [
      { key: 'columns', label: 'Columns', value: 4, range: [2, 7], resets: true },
      { key: 'rows', label: 'Rows', value: 3, range: [2, 7], resets: true },
    ],
    layout: ({ columns, rows }) => ({
      handles: Array.from({ length: columns * rows }, (_, i): XY => {
        const [u, v] = [(i % columns) / (columns - 1), Math.floor(i / columns) / (rows - 1)];
        return [u, v + 0.09 * Math.sin(2 * Math.PI * u) + 0.12 * (v - 0.5) * (u - 0.5)];
      }),
    }),
    guides(inputs) {
      const { box, values } = inputs;
      const bend = mesh(box, rowsOf(inputs));
      const shares = (count: number): number[] =>
        Array.from({ length: count }, (_, i) => i / (count - 1));
      const line = (at: (t: number) => XY): string =>
        `M${shares(49).map((t) => bend(pointIn(box, at(t))))}`;
      const rows = shares(values.rows).map((v) => line((u) => [u, v]));
      return rows.concat(shares(values.columns).map((u) => line((v) => [u, v]))).join('');
    },
    build: (inputs) => call('mesh', mesh, inputs.box, rowsOf(inputs)),
  },
  {
    id: 'path',
    label: 'On a path',
    hint: 'Shape the line that the artwork follows.',
    controls: [menu('fit', 'Width', FITS), percent('offset', 'Offset', 0, -50, 50)],
    layout: () => ({
      handles: [
        [-0.1, 0.75],
        [0.3, 0.2],
        [0.7, 0.8],
        [1.1, 0.3],
      ],
    }),
    guides: ({ handles }) => cubicGuides(handles),
    build: ({ box, handles, values, length }) =>
      call('alongPath', alongPath, box, cubic(handles), {
        fit: FITS[values.fit],
        offset: length(values.offset),
      }),
  },
];

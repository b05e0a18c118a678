import { fromSpec, type PointLike, type Specs } from 'warpline';
import type { XY } from 'warpline/path';
import { roundFraction, UNIT_BOX } from '../boxes';
import { valueIn, type Slider, type Tool } from './tool';

type Size = Record<'columns' | 'rows', number>;

/** The nodes of an even grid, each where `bend` puts it. */
function gridOf({ columns, rows }: Size, bend: (point: XY) => PointLike): number[][][] {
  return Array.from({ length: rows }, (_, j) =>
    Array.from({ length: columns }, (_, i) =>
      bend([i / (columns - 1), j / (rows - 1)]).map(roundFraction),
    ),
  );
}

function sizeOf(spec: Specs): Size {
  const rows = valueIn(spec, 'rows');
  return Array.isArray(rows) ? { columns: rows[0].length, rows: rows.length } : START_SIZE;
}

/** The new nodes lie on the old mesh, so the artwork keeps its shape as far as they can hold it. */
function sizeSlider(key: keyof Size, label: string): Slider {
  return {
    key,
    label,
    range: [2, 7],
    read: (spec) => sizeOf(spec)[key],
    write: (spec, count) => ({
      ...spec,
      rows: gridOf({ ...sizeOf(spec), [key]: count }, fromSpec(spec, UNIT_BOX)),
    }),
  };
}

const START_SIZE = { columns: 4, rows: 3 };

export const MESH: Tool = {
  id: 'mesh',
  label: 'Mesh',
  hint: 'Drag the nodes of the grid.',
  start: {
    type: 'mesh',
    rows: gridOf(START_SIZE, ([u, v]) => [
      u,
      v + 0.09 * Math.sin(2 * Math.PI * u) + 0.12 * (v - 0.5) * (u - 0.5),
    ]),
  },
  controls: [sizeSlider('columns', 'Columns'), sizeSlider('rows', 'Rows')],
};

// The table of contents of the reference: one module for each entry, and the groups inside it.

export const INTRODUCTION =
  'This reference describes every public name in Warpline. Each module below has the name that you ' +
  'import it by. The examples leave out most imports. In them, `svg` is an `<svg>` element, `path` is a ' +
  '`<path>`, `canvas` is a `<canvas>`, `element` is a `<warp-svg>`, and `warp` is a `Warp`.';

/** A name that several entries export is described in the first of them. */
export const ENTRIES = [
  {
    name: 'warpline',
    file: 'src/index.ts',
    summary: 'Warps an SVG element or a path string, and holds the ready-made warps.',
  },
  {
    name: 'warpline/element',
    file: 'src/element/index.ts',
    summary: 'Defines the `<warp-svg>` tag.',
  },
  {
    name: 'warpline/appearance',
    file: 'src/appearance/index.ts',
    summary: 'Prepares strokes, markers, gradients and patterns so that they bend.',
  },
  {
    name: 'warpline/text',
    file: 'src/text/index.ts',
    summary: 'Turns text into paths so that it bends.',
  },
  {
    name: 'warpline/image',
    file: 'src/image/index.ts',
    summary: 'Prepares `<image>` elements so that they bend.',
  },
  {
    name: 'warpline/handles',
    file: 'src/handles/index.ts',
    summary: 'Shows handles that the user can drag to edit a warp.',
  },
  {
    name: 'warpline/all',
    file: 'src/all.ts',
    summary: 'Exports everything in the six modules above, and adds `prepare`.',
  },
  {
    name: 'warpline/path',
    file: 'src/path/index.ts',
    summary: 'Creates, measures, cuts and converts paths.',
  },
  {
    name: 'warpline/boolean',
    file: 'src/boolean/index.ts',
    summary: 'Combines shapes, grows and shrinks them, and turns strokes into shapes.',
  },
  {
    name: 'warpline/morph',
    file: 'src/morph/index.ts',
    summary: 'Calculates the shapes between two shapes.',
  },
];

/** The groups of functions and classes, in order, with the source files that declare them. */
export const GROUPS = {
  'Warp a drawing': /^src\/warp(-path)?\.ts/,
  'Ready-made warps': /^src\/transformers\//,
  'Read and write': /^src\/path\/(parse|commands|element|json|flat-cubics|canvas|paper)/,
  'Create shapes': /^src\/path\/(lines|rectangles|circles|curves|pen)/,
  'Segments and vertices': /^src\/path\/segments/,
  Measure: /^src\/path\/(measure|angles)/,
  'Points along a path': /^src\/path\/point-at/,
  'Distances and intersections': /^src\/path\/(nearest|contains|intersections)/,
  Transform: /^src\/path\/transform/,
  'Cut and join': /^src\/path\/(trim|dash|clip-lines)/,
  'Refine and edit': /^src\/path\/(flatten|round-corners|map-segments|edit-vertices)/,
  Arrows: /^src\/path\/arrows/,
};

import { outline } from './promised.mjs';

const SQUARE = 'M0 0H60V60H0Z';
const DROP = 'M40 30C40 0 100 10 100 40C100 80 40 70 40 30Z';
const NESTED = 'M0 0H60V60H0ZM20 20H50V50H20Z';
const WEDGE = 'M0 0L80 20L0 40Z';
const BENT_LINE = 'M0 0H60L30 40';
const CURVE = 'M0 0C10 60 80 70 100 10';

/** The default tolerance of a result of 100 units. */
const usual = (path) => outline(path, 0.02);

/**
 * @param {typeof import('../types/boolean.mjs')} B
 * @param {typeof import('../types/path.mjs')} toolkit
 */
export function booleanCases(B, toolkit) {
  const fine = (path) => outline(path, 0.001);

  return {
    unite: () => [
      usual(B.unite([SQUARE, toolkit.parse(DROP)])),
      usual(B.unite(NESTED, { fillRule: 'nonzero' })),
      fine(B.unite([NESTED, DROP], { fillRule: 'evenodd', tolerance: 0.001 })),
    ],

    subtract: () => [
      usual(B.subtract(SQUARE, DROP)),
      usual(B.subtract(SQUARE, [DROP, 'M5 5H15V15H5Z'])),
      fine(B.subtract(NESTED, DROP, { fillRule: 'evenodd', tolerance: 0.001 })),
    ],

    intersect: () => [
      usual(B.intersect(SQUARE, DROP)),
      B.intersect(SQUARE, 'M70 0H80V10Z'),
      fine(B.intersect(NESTED, DROP, { fillRule: 'evenodd', tolerance: 0.001 })),
    ],

    // The parts of these results do not touch, since parts that do may be one subpath or several.
    exclude: () => [
      usual(B.exclude('M0 0H120V90H0Z', DROP)),
      fine(B.exclude(NESTED, 'M30 30H40V40H30Z', { fillRule: 'evenodd', tolerance: 0.001 })),
    ],

    offset: () => [
      usual(B.offset(DROP, 5)),
      usual(B.offset(DROP, -5)),
      usual(B.offset(CURVE, 5)),
      usual(B.offset(NESTED, 3, { fillRule: 'evenodd' })),
      fine(B.offset(DROP, 5, { tolerance: 0.001 })),
    ],

    'offset takes join and miterLimit': () => [
      usual(B.offset(WEDGE, 5)),
      usual(B.offset(WEDGE, 5, { miterLimit: 10 })),
      ...['miter', 'round', 'bevel'].map((join) => usual(B.offset(WEDGE, 5, { join }))),
    ],

    outlineStroke: () => [
      usual(B.outlineStroke(SQUARE, 8)),
      usual(B.outlineStroke(BENT_LINE, 8, { miterLimit: 1.5 })),
      fine(B.outlineStroke(CURVE, 8, { tolerance: 0.001 })),
      ...['miter', 'round', 'bevel'].map((join) => usual(B.outlineStroke(BENT_LINE, 8, { join }))),
      ...['butt', 'round', 'square'].map((cap) => usual(B.outlineStroke(BENT_LINE, 8, { cap }))),
    ],
  };
}

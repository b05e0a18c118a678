// How unlike shapes are paired is not promised, so each frame here is one that the input forces.
import { decimalsOf, silhouette } from './promised.mjs';

/** It has no symmetry, so only one motion takes it to a copy of itself. */
const WEDGE = 'M0 0L100 10L70 50L10 80Z';
const OTHER = 'M10 5L90 -10L120 70L30 50Z';
const EVERY_VERTEX = [
  [0, 0],
  [1, 1],
  [2, 2],
  [3, 3],
];

/** Frames are rounded to two decimals. */
const frame = (d) => silhouette(d, 0.01);

/**
 * @param {typeof import('../types/morph.mjs')} M
 * @param {typeof import('../types/path.mjs')} toolkit
 */
export function morphCases(M, toolkit) {
  return {
    'morph ends on the paths as they were given': () => {
      const between = M.morph('m0 0h10v10h-10z', 'M5 0Q20 5 10 10H0ZM20 20h5');
      return [between(0), between(1)];
    },

    'morph moves a moved copy, and overshoots': () => {
      const between = M.morph(toolkit.parse(WEDGE), toolkit.translate(WEDGE, [40, 20]));
      return [0.25, 0.5, 1.2].map((t) => frame(between(t)));
    },

    'morph scales a scaled copy': () => frame(M.morph(WEDGE, toolkit.scale(WEDGE, 2))(0.5)),

    'morph stands still between two spellings of one shape': () =>
      frame(M.morph(WEDGE, 'M70 50L100 10L0 0L10 80Z')(0.5)),

    'morph turns a turned copy unless rotation is none': () => {
      const turned = toolkit.rotate(WEDGE, 60, toolkit.centroid(WEDGE));
      return [
        frame(M.morph(WEDGE, turned)(0.5)),
        frame(M.morph(WEDGE, turned, { rotation: 'auto' })(0.5)),
        frame(M.morph(WEDGE, turned, { rotation: 'none', pairs: EVERY_VERTEX })(0.5)),
      ];
    },

    'morph joins the vertices in pairs': () => {
      const pairs = [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ];
      return frame(M.morph(WEDGE, OTHER, { pairs, rotation: 'none' })(0.3));
    },

    'morph writes with precision': () =>
      [0, 4].map((precision) =>
        decimalsOf(M.morph(WEDGE, OTHER, { pairs: EVERY_VERTEX, precision })(1 / 7)),
      ),

    matchVertices: () => {
      const triangle = [
        [0, 0],
        [90, 20],
        [20, 70],
      ];
      return [
        M.matchVertices(WEDGE, toolkit.parse(OTHER)),
        M.matchVertices(WEDGE, triangle),
        M.matchVertices(WEDGE, triangle, { pairs: [[0, 2]] }),
        M.matchVertices(triangle, WEDGE, { weights: [0.9, 0.1] }),
      ];
    },
  };
}

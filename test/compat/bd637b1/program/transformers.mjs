import { near } from './promised.mjs';

const BOX = { x: 10, y: 20, width: 100, height: 50 };
const CORNERS = [
  [10, 20],
  [110, 20],
  [110, 70],
  [10, 70],
];
const MOVED_CORNERS = [
  [0, 10],
  [120, 30],
  [105, 75],
  [15, 90],
];

/** Points in the box, of which the last has extras. */
const INSIDE = [
  [10, 20],
  [60, 45],
  [93, 31],
  [27, 64, 7, -1],
];
const OUTSIDE = [125, 8];

const PRESETS = [
  'arc',
  'arcLower',
  'arcUpper',
  'arch',
  'bulge',
  'shellLower',
  'shellUpper',
  'flag',
  'wave',
  'fish',
  'rise',
  'fisheye',
  'inflate',
  'squeeze',
  'twist',
];

const images = (transformer) => [...INSIDE, OUTSIDE].map((point) => transformer([...point]));

/** These warps look places up by arc length, which is approximate. */
const imagesByLength = (transformer) =>
  near(
    INSIDE.map((point) => transformer([...point])),
    0.02,
  );

/**
 * @param {typeof import('../types/index.mjs')} main
 * @param {typeof import('../types/path.mjs')} toolkit
 */
export function transformerCases(main, toolkit) {
  function anchored() {
    const stretch = new main.StretchTransform();
    stretch.addAnchor([0, 0]);
    stretch.addAnchor([100, 0], [120, 40]);
    stretch.addAnchor([50, 80, 10], [40, 90, 20]);
    return stretch;
  }

  return {
    ...Object.fromEntries(
      PRESETS.map((name) => [
        `preset ${name}`,
        () => [images(main.preset(name, BOX)), images(main.preset(name, BOX, { bend: -0.3 }))],
      ]),
    ),

    'preset takes horizontal, vertical and orientation': () => [
      images(main.preset('arch', BOX, { horizontal: 0.4 })),
      images(main.preset('arch', BOX, { vertical: -0.3 })),
      images(main.preset('arch', BOX, { orientation: 'vertical' })),
      images(main.preset('arch', BOX, { orientation: 'horizontal' })),
    ],

    envelope: () => {
      const top = 'M0 0Q50 -30 100 0';
      const bottom = toolkit.parse('M100 60H0');
      const [left, right] = ['M0 0Q-20 30 0 60', 'M100 0Q90 30 100 60'];
      return [
        imagesByLength(main.envelope(BOX, { top, bottom })),
        imagesByLength(main.envelope(BOX, { top, bottom, left, right })),
        imagesByLength(main.envelope(BOX, 'M0 0Q50 20 100 0V60Q50 40 0 60Z')),
      ];
    },

    alongPath: () => {
      const spine = 'M0 0C50 -60 150 -60 200 0';
      return [
        imagesByLength(main.alongPath(BOX, spine)),
        imagesByLength(main.alongPath(BOX, spine, { fit: 'stretch', offset: 15 })),
        imagesByLength(main.alongPath(BOX, toolkit.parse(spine), { fit: 'keep' })),
      ];
    },

    perspective: () => images(main.perspective(BOX, MOVED_CORNERS)),

    mesh: () =>
      images(
        main.mesh(BOX, [
          [
            [0, 0],
            [50, -10],
            [100, 5],
          ],
          [
            [5, 50],
            [55, 70],
            [95, 45],
          ],
        ]),
      ),

    cage: () => images(main.cage(CORNERS, MOVED_CORNERS)),

    pins: () => [
      images(main.pins(CORNERS, MOVED_CORNERS)),
      ...['rigid', 'similarity', 'affine'].map((mode) =>
        images(main.pins(CORNERS, MOVED_CORNERS, { mode })),
      ),
    ],

    wave: () => [
      images(main.wave({ amplitude: 5, wavelength: 70 })),
      images(main.wave({ amplitude: 5, wavelength: 70, phase: 40, angle: 25 })),
    ],

    ripple: () => [
      images(main.ripple({ center: [50, 40], amplitude: 3, wavelength: 30 })),
      images(main.ripple({ center: [50, 40], amplitude: 3, wavelength: 30, phase: 75 })),
    ],

    noise: () => [
      images(main.noise({ amplitude: 6, scale: 35 })),
      images(main.noise({ amplitude: 6, scale: 35, time: 0.4, seed: 12 })),
    ],

    twirl: () => images(main.twirl({ center: [55, 40], radius: 50, angle: 80 })),

    bulge: () =>
      [0.7, -0.7].map((strength) => images(main.bulge({ center: [55, 40], radius: 50, strength }))),

    smudge: () => images(main.smudge({ from: [55, 40], to: [65, 48], radius: 50 })),

    mix: () => [
      images(main.mix(main.perspective(BOX, MOVED_CORNERS), 0.25)),
      images(main.mix([([x, y]) => [x + 10, y], ([x, y]) => [2 * x, y]], 1.5)),
    ],

    'StretchTransform moves points': () => {
      const stretch = anchored();
      const transformer = stretch.toTransformer();
      const before = images(transformer);
      stretch.setAnchorTarget(0, [-10, 5]);
      stretch.updateAnchorMatrices();
      return [
        before,
        images(transformer),
        stretch.transform([30, 30]),
        stretch.transform([30, 30, 9]),
      ];
    },

    'StretchTransform finds, moves and removes anchors': () => {
      const stretch = anchored();
      const found = [
        [101, 1],
        [121, 41],
      ].map((point) => [
        stretch.getAnchorByPos(point, 3),
        stretch.getAnchorByOriginPos(point, 3),
        stretch.getAnchorByTargetPos(point, 3),
      ]);
      stretch.setAnchorOrigin(2, [45, 85]);
      const counts = [stretch.getAnchorCount()];
      for (const anchor of [stretch.getAnchor(1), 0, 9]) {
        stretch.removeAnchor(anchor);
        counts.push(stretch.getAnchorCount());
      }
      return [found, counts, stretch.getAnchorOrigin(0), stretch.getAnchorTarget(0)];
    },

    'StretchTransform has two weighting exponents': () => {
      const stretch = anchored();
      const read = () => [
        stretch.getWeightingExponent1(),
        stretch.getWeightingExponent2(),
        stretch.transform([30, 30]),
      ];
      const defaults = read();
      stretch.setWeightingExponent1(2.5);
      stretch.setWeightingExponent2(1.5);
      return [defaults, read()];
    },

    'an anchor can be read and moved': () => {
      const stretch = anchored();
      const anchor = stretch.addAnchor([10, 60]);
      anchor.setOriginPosition([12, 62]);
      anchor.setTargetPosition([5, 70, 3]);
      stretch.updateAnchorMatrices();
      return [anchor.getOriginPosition(), anchor.getTargetPosition(), anchor.getTransformMatrix()];
    },
  };
}

const PINS = [
  [0.1, 0.15],
  [0.9, 0.15],
  [0.9, 0.85],
  [0.1, 0.85],
];
const PULLED = [
  [0.05, 0.25],
  [1, 0],
  [0.85, 0.8],
  [0.15, 0.95],
];
const CORNERS = [
  [0, 0],
  [1, 0.2],
  [1, 0.8],
  [0, 1],
];

/** A spec of every type, and of every form that a type has. */
export const SPECS = {
  preset: { type: 'preset', name: 'arc', bend: 0.4 },
  perspective: { type: 'perspective', corners: CORNERS },
  envelope: { type: 'envelope', top: 'M0 0.1C0.3 -0.2 0.7 0.3 1 0', bottom: 'M0 1H1' },
  edges: {
    type: 'envelope',
    shape: { top: 'M0 0Q0.5 0.3 1 0', bottom: 'M0 1Q0.5 0.8 1 1', left: 'M0 0Q-0.1 0.5 0 1' },
  },
  outline: { type: 'envelope', shape: 'M0.5 -0.1L1.1 0.5L0.5 1.1C0.3 1.1 -0.1 0.8 -0.1 0.5Z' },
  mesh: {
    type: 'mesh',
    rows: [
      [
        [0, 0],
        [0.5, 0.15],
        [1, 0],
      ],
      [
        [0, 1],
        [0.45, 0.8],
        [1, 1],
      ],
    ],
  },
  cage: {
    type: 'cage',
    from: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    to: CORNERS,
  },
  pins: { type: 'pins', from: PINS, to: PULLED, mode: 'similarity' },
  anchors: {
    type: 'StretchTransform',
    anchors: PINS.map((origin, i) => ({ origin, target: PULLED[i] })),
  },
  alongPath: {
    type: 'alongPath',
    spine: 'M0 0.6C0.3 0.2 0.7 0.8 1 0.4',
    fit: 'keep',
    offset: 0.02,
  },
  wave: { type: 'wave', amplitude: 0.05, wavelength: 0.6, phase: 30, angle: 10 },
  ripple: { type: 'ripple', center: [0.5, 0.5], amplitude: 0.03, wavelength: 0.5, phase: 20 },
  noise: { type: 'noise', amplitude: 0.05, scale: 0.3, time: 0.5, seed: 3 },
  twirl: { type: 'twirl', center: [0.5, 0.5], radius: 0.4, angle: 60 },
  bulge: { type: 'bulge', center: [0.4, 0.5], radius: 0.3, strength: 0.7 },
  smudge: { type: 'smudge', from: [0.5, 0.5], to: [0.55, 0.3], radius: 0.35 },
  mix: { type: 'mix', transformer: { type: 'perspective', corners: CORNERS }, amount: 0.5 },
  list: [
    { type: 'perspective', corners: CORNERS },
    { type: 'bulge', center: [0.1, 0.3], radius: 0.4, strength: 0.5 },
  ],
};

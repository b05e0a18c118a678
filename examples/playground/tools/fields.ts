import { degrees, percent, slider, type Tool } from './tool';

const RADIUS = percent('radius', 'Radius', [5, 100]);

/** The warps that act on the whole plane, or on a circle of it. */
export const FIELDS: Tool[] = [
  {
    id: 'wave',
    label: 'Sine',
    hint: 'This sine wave can run in any direction.',
    start: { type: 'wave', amplitude: 0.03, wavelength: 0.4 },
    controls: [
      percent('amplitude', 'Amplitude', [0, 20]),
      percent('wavelength', 'Wavelength', [5, 200]),
      degrees('angle', 'Direction', 180),
    ],
  },
  {
    id: 'ripple',
    label: 'Ripple',
    hint: 'Drag the centre of the rings.',
    start: { type: 'ripple', center: [0.5, 0.5], amplitude: 0.02, wavelength: 0.22 },
    controls: [
      percent('amplitude', 'Amplitude', [0, 10]),
      percent('wavelength', 'Wavelength', [5, 100]),
    ],
  },
  {
    id: 'noise',
    label: 'Noise',
    hint: 'Change the seed to get other random bumps.',
    start: { type: 'noise', amplitude: 0.04, scale: 0.25, seed: 1 },
    controls: [
      percent('amplitude', 'Amplitude', [0, 20]),
      percent('scale', 'Scale', [3, 100]),
      slider('seed', 'Seed', [1, 50]),
    ],
  },
  {
    id: 'twirl',
    label: 'Twirl',
    hint: 'Drag the centre, the rim or the angle.',
    start: { type: 'twirl', center: [0.5, 0.5], radius: 0.45, angle: 110 },
    controls: [RADIUS, degrees('angle', 'Angle', 720)],
  },
  {
    id: 'lens',
    label: 'Lens',
    hint: 'Drag the lens, its rim or its strength.',
    start: { type: 'bulge', center: [0.5, 0.5], radius: 0.45, strength: 0.8 },
    controls: [RADIUS, percent('strength', 'Strength', [-100, 100])],
  },
  {
    id: 'smudge',
    label: 'Smudge',
    hint: 'One handle picks the artwork up, and another pulls it.',
    start: { type: 'smudge', from: [0.5, 0.35], to: [0.58, 0.1], radius: 0.4 },
    controls: [RADIUS],
  },
];

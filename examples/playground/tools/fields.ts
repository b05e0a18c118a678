import { bulge, noise, ripple, smudge, twirl, wave } from 'warpline';
import { circle, type XY } from 'warpline/path';
import { call, degrees, percent, through, type Inputs, type Tool } from './tool';

/** Degrees of phase a second. */
const PACE = -180;

const centered = (): { handles: XY[] } => ({ handles: [[0.5, 0.5]] });

function rim({ handles, values, length }: Inputs): string {
  return String(circle(handles[0], length(values.radius)));
}

/** The warps that act on the plane, whatever the box. */
export const FIELDS: Tool[] = [
  {
    id: 'wave',
    label: 'Sine',
    hint: 'A sine wave in any direction.',
    controls: [
      percent('amplitude', 'Amplitude', 3, 0, 20),
      percent('wavelength', 'Wavelength', 40, 5, 200),
      degrees('angle', 'Direction', 0, 90),
    ],
    flows: true,
    build: ({ values, length, seconds }) =>
      call('wave', wave, {
        amplitude: length(values.amplitude),
        wavelength: length(values.wavelength),
        angle: values.angle,
        phase: PACE * seconds,
      }),
  },
  {
    id: 'ripple',
    label: 'Ripple',
    hint: 'Drag the centre of the rings.',
    controls: [
      percent('amplitude', 'Amplitude', 2, 0, 10),
      percent('wavelength', 'Wavelength', 22, 5, 100),
    ],
    flows: true,
    layout: centered,
    build: ({ values, length, handles, seconds }) =>
      call('ripple', ripple, {
        center: handles[0],
        amplitude: length(values.amplitude),
        wavelength: length(values.wavelength),
        phase: PACE * seconds,
      }),
  },
  {
    id: 'noise',
    label: 'Noise',
    hint: 'Smooth random bumps. Each seed gives its own.',
    controls: [
      percent('amplitude', 'Amplitude', 4, 0, 20),
      percent('scale', 'Scale', 25, 3, 100),
      { key: 'seed', label: 'Seed', value: 1, range: [1, 50] },
    ],
    flows: true,
    build: ({ values, length, seconds }) =>
      call('noise', noise, {
        amplitude: length(values.amplitude),
        scale: length(values.scale),
        seed: values.seed,
        time: 0.5 * seconds,
      }),
  },
  {
    id: 'twirl',
    label: 'Twirl',
    hint: 'Drag the centre.',
    controls: [percent('radius', 'Radius', 45, 5, 100), degrees('angle', 'Angle', 110, 720)],
    layout: centered,
    guides: rim,
    build: ({ values, length, handles }) =>
      call('twirl', twirl, {
        center: handles[0],
        radius: length(values.radius),
        angle: values.angle,
      }),
  },
  {
    id: 'lens',
    label: 'Lens',
    hint: 'Drag the lens.',
    controls: [
      percent('radius', 'Radius', 45, 5, 100),
      percent('strength', 'Strength', 80, -100, 100),
    ],
    layout: centered,
    guides: rim,
    build: ({ values, length, handles }) =>
      call('bulge', bulge, {
        center: handles[0],
        radius: length(values.radius),
        strength: values.strength / 100,
      }),
  },
  {
    id: 'smudge',
    label: 'Smudge',
    hint: 'One handle picks the artwork up, and the other pulls it.',
    controls: [percent('radius', 'Radius', 40, 5, 100)],
    layout: () => ({
      handles: [
        [0.5, 0.35],
        [0.58, 0.1],
      ],
    }),
    guides: (inputs) => rim(inputs) + through(inputs.handles),
    build: ({ values, length, handles: [from, to] }) =>
      call('smudge', smudge, { from, to, radius: length(values.radius) }),
  },
];

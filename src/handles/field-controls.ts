// The controls of the brushes, the waves and the noise: a centre, and a slider for each number.

import { type Box, cornersOf } from '../curve/extent';
import { addScaled, rotateVector, scaleBy, type XY } from '../curve/vector';
import { largerSideOfBox, pointInBox } from '../transformers/specs/spec-box';
import type {
  BulgeSpec,
  NoiseSpec,
  RippleSpec,
  SmudgeSpec,
  Spec,
  TwirlSpec,
  WaveSpec,
} from '../transformers/specs/spec-types';
import {
  circleGuide,
  type Controls,
  type Handle,
  pointHandle,
  sampleCurve,
  type Slider,
  sliderHandle,
} from './handle';

const RIGHT: XY = [1, 0];
const UP: XY = [0, -1];

/** The lengths that a drag can reach, as fractions of the box's larger side. */
const SIZE_RANGE: Slider['range'] = [0.02, 4];
const AMPLITUDE_RANGE: Slider['range'] = [-1, 1];

/** The most that a drag twirls, in degrees. */
const MAX_TWIRL = 1080;

/** A slider that lies as far from `origin` along `direction` as a length of the spec is long. */
function lengthHandle<Key extends string>(
  spec: Spec & Record<Key, number>,
  box: Box,
  [key, label]: [key: Key, label: string],
  origin: XY,
  direction: XY,
): Handle {
  return sliderHandle({
    label,
    value: spec[key],
    range: key === 'amplitude' ? AMPLITUDE_RANGE : SIZE_RANGE,
    unit: 'percent',
    positionAt: (value) => addScaled(origin, direction, value * largerSideOfBox(box)),
    withValue: (value) => ({ ...spec, [key]: value }),
  });
}

function centerHandle(spec: TwirlSpec | BulgeSpec | RippleSpec, box: Box): Handle {
  return pointHandle(box, 'Centre', spec.center, (center) => ({ ...spec, center }));
}

/** The controls of a round brush. `strength` makes the slider for what it does. */
function brushControls(
  spec: TwirlSpec | BulgeSpec,
  box: Box,
  strength: (center: XY, radius: number) => Slider,
): Controls {
  const center = pointInBox(box, spec.center);
  const radius = spec.radius * largerSideOfBox(box);
  const slider = sliderHandle(strength(center, radius));
  return {
    handles: [
      centerHandle(spec, box),
      lengthHandle(spec, box, ['radius', 'Radius'], center, RIGHT),
      slider,
    ],
    guides: [circleGuide(center, radius), [center, slider.position]],
  };
}

export function twirlControls(spec: TwirlSpec, box: Box): Controls {
  return brushControls(spec, box, (center, radius) => ({
    label: 'Angle',
    value: spec.angle,
    range: [-MAX_TWIRL, MAX_TWIRL],
    unit: 'degrees',
    isCircular: true,
    positionAt: (angle) => addScaled(center, rotateVector(UP, angle), radius / 2),
    withValue: (angle) => ({ ...spec, angle }),
  }));
}

export function bulgeControls(spec: BulgeSpec, box: Box): Controls {
  return brushControls(spec, box, (center, radius) => ({
    label: 'Strength',
    value: spec.strength,
    range: [-1, 1],
    unit: 'percent',
    positionAt: (strength) => addScaled(center, UP, radius * (0.6 + 0.35 * strength)),
    withValue: (strength) => ({ ...spec, strength }),
  }));
}

export function smudgeControls(spec: SmudgeSpec, box: Box): Controls {
  const [from, to] = [pointInBox(box, spec.from), pointInBox(box, spec.to)];
  return {
    handles: [
      {
        ...pointHandle(box, 'Start', spec.from, (point) => ({ ...spec, from: point })),
        kind: 'control',
      },
      pointHandle(box, 'End', spec.to, (point) => ({ ...spec, to: point })),
      lengthHandle(spec, box, ['radius', 'Radius'], from, RIGHT),
    ],
    guides: [circleGuide(from, spec.radius * largerSideOfBox(box)), [from, to]],
  };
}

/** One period of a sine round a centre, with a slider at its crest and another at its end. */
function sineControls(spec: WaveSpec | RippleSpec, box: Box, center: XY, angle: number): Controls {
  const size = largerSideOfBox(box);
  const [along, across] = [rotateVector(RIGHT, angle), rotateVector(UP, angle)];
  const onAxis = (periods: number): XY =>
    addScaled(center, along, periods * spec.wavelength * size);
  const sine = (t: number): XY =>
    addScaled(onAxis(t - 0.5), across, spec.amplitude * size * Math.sin(2 * Math.PI * t));
  return {
    handles: [
      lengthHandle(spec, box, ['amplitude', 'Amplitude'], onAxis(-0.25), across),
      lengthHandle(spec, box, ['wavelength', 'Wavelength'], center, scaleBy(along, 0.5)),
    ],
    guides: [sampleCurve(sine)],
  };
}

export function waveControls(spec: WaveSpec, box: Box): Controls {
  const { angle = 0 } = spec;
  const center = pointInBox(box, [0.5, 0.5]);
  const { handles, guides } = sineControls(spec, box, center, angle);
  const direction = sliderHandle({
    label: 'Direction',
    value: angle,
    range: [-360, 360],
    unit: 'degrees',
    isCircular: true,
    positionAt: (value) => addScaled(center, rotateVector(UP, value), largerSideOfBox(box) / 6),
    withValue: (value) => ({ ...spec, angle: value }),
  });
  return { handles: [...handles, direction], guides: [...guides, [center, direction.position]] };
}

export function rippleControls(spec: RippleSpec, box: Box): Controls {
  const center = pointInBox(box, spec.center);
  const { handles, guides } = sineControls(spec, box, center, 0);
  return {
    handles: [centerHandle(spec, box), ...handles],
    guides: [...guides, circleGuide(center, (spec.wavelength * largerSideOfBox(box)) / 2)],
  };
}

/** A square as large as the bumps, and a circle as wide as they move. */
export function noiseControls(spec: NoiseSpec, box: Box): Controls {
  const size = largerSideOfBox(box);
  const center = pointInBox(box, [0.5, 0.5]);
  const square = cornersOf(
    { x: center[0], y: center[1], width: 0, height: 0 },
    (spec.scale * size) / 2,
  );
  return {
    handles: [
      lengthHandle(spec, box, ['amplitude', 'Amplitude'], center, UP),
      lengthHandle(spec, box, ['scale', 'Scale'], center, [0.5, 0.5]),
    ],
    guides: [[...square, square[0]], circleGuide(center, spec.amplitude * size)],
  };
}

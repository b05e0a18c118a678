import type { Box } from '../curve/extent';
import { distance, type XY } from '../curve/vector';
import { DEFAULT_BEND, preset } from '../transformers/preset';
import { fromSpec } from '../transformers/specs/from-spec';
import { pointInBox } from '../transformers/specs/spec-box';
import type { PresetSpec } from '../transformers/specs/spec-types';
import { type Controls, gridGuides, type Handle, type Slider, sliderHandle } from './handle';

/** The points of the box that the handle for `bend` may sit on, the best first, for a horizontal preset. */
const BEND_POINTS: XY[] = [
  [0.5, 0],
  [0.5, 1],
  [0.25, 0],
  [1, 0],
  [0.25, 0.5],
  [1, 0.5],
  [0.3, 0.3],
];

/** A point is good enough if `bend` moves it this share of the most that it moves any. */
const ENOUGH_TRAVEL = 0.6;

type PresetAmount = 'bend' | 'horizontal' | 'vertical';

/** A slider for each amount of a preset. Each sits on a point of the drawing that its amount moves. */
export function presetControls(spec: PresetSpec, box: Box): Controls {
  const { name, bend = DEFAULT_BEND, horizontal = 0, vertical = 0, orientation } = spec;
  const amounts = { bend, horizontal, vertical };
  const trackOf =
    (key: PresetAmount, fractions: XY, others = amounts): Slider['positionAt'] =>
    (value) => {
      const [x, y] = preset(name, box, { ...others, orientation, [key]: value })(
        pointInBox(box, fractions),
      );
      return [x, y];
    };

  const candidates = BEND_POINTS.map(([u, v]): XY =>
    orientation === 'vertical' ? [v, u] : [u, v],
  );
  const travels = candidates.map((fractions) => {
    // The other amounts are left out, so that the handle does not jump while they are dragged.
    const track = trackOf('bend', fractions, { bend, horizontal: 0, vertical: 0 });
    return distance(track(-0.5), track(0.5));
  });
  const enough = ENOUGH_TRAVEL * Math.max(...travels);
  const bendPoint = candidates[travels.findIndex((travel) => travel >= enough)];

  const slider = (key: PresetAmount, label: string, fractions: XY): Handle =>
    sliderHandle({
      label,
      value: amounts[key],
      range: [-1, 1],
      unit: 'percent',
      positionAt: trackOf(key, fractions),
      withValue: (value) => ({ ...spec, [key]: value }),
    });
  const isCornerTaken = bendPoint[0] === 0 && bendPoint[1] === 1;
  return {
    handles: [
      { ...slider('bend', 'Bend', bendPoint), kind: 'point' },
      slider('horizontal', 'Horizontal distortion', [1, 1]),
      slider('vertical', 'Vertical distortion', isCornerTaken ? [0, 0] : [0, 1]),
    ],
    guides: gridGuides(box, fromSpec(spec, box), 3, 3),
  };
}

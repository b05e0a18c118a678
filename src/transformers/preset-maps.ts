import { throwArgumentError } from '../checks/arguments';
import type { XY } from '../curve/vector';

/** The names of the fifteen styles of {@link preset}. */
export type PresetName =
  | 'arc'
  | 'arcLower'
  | 'arcUpper'
  | 'arch'
  | 'bulge'
  | 'shellLower'
  | 'shellUpper'
  | 'flag'
  | 'wave'
  | 'fish'
  | 'rise'
  | 'fisheye'
  | 'inflate'
  | 'squeeze'
  | 'twist';

/**
 * Where a point goes, from the centre of the box. Across the box s runs from -1 on the left to 1,
 * and r from -1 at the top to 1.
 */
export type PresetMap = (s: number, r: number) => XY;

/** `a` and `b` are half the box's width and height. `bend` is from -1 to 1, and not 0. */
type MakePresetMap = (a: number, b: number, bend: number) => PresetMap;

/**
 * An edge moves inwards by at most this fraction of the room that it has, so nothing turns over.
 */
const MAX_INSET = 0.9;

/** The arc over a chord from -a to a that turns by `2 × phi`. It rises for a positive `phi`. */
function bow(a: number, phi: number, s: number): XY {
  const radius = a / Math.sin(phi);
  const drop = -2 * Math.sin((phi * (1 + s)) / 2) * Math.sin((phi * (1 - s)) / 2);
  return [radius * Math.sin(phi * s), radius * drop];
}

/** The `phi` of a bow whose height is `bend` of a half circle, or of `room` if that is less. */
function bowFor(a: number, room: number, bend: number): number {
  return 2 * Math.atan(bend * Math.min(1, (MAX_INSET * room) / a));
}

const arc: MakePresetMap = (a, b, bend) => {
  const phi = (bend * Math.PI) / 2;
  // The inner edge keeps about its chord, and never reaches the centre. The rounded |sin φ| keeps
  // the motion smooth as the inner edge changes sides.
  const rounding = Math.min(a / b, 1) / 2;
  const chord = a + b * (Math.hypot(Math.sin(phi), rounding) - rounding);
  return (s, r) => {
    const middle = bow(chord, phi, s);
    return [middle[0] - b * r * Math.sin(phi * s), middle[1] + b * r * Math.cos(phi * s)];
  };
};

const arch: MakePresetMap = (a, b, bend) => (s, r) => {
  const middle = bow(a, (bend * Math.PI) / 2, s);
  return [middle[0], middle[1] + b * r];
};

/** The top edge is a bow and the bottom stays. A shell flares out towards the top too. */
function upper(flare: number): MakePresetMap {
  return (a, b, bend) => {
    const phi = bowFor(a, 2 * b, bend);
    const spread = flare * bend * Math.min(1, (2 * b) / a);
    const lowering = (flare / 2) * a * Math.tan(phi / 2);
    return (s, r) => {
      const up = (1 - r) / 2;
      const edge = bow(a, phi, s);
      const x = a * s + up * (edge[0] - a * s);
      return [x * (1 + spread * up * up), b * r + up * (edge[1] + lowering)];
    };
  };
}

function upsideDown(make: MakePresetMap): MakePresetMap {
  return (a, b, bend) => {
    const map = make(a, b, bend);
    return (s, r) => {
      const to = map(s, -r);
      return [to[0], -to[1]];
    };
  };
}

const bulge: MakePresetMap = (a, b, bend) => {
  const phi = bowFor(a, b, bend);
  return (s, r) => {
    const edge = bow(a, phi, s);
    return [a * s + r * r * (edge[0] - a * s), r * (b - edge[1])];
  };
};

/** All four edges bow: the top and bottom outwards, and the sides as `sides` says. */
function cushion(sides: number): MakePresetMap {
  return (a, b, bend) => {
    // At a half, the corners would open out flat.
    const across = 0.48 * bend * sides * Math.min(a, 2 * b);
    const down = 0.48 * bend * Math.min(b, 2 * a);
    return (s, r) => [s * (a + across * (1 - r * r)), r * (b + down * (1 - s * s))];
  };
}

/** A map that moves only the inside of the box. */
function inside(make: MakePresetMap): MakePresetMap {
  return (a, b, bend) => {
    const map = make(a, b, bend);
    return (s, r) => (s * s < 1 && r * r < 1 ? map(s, r) : [a * s, b * r]);
  };
}

/** Magnifies the middle of -1 to 1 by `gain`, and keeps the ends. */
function lens(value: number, gain: number): number {
  return (value * gain) / Math.sqrt(1 + (gain * gain - 1) * value * value);
}

const twist: MakePresetMap = (a, b, bend) => {
  // The turn is stretched with the box, so a long box gets less of it, and its letters stay
  // legible.
  const maxAngle = 2 * bend * Math.min(a / b, b / a) ** 0.75;
  return (s, r) => {
    const angle = maxAngle * Math.max(1 - s * s - r * r, 0) ** 2;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return [a * (s * cos - r * sin), b * (s * sin + r * cos)];
  };
};

function createPresetMaps(): Record<PresetName, MakePresetMap> {
  const [arcUpper, shellUpper] = [upper(0), upper(0.7)];
  return {
    arc,
    arcLower: upsideDown(arcUpper),
    arcUpper,
    arch,
    bulge,
    shellLower: upsideDown(shellUpper),
    shellUpper,
    flag: (a, b, bend) => (s, r) => [
      a * s,
      b * r + bend * Math.min(b, a / 2) * Math.sin(Math.PI * s),
    ],
    wave: (a, b, bend) => (s, r) => {
      // The middle line moves by `shift`. The top and the bottom stay, and nothing passes them.
      const shift = -0.8 * bend * Math.sin(Math.PI * s);
      return [a * s, b * (r * r < 1 ? (r + shift) / (1 + shift * r) : r)];
    },
    fish: (a, b, bend) => (s, r) => [a * s, b * r * (1 - MAX_INSET * bend * Math.sin(Math.PI * s))],
    rise: (a, b, bend) => (s, r) => [
      a * s,
      b * r - bend * Math.min(2 * b, a) * Math.sin((Math.PI / 2) * s),
    ],
    fisheye: inside((a, b, bend) => (s, r) => [
      a * lens(s, Math.exp(bend * (1 - r * r))),
      b * lens(r, Math.exp(bend * (1 - s * s))),
    ]),
    inflate: cushion(1),
    squeeze: cushion(-1),
    twist,
  };
}

/** The styles of the Warp dialog in Illustrator and Photoshop. */
export const PRESET_MAPS = /* @__PURE__ */ createPresetMaps();

export function isPresetName(name: unknown): name is PresetName {
  return typeof name === 'string' && Object.hasOwn(PRESET_MAPS, name);
}

/** Checks the name of a preset. `key` is what the error calls it. */
export function checkPresetName(key: string, name: unknown): PresetName {
  if (isPresetName(name)) return name;
  return throwArgumentError(key, `one of ${Object.keys(PRESET_MAPS).join(', ')}`, name);
}

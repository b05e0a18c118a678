import { replaceAt } from '../collections/replace-at';
import type { Box } from '../curve/extent';
import { distance, lerp, type XY } from '../curve/vector';
import type { Bend } from '../transformers/move-point';
import { fromSpec } from '../transformers/specs/from-spec';
import { isSpecList } from '../transformers/specs/spec';
import { largerSideOfBox, pointInBox } from '../transformers/specs/spec-box';
import type { Spec, Specs } from '../transformers/specs/spec-types';
import {
  bulgeControls,
  noiseControls,
  rippleControls,
  smudgeControls,
  twirlControls,
  waveControls,
} from './field-controls';
import { type Controls, type Handle, sampleCurve } from './handle';
import { invertWarp } from './invert-warp';
import { envelopeControls, spineControls } from './path-controls';
import {
  anchorControls,
  cageControls,
  meshControls,
  perspectiveControls,
  pinsControls,
} from './point-controls';
import { presetControls } from './preset-controls';

/** A straight guide is cut into this many lines before a later warp bends it. */
const LINE_STEPS = 32;

/** A new pin is put on a grid with this many points along each side. */
const PIN_GRID_SIDE = 5;

/** The same controls, whose edits give a larger spec. */
function within<Inner, Outer>(
  { handles, guides, addPin }: Controls<Inner>,
  wrap: (inner: Inner) => Outer,
): Controls<Outer> {
  return {
    handles: handles.map(({ moveTo, step, remove, ...rest }) => ({
      ...rest,
      moveTo: (point) => wrap(moveTo(point)),
      step: step && ((direction, count) => wrap(step(direction, count))),
      remove: remove && (() => wrap(remove())),
    })),
    guides,
    addPin: addPin && ((point) => wrap(addPin(point))),
  };
}

/** The controls of one warp of a list, shown where the later warps put what it draws. */
function seenThrough({ handles, guides, addPin }: Controls, later: Bend, size: number): Controls {
  const moved = (point: XY): XY => {
    const [x, y] = later(point);
    return [x, y];
  };
  const subdivided = (guide: XY[]): XY[] =>
    guide.length > LINE_STEPS
      ? guide
      : guide.slice(1).flatMap((end, i) => sampleCurve((t) => lerp(guide[i], end, t), LINE_STEPS));
  return {
    handles: handles.map((handle) => ({
      ...handle,
      position: moved(handle.position),
      moveTo: (point) => handle.moveTo(invertWarp(later, point, size, handle.position)),
    })),
    guides: guides.map((guide) => subdivided(guide).map(moved)),
    addPin: addPin && ((point) => addPin(invertWarp(later, point, size))),
  };
}

function listControls(specs: readonly Spec[], box: Box): Controls<Specs> {
  const all = specs.map((spec, i) => {
    const own = controlsOfOne(spec, box);
    const later = specs.slice(i + 1);
    const shown = later.length ? seenThrough(own, fromSpec(later, box), largerSideOfBox(box)) : own;
    return within(shown, (edited) => replaceAt(specs, i, edited));
  });
  return {
    handles: all.flatMap(({ handles }, i) =>
      handles.map((handle) => ({ ...handle, label: `Warp ${i + 1}: ${handle.label}` })),
    ),
    guides: all.flatMap(({ guides }) => guides),
    addPin: all.filter(({ addPin }) => addPin).at(-1)?.addPin,
  };
}

function controlsOfOne(spec: Spec, box: Box): Controls {
  switch (spec.type) {
    case 'preset':
      return presetControls(spec, box);
    case 'perspective':
      return perspectiveControls(spec, box);
    case 'envelope':
      return envelopeControls(spec, box);
    case 'mesh':
      return meshControls(spec, box);
    case 'cage':
      return cageControls(spec, box);
    case 'pins':
      return pinsControls(spec, box);
    case 'StretchTransform':
      return anchorControls(spec, box);
    case 'alongPath':
      return spineControls(spec, box);
    case 'wave':
      return waveControls(spec, box);
    case 'ripple':
      return rippleControls(spec, box);
    case 'noise':
      return noiseControls(spec, box);
    case 'twirl':
      return twirlControls(spec, box);
    case 'bulge':
      return bulgeControls(spec, box);
    case 'smudge':
      return smudgeControls(spec, box);
    case 'mix':
      return within(controlsOf(spec.transformer, box), (transformer) => ({ ...spec, transformer }));
  }
}

/** The handles and the guides of a checked spec, over a box that has some area. */
export function controlsOf(specs: Specs, box: Box): Controls<Specs> {
  return isSpecList(specs) ? listControls(specs, box) : controlsOfOne(specs, box);
}

/** The point of the box that is farthest from every handle. */
export function freePointAmong(handles: Handle<Specs>[], box: Box): XY {
  const at = (index: number): number => (index + 0.5) / PIN_GRID_SIDE;
  const points = Array.from({ length: PIN_GRID_SIDE ** 2 }, (_, i) =>
    pointInBox(box, [at(i % PIN_GRID_SIDE), at(Math.floor(i / PIN_GRID_SIDE))]),
  );
  const roomAt = (point: XY): number =>
    Math.min(...handles.map(({ position }) => distance(position, point)));
  return points.reduce((best, point) => (roomAt(point) > roomAt(best) ? point : best));
}

// The controls of the warps that are lists of points.

import { replaceAt } from '../collections/replace-at';
import type { Box } from '../curve/extent';
import type { PointLike, XY } from '../curve/vector';
import { fromSpec } from '../transformers/specs/from-spec';
import { largerSideOfBox, pointInBox } from '../transformers/specs/spec-box';
import type {
  CageSpec,
  MeshSpec,
  PerspectiveSpec,
  PinsSpec,
  Spec,
  StretchTransformSpec,
} from '../transformers/specs/spec-types';
import { type Controls, gridGuides, type Handle, pointHandle, toFractions } from './handle';
import { invertWarp } from './invert-warp';

const CORNER_LABELS = ['Top left', 'Top right', 'Bottom right', 'Bottom left'];

function polygonGuide(box: Box, corners: readonly PointLike[]): XY[] {
  return [...corners, corners[0]].map((corner) => pointInBox(box, corner));
}

export function perspectiveControls(spec: PerspectiveSpec, box: Box): Controls {
  const { corners } = spec;
  return {
    handles: corners.map((corner, i) =>
      pointHandle(box, `${CORNER_LABELS[i]} corner`, corner, (to) => ({
        ...spec,
        corners: replaceAt(corners, i, to),
      })),
    ),
    guides: [polygonGuide(box, corners)],
  };
}

export function meshControls(spec: MeshSpec, box: Box): Controls {
  const { rows } = spec;
  return {
    handles: rows.flatMap((row, j) =>
      row.map((node, i) =>
        pointHandle(box, `Mesh node, row ${j + 1}, column ${i + 1}`, node, (to) => ({
          ...spec,
          rows: replaceAt(rows, j, replaceAt(row, i, to)),
        })),
      ),
    ),
    guides: gridGuides(box, fromSpec(spec, box), rows[0].length, rows.length),
  };
}

export function cageControls(spec: CageSpec, box: Box): Controls {
  return {
    handles: spec.to.map((corner, i) =>
      pointHandle(box, `Cage corner ${i + 1} of ${spec.to.length}`, corner, (to) => ({
        ...spec,
        to: replaceAt(spec.to, i, to),
      })),
    ),
    guides: [polygonGuide(box, spec.to)],
  };
}

/** A pin or an anchor. */
interface Pin {
  origin: PointLike;
  target: PointLike;
}

function pinListControls(
  spec: Spec,
  box: Box,
  noun: string,
  list: Pin[],
  withPins: (list: Pin[]) => Spec,
): Controls {
  const handles = list.map(({ origin, target }, i): Handle => {
    const handle = pointHandle(box, `${noun} ${i + 1} of ${list.length}`, target, (to) =>
      withPins(replaceAt(list, i, { origin, target: to })),
    );
    // The last one stays, since a user of the keyboard adds a pin from a pin.
    if (list.length > 1) handle.remove = () => withPins(list.filter((_, k) => k !== i));
    return handle;
  });
  return {
    handles,
    guides: list.map(({ origin, target }) => [pointInBox(box, origin), pointInBox(box, target)]),
    addPin(point) {
      const origin = invertWarp(fromSpec(spec, box), point, largerSideOfBox(box));
      return withPins([
        ...list,
        { origin: toFractions(box, origin), target: toFractions(box, point) },
      ]);
    },
  };
}

export function pinsControls(spec: PinsSpec, box: Box): Controls {
  const list = spec.from.map((origin, i) => ({ origin, target: spec.to[i] }));
  return pinListControls(spec, box, 'Pin', list, (next) => ({
    ...spec,
    from: next.map(({ origin }) => origin),
    to: next.map(({ target }) => target),
  }));
}

export function anchorControls(spec: StretchTransformSpec, box: Box): Controls {
  const list = spec.anchors.map(({ origin, target = origin }) => ({ origin, target }));
  return pinListControls(spec, box, 'Anchor', list, (anchors) => ({ ...spec, anchors }));
}

// The controls of the warps that hold paths: a handle on each vertex, and one on each control point.

import {
  type Contour,
  contourFromSegments,
  contoursOf,
  contoursToPathData,
  verticesOf,
} from '../contours/contour';
import type { Box } from '../curve/extent';
import { endOf, isLine, pointOn, pointsOf, type Segment, startOf } from '../curve/segment';
import { add, distance, lerp, subtract, type XY } from '../curve/vector';
import { encode } from '../path-data/encode';
import { EDGE_NAMES } from '../transformers/specs/builders';
import { fromSpec } from '../transformers/specs/from-spec';
import { pointInBox } from '../transformers/specs/spec-box';
import { parseSpecPath } from '../transformers/specs/spec-reader';
import type {
  AlongPathSpec,
  EdgesSpec,
  EnvelopeSpec,
  Spec,
} from '../transformers/specs/spec-types';
import {
  type Controls,
  gridGuides,
  type Handle,
  pointHandle,
  sampleCurve,
  SPEC_DECIMALS,
} from './handle';

/** The paths of a spec, by their keys. They are in fractions of the box. */
type Paths = Record<string, string>;

const PATH_LABELS: Record<string, string> = {
  top: 'Top edge',
  bottom: 'Bottom edge',
  left: 'Left edge',
  right: 'Right edge',
  shape: 'Outline',
  spine: 'Spine',
};

/** Vertices this near to each other are one corner. */
const SAME_VERTEX = 1e-6;

/** A path that is one straight line gets control points, or it could never be curved. */
function readContours(key: string, d: string): Contour[] {
  const contours = contoursOf(parseSpecPath(key, d));
  const [line, other] = contours.flatMap(({ segments }) => segments);
  if (!line || other || !isLine(line)) return contours;
  const thirds = [0, 1, 2, 3].flatMap((i) => lerp(startOf(line), endOf(line), i / 3));
  return [contourFromSegments([thirds])];
}

/** Moves a vertex wherever a contour has it. The control points of cubics go along. */
function moveVertex(contour: Contour, vertex: XY, to: XY): Contour {
  const isAt = (point: XY): boolean => distance(point, vertex) < SAME_VERTEX;
  if (!verticesOf(contour).some(isAt)) return contour;
  const shift = subtract(to, vertex);
  const segments = contour.segments.map((segment) => {
    const points = pointsOf(segment);
    const last = points.length - 1;
    return points.flatMap((point, i) => {
      if (i === 0 || i === last) return isAt(point) ? to : point;
      return last === 3 && isAt(points[i === 1 ? 0 : last]) ? add(point, shift) : point;
    });
  });
  return { ...contour, start: isAt(contour.start) ? to : contour.start, segments };
}

function moveControlPoint(contour: Contour, segment: Segment, index: number, to: XY): Contour {
  if (!contour.segments.includes(segment)) return contour;
  const moved = pointsOf(segment).flatMap((point, i) => (i === index ? to : point));
  return {
    ...contour,
    segments: contour.segments.map((each) => (each === segment ? moved : each)),
  };
}

/** A segment, and the lines from its ends to its control points. */
function segmentGuides(segment: Segment): XY[][] {
  const points = pointsOf(segment);
  if (isLine(segment)) return [points];
  return [sampleCurve((t) => pointOn(segment, t)), points.slice(0, 2), points.slice(-2)];
}

function pathControls(box: Box, paths: Paths, withPaths: (changed: Paths) => Spec): Controls {
  const read = Object.entries(paths).map(([key, d]) => ({ key, contours: readContours(key, d) }));

  /** Writes only the paths that a change touches. */
  function edit(change: (contour: Contour) => Contour): Spec {
    const changed: Paths = {};
    for (const { key, contours } of read) {
      const next = contours.map(change);
      if (next.every((contour, i) => contour === contours[i])) continue;
      changed[key] = encode(contoursToPathData(next), SPEC_DECIMALS);
    }
    return withPaths(changed);
  }

  const handles: Handle[] = [];
  const vertices: XY[] = [];
  for (const { key, contours } of read) {
    const counts = { point: 0, control: 0 };
    const addVertex = (vertex: XY): void => {
      const label = `${PATH_LABELS[key]}, point ${++counts.point}`;
      if (vertices.some((known) => distance(known, vertex) < SAME_VERTEX)) return;
      vertices.push(vertex);
      handles.push(
        pointHandle(box, label, vertex, (to) => edit((each) => moveVertex(each, vertex, to))),
      );
    };
    for (const contour of contours) {
      addVertex(contour.start);
      for (const segment of contour.segments) {
        pointsOf(segment)
          .slice(1, -1)
          .forEach((point, i) => {
            const label = `${PATH_LABELS[key]}, control point ${++counts.control}`;
            const move = (to: XY): Spec =>
              edit((each) => moveControlPoint(each, segment, i + 1, to));
            handles.push({ ...pointHandle(box, label, point, move), kind: 'control' });
          });
        addVertex(endOf(segment));
      }
    }
  }
  const guides = read
    .flatMap(({ contours }) => contours.flatMap(({ segments }) => segments))
    .flatMap(segmentGuides)
    .map((guide) => guide.map((point) => pointInBox(box, point)));
  return { handles, guides };
}

function edgeControls(
  spec: EnvelopeSpec,
  box: Box,
  edges: EdgesSpec,
  withPaths: (changed: Paths) => Spec,
): Controls {
  const paths: Paths = {};
  for (const name of EDGE_NAMES) {
    const d = edges[name];
    if (d !== undefined) paths[name] = d;
  }
  const { handles, guides } = pathControls(box, paths, withPaths);
  const [, , left, right] = gridGuides(box, fromSpec(spec, box), 2, 2);
  return {
    handles,
    guides: [...guides, ...(edges.left ? [] : [left]), ...(edges.right ? [] : [right])],
  };
}

export function envelopeControls(spec: EnvelopeSpec, box: Box): Controls {
  if (!('shape' in spec)) {
    return edgeControls(spec, box, spec, (changed) => ({ ...spec, ...changed }));
  }
  const { shape } = spec;
  return typeof shape === 'string'
    ? pathControls(box, { shape }, (changed) => ({ ...spec, ...changed }))
    : edgeControls(spec, box, shape, (changed) => ({ ...spec, shape: { ...shape, ...changed } }));
}

export function spineControls(spec: AlongPathSpec, box: Box): Controls {
  return pathControls(box, { spine: spec.spine }, (changed) => ({ ...spec, ...changed }));
}

import { throwArgumentError } from '../../checks/arguments';
import type { Box } from '../../curve/extent';
import type { Path } from '../../path-data/path-interface';
import { alongPath } from '../along-path';
import { bulge, smudge, twirl } from '../brushes';
import { cage } from '../cage';
import { envelope, envelopeBetween, type EnvelopeEdges } from '../envelope';
import { splitIntoEdges } from '../envelope-from-outline';
import { mesh } from '../mesh';
import { type Bend, movedTo } from '../move-point';
import { noise } from '../noise';
import { perspective } from '../perspective';
import { pins } from '../pins';
import { DEFAULT_BEND, preset } from '../preset';
import { checkPresetName } from '../preset-maps';
import { StretchTransform } from '../stretch-transform';
import { type OscillationOptions, ripple, wave } from '../waves';
import { isRecord, MIN_PERIOD, type SpecReader } from './spec-reader';
import type { Spec } from './spec-types';

/** How one type of spec becomes its transformer. */
interface Builder {
  /** Its keys, besides `version` and `type`. */
  keys: readonly string[];
  build(read: SpecReader): Bend;
}

function readEdgePaths(read: SpecReader): EnvelopeEdges {
  const side = (key: string): Path | undefined => (read.has(key) ? read.path(key) : undefined);
  return {
    top: read.path('top'),
    bottom: read.path('bottom'),
    left: side('left'),
    right: side('right'),
  };
}

function buildEnvelope(read: SpecReader): Bend {
  if (!read.has('shape')) return envelope(read.box, readEdgePaths(read));
  const edge = EDGE_NAMES.find((name) => read.has(name));
  if (edge) throwArgumentError(edge, 'left out if the spec has a shape', read.value(edge));
  if (!isRecord(read.value('shape'))) {
    return envelopeBetween(read.box, splitIntoEdges(read.path('shape'), 'shape'));
  }
  const edges = read.object('shape');
  edges.allowKeys(EDGE_NAMES);
  return envelope(read.box, readEdgePaths(edges));
}

function buildStretchTransform(read: SpecReader): Bend {
  const stretch = new StretchTransform();
  for (const anchor of read.objects('anchors')) {
    anchor.allowKeys(['origin', 'target']);
    stretch.addAnchor(
      anchor.point('origin'),
      anchor.point(anchor.has('target') ? 'target' : 'origin'),
    );
  }
  stretch.setWeightingExponent1(read.number('weightingExponent1', stretch.getWeightingExponent1()));
  stretch.setWeightingExponent2(read.number('weightingExponent2', stretch.getWeightingExponent2()));
  return stretch.toTransformer();
}

function readOscillation(read: SpecReader): OscillationOptions {
  return {
    amplitude: read.length('amplitude'),
    wavelength: read.length('wavelength', MIN_PERIOD),
    phase: read.number('phase', 0),
  };
}

/** Has a pattern start at the corner of the box, so that it is the same wherever the drawing lies. */
function fromCorner({ x, y }: Box, pattern: Bend): Bend {
  if (!x && !y) return pattern;
  return (point) => {
    const moved = pattern([point[0] - x, point[1] - y]);
    return movedTo(point, moved[0] + x, moved[1] + y);
  };
}

export const EDGE_NAMES = ['top', 'bottom', 'left', 'right'] as const;

/** A builder for each type of spec but `mix`, which holds other specs. */
export const BUILDERS: Record<Exclude<Spec['type'], 'mix'>, Builder> = {
  preset: {
    keys: ['name', 'bend', 'horizontal', 'vertical', 'orientation'],
    build: (read) =>
      preset(checkPresetName('name', read.value('name')), read.box, {
        bend: read.number('bend', DEFAULT_BEND),
        horizontal: read.number('horizontal', 0),
        vertical: read.number('vertical', 0),
        orientation: read.choice('orientation', ['horizontal', 'vertical'], 'horizontal'),
      }),
  },
  perspective: {
    keys: ['corners'],
    build: (read) => perspective(read.box, read.points('corners')),
  },
  envelope: {
    keys: ['top', 'bottom', 'left', 'right', 'shape'],
    build: buildEnvelope,
  },
  mesh: {
    keys: ['rows'],
    build: (read) => mesh(read.box, read.rows('rows')),
  },
  cage: {
    keys: ['from', 'to'],
    build: (read) => cage(read.points('from'), read.points('to')),
  },
  pins: {
    keys: ['from', 'to', 'mode'],
    build: (read) =>
      pins(read.points('from'), read.points('to'), {
        mode: read.choice('mode', ['rigid', 'similarity', 'affine'], 'rigid'),
      }),
  },
  StretchTransform: {
    keys: ['anchors', 'weightingExponent1', 'weightingExponent2'],
    build: buildStretchTransform,
  },
  alongPath: {
    keys: ['spine', 'fit', 'offset'],
    build: (read) =>
      alongPath(read.box, read.path('spine'), {
        fit: read.choice('fit', ['stretch', 'keep'], 'stretch'),
        offset: read.has('offset') ? read.length('offset') : 0,
      }),
  },
  wave: {
    keys: ['amplitude', 'wavelength', 'phase', 'angle'],
    build: (read) =>
      fromCorner(read.box, wave({ ...readOscillation(read), angle: read.number('angle', 0) })),
  },
  ripple: {
    keys: ['center', 'amplitude', 'wavelength', 'phase'],
    build: (read) => ripple({ center: read.point('center'), ...readOscillation(read) }),
  },
  noise: {
    keys: ['amplitude', 'scale', 'time', 'seed'],
    build: (read) =>
      fromCorner(
        read.box,
        noise({
          amplitude: read.length('amplitude'),
          scale: read.length('scale', MIN_PERIOD),
          time: read.number('time', 0),
          seed: read.number('seed', 0),
        }),
      ),
  },
  twirl: {
    keys: ['center', 'radius', 'angle'],
    build: (read) =>
      twirl({
        center: read.point('center'),
        radius: read.length('radius', 0),
        angle: read.number('angle'),
      }),
  },
  bulge: {
    keys: ['center', 'radius', 'strength'],
    build: (read) =>
      bulge({
        center: read.point('center'),
        radius: read.length('radius', 0),
        strength: read.number('strength'),
      }),
  },
  smudge: {
    keys: ['from', 'to', 'radius'],
    build: (read) =>
      smudge({ from: read.point('from'), to: read.point('to'), radius: read.length('radius', 0) }),
  },
};

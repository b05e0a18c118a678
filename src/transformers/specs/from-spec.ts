// A spec is a warp as plain JSON. This file checks one and makes its transformer. `spec-types.ts` has
// the format, `builders.ts` has an entry for each type, and `spec-reader.ts` reads single keys, with
// their limits. `spec-box.ts` turns fractions into coordinates.

import { checkChoice, throwArgumentError } from '../../checks/arguments';
import { checkBox } from '../../checks/geometry';
import type { Box } from '../../curve/extent';
import { regionOfAll, withRegion } from '../../pipeline/region';
import { mix } from '../mix';
import { type Bend, unmoved } from '../move-point';
import { BUILDERS } from './builders';
import { SPEC_VERSION } from './spec';
import { specBoxOf } from './spec-box';
import { checkShortList, isRecord, SpecReader } from './spec-reader';
import type { Specs } from './spec-types';

/** The most specs in one, with those of its lists and mixes. It also ends a spec that holds itself. */
const MAX_SPECS = 64;

const UNIT_BOX = { x: 0, y: 0, width: 1, height: 1 };

const ERROR_PREFIX = 'Warp: ';

/** Runs some work whose errors name a key, and puts the name of the spec before that key. */
function withSpecName<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && error.message.startsWith(ERROR_PREFIX))) throw error;
    const ErrorType = error instanceof RangeError ? RangeError : TypeError;
    throw new ErrorType(`${ERROR_PREFIX}${name}.${error.message.slice(ERROR_PREFIX.length)}`);
  }
}

function checkVersion(version: unknown): void {
  if (typeof version === 'number' && Number.isInteger(version) && version > SPEC_VERSION) {
    throw new RangeError(
      `Warp: version is ${version}, which is newer than this release can read (${SPEC_VERSION}). Update Warpline.`,
    );
  }
  if (version !== undefined) checkChoice('version', version, [SPEC_VERSION]);
}

function isBuiltType(type: unknown): type is keyof typeof BUILDERS {
  return typeof type === 'string' && Object.hasOwn(BUILDERS, type);
}

/** Makes one transformer of a list. */
function chain(bends: Bend[]): Bend {
  if (bends.length === 1) return bends[0];
  const all: Bend = (point) => bends.reduce((moved, bend) => bend(moved), unmoved(point));
  return withRegion(all, regionOfAll(bends));
}

/** Checks a spec, and makes its transformer for a box that has some area. */
function build(specs: unknown, box: Box): Bend {
  let count = 0;

  function buildOne(name: string, spec: unknown): Bend {
    if (!isRecord(spec)) throwArgumentError(name, 'an object with a type', spec);
    if (++count > MAX_SPECS) {
      throw new RangeError(`Warp: spec must contain at most ${MAX_SPECS} warps, but it has more`);
    }
    const read = new SpecReader(spec, box);
    const { type } = spec;
    // A newer version may have types and keys that this one does not know.
    withSpecName(name, () => checkVersion(spec.version));
    if (isBuiltType(type)) {
      return withSpecName(name, () => {
        read.allowKeys(['version', 'type', ...BUILDERS[type].keys]);
        return BUILDERS[type].build(read);
      });
    }
    const amount = withSpecName(name, () => {
      checkChoice('type', type, [...Object.keys(BUILDERS), 'mix']);
      read.allowKeys(['version', 'type', 'transformer', 'amount']);
      return read.number('amount');
    });
    return mix(buildAny(`${name}.transformer`, spec.transformer), amount);
  }

  function buildAny(name: string, value: unknown): Bend {
    return Array.isArray(value)
      ? chain(checkShortList(name, value, MAX_SPECS, buildOne))
      : buildOne(name, value);
  }

  return buildAny('spec', specs);
}

/** Refuses what is no spec, with an error that names the key and the cause. */
export function checkSpecs(specs: unknown): asserts specs is Specs {
  build(specs, UNIT_BOX);
}

/**
 * Creates the transformer that a spec describes. A spec is a ready-made warp written as plain JSON.
 *
 * A spec may contain at most 64 warps, including those in its lists and mixes. A list of points or
 * anchors may have 256 items, a mesh 64 rows of 64 points, and a path 20,000 characters. Every
 * coordinate and length must be from -100 to 100, and `wavelength` and `scale` must be at least
 * 0.001.
 *
 * @param spec - One spec, or an array of specs. They are applied in order, and all use the same
 *   box.
 * @param box - The box that the fractions in the spec refer to, usually `warp.bounds()`. If it has
 *   no width or no height, that side becomes a quarter of the other side.
 * @throws `TypeError` or `RangeError` if the spec is malformed, has an unknown key, exceeds a limit
 *   or has a newer version. The message names the key and the cause.
 *
 * @example
 * ```js
 * import { fromSpec } from 'warpline';
 *
 * warp.deform(fromSpec({ type: 'preset', name: 'arc', bend: 0.4 }, warp.bounds()));
 * ```
 */
export function fromSpec(spec: Specs, box: Box): Bend {
  const checked = specBoxOf(checkBox('box', box));
  try {
    return build(spec, checked);
  } catch (error) {
    // On the unit box, an error shows the numbers as the spec has them.
    checkSpecs(spec);
    throw error;
  }
}

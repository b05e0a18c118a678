import type { Spec, Specs } from './spec-types';

/** The version of the specs that this release writes, and the newest that it reads. */
export const SPEC_VERSION = 1;

export function isSpecList(specs: Specs): specs is readonly Spec[] {
  return Array.isArray(specs);
}

/** Changes each spec of a list and of a mix, the inner ones first. */
export function mapSpecs(specs: Specs, change: (spec: Spec) => Spec): Specs {
  const mapOne = (spec: Spec): Spec =>
    change(
      spec.type === 'mix' ? { ...spec, transformer: mapSpecs(spec.transformer, change) } : spec,
    );
  return isSpecList(specs) ? specs.map(mapOne) : mapOne(specs);
}

/** A copy of a checked spec that shares nothing with it, and that says its version. */
export function toStoredSpecs(specs: Specs): Specs {
  const copy: Specs = JSON.parse(JSON.stringify(specs));
  return mapSpecs(copy, (spec) => ({ version: SPEC_VERSION, ...spec }));
}

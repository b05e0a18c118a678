// Holds a later result to a recorded one, as far as `program/promised.mjs` says that it is promised.
import { outlineDifferences } from './outlines.mjs';

/** Room for another order of arithmetic, relative to the number or to 1. */
const ROUNDING = 1e-9;

const isObject = (value) => typeof value === 'object' && value !== null;

/** A line for each way in which `actual` breaks with `recorded`. It may have further fields. */
export function differences(recorded, actual, where = 'result', within = 0) {
  const mismatch = () => [
    `${where} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(actual)}`,
  ];

  if (typeof recorded === 'number' && typeof actual === 'number') {
    const allowed = Math.max(within, ROUNDING * Math.max(1, Math.abs(recorded)));
    return Math.abs(actual - recorded) <= allowed ? [] : mismatch();
  }
  if (!isObject(recorded) || !isObject(actual)) return recorded === actual ? [] : mismatch();
  if (Array.isArray(recorded) && (!Array.isArray(actual) || actual.length !== recorded.length)) {
    return mismatch();
  }
  if (recorded.compareAs === 'near') {
    return differences(recorded.value, actual.value, where, recorded.within);
  }
  if (recorded.compareAs) {
    return outlineDifferences(recorded, actual.d).map((line) => `${where} ${line}`);
  }

  // A `Path` is recorded as its JSON, of which a later release may write a later version.
  const keys = 'commands' in recorded ? ['commands'] : Object.keys(recorded);
  return keys.flatMap((key) => differences(recorded[key], actual[key], `${where}.${key}`, within));
}

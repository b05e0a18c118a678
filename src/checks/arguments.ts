// The checks that run once, at the public edge, and the wording of their errors.
//
// This file has the error itself and the general checks. `geometry.ts` checks coordinates, points,
// boxes and matrices. `tolerance.ts` has the `tolerance` option and its default, and `limits.ts`
// bounds the size of a result.

/** A short form of any value, for an error message. */
function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) {
    const items = value
      .slice(0, 4)
      .map((item) => (Array.isArray(item) ? '[...]' : describeValue(item)));
    return `[${items.join(',')}]`;
  }
  if (!isObject(value)) return String(value);
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether a value is no primitive. Arrays and functions are objects too. */
export function isObject(value: unknown): boolean {
  return Object(value) === value;
}

/** Refuses an argument, with an error that names it, what it takes and what it got. */
export function throwArgumentError(
  name: string,
  takes: string,
  got: unknown,
  ErrorType = TypeError,
): never {
  throw new ErrorType(`Warp: ${name} must be ${takes}, but got ${describeValue(got)}`);
}

/** Checks a length. A numeric string passes, since warp.js pages hand over a slider's `value`. */
export function checkPositive(name: string, value: unknown): number {
  const number = typeof value === 'string' ? Number(value) || value : value;
  if (typeof number === 'number' && number > 0) return number;
  return throwArgumentError(name, 'a number above 0', value, errorTypeFor(number));
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max && !(value % 1)) return value;
  return throwArgumentError(
    name,
    `a whole number from ${min} to ${max}`,
    value,
    errorTypeFor(value),
  );
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  return throwArgumentError(name, choices.map(describeValue).join(' or '), value);
}

/** Checks that `options` is an object with no key but the known ones, so that a typo is caught. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (!options || typeof options !== 'object' || Array.isArray(options)) {
    throwArgumentError('options', 'an object', options);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const names = known.map(describeValue).join(', ');
  throw new TypeError(
    `Warp: ${describeValue(unknown)} is not a known option. Use one of these: ${names}.`,
  );
}

/** A number that is refused is out of range; anything else is of the wrong type. */
export function errorTypeFor(value: unknown): TypeErrorConstructor {
  return typeof value === 'number' ? RangeError : TypeError;
}

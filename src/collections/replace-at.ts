/** `Array.prototype.with`, which ES2022 lacks. */
export function replaceAt<T>(list: readonly T[], index: number, item: T): T[] {
  return list.map((each, i) => (i === index ? item : each));
}

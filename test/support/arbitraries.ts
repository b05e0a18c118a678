import fc from 'fast-check';

const coordinate = fc.integer({ min: -10000, max: 10000 }).map((n) => n / 100);
const command = (letter, count) =>
  fc
    .array(coordinate, { minLength: count, maxLength: count })
    .map((numbers) => letter + numbers.join(' '));

const subpath = fc
  .tuple(
    command('M', 2),
    fc.array(fc.oneof(command('L', 2), command('Q', 4), command('C', 6)), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.constantFrom('', 'Z'),
  )
  .map((parts) => parts.flat().join(''));

/** Path data in the normal form, within ±100, with two decimals. */
export const pathData = fc
  .array(subpath, { minLength: 1, maxLength: 2 })
  .map((list) => list.join(''));

/** Path data on a grid of five by five points, where edges often touch, overlap and share vertices. */
export const gridPathData = pathData.map((d) =>
  d.replace(/-?[\d.]+/g, (number) => `${50 * (Math.round(Number(number) * 100) % 3)}`),
);

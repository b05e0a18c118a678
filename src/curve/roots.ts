/** Coefficients, from the constant term up. */
export type Polynomial = number[];

export function evaluate(polynomial: Polynomial, t: number): number {
  let value = 0;
  for (let i = polynomial.length - 1; i >= 0; i--) value = value * t + polynomial[i];
  return value;
}

export function differentiate(polynomial: Polynomial): Polynomial {
  const slope: Polynomial = [];
  for (let i = 1; i < polynomial.length; i++) slope.push(i * polynomial[i]);
  return slope;
}

/** A simple root takes about eight steps. Only a multiple root, which is flat, takes them all. */
const MAX_STEPS = 100;

/**
 * A root of `f` between the parameters `a` and `b`, where its values `fa` and `fb` differ in sign.
 * This is false position in the form of Anderson and Björck (1973), which keeps the bracket.
 */
export function findRootBetween(
  f: (t: number) => number,
  a: number,
  b: number,
  fa = f(a),
  fb = f(b),
): number {
  if (!fa) return a;
  for (let step = 0; fb && step < MAX_STEPS; step++) {
    const t = b - (fb * (b - a)) / (fb - fa);
    if (Math.abs(t - b) < 1e-15) break;
    const ft = f(t);
    if (ft < 0 !== fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa *= Math.max(1 - ft / fb, 0.5);
    }
    b = t;
    fb = ft;
  }
  return b;
}

/**
 * Where a polynomial changes sign from 0 to 1, in order. It is monotone between its slope's roots.
 */
export function findRoots(polynomial: Polynomial): number[] {
  const found: number[] = [];
  if (polynomial.length < 2) return found;
  const f = (t: number): number => evaluate(polynomial, t);
  let from = 0;
  let before = polynomial[0];
  for (const to of [...findRoots(differentiate(polynomial)), 1]) {
    const after = f(to);
    if (before < 0 !== after < 0) found.push(findRootBetween(f, from, to, before, after));
    from = to;
    before = after;
  }
  return found;
}

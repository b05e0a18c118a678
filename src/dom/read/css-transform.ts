import { IDENTITY, type Matrix } from '../../curve/matrix';
import { X, Y } from '../../path-data/basic-shapes';
import { DIMENSION } from './lengths';
import { parseTransform, type ResolveLength } from './transform-list';

/** The functions in which a percentage is a share of a box, with their arguments. */
const TRANSLATION = /(translate(?:3d|x|y)?)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/gi;

/** The commas between the arguments of a function, and not those inside `min()` and its like. */
const OUTER_COMMA = /,(?![^(]*\))/;

const AXES: Record<string, string | undefined> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

/** The words of a value, each function being one word. */
function wordsOf(value: string): string[] {
  return value.match(/(?:\((?:[^()]|\([^()]*\))*\)|\S)+/g) ?? [];
}

/** The value of the `translate`, `rotate` or `scale` property as a transform function. */
export function individualFunction(name: string, value: string): string {
  const words = value === 'none' ? [] : wordsOf(value);
  if (!words.length) return '';
  if (name !== 'rotate' || words.length === 1) {
    return `${name}${words.length === 3 ? '3d' : ''}(${words})`;
  }
  const angle = words.filter((word) => /deg|rad|turn/.test(word));
  const axis = words.filter((word) => !angle.includes(word)).map((word) => AXES[word] ?? word);
  return `rotate3d(${axis},${angle})`;
}

/** The flat matrix of a CSS transform list. A browser parses it if there is one, since it knows every form. */
export function parseCssTransform(
  near: Element,
  text: string,
  resolveLength: ResolveLength,
): Matrix {
  const BrowserMatrix = (near.ownerDocument.defaultView ?? globalThis).DOMMatrix;
  const inPixels = text.replace(TRANSLATION, (_, name: string, args: string) => {
    const lengths = args.split(OUTER_COMMA).map((length, i) => {
      const axis = i === 1 || /y$/i.test(name) ? Y : X;
      return length.replace(DIMENSION, (dimension, _number, unit) =>
        unit ? `${resolveLength(dimension, axis)}px` : dimension,
      );
    });
    return `${name}(${lengths})`;
  });
  // Our own parser keeps all the digits, where a browser may keep only seven.
  if (!BrowserMatrix || !/3d|rotate[xy]|perspective|z\(|\([^)]*\(/i.test(text)) {
    return parseTransform(text, resolveLength);
  }
  try {
    const { a, b, c, d, e, f } = new BrowserMatrix(inPixels);
    return [a, b, c, d, e, f];
  } catch {
    return IDENTITY;
  }
}

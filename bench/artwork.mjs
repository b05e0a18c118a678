// Real artwork for the benchmark and the tests: logos from simple-icons (CC0).
import { readdirSync, readFileSync } from 'node:fs';
import { parsePath, reduceInstructions, serializeInstructions } from '@remotion/paths';
import { fromRoot } from '../scripts/browsers.mjs';

const FOLDER = fromRoot('node_modules/simple-icons/icons');

/** The path data of `count` logos, evenly spread over the alphabet, each in a 24-unit square. */
export function logos(count) {
  const names = readdirSync(FOLDER).sort();
  return Array.from({ length: count }, (_, i) => {
    const name = names[Math.floor(((i + 0.5) * names.length) / count)];
    return / d="([^"]+)"/.exec(readFileSync(`${FOLDER}/${name}`, 'utf8'))[1];
  });
}

/** The path data of the logos with these names. */
export function logosNamed(...names) {
  return names.map((name) => / d="([^"]+)"/.exec(readFileSync(`${FOLDER}/${name}.svg`, 'utf8'))[1]);
}

/** Twelve logos that make about 15,000 points under `interpolate(4)`. */
export function twelveLogos() {
  const names =
    'github,firefoxbrowser,react,docker,python,rust,gimp,inkscape,npm,wikipedia,blender,svg';
  return logosNamed(...names.split(','));
}

/** Path data as absolute moves, lines, cubics and closes, by a reader that is not ours. */
export function withoutArcs(d) {
  return serializeInstructions(reduceInstructions(parsePath(d)));
}

/**
 * Lays logos out, 168 units wide, in the twelve cells of an 800 × 600 sheet; further ones lie over
 * those, a little aside. The result is absolute commands, which every peer reads rightly.
 */
export function layOut(paths) {
  return paths.map((d, i) => {
    const aside = Math.floor(i / 12);
    const origin = [16 + 200 * (i % 4) + aside, 16 + 200 * (Math.floor(i / 4) % 3) + aside];
    let axis = 0;
    return withoutArcs(d).replace(/-?[\d.]+(e-?\d+)?/g, (number) =>
      (origin[axis++ & 1] + 7 * number).toFixed(3),
    );
  });
}

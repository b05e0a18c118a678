import { JSDOM } from 'jsdom';
import { Warp } from '../../src';

export const { window } = new JSDOM('', { pretendToBeVisual: true });
export const { document } = window;

/** Seeded, so that a failure repeats. */
export const SEEDED = { seed: 20261221, numRuns: 200 };

/** A detached `<svg>` round the markup. */
export function svgOf(markup, attributes = 'viewBox="0 0 100 100"') {
  const holder = document.createElement('div');
  holder.innerHTML = `<svg ${attributes}>${markup}</svg>`;
  return holder.firstChild;
}

export function warpOf(markup, options?) {
  return new Warp(svgOf(markup), options);
}

export function warpOfPath(d, options?) {
  return warpOf(`<path d="${d}"/>`, options);
}

export function dOf(warp, index = 0) {
  return warp.paths[index].pathElement.getAttribute('d');
}

/** Every point that a transformer is handed. */
export function pointsOf(warp) {
  const points = [];
  warp.transform((point) => {
    points.push([...point]);
    return point;
  });
  return points;
}

export const shift =
  (dx, dy) =>
  ([x, y]) => [x + dx, y + dy];
export const wave = ([x, y]) => [x, y + 4 * Math.sin(x / 16)];

/** Runs a function, and gives what it passed to `console.warn`. */
export function warningsOf(run) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

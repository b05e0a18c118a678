import type { Warp } from 'warpline';
import { byId } from './elements';

/** Milliseconds between readings, so that they can be read. */
const INTERVAL = 250;

/** The first frames of an artwork also prepare it, so it is drawn again for this many milliseconds. */
const WARM_UP = 400;

const points = byId('points', HTMLElement);
const time = byId('time', HTMLElement);

let times: number[] = [];
let latest: Warp;
let warmAt = 0;

/** The points that are drawn now, control points included. */
function countPoints({ paths }: Warp): number {
  const numbersIn = (d: string | null): number => d?.match(/[\d.]+/g)?.length ?? 0;
  return (
    paths.reduce((sum, { pathElement }) => sum + numbersIn(pathElement.getAttribute('d')), 0) / 2
  );
}

function read(): void {
  const median = times.sort((a, b) => a - b)[times.length >> 1];
  time.textContent = `${median.toFixed(1)} ms a frame`;
  points.textContent = `${countPoints(latest).toLocaleString('en')} points`;
  times = [];
}

/** Notes how long a frame took, and says whether more are wanted for a fair reading. */
export function record(warp: Warp, milliseconds: number): boolean {
  if (warp !== latest) warmAt = performance.now() + WARM_UP;
  latest = warp;
  if (times.push(milliseconds) === 1) setTimeout(read, INTERVAL);
  return performance.now() < warmAt;
}

import type { Warp } from 'warpline';
import { vertices } from 'warpline/path';
import { byId } from './elements';

const canvas = byId('vertices', HTMLCanvasElement);

function dotsOf({ paths }: Warp): Path2D {
  const dots = new Path2D();
  for (const { pathElement } of paths) {
    // The sandbox covers the stage, so its screen is the stage's.
    const matrix = pathElement.closest('clipPath, mask') ? null : pathElement.getScreenCTM();
    if (!matrix) continue;
    const { a, b, c, d, e, f } = matrix;
    for (const [x, y] of vertices(pathElement.getAttribute('d') ?? '')) {
      dots.rect(a * x + c * y + e - 1.5, b * x + d * y + f - 1.5, 3, 3);
    }
  }
  return dots;
}

/** Marks the vertices of what is drawn, if they are to be shown. */
export function drawPoints(warp: Warp, isShown: boolean): void {
  canvas.toggleAttribute('hidden', !isShown);
  const context = isShown && canvas.getContext('2d');
  if (!context) return;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  context.scale(devicePixelRatio, devicePixelRatio);
  const dots = dotsOf(warp);
  context.lineWidth = 2;
  context.strokeStyle = '#fff';
  context.stroke(dots);
  context.fillStyle = '#1d2433';
  context.fill(dots);
}

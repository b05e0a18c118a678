import { vertices } from 'warpline/path';
import type { Artwork } from './artwork';
import type { Camera } from './camera';
import { byId } from './elements';

const canvas = byId('overlay', HTMLCanvasElement);

function drawPoints(context: CanvasRenderingContext2D, { warp }: Artwork): void {
  const dots = new Path2D();
  for (const { pathElement } of warp.paths) {
    // The sandbox covers the stage, so its screen is the stage's.
    const matrix = pathElement.closest('clipPath, mask') ? null : pathElement.getScreenCTM();
    if (!matrix) continue;
    const { a, b, c, d, e, f } = matrix;
    for (const [x, y] of vertices(pathElement.getAttribute('d') ?? '')) {
      dots.rect(a * x + c * y + e - 1.5, b * x + d * y + f - 1.5, 3, 3);
    }
  }
  context.lineWidth = 2;
  context.strokeStyle = '#fff';
  context.stroke(dots);
  context.fillStyle = '#1d2433';
  context.fill(dots);
}

/** Draws over the artwork: a tool's guides, and if asked the vertices. */
export function drawOverlay(
  artwork: Artwork,
  camera: Camera,
  guides: string,
  withPoints: boolean,
): void {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  if (withPoints) drawPoints(context, artwork);

  const lines = new Path2D();
  lines.addPath(new Path2D(guides), { a: camera.scale, d: camera.scale, e: camera.x, f: camera.y });
  // A light line under a dark one shows on any artwork.
  for (const [color, width] of [
    ['#ffffffa0', 3],
    ['#2563eb', 1.25],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke(lines);
  }
}

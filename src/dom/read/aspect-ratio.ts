import type { Box } from '../../curve/extent';
import type { Matrix } from '../../curve/matrix';

/** Fits `[x, y, width, height]` into a box, as an element's `preserveAspectRatio` says (SVG 2, section 8.2). */
export function fitMatrix(
  element: Element,
  [left, top, w, h]: number[],
  { x, y, width, height }: Box,
): Matrix {
  const aspect = element.getAttribute('preserveAspectRatio') ?? '';
  const uniform = (aspect.includes('slice') ? Math.max : Math.min)(width / w, height / h);
  const [sx, sy] = aspect.includes('none') ? [width / w, height / h] : [uniform, uniform];
  const align = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const e = x - left * sx + align('x') * (width - w * sx);
  return [sx, 0, 0, sy, e, y - top * sy + align('Y') * (height - h * sy)];
}

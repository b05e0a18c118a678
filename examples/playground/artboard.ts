import type { Box } from 'warpline';
import { fits, grow, largerSide, roundBox } from './boxes';
import { makeSVG } from './elements';

/** The part of a drawing that its file shows. */
export interface Artboard {
  viewBox: Box;
  /** How large one of its units is meant to be, if the file says: so many of a unit such as mm. */
  scale?: [factor: number, unit: string];
}

const ABSOLUTE_LENGTH = /^\s*([\d.e+-]+)(px|pt|pc|mm|cm|in|)\s*$/i;

function lengthOf(svg: SVGSVGElement, name: string): [value: number, unit: string] | undefined {
  const [, value, unit] = ABSOLUTE_LENGTH.exec(svg.getAttribute(name) ?? '') ?? [];
  return Number(value) > 0 ? [Number(value), unit] : undefined;
}

function viewBoxOf(svg: SVGSVGElement): Box {
  // Firefox has no value where there is no attribute.
  const given: Partial<Box> = svg.viewBox.baseVal ?? {};
  const { x = 0, y = 0, width = 0, height = 0 } = given;
  if (width > 0 && height > 0) return { x, y, width, height };
  if (lengthOf(svg, 'width') && lengthOf(svg, 'height')) {
    return { x: 0, y: 0, width: svg.width.baseVal.value, height: svg.height.baseVal.value };
  }
  const drawn = svg.getBBox();
  // The margin is for strokes.
  return roundBox(grow(drawn, largerSide(drawn) / 50));
}

/**
 * Gives a drawing that is in a page a `viewBox` in place of its size. What lies beyond the artboard
 * would show once the drawing bends, so it is cropped by an inner viewport, whose edge bends too.
 */
export function settleArtboard(svg: SVGSVGElement): Artboard {
  const viewBox = viewBoxOf(svg);
  const { x, y, width, height } = viewBox;
  const [size, unit = ''] = lengthOf(svg, 'width') ?? [];
  // Single precision leaves digits that the file did not have.
  const text = [x, y, width, height].map((value) => Number(value.toPrecision(7))).join(' ');
  svg.setAttribute('viewBox', text);
  for (const name of ['width', 'height', 'preserveAspectRatio']) {
    svg.removeAttribute(name);
    svg.style.removeProperty(name);
  }
  if (!fits(svg.getBBox(), viewBox)) {
    const inner = makeSVG('svg', { x, y, width, height, viewBox: text });
    while (svg.firstChild) inner.append(svg.firstChild);
    svg.append(inner);
  }
  return { viewBox, scale: size ? [size / width, unit] : undefined };
}

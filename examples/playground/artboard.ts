import type { Box } from 'warpline';
import type { XY } from 'warpline/path';
import { boxAround, crop, fits, grow, largerSide, roundBox } from './boxes';
import { makeSVG } from './elements';

/** The part of a drawing that its file shows. */
export interface Artboard {
  viewBox: Box;
  /** How large one of its units is meant to be, if the file says: so many of a unit such as mm. */
  scale?: [factor: number, unit: string];
}

const DRAWN = 'g, use, path, rect, circle, ellipse, line, polyline, polygon, text, tspan, image';

const ABSOLUTE_LENGTH = /^\s*([\d.e+-]+)(px|pt|pc|mm|cm|in|)\s*$/i;

function lengthOf(svg: SVGSVGElement, name: string): [value: number, unit: string] | undefined {
  const [, value, unit] = ABSOLUTE_LENGTH.exec(svg.getAttribute(name) ?? '') ?? [];
  return Number(value) > 0 ? [Number(value), unit] : undefined;
}

/** A drawing's size in pixels, if it has one. */
function sizeOf(svg: SVGSVGElement): Box | undefined {
  if (!lengthOf(svg, 'width') || !lengthOf(svg, 'height')) return undefined;
  return { x: 0, y: 0, width: svg.width.baseVal.value, height: svg.height.baseVal.value };
}

function viewBoxOf(svg: SVGSVGElement): Box {
  // Firefox has no value where there is no attribute.
  const given: Partial<Box> = svg.viewBox.baseVal ?? {};
  const { x = 0, y = 0, width = 0, height = 0 } = given;
  if (width > 0 && height > 0) return { x, y, width, height };
  const drawn = svg.getBBox();
  // The margin is for strokes.
  return sizeOf(svg) ?? roundBox(grow(drawn, largerSide(drawn) / 50));
}

/** Takes out what lies well off the artboard and is used nowhere, since it would only widen the bounds. */
function removeStrays(svg: SVGSVGElement, viewBox: Box): void {
  const near = grow(viewBox, largerSide(viewBox) / 4);
  const used = new Set([...svg.querySelectorAll('use')].map(({ href }) => href.baseVal.slice(1)));
  const fromScreen = svg.getScreenCTM()?.inverse();
  const straysIn = (parent: Element): Element[] =>
    [...parent.children].flatMap((child) => {
      if (!child.matches(DRAWN) || used.has(child.id)) return [];
      const { left, top, right, bottom } = child.getBoundingClientRect();
      const corners = [new DOMPoint(left, top), new DOMPoint(right, bottom)].map((corner): XY => {
        const { x, y } = corner.matrixTransform(fromScreen);
        return [x, y];
      });
      const { width, height } = crop(boxAround(corners), near);
      const needed = [...child.querySelectorAll('[id], style')].some(
        (inner) => used.has(inner.id) || !inner.matches(DRAWN),
      );
      const off = (width < 0 || height < 0) && right + bottom > left + top;
      return off && !needed ? [child] : child.matches('g') ? straysIn(child) : [];
    });
  for (const stray of straysIn(svg)) stray.remove();
}

function textOf({ x, y, width, height }: Box): string {
  // Single precision leaves digits that the file did not have.
  return [x, y, width, height].map((value) => Number(value.toPrecision(7))).join(' ');
}

/** Moves a drawing into an inner viewport, whose edge crops it and bends with it. */
function nest(svg: SVGSVGElement, attributes: Record<string, string | number>): void {
  // The file's rules for `svg` are meant for the root.
  const inner = makeSVG('svg', { ...attributes, style: 'opacity:1;filter:none;transform:none' });
  while (svg.firstChild) inner.append(svg.firstChild);
  svg.append(inner);
}

/** Gives a drawing that is in a page a `viewBox` in place of its size, and keeps how it is cropped and stretched. */
export function settleArtboard(svg: SVGSVGElement): Artboard {
  const given = viewBoxOf(svg);
  const preserveAspectRatio = svg.getAttribute('preserveAspectRatio') ?? '';
  const reshaped = /none|slice/.test(preserveAspectRatio) && sizeOf(svg);
  const viewBox = reshaped || given;
  const side = lengthOf(svg, 'width') ? 'width' : 'height';
  const [size, unit = ''] = lengthOf(svg, side) ?? [];

  svg.setAttribute('viewBox', textOf(viewBox));
  for (const name of ['width', 'height', 'preserveAspectRatio']) {
    svg.removeAttribute(name);
    svg.style.removeProperty(name);
  }
  if (reshaped) nest(svg, { ...viewBox, viewBox: textOf(given), preserveAspectRatio });
  else if (!fits(svg.getBBox(), viewBox)) {
    removeStrays(svg, viewBox);
    if (!fits(svg.getBBox(), viewBox)) nest(svg, { ...viewBox, viewBox: textOf(viewBox) });
  }
  return { viewBox, scale: size ? [size / viewBox[side], unit] : undefined };
}

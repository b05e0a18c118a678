import { type Extent, isEmptyExtent, toBox, transformBox, unionExtents } from '../curve/extent';
import { IDENTITY, invert } from '../curve/matrix';
import { SVG_NAMESPACE } from '../dom/read/elements';
import { matrixText } from '../dom/read/transform-list';
import { setChangedAttributes } from '../dom/write/elements';
import { exportSvg } from '../dom/write/export-svg';
import { round } from '../path-data/rounding';
import { DISCARDED_MARK, LOADING_MARK, SOURCE_MARK } from './mirror/description';
import type { View } from './view';
import { windowOf } from './viewport';

const FILE_DECIMALS = 4;

/** The attributes that show a box at a scale. */
function framing(extent: Extent, scale: number): Record<string, string> {
  const { x, y, width, height } = toBox(extent);
  const textOf = (...values: number[]): string =>
    values.map((value) => round(value, FILE_DECIMALS)).join(' ');
  return {
    viewBox: textOf(x, y, width, height),
    width: textOf(width * scale),
    height: textOf(height * scale),
  };
}

/** A view's viewport, grown to hold all that it has drawn, in its own units. */
function shownExtentOf(view: View): Extent {
  const drawn = view.drawnExtent();
  const own = isEmptyExtent(drawn) ? drawn : transformBox(invert(view.toSpace), toBox(drawn));
  return unionExtents([own, transformBox(IDENTITY, windowOf(view.viewport))]);
}

function exportView(view: View, attributes: Record<string, string>): string {
  return exportSvg(view.svg, (root) => {
    for (const element of root.querySelectorAll(`[${SOURCE_MARK}]`)) {
      element.removeAttribute(SOURCE_MARK);
    }
    for (const element of root.querySelectorAll(`[${LOADING_MARK}], [${DISCARDED_MARK}]`)) {
      element.remove();
    }
    setChangedAttributes(root, attributes);
  });
}

/** What some views have drawn, as the text of one SVG file that crops none of it. */
export function exportViews(views: View[]): string {
  const [first] = views;
  if (views.length === 1) {
    const [scaleX, , , scaleY] = first.viewport.toBox;
    const extent = shownExtentOf(first);
    const { height } = framing(extent, scaleY);
    return exportView(first, { ...framing(extent, scaleX), height });
  }
  const extent = unionExtents(
    views.map((view) => transformBox(view.toSpace, toBox(shownExtentOf(view)))),
  );
  const attributes = Object.entries(framing(extent, 1)).map(
    ([name, value]) => `${name}="${value}"`,
  );
  const groups = views.map(
    (view) =>
      `<g transform="${matrixText(view.viewport.toStage)}">${exportView(view, { overflow: 'visible' })}</g>`,
  );
  return `<svg xmlns="${SVG_NAMESPACE}" ${attributes.join(' ')}>${groups.join('')}</svg>`;
}

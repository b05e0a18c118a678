import { type Contour, extentOfContours } from '../contours/contour';
import { transformContours } from '../contours/crop';
import { padExtent } from '../curve/extent';
import { invert } from '../curve/matrix';
import { isNonPathTag } from '../dom/read/elements';
import { isGradient } from '../dom/read/gradient';
import type { PaintName } from '../dom/read/paint';
import { inheritedValue } from '../dom/read/properties';
import type { SceneNode } from '../dom/read/scene-node';
import { type Expansion, type Paint, type Place, sizeAt, within } from './expansion';
import { setPresentation, writtenValue } from './paint';
import { asPaint, createPaintMesh } from './paint-mesh';
import {
  canBeTemplate,
  createGradient,
  createPattern,
  gradientMatrix,
  readTiling,
  surveyGradient,
  type Tiling,
} from './paint-server';
import { copyTile, drawTiles, tileRangeOf } from './tiles';

/** A pattern with more tiles than the first is bent as a picture. One with more than the second is left. */
const MAX_VECTOR_TILES = 2500;
const MAX_TILES = 1_000_000;

/** The tiles reach this share of the viewport past their area, so that the clip alone makes its edge. */
const TILE_MARGIN = 1 / 200;

/** A fill, or the outline of a stroke. */
export interface Area {
  node: SceneNode;
  layer: PaintName;
  contours: Contour[];
  paint: Paint;
}

/** Text that is not outlined is bent as a picture too. */
function holdsPicture({ tag, children }: SceneNode): boolean {
  return isNonPathTag(tag) || children.some(holdsPicture);
}

/** Whether a paint is one that is to bend. */
export function isBendablePaint({ kinds }: Expansion, { chain: [server] }: Paint): boolean {
  return server !== undefined && (isGradient(server) ? kinds.gradients : kinds.patterns);
}

/** A group with the elements that paint an area. It stands in a group that has its shape's style. */
export function drawArea(
  expansion: Expansion,
  { node, layer, contours, paint }: Area,
  place: Place,
): SVGElement {
  const rule = (layer === 'fill' && inheritedValue(node, 'fill-rule')) || 'nonzero';
  const opacity = writtenValue(expansion, node, `${layer}-opacity`);
  const flat = expansion.createPath(contours, place);

  /** Gives an element the style of this layer, as far as it does not inherit that from its shape. */
  function styled(element: SVGElement, fill: string | undefined): SVGElement {
    if (fill) setPresentation(element, 'fill', fill);
    element.setAttribute('stroke', 'none');
    if (layer === 'stroke') {
      element.setAttribute('fill-rule', rule);
      setPresentation(element, 'fill-opacity', opacity);
    }
    return element;
  }

  function drawWith(
    server: SVGElement,
    slack: number,
    isOpaque: boolean,
    canMove = true,
  ): SVGElement {
    const url = expansion.name(server);
    flat.setAttribute('fill', url);
    flat.setAttribute('data-warp', 'flat');
    const area = {
      contours,
      rule,
      paint: url,
      slack,
      isOpaque: isOpaque && opacity === '1',
      flat,
      canMove,
    };
    const bends = isBendablePaint(expansion, paint) && slack < Infinity;
    return styled(
      expansion.create('g', {}, [
        server,
        ...(bends ? createPaintMesh(expansion, area, place) : [flat]),
      ]),
      undefined,
    );
  }

  function drawPattern(tiling: Tiling): SVGElement {
    const inPattern = extentOfContours(transformContours(contours, invert(tiling.matrix)));
    const extent = padExtent(inPattern, TILE_MARGIN * sizeAt(within(place, tiling.matrix)));
    const { columns, rows } = tileRangeOf(tiling, extent);
    const isTemplate = canBeTemplate(tiling.holder);
    const asPicture = (slack: number): SVGElement => {
      const content = isTemplate ? undefined : copyTile(expansion, tiling, node, place);
      return drawWith(createPattern(expansion, tiling, content), slack, false, isTemplate);
    };
    if (!expansion.kinds.patterns) return asPicture(Infinity);
    if (columns * rows > MAX_TILES) {
      expansion.skip(
        node,
        'too-many-tiles',
        `The pattern of this shape has more than ${MAX_TILES} tiles, so it does not bend. Use larger tiles.`,
      );
      return asPicture(Infinity);
    }
    if (columns * rows > MAX_VECTOR_TILES || holdsPicture(expansion.contentOf(tiling.holder))) {
      return asPicture(0);
    }

    const tiles = expansion.attempt(() => drawTiles(expansion, tiling, extent, node, place));
    if (!tiles) return asPicture(0);
    const clipped = asPaint(expansion.createClipped(contours, rule, place, [tiles]));
    if (opacity !== '1') setPresentation(clipped, 'opacity', opacity);
    // The unseen path gives the area its bounds, and takes the pointer.
    styled(flat, 'black').setAttribute('opacity', '0');
    return expansion.create('g', {}, [flat, clipped]);
  }

  const [server] = paint.chain;
  if (!server || !contours.length) {
    return styled(flat, layer === 'fill' && paint.owner === node ? undefined : paint.value);
  }
  if (isGradient(server)) {
    const matrix = gradientMatrix(expansion, paint, place);
    const survey = matrix && surveyGradient(expansion, paint, matrix);
    if (matrix && survey) {
      return drawWith(createGradient(expansion, paint, matrix), survey.slack, survey.isOpaque);
    }
  } else {
    const tiling = readTiling(expansion, paint, place);
    if (tiling && !place.open.includes(tiling.holder)) return drawPattern(tiling);
  }
  // The paint cannot be laid out, so the colour that follows its `url()` is used.
  return styled(flat, paint.value.replace(/^.*url\([^)]*\)\s*/, '') || 'none');
}

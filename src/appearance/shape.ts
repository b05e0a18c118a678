import { closeContour, type Contour, contoursOf } from '../contours/contour';
import { pointsOf } from '../curve/segment';
import { cross, dot, magnitude, subtract } from '../curve/vector';
import { isNonScaling, type PaintLayer, paintOrderOf, strokeWidthOf } from '../dom/read/paint';
import { attributeOf, inheritedValue, specifiedValue } from '../dom/read/properties';
import { isGeometryAttribute, MARKER_PROPERTIES } from '../dom/read/property-names';
import { urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { authoredPathOf } from '../dom/read/shape-geometry';
import { hasAnimatedLayout, hasAnimatedStroke } from './animated';
import { drawArea, isBendablePaint } from './area';
import { freezeBox } from './bounding-box';
import type { Expansion, Place } from './expansion';
import { drawMarkers, markersOn } from './markers';
import { readPaints } from './paint';
import { createStandIn } from './stand-in';
import { outlineOf } from './stroke';

/** A path with a shape's own data, which goes on drawing a layer that is not expanded. */
function createKeptLayer(
  expansion: Expansion,
  node: SceneNode,
  attributes: Record<string, string>,
): SVGElement {
  const path = expansion.create('path', { d: authoredPathOf(node).d, ...attributes });
  const kept = {
    pathLength: attributeOf(node, 'pathLength'),
    'vector-effect': specifiedValue(node, 'vector-effect'),
  };
  for (const [name, value] of Object.entries(kept)) if (value) path.setAttribute(name, value);
  return path;
}

/** The layers of a shape as artwork, the lowest first. It is nothing if the shape has nothing to expand. */
function drawLayers(expansion: Expansion, node: SceneNode, place: Place): SVGElement[] | undefined {
  const paints = readPaints(expansion, node, place);
  const contours = contoursOf(authoredPathOf(node).parsed);
  const hasStroke = paints.stroke.value !== 'none' && strokeWidthOf(node) > 0;
  const hasMarkers = markersOn(expansion, node, place).some(Boolean);
  // The markers of a non-scaling stroke do not scale either.
  const expandsMarkers = hasMarkers && expansion.kinds.markers && !isNonScaling(node);
  if (!contours.length) return undefined;
  const outline = hasStroke ? outlineOf(expansion, node, contours, place) : undefined;
  // A group is no context, so a paint from one is always written out.
  const hasContextPaint = paints.fill.owner !== node || paints.stroke.owner !== node;
  if (!outline && !expandsMarkers && !hasContextPaint && !isBendablePaint(expansion, paints.fill)) {
    return undefined;
  }

  if (hasStroke && hasAnimatedStroke(expansion.tree, node)) {
    expansion.skip(
      node,
      'animated-stroke',
      'The stroke of this shape is animated, so it is not turned into an outline. Remove the animation if the width of the stroke must bend.',
    );
    return undefined;
  }
  if (hasAnimatedLayout(expansion.tree, node, paints)) {
    expansion.skip(
      node,
      'animated-paint',
      'The geometry or the paint of this shape is animated, so it is not expanded. Remove the animation if its stroke and its paint must bend.',
    );
    return undefined;
  }

  const draw: Record<PaintLayer, () => SVGElement[]> = {
    fill() {
      const filled = contours.filter(enclosesArea).map(closeContour);
      if (paints.fill.value === 'none' || !filled.length) return [];
      return [
        drawArea(expansion, { node, layer: 'fill', contours: filled, paint: paints.fill }, place),
      ];
    },
    stroke() {
      if (outline) {
        return [
          drawArea(
            expansion,
            { node, layer: 'stroke', contours: outline, paint: paints.stroke },
            place,
          ),
        ];
      }
      const stroke = paints.stroke.owner === node ? undefined : { stroke: paints.stroke.value };
      return hasStroke ? [createKeptLayer(expansion, node, { fill: 'none', ...stroke })] : [];
    },
    markers() {
      if (expandsMarkers) return drawMarkers(expansion, node, place);
      // The paint itself stays, for markers that take it as their context.
      return hasMarkers
        ? [createKeptLayer(expansion, node, { 'fill-opacity': '0', 'stroke-opacity': '0' })]
        : [];
    },
  };
  const inherited = MARKER_PROPERTIES.filter((name) => urlIn(inheritedValue(node, name)));
  return paintOrderOf(node).flatMap((layer) => {
    const elements = draw[layer]();
    for (const name of layer === 'markers' ? [] : inherited) {
      for (const element of elements) element.setAttribute(name, 'none');
    }
    return elements;
  });
}

/** Whether a contour is more than a point or a straight line, which would get an inside by bending. */
function enclosesArea(contour: Contour): boolean {
  const points = contour.segments.flatMap(pointsOf).map((point) => subtract(point, contour.start));
  const farthest = points.reduce((a, b) => (magnitude(b) > magnitude(a) ? b : a), [0, 0]);
  return points.some((point) => Math.abs(cross(point, farthest)) > 1e-9 * dot(farthest, farthest));
}

/** The group that takes a shape's place, or nothing if the shape is to stay as it is. */
export function expandShape(
  expansion: Expansion,
  node: SceneNode,
  place: Place,
): SVGElement | undefined {
  if (node.isIgnored || isExpanded(node)) return undefined;
  const layers = drawLayers(expansion, node, place);
  if (!layers) return undefined;
  expansion.shapeCount++;
  const group = createStandIn(
    expansion,
    node,
    'g',
    (name) => isGeometryAttribute(name) || name === 'pathLength',
  );
  group.append(...layers);
  freezeBox(expansion, node, group, group);
  return group;
}

/** Whether a node is a part of a mesh or of an expanded paint. */
function isExpanded(node: SceneNode | undefined): boolean {
  return (
    node !== undefined &&
    (['mesh', 'flat', 'paint'].includes(attributeOf(node, 'data-warp')) || isExpanded(node.parent))
  );
}

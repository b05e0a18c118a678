import {
  closeContour,
  contoursOf,
  extentOfContours,
  hasSegments,
  type Contour,
} from '../../contours/contour';
import { transformContours } from '../../contours/crop';
import {
  distanceBetweenExtents,
  intersectExtents,
  largerSide,
  padExtent,
  toBox,
  transformBox,
  unionExtents,
  type Box,
  type Extent,
} from '../../curve/extent';
import { isInvertible, maxScaleOf, multiply, type Matrix } from '../../curve/matrix';
import { signedAreaAbout } from '../../curve/moments';
import { isLine } from '../../curve/segment';
import { matrixToParent, transformMatrix } from '../../dom/read/coordinate-systems';
import { isMarkableTag, isNonPathTag, isShapeTag } from '../../dom/read/elements';
import { isGradient } from '../../dom/read/gradient';
import {
  isInvisiblePaint,
  isNonScaling,
  paintOf,
  strokeWidthOf,
  type PaintName,
} from '../../dom/read/paint';
import { inheritedValue, isHidden, specifiedValue } from '../../dom/read/properties';
import { INITIAL_PAINT_VALUES, MARKER_PROPERTIES } from '../../dom/read/property-names';
import { urlIn } from '../../dom/read/references';
import type { SceneNode } from '../../dom/read/scene-node';
import { authoredPathOf } from '../../dom/read/shape-geometry';
import { isInnerViewport, viewportOf } from '../../dom/read/viewport';
import { withOpacity, type Color } from './color';
import { readGradient, type Gradient } from './gradient';
import { isCurrentColor, parseShare, type StyleReader } from './style-reader';

/** A fill or a stroke. */
export interface Paint {
  /** With the paint's opacity. For a gradient, this is its middle stop. */
  color: Color;
  opacity: number;
  gradient?: Gradient;
  /** Whether it is the host's `currentColor`, which the page may change at any time. */
  isCurrent: boolean;
}

export interface ShapeStyle {
  fill?: Paint;
  stroke?: Paint;
  strokeWidth: number;
  opacity: number;
  /** The properties that have no values in between. */
  keywords: Record<string, string>;
}

/** A shape that can be morphed, in the coordinates of the host. */
export interface Shape {
  id: string;
  contours: Contour[];
  style: ShapeStyle;
}

/** What cannot be morphed, with the matrix from its parent's coordinates to the host's. */
interface Rigid {
  node: SceneNode;
  matrix: Matrix;
  opacity: number;
}

export type Part = Shape | Rigid;

export function isShape(part: Part): part is Shape {
  return 'contours' in part;
}

const KEYWORD_PROPERTIES = [
  'fill-rule',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-miterlimit',
  'paint-order',
];

/** A stroke is taken as even if its transform stretches one direction by less than this share. */
const MAX_STROKE_STRETCH = 0.1;
/** A clip is idle if it cuts off less than this share of what it clips. */
const CLIP_SLACK = 0.002;

function extentOfShapes(shapes: Shape[]): Extent {
  return unionExtents(
    shapes.map(({ contours, style }) =>
      padExtent(extentOfContours(contours), style.stroke ? style.strokeWidth / 2 : 0),
    ),
  );
}

function isSet(value: string): boolean {
  return !['', 'none', 'normal'].includes(value);
}

/** Reads a drawing as a list of parts, the lowest first. */
export class PartReader {
  readonly #styles: StyleReader;

  constructor(styles: StyleReader) {
    this.#styles = styles;
  }

  /** `matrix` leads from the drawing's coordinates to the host's. */
  read(matrix: Matrix): Part[] {
    return this.#styles.content.flatMap((child) => this.#partsOf(child, matrix));
  }

  #partsOf(node: SceneNode, outer: Matrix): Part[] {
    if (isHidden(node)) return [];
    const matrix = multiply(outer, matrixToParent(node));
    const whole = [{ node, matrix: outer, opacity: 1 }];
    const hasEffect = ['filter', 'mask', 'mix-blend-mode'].some((name) =>
      isSet(specifiedValue(node, name)),
    );
    if (hasEffect || isNonPathTag(node.tag)) return whole;
    const parts = isShapeTag(node.tag)
      ? this.#shapeOf(node, matrix)
      : node.children.flatMap((child) => this.#partsOf(child, matrix));
    if (!parts || this.#isClipped(node, parts, outer)) return whole;

    const opacity = parseShare(specifiedValue(node, 'opacity'), 1);
    if (opacity === 1) return parts;
    // Parts that overlap would show through each other if each took the group's opacity.
    const extents = parts.map((part) => (isShape(part) ? extentOfShapes([part]) : undefined));
    const overlap = extents.some((a, i) =>
      extents.slice(0, i).some((b) => !a || !b || !distanceBetweenExtents(a, b)),
    );
    if (overlap) return whole;
    for (const part of parts) (isShape(part) ? part.style : part).opacity *= opacity;
    return parts;
  }

  /** Whether a node's clip or viewport cuts its parts. Design tools clip every drawing to its frame. */
  #isClipped(node: SceneNode, parts: Part[], outer: Matrix): boolean {
    const frames: [Box | undefined, Matrix][] = [];
    if (isInnerViewport(node) && !['visible', 'auto'].includes(specifiedValue(node, 'overflow'))) {
      frames.push([viewportOf(node), multiply(outer, transformMatrix(node))]);
    }
    const clip = specifiedValue(node, 'clip-path');
    if (isSet(clip)) {
      frames.push([this.#clipBoxOf(node, clip), multiply(outer, matrixToParent(node))]);
    }
    if (!frames.length) return false;
    const shapes = parts.filter(isShape);
    const extent = extentOfShapes(shapes);
    return frames.some(([box, matrix]) => {
      if (!box || shapes.length < parts.length || matrix[1] || matrix[2]) return true;
      const frame = padExtent(transformBox(matrix, box), CLIP_SLACK * largerSide(extent));
      return intersectExtents(frame, extent).some((side, i) => side !== extent[i]);
    });
  }

  /** The box of a clip that is one upright rectangle. */
  #clipBoxOf(node: SceneNode, value: string): Box | undefined {
    const { tree } = this.#styles;
    const element = tree.ids.resolve(node.source, urlIn(value));
    if (!element || element.getAttribute('clipPathUnits') === 'objectBoundingBox') return undefined;
    const clip = tree.buildCopy(node, element);
    const [shape, other] = clip.children;
    if (!shape || other || !isShapeTag(shape.tag)) return undefined;
    const matrix = multiply(transformMatrix(clip), matrixToParent(shape));
    const contours = transformContours(contoursOf(authoredPathOf(shape).parsed), matrix);
    const box = toBox(extentOfContours(contours));
    const area =
      contours.length === 1
        ? Math.abs(signedAreaAbout(contours[0].segments, contours[0].start))
        : 0;
    return area > (1 - 1e-6) * box.width * box.height ? box : undefined;
  }

  /** A list of the one shape, or an empty one if it paints nothing. Nothing, if it cannot be morphed. */
  #shapeOf(node: SceneNode, matrix: Matrix): Shape[] | undefined {
    if (this.#styles.visibilityOf(node) !== 'visible' || !isInvertible(matrix)) return [];
    const [fill, stroke] = (['fill', 'stroke'] as const).map((name) =>
      this.#paintOf(node, name, matrix),
    );
    const hasMarkers =
      isMarkableTag(node.tag) &&
      MARKER_PROPERTIES.some((name) => isSet(inheritedValue(node, name)));
    if (fill === 'rigid' || stroke === 'rigid' || hasMarkers) return undefined;

    const scales = !isNonScaling(node);
    const scale = scales ? Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2])) : 1;
    const isUneven = scales && maxScaleOf(matrix) > (1 + MAX_STROKE_STRETCH) * scale;
    const isDashed = /[1-9]/.test(inheritedValue(node, 'stroke-dasharray'));
    if (stroke && (isUneven || isDashed)) return undefined;

    const keywords: Record<string, string> = {
      'vector-effect': scales ? 'none' : 'non-scaling-stroke',
    };
    for (const name of KEYWORD_PROPERTIES) {
      keywords[name] = inheritedValue(node, name) || INITIAL_PAINT_VALUES[name];
    }
    keywords['shape-rendering'] = inheritedValue(node, 'shape-rendering') || 'auto';
    const given = transformContours(
      contoursOf(authoredPathOf(node).parsed).filter(hasSegments),
      matrix,
    );
    // A line has a black fill by default, which covers nothing.
    const hasArea = given.some(({ segments }) => segments.length > 1 || !isLine(segments[0]));
    const style = {
      fill: hasArea ? fill : undefined,
      stroke,
      strokeWidth: stroke ? strokeWidthOf(node) * scale : 0,
      opacity: 1,
      keywords,
    };
    if (!given.length || (!style.fill && !stroke)) return [];
    return [
      {
        id: node.isCopy ? '' : node.source.id,
        contours: stroke ? given : given.map(closeContour),
        style,
      },
    ];
  }

  #paintOf(node: SceneNode, name: PaintName, matrix: Matrix): Paint | 'rigid' | undefined {
    const { value: given, owner } = paintOf(node, name);
    const value = given || INITIAL_PAINT_VALUES[name];
    if (isInvisiblePaint(value)) return undefined;
    const opacity = parseShare(inheritedValue(node, `${name}-opacity`), 1);
    if (!urlIn(value)) {
      const color = this.#styles.colorOf(node, value);
      const isCurrent = isCurrentColor(value) && !this.#styles.ownColorOf(node);
      return color ? { color: withOpacity(color, opacity), opacity, isCurrent } : 'rigid';
    }
    const server = this.#styles.tree.ids.resolve(node.source, urlIn(value));
    const gradient =
      server && isGradient(server) && owner === node
        ? readGradient(this.#styles, server, node, matrix)
        : undefined;
    if (!gradient) return 'rigid';
    const stops = gradient.stops.map(({ offset, color }) => ({
      offset,
      color: withOpacity(color, opacity),
    }));
    return {
      color: stops[stops.length >> 1].color,
      opacity,
      gradient: { ...gradient, stops },
      isCurrent: false,
    };
  }
}

import { cornersOf } from '../curve/extent';
import type { XY } from '../curve/vector';
import { recordOf } from '../dom/read/edit-record';
import { childrenOf, computedProperty } from '../dom/read/elements';
import { specifiedValue } from '../dom/read/properties';
import { type IdResolver, urlIn } from '../dom/read/references';
import { standaloneNode } from '../dom/read/scene-node';
import { createSvgElement, generateId } from '../dom/write/elements';
import {
  cellTriangles,
  OVERLAP,
  type Triangle,
  trianglePathData,
  triangleTransform,
} from '../dom/write/triangles';
import { WRITE_HOOK, type WriteHook } from '../dom/read/write-hook';
import type { Picture } from './picture';

/** The mesh reaches past the picture by this share of its larger side, so that the edge is smooth. */
const MARGIN = 0.005;

/** A cell's tile reaches past it by this share, so that no pixel at its edge comes from the far side. */
const BLEED = 0.15;

/** Keeps the page's rules for paths and images off ours. */
const PLAIN_STYLE =
  'opacity:1;filter:none;clip-path:none;mask:none;stroke:none;marker:none;transition:none';

const TILING = { patternUnits: 'userSpaceOnUse', preserveAspectRatio: 'none' };

function withPlainStyle(element: SVGElement, style: string): SVGElement {
  element.style.cssText = `${PLAIN_STYLE};${style}`;
  return element;
}

/** Whether an image's clip is laid out on its bounding box, which a margin would enlarge. */
function isClippedByBox(ids: IdResolver, image: SVGImageElement): boolean {
  const clip = ids.resolve(image, urlIn(specifiedValue(standaloneNode(image), 'clip-path')));
  return clip?.getAttribute('clipPathUnits') === 'objectBoundingBox';
}

/** Gives each triangle the one affine map that takes its nodes to where they are now. */
function createWriteHook(rest: number[], triangles: Triangle[]): WriteHook {
  return (xy, controlPath) => {
    const group = controlPath.nextElementSibling;
    if (!group || xy.length !== rest.length) return [];
    return childrenOf(group).map((element, i) => ({
      element,
      name: 'transform',
      value: triangleTransform(triangles[i], rest, xy),
    }));
  };
}

/**
 * The elements that draw a picture as triangles. Those are not antialiased, so that each pixel belongs
 * to exactly one and no seam shows, even through transparency. Each cell has a small pattern of its
 * own, since a browser draws a pattern's whole tile anew for every transform.
 *
 * A warp moves the nodes as the points of an unseen path of moves, which no pass adds to or takes from.
 */
export function createMesh(
  ids: IdResolver,
  image: SVGImageElement,
  { href, savedHref, box, uncropped, isOpaque }: Picture,
  columns: number,
  rows: number,
): SVGElement[] {
  const id = generateId(ids, image);
  const margin = isClippedByBox(ids, image) ? 0 : MARGIN * Math.max(box.width, box.height);
  const [[left, top], , [right, bottom]] = cornersOf(box, margin);
  const [width, height] = [(right - left) / columns, (bottom - top) / rows];
  const nodes = Array.from({ length: (columns + 1) * (rows + 1) }, (_, i): XY => [
    left + (i % (columns + 1)) * width,
    top + Math.floor(i / (columns + 1)) * height,
  ]);

  const preserveAspectRatio = image.getAttribute('preserveAspectRatio') ?? 'xMidYMid';
  const rendering = `transform:none;image-rendering:${computedProperty(image, 'image-rendering')}`;
  const source = createSvgElement(image, 'pattern', { id, ...TILING });
  const whole = uncropped ?? box;
  const place = Object.entries(whole)
    .map(([name, value]) => `${name}:${value}px`)
    .join(';');
  const picture = createSvgElement(image, 'image', {
    id: generateId(ids, image),
    ...whole,
    href,
    preserveAspectRatio,
  });
  recordOf(picture).savedHref = savedHref;
  source.append(withPlainStyle(picture, `${rendering};${place}`));
  const defs = createSvgElement(image, 'defs', {});
  defs.append(source);
  // Chromium scales a bitmap down coarsely in a pattern if `slice` crops it, but not if a clip does.
  if (uncropped) {
    const crop = createSvgElement(image, 'clipPath', { id: generateId(ids, image) });
    crop.append(
      withPlainStyle(
        createSvgElement(image, 'path', { d: `M${cornersOf(box)}Z` }),
        'transform:none',
      ),
    );
    defs.append(crop);
    picture.style.clipPath = `url(#${crop.id})`;
  }
  // WebKit looks for a pattern's template in the document only. A `<use>` costs more, but is found.
  const inShadow = image.getRootNode() !== image.ownerDocument;

  const group = withPlainStyle(createSvgElement(image, 'g', { 'data-warp': 'ignore' }), '');
  const rest = nodes.flat();
  const triangles: Triangle[] = [];
  for (let cell = 0; cell < columns * rows; cell++) {
    const first = cell + Math.floor(cell / columns);
    const below = first + columns + 1;
    const [x, y] = nodes[first];
    const tile = {
      x: x - BLEED * width,
      y: y - BLEED * height,
      width: (1 + 2 * BLEED) * width,
      height: (1 + 2 * BLEED) * height,
    };
    const pattern = createSvgElement(image, 'pattern', {
      id: generateId(ids, image),
      ...(inShadow ? TILING : { href: `#${id}` }),
      ...tile,
      viewBox: Object.values(tile).join(' '),
    });
    if (inShadow) {
      pattern.append(
        withPlainStyle(
          createSvgElement(image, 'use', { href: `#${picture.id}` }),
          'transform:none',
        ),
      );
    }
    defs.append(pattern);
    for (const triangle of cellTriangles(first, first + 1, below)) {
      const path = createSvgElement(image, 'path', {
        d: trianglePathData(triangle, rest, isOpaque ? OVERLAP : 0),
      });
      group.append(
        withPlainStyle(path, `fill:url(#${pattern.id});fill-opacity:1;shape-rendering:crispEdges`),
      );
      triangles.push(triangle);
    }
  }

  // The border gives the picture its place in `bounds()` and `fitViewBox()`.
  const [border, controlPath] = [`M${cornersOf(box)}Z`, `M${nodes.join('M')}`].map((d) =>
    withPlainStyle(createSvgElement(image, 'path', { d }), 'fill:none'),
  );
  controlPath.setAttribute('data-warp', 'mesh');
  return [
    defs,
    border,
    Object.assign(controlPath, { [WRITE_HOOK]: createWriteHook(rest, triangles) }),
    group,
  ];
}

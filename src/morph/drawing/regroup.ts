// A drawing is cut into elements at will: two eyes may be one path or two. So shapes are joined and
// divided into what the eye takes for one thing, before they are paired.

import { extentOfContours, type Contour } from '../../contours/contour';
import { distanceBetweenExtents } from '../../curve/extent';
import { isShape, type Part, type Shape } from './read-parts';

/** A fill with more subpaths than this stays whole. It is likely text or a texture. */
const MAX_DIVIDED_SUBPATHS = 32;

export function haveSameStyle(a: Shape, b: Shape): boolean {
  return JSON.stringify(a.style) === JSON.stringify(b.style);
}

/** Whether two lists of contours surely have no point in common. */
export function areApart(a: Contour[], b: Contour[]): boolean {
  return distanceBetweenExtents(extentOfContours(a), extentOfContours(b)) > 0;
}

/** Whether a shape looks the same if it is painted in one path with one of the same style. */
function canJoin(last: Shape, { style, contours }: Shape, joinsFills: boolean): boolean {
  if (!style.fill) {
    return style.opacity * (style.stroke?.color[3] ?? 0) === 1 && !style.stroke?.gradient;
  }
  return joinsFills && !style.stroke && areApart(last.contours, contours);
}

function joinShapes(parts: Part[], joinsFills: boolean): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (
      last &&
      isShape(last) &&
      isShape(part) &&
      haveSameStyle(last, part) &&
      canJoin(last, part, joinsFills)
    ) {
      for (const contour of part.contours) last.contours.push(contour);
    } else joined.push(part);
  }
  return joined;
}

/** Divides a fill into the groups of subpaths that lie apart. */
function divideShape(part: Part): Part[] {
  if (!isShape(part) || part.style.stroke || part.contours.length > MAX_DIVIDED_SUBPATHS) {
    return [part];
  }
  let groups: Contour[][] = [];
  for (const contour of part.contours) {
    const touching = groups.filter((group) => group.some((other) => !areApart([contour], [other])));
    groups = [
      ...groups.filter((group) => !touching.includes(group)),
      [...touching.flat(), contour],
    ];
  }
  return groups.map((contours) => ({ ...part, id: groups.length > 1 ? '' : part.id, contours }));
}

/** The parts of two drawings, regrouped. An icon of one colour is best morphed as one path. */
export function regroup(drawings: Part[][]): Part[][] {
  const areIcons = drawings.every((parts) => {
    const shapes = parts.filter(isShape);
    return (
      shapes.length <= MAX_DIVIDED_SUBPATHS &&
      shapes.every((shape) => haveSameStyle(shape, shapes[0]))
    );
  });
  return drawings.map((parts) =>
    joinShapes(areIcons ? parts : parts.flatMap(divideShape), areIcons),
  );
}

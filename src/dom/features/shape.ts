import { distance } from '../../curve/bezier';
import { IDENTITY, stretchOf } from '../../curve/matrix';
import { CLOSE, eachVerb, MOVE, pointsIn, type Outline } from '../../path-data/path-data';
import { meets, toCurves } from '../../path-data/to-curves';
import { DIAGONAL } from '../../path-data/basic-shapes';
import { viewportSide } from '../read/lengths';
import { carryMarkers, markersOf } from './marker';
import { followPaint, isStroked, paintOf } from './paint-server';
import { RIDER, type Rider } from '../write/write-hook';
import { skip, type Part } from '../read/scene';
import { Shape } from '../write/bound-path';
import { dataOf } from '../read/shape-geometry';
import { addTwin, MARKERS } from './replacement';
import { inherited, own, setStyle } from '../style/properties';

/** An unstroked edge shorter than this share of the viewport bends too little to be worth a twin. */
const SHORT_GAP = 1 / 50;

const NO_FILL = /^(none|transparent|rgba\(0, 0, 0, 0\))$/;

/** The widest gap between the ends of an open subpath, and whether any subpath encloses an area. */
function surveyFill(outline: Outline): [gap: number, hasArea: boolean] {
  const { verbs, xy } = outline;
  let [gap, hasArea, start] = [0, false, 0];
  eachVerb(outline, (verb, first, i) => {
    if (verb === MOVE) start = first + 1;
    const last = first + pointsIn(verb);
    if (verb === CLOSE || (verbs[i + 1] && verbs[i + 1] !== CLOSE)) return;
    if (!verbs[i + 1] && !meets(xy, start, last)) gap = Math.max(gap, distance(xy, start, last));
    // Points enclose nothing if each is in line with the first and with the farthest before it.
    for (let k = start + 1, far = start; k <= last && !hasArea; k++) {
      const [ax, ay, bx, by] = [2 * k, 2 * k + 1, 2 * far, 2 * far + 1].map(
        (at) => xy[at] - xy[2 * start + (at & 1)],
      );
      hasArea = Math.abs(ax * by - ay * bx) > 1e-9 * (ax * ax + ay * ay);
      if (distance(xy, start, k) > distance(xy, start, far)) far = k;
    }
  });
  return [gap, hasArea];
}

function isInClip(part: Part | undefined): boolean {
  return !!part && (part.tag === 'clipPath' || isInClip(part.parent));
}

/**
 * Binds a shape to its path, with the paint and markers that follow it.
 *
 * An open subpath is filled as if a line closed it, and that line has to bend too. Without a
 * stroke it is simply added. With one, the fill moves to a twin, so that the line is not stroked.
 * A path that is given no fill at all is taken for a line drawing, and keeps its own points.
 */
export function bindShape(part: Part): void {
  const { scene, element } = part;
  const [d, outline, fault] = dataOf(part);
  if (fault >= 0) skip(part, 'its data is broken, so only the valid start is drawn; mend the data');

  const add = (to: SVGElement, role: string, close: boolean): Shape =>
    new Shape(part, to, role + close, d, toCurves(outline, scene.settings.degree, close));
  if (part.guide || isInClip(part)) {
    part.shape = add(element, '', !part.guide);
    return;
  }

  const [fill] = paintOf(part, 'fill');
  const markers = markersOf(part);
  const marked = markers.some(Boolean);
  const outlined = marked || isStroked(part);
  const [gap, hasArea] = NO_FILL.test(fill) ? [0, true] : surveyFill(outline);
  const open = gap > 0 && hasArea && !!fill;
  let split = open && outlined && part.parent?.tag !== 'switch';
  split &&= gap * stretchOf(part.toRoot ?? IDENTITY) > SHORT_GAP * viewportSide(part, DIAGONAL);
  if (
    split &&
    ['opacity', 'filter', 'mix-blend-mode'].some(
      (name) => !/^(1|none|normal)?$/.test(own(part, name)),
    )
  ) {
    skip(part, 'the open side of its fill stays straight; close the path');
    split = false;
  }

  let filled: Shape | undefined;
  if (split) {
    const twin = addTwin(part, !/^(stroke|markers)/.test(inherited(part, 'paint-order')));
    for (const name of ['stroke', ...(marked ? MARKERS : [])]) setStyle(part, name, 'none', twin);
    filled = add(twin, 'fill', true);
  }
  part.shape = add(element, '', open && !outlined);
  // A straight line has no inside until it is bent.
  const hollow = !hasArea && outline.verbs.length > 1;
  if (split || hollow) setStyle(part, 'fill', 'none', element);
  if (!hollow) followPaint(part, filled ?? part.shape, 'fill');
  if (outlined) followPaint(part, part.shape, 'stroke');
  if (marked) carryMarkers(part, part.shape, markers);

  const rider: Rider | undefined = Reflect.get(part.source, RIDER);
  if (!rider && part.source.matches('[data-warp=mesh]')) {
    skip(part, 'a copy of a meshed picture does not bend; call meshImages on the image');
  }
  if (!rider) return;
  part.shape.onWrite = ({ xy }) => rider(xy, element);
  scene.edits.plan(() => () => rider(outline.xy, element), false);
}

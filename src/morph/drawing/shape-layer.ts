import { contoursToPathData, toContourSet } from '../../contours/contour';
import { clamp } from '../../curve/vector';
import type { PaintName } from '../../dom/read/paint';
import { createSvgElement, setChangedAttributes } from '../../dom/write/elements';
import { encode } from '../../path-data/encode';
import type { MorphSettings, PaintKind } from '../context';
import { planMorph } from '../plan';
import { analyzeSubpaths, isHole } from '../subpaths';
import { frameOf, progressFrom, type Track } from '../track';
import { formatColor, mix, mixColors, TRANSPARENT } from './color';
import type { Definitions } from './definitions';
import { createMixedGradient, matchGradients, type Gradient } from './gradient';
import type { Layer } from './layer';
import type { ShapePair } from './pair-shapes';
import type { Paint, ShapeStyle } from './read-parts';
import { setProperties, shieldElement } from './set-properties';

/** What all the layers of one morph are made with. */
export interface LayerContext {
  definitions: Definitions;
  settings: MorphSettings;
  decimals: number;
}

/** What a rule of the page could give to a path, and a morphed shape never has. */
const PLAIN_PATH = {
  'stroke-dasharray': 'none',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
};

/** A stroke with nothing to start from would pop up as a dot, so it thickens during this share of the morph. */
const THICKENING_END = 0.25;

function areAlike(from?: Paint, to?: Paint): boolean {
  const [a, b] = [from?.gradient, to?.gradient];
  return !a || !b || (a.tag === b.tag && a.spread === b.spread);
}

/** The properties of a fill or a stroke at each t. A paint that one end lacks is transparent there. */
function mixPaints(
  name: PaintName,
  paints: (Paint | undefined)[],
  definitions: Definitions,
): (t: number) => Record<string, string | number> {
  const [from, to] = paints.map((paint) => paint?.color ?? TRANSPARENT);
  const model = paints[0]?.gradient ?? paints[1]?.gradient;
  if (model) {
    const [a, b] = paints.map(
      (paint): Gradient =>
        paint?.gradient ?? {
          ...model,
          stops: model.stops.map(({ offset }) => ({ offset, color: paint?.color ?? TRANSPARENT })),
        },
    );
    const [element, draw] = createMixedGradient(definitions.element, matchGradients(a, b));
    const url = `url(#${definitions.add(element)})`;
    return (t) => {
      draw(t);
      return { [name]: url, [`${name}-opacity`]: 1 };
    };
  }
  if (!paints.some(Boolean)) return () => ({ [name]: 'none' });
  if (paints.every((paint) => paint?.isCurrent ?? true)) {
    const [start, end] = paints.map((paint) => paint?.opacity ?? 0);
    return (t) => ({ [name]: 'currentColor', [`${name}-opacity`]: mix(start, end, t) });
  }
  return (t) => {
    const color = mixColors(from, to, t);
    return { [name]: formatColor(color), [`${name}-opacity`]: color[3] };
  };
}

/** A path whose style goes from one to another. */
function paintedPath([from, to]: ShapeStyle[], definitions: Definitions): Layer {
  const element = shieldElement(createSvgElement(definitions.element, 'path'));
  setProperties(element, PLAIN_PATH);
  const paints = (['fill', 'stroke'] as const).map((name) =>
    mixPaints(name, [from[name], to[name]], definitions),
  );
  const keywordsOf = (own: ShapeStyle, other: ShapeStyle): Record<string, string> => ({
    ...(own.stroke ? own : other).keywords,
    'fill-rule': (own.fill ? own : other).keywords['fill-rule'],
  });
  const keywords = [keywordsOf(from, to), keywordsOf(to, from)];
  return {
    element,
    draw(t) {
      setProperties(element, keywords[Math.round(t)]);
      for (const paint of paints) setProperties(element, paint(t));
      setProperties(element, {
        'stroke-width': mix(from.strokeWidth, to.strokeWidth, t),
        opacity: mix(from.opacity, to.opacity, t),
      });
    },
  };
}

function paintKindOf(styles: ShapeStyle[]): PaintKind | undefined {
  if (!styles.some(({ stroke }) => stroke)) return 'fill';
  return styles.some(({ fill }) => fill) ? undefined : 'stroke';
}

function tracksOf(pair: ShapePair, styles: ShapeStyle[], { settings }: LayerContext): Track[] {
  const [from, to] = [pair.from, pair.to].map((list) => list.flatMap(({ contours }) => contours));
  const [a, b] = [from, to].map(contoursToPathData);
  if (JSON.stringify(a) === JSON.stringify(b)) return [{ at: () => a }];
  if (pair.track) return [pair.track];
  const [subpathsA, subpathsB] = [from, to].map((contours) =>
    analyzeSubpaths(toContourSet(contours)),
  );
  // The fill rule changes halfway, so the holes of `evenodd` are wound to be holes under both rules.
  const rules = styles.map(({ keywords }) => keywords['fill-rule']);
  if (rules[0] !== rules[1]) {
    for (const subpath of rules[0] === 'evenodd' ? subpathsA : subpathsB) {
      subpath.winding = isHole(subpath) ? -1 : 1;
    }
  }
  return planMorph(subpathsA, subpathsB, {
    ...settings,
    paint: paintKindOf(styles),
    isPartOfChart: from.length === 1 && to.length === 1,
  });
}

/** The layer that morphs the shapes of a pair, or grows those that have no partner. */
export function shapeLayer(pair: ShapePair, context: LayerContext): Layer {
  const [from, to] = [pair.from[0] ?? pair.to[0], pair.to[0] ?? pair.from[0]].map(
    ({ style }) => style,
  );
  const tracks = tracksOf(pair, [from, to], context);
  const mixes = areAlike(from.fill, to.fill) && areAlike(from.stroke, to.stroke);
  const paths = (
    mixes
      ? [[from, to]]
      : [
          [from, from],
          [to, to],
        ]
  ).map((styles) => paintedPath(styles, context.definitions));
  const element = mixes
    ? paths[0].element
    : shieldElement(
        createSvgElement(
          paths[0].element,
          'g',
          {},
          paths.map((path) => path.element),
        ),
      );
  const isOpaque = ({ fill, stroke, opacity }: ShapeStyle): boolean =>
    opacity === 1 &&
    [fill, stroke].every((paint) =>
      (paint?.gradient?.stops ?? [paint]).every((each) => (each?.color[3] ?? 1) === 1),
    );
  const collapsedAt = (['from', 'to'] as const).find((end) => !pair[end].length);
  return {
    element,
    draw(t) {
      const share = clamp(t);
      const d = encode(frameOf(tracks, t), context.decimals);
      for (const path of paths) {
        setChangedAttributes(path.element, { d });
        path.draw(share);
      }
      if (collapsedAt) {
        const thickness = clamp(progressFrom(collapsedAt, t) / THICKENING_END);
        setProperties(element, { 'stroke-width': thickness * from.strokeWidth });
      }
      if (mixes) return;
      // An opaque paint hides the one below it, which then need not fade and let the background through.
      setProperties(paths[0].element, { opacity: from.opacity * (isOpaque(to) ? 1 : 1 - share) });
      setProperties(paths[1].element, { opacity: to.opacity * share });
    },
  };
}

import * as B from '../../dist/boolean.mjs';
import * as P from '../../dist/path.mjs';
import { ACCENT, bold, dots, faint, INK, shape, sheet, solid } from './sheet.mjs';

const BOX = { x: 5, y: 15, width: 90, height: 70 };
const MIDDLE = [50, 50];
const CURVE = 'M0 80C20 -20 50 20 55 50S90 110 100 20';
const HEART = 'M50 90C-30 35 25 -15 50 28C75 -15 130 35 50 90Z';
const POINTS = [
  [5, 70],
  [25, 15],
  [55, 55],
  [85, 20],
  [95, 85],
];
const STAR = P.polygon(
  P.vertices(P.rotate(P.regularPolygon(MIDDLE, 40, 10), -90, MIDDLE)).map((point, i) =>
    point.map((value) => (i % 2 ? 50 + (value - 50) / 2 : value)),
  ),
);
const HATCHING = P.merge(
  Array.from({ length: 15 }, (_, i) => P.line([0, 14 + 6 * i], [100, 4 + 6 * i])),
);

const plain = (path) => shape(path);
const noded = (path) => [plain(path), dots(P.vertices(path))];
const alternate = (paths) =>
  paths.map((path, i) => shape(path, { stroke: i % 2 ? INK : ACCENT, width: 2.5 }));

function arrow(from, to) {
  const [curve, head] = P.subpaths(
    P.arrowPath(P.getBoxToBoxArrow(...Object.values(from), ...Object.values(to), { padEnd: 4 }), {
      headSize: 4,
    }),
  );
  return [
    [from, to].map((box) => plain(P.roundRect(box, 4))),
    bold(curve),
    shape(head, { fill: ACCENT, stroke: 'none' }),
  ];
}

const box = (x, y, width = 40) => ({ x, y, width, height: 26 });
const [LEFT, RIGHT] = [
  P.circle([36, 42], 32),
  P.roundRect({ x: 38, y: 36, width: 58, height: 58 }, 8),
];
const ZIGZAG = 'M12 80L35 25L58 70Q75 95 86 25';
const near = P.nearest(CURVE, [85, 20]);

export default {
  'path-read': sheet([
    ['parse', noded('M5 80h20a25 25 0 0 1 50-30t20 30')],
    [
      '{ lenient }',
      faint('M5 80L30 20L60 70L95 20'),
      bold(P.parse('M5 80L30 20L60 70L95', { lenient: true })),
    ],
    [
      'fromCommands',
      noded(
        P.fromCommands([
          ['M', 10, 85],
          ['v', -70],
          ['q', 160, 35, 0, 70],
        ]),
      ),
    ],
    ['fromFlatCubics', noded(P.fromFlatCubics(P.toFlatCubics(HEART)))],
  ]),
  'path-lines': sheet([
    ['polyline', noded(P.polyline(POINTS))],
    ['regularPolygon', noded(P.regularPolygon(MIDDLE, 45, 7))],
    ['grid', plain(P.grid(BOX, [4, 3]))],
    [
      'halfLine',
      plain(P.halfLine([10, 80], [40, 55], 110)),
      dots([
        [10, 80],
        [40, 55],
      ]),
    ],
  ]),
  'path-boxes': sheet([
    ['rect', solid(P.rect(BOX))],
    ['rectFromCenter', solid(P.rectFromCenter(MIDDLE, [50, 80])), dots([MIDDLE])],
    ['roundRect', solid(P.roundRect(BOX, [35, 8, [50, 20], 0]))],
    ['frame', solid(P.frame(BOX, 12)), faint(P.rect(BOX))],
  ]),
  'path-round': sheet([
    ['ellipse', solid(P.ellipse(MIDDLE, [48, 30]))],
    ['semicircle', solid(P.semicircle([5, 70], [95, 70]))],
    ['arc', noded(P.arc(MIDDLE, 42, 0, 270, { step: 30 }))],
    ['fan', solid(P.fan([50, 60], 20, 48, 160, 380))],
    [
      'arcByPoints',
      plain(P.arcByPoints([10, 80], [35, 20], [90, 50])),
      dots([
        [10, 80],
        [35, 20],
        [90, 50],
      ]),
    ],
  ]),
  'path-curves': sheet([
    ['bezier', faint(P.polyline(POINTS)), bold(P.bezier(POINTS))],
    [
      'formula',
      bold(P.formula((t) => [50 + 2.5 * t * Math.cos(t), 50 + 2.5 * t * Math.sin(t)], 0, 19)),
    ],
    ['throughPoints', plain(P.throughPoints(POINTS)), dots(POINTS)],
    ['roundPolygon', faint(STAR), bold(P.roundPolygon(STAR))],
  ]),
  'path-pen': sheet([
    [
      'pen',
      noded(
        P.pen()
          .moveTo([10, 85])
          .lineTo([10, 50])
          .arcTo(40, [90, 50])
          .lineTo([90, 85])
          .close()
          .toPath(),
      ),
    ],
    ['insert', noded(P.pen('M5 80h25h25').position(2).insert('v-55h40v55').toPath())],
    [
      'splitByCommand',
      alternate(P.pen('M5 30h90M5 50h90M5 70h90').splitByCommand('M').map(String)),
    ],
  ]),
  'path-parts': sheet([
    ['segments', alternate(P.segments(STAR))],
    ['subpaths', alternate(P.subpaths(P.frame(BOX, 14)))],
    ['vertices', noded(HEART)],
  ]),
  'path-measure': sheet([
    ['bounds', plain(CURVE), bold(P.rect(P.bounds(CURVE)))],
    ['centroid', plain(HEART), dots([P.centroid(HEART)])],
    ['isConvexAt', plain(STAR), dots(P.vertices(STAR).filter((_, i) => P.isConvexAt(STAR, i)))],
  ]),
  'path-along': sheet([
    ['pointAt', plain(CURVE), dots([P.pointAt(CURVE, 0.25)])],
    ['sample', plain(CURVE), dots(P.sample(CURVE, 14))],
    [
      'frameAt',
      faint(CURVE),
      [0.1, 0.3, 0.5, 0.7, 0.9].map((at) =>
        solid(P.transform('M-6 -5L8 0L-6 5Z', P.frameAt(CURVE, at))),
      ),
    ],
  ]),
  'path-ask': sheet([
    ['nearest', plain(CURVE), bold(P.line([85, 20], near.point)), dots([[85, 20]])],
    [
      'contains',
      plain(HEART),
      dots(
        Array.from({ length: 100 }, (_, i) => [
          5 + 10 * (i % 10),
          5 + 10 * Math.floor(i / 10),
        ]).filter((point) => P.contains(HEART, point)),
      ),
    ],
    [
      'intersections',
      plain(HEART),
      faint(CURVE),
      dots(P.intersections(HEART, CURVE).map(({ point }) => point)),
    ],
  ]),
  'path-move': sheet([
    ['rotate', faint(HEART), bold(P.rotate(HEART, 40, MIDDLE))],
    ['scale', faint(HEART), bold(P.scale(HEART, [0.5, -1], MIDDLE))],
    [
      'distort',
      bold(
        P.distort(P.subdivide(P.rect(BOX), 8), ([x, y]) => [
          1,
          Math.cos(x / 8),
          0,
          1,
          x,
          y + 8 * Math.sin(x / 8),
        ]),
      ),
    ],
  ]),
  'path-cut': sheet([
    ['trim', faint(CURVE), bold(P.trim(CURVE, 0.2, 0.7))],
    ['{ wrap }', faint(HEART), bold(P.trim(HEART, 0.8, 0.3, { wrap: true }))],
    ['split', alternate(P.split(CURVE, [0.2, 0.4, 0.6, 0.8]))],
    ['join', noded(P.join([P.arc([25, 40], 20, 90, 300), P.arc([75, 60], 20, 120, -90)]))],
  ]),
  'path-dash': sheet([
    ['[12, 6]', faint(CURVE), bold(P.dash(CURVE, [12, 6]))],
    ['[0, 8]', faint(CURVE), bold(P.dash(CURVE, [0, 8]))],
    ['[40, 12], 20', faint(HEART), bold(P.dash(HEART, [40, 12], 20))],
  ]),
  'path-clip': sheet(
    ['inside', 'outside'].map((keep) => [
      keep,
      faint(HEART),
      plain(P.clipLines(HATCHING, HEART, { keep })),
    ]),
  ),
  'path-corners': sheet([
    ['lines', faint(STAR), bold(P.roundCorners(STAR, 4))],
    ['curves', faint(HEART), bold(P.roundCorners(HEART, 12))],
    ['too large', faint('M0 35H100V65H0Z'), bold(P.roundCorners('M0 35H100V65H0Z', 50))],
  ]),
  'path-refine': sheet([
    ['subdivide', noded(P.subdivide(HEART, 5))],
    ['flatten', noded(P.flatten(HEART, 0.5))],
    ['simplify', noded(P.simplify(P.flatten(HEART, 0.02), 0.5))],
  ]),
  'path-edit': sheet([
    ['insertVertex', noded(P.insertVertex(CURVE, 0.25))],
    ['removeVertex', faint(STAR), noded(P.removeVertex(STAR, 1))],
    ['moveVertex', faint(HEART), noded(P.moveVertex(HEART, 1, [50, 55]))],
    ['moveHandle', faint(CURVE), noded(P.moveHandle(CURVE, 1, 'out', [85, 55], { smooth: true }))],
  ]),
  'path-arrows': sheet(
    [
      ['apart', arrow(box(0, 5), box(140, 70)).flat()],
      ['stacked', arrow(box(40, 0), box(90, 74)).flat()],
      ['close', arrow(box(20, 32, 60), box(102, 40, 60)).flat()],
    ],
    { size: [180, 100] },
  ),
  booleans: sheet([
    ['unite', solid(B.unite([LEFT, RIGHT]))],
    ['subtract', faint(RIGHT), solid(B.subtract(LEFT, [RIGHT]))],
    ['intersect', faint(LEFT), faint(RIGHT), solid(B.intersect(LEFT, RIGHT))],
    ['exclude', solid(B.exclude(LEFT, RIGHT))],
  ]),
  offsets: sheet(
    [
      ...['miter', 'round', 'bevel'].map((join) => [
        `join: '${join}'`,
        solid(B.offset(STAR, 6, { join })),
        plain(STAR),
      ]),
      ['offset by -6', plain(HEART), [-6, -12, -18].map((by) => bold(B.offset(HEART, by)))],
      ...['butt', 'round', 'square'].map((cap) => [
        `cap: '${cap}'`,
        solid(B.outlineStroke(ZIGZAG, 16, { cap })),
        plain(ZIGZAG),
      ]),
      ['an open offset', plain(CURVE), bold(B.offset(CURVE, 9))],
    ],
    { columns: 4 },
  ),
};

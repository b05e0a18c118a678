import { show } from './page.mjs';
import { near, outline } from './promised.mjs';

const BOX = { x: 10, y: 20, width: 100, height: 50 };
const SQUARE = 'M0 0H40V40H0Z';
const CURVE = 'M0 0C10 60 80 70 100 10';
const MIXED = 'M0 0L30 0Q50 0 50 20C50 50 20 60 0 40Z';
const TWO_PARTS = 'M0 0H10V10ZM20 0Q30 20 40 0';
const NESTED = 'M0 0H40V40H0ZM10 10H30V30H10Z';
const ARC = 'M0 0A50 50 0 0 1 50 50';
const POINTS = [
  [0, 0],
  [30, 40],
  [70, 10],
  [100, 50],
];
const PLACES = [
  0,
  0.3,
  1,
  2,
  { length: 25 },
  { length: -10 },
  { segment: 1, t: 0.25 },
  { segment: -1 },
];

/** Arcs are within 0.03% of their radius, and none here has a radius above 60. */
const ARC_TOLERANCE = 0.018;

/** So fine that a result at the default tolerance does not meet it. */
const FINE = { tolerance: 0.0005 };

/** What is found by arc length is promised to 1e-7 of the length. */
const byLength = (value) => near(value, 1e-4);

/** An arc made at the default tolerance, and one made at `FINE`. */
const arcs = (usual, fine) => [outline(usual, ARC_TOLERANCE), outline(fine, FINE.tolerance)];

/** @param {typeof import('../types/path.mjs')} P */
export function pathCases(P, host) {
  return {
    'a Path is frozen, and gives its d and its JSON': () => {
      const path = P.parse(MIXED);
      return [Object.isFrozen(path), path.toString(), path.toJSON().commands];
    },

    parse: () => [
      P.parse('m1 2h3v4l-1-1q1 1 2 0t2 0c1 1 2 1 3 0s2-1 3 0zl.5.5'),
      P.parse('M0 0L10 10L oops', { lenient: true }),
      arcs(P.parse(ARC), P.parse(ARC, FINE)),
    ],

    stringify: () => {
      const path = 'M0.123456 1L10.98765 -2Q20 5 30 0Z';
      return [
        P.stringify(path),
        P.stringify(path, { precision: 2 }),
        P.stringify(path, { relative: true }),
      ];
    },

    'toCommands and fromCommands': () => {
      const arc = [
        ['M', 0, 0],
        ['a', 50, 50, 0, 0, 1, 50, 50],
      ];
      return [
        P.toCommands(MIXED),
        P.fromCommands([['m', 1, 2], ['h', 10], ['V', 8], ['z']]),
        arcs(P.fromCommands(arc), P.fromCommands(arc, FINE)),
      ];
    },

    fromElement: () => {
      const shapes = `<rect x="1" y="2" width="30" height="20" transform="scale(2)"/><path d="${MIXED}"/><circle r="50"/>`;
      const [rect, path, circle] = show(host, shapes).children;
      return [
        P.fromElement(rect),
        P.fromElement(path),
        arcs(P.fromElement(circle), P.fromElement(circle, FINE)),
      ];
    },

    'toJSON and fromJSON': () => [
      P.toJSON(MIXED).commands,
      P.fromJSON(P.toJSON(TWO_PARTS)),
      P.fromJSON(JSON.stringify(P.parse(TWO_PARTS))),
      P.fromJSON({
        version: 1,
        commands: [
          ['M', 1, 2],
          ['L', 3, 4],
        ],
      }),
    ],

    'toFlatCubics and fromFlatCubics': () => [
      P.toFlatCubics(MIXED),
      P.fromFlatCubics(new Float64Array([0, 0, 1, 2, 3, 2, 4, 0])),
      P.fromFlatCubics([0, 0, 1, 2, 3, 2, 4, 0], { closed: true }),
    ],

    draw: () => {
      const calls = [];
      P.draw(MIXED, {
        moveTo: (...numbers) => calls.push(['M', ...numbers]),
        lineTo: (...numbers) => calls.push(['L', ...numbers]),
        quadraticCurveTo: (...numbers) => calls.push(['Q', ...numbers]),
        bezierCurveTo: (...numbers) => calls.push(['C', ...numbers]),
        closePath: () => calls.push(['Z']),
      });
      return calls;
    },

    'toPaper and fromPaper': () => {
      const none = { x: 0, y: 0 };
      const segments = [
        { point: { x: 0, y: 0 }, handleIn: none, handleOut: { x: 5, y: -5 } },
        { point: { x: 20, y: 0 }, handleIn: { x: -5, y: -5 }, handleOut: none },
        { point: { x: 10, y: 15 }, handleIn: none, handleOut: none },
      ];
      const moved = { segments, closed: true, globalMatrix: { values: [2, 0, 0, 2, 5, 5] } };
      return [
        P.toPaper(MIXED, { PathItem: { create: (d) => ({ item: P.parse(d) }) } }),
        P.fromPaper({ segments }),
        P.fromPaper(moved),
        P.fromPaper({ children: [moved, { segments }] }),
      ];
    },

    lines: () => [
      P.empty(),
      P.dot([3, 4]),
      P.line([1, 2], [3, 4]),
      P.halfLine([1, 2], [4, 6]),
      P.halfLine([1, 2], [4, 6], 50),
      P.infiniteLine([1, 2], [4, 6]),
      P.infiniteLine([1, 2], [4, 6], 50),
      P.polyline(POINTS),
      P.polygon(POINTS),
      P.regularPolygon([5, 5], 20, 5),
      P.grid(BOX, [2, 1]),
      P.grid(BOX, 2),
    ],

    boxes: () => [
      P.rect(BOX),
      P.rectFromCenter([5, 5], [20, 10]),
      P.rectFromCenter([5, 5], 8),
      P.frame(BOX, 6),
      arcs(P.roundRect(BOX, [5, [20, 10], 0, 15]), P.roundRect(BOX, 24, FINE)),
    ],

    'circles and ellipses': () => [
      arcs(P.circle([5, 5], 50), P.circle([5, 5], 50, FINE)),
      arcs(P.ellipse([5, 5], [50, 20]), P.ellipse([5, 5], [50, 20], FINE)),
      arcs(P.circleFromPoints(POINTS.slice(0, 3)), P.circleFromPoints(POINTS.slice(0, 2), FINE)),
      P.pointAt(P.circle([5, 5], 50), 0),
      arcs(
        P.semicircle([0, 0], [80, 0]),
        P.semicircle([0, 0], [80, 0], { closed: false, ...FINE }),
      ),
    ],

    'arcs and fans': () => [
      arcs(P.arc([5, 5], 50, 200, 30), P.arc([5, 5], 50, 30, 200, FINE)),
      P.vertices(P.arc([5, 5], 50, 0, 100, { step: 30 })),
      P.vertices(P.arc([5, 5], 50, 0, 100, { count: 4 })),
      arcs(P.fan([5, 5], 20, 50, 10, 100), P.fan([5, 5], 0, 50, 10, 100, FINE)),
      arcs(
        P.arcByPoints([0, 0], [30, 40], [80, 0]),
        P.arcByPoints([0, 0], [40, 40], [80, 0], FINE),
      ),
      arcs(
        P.arcByPointsTangent([0, 0], [0, 1], [80, 0]),
        P.arcByPointsTangent([0, 0], [0, 1], [80, 0], FINE),
      ),
      arcs(
        P.arcByPointsAngle([0, 0], [80, 0], -120),
        P.arcByPointsAngle([0, 0], [80, 0], 170, FINE),
      ),
    ],

    'bezier and formula': () => [
      P.bezier(POINTS),
      outline(P.bezier([...POINTS, [60, 90], [0, 70]], FINE), FINE.tolerance),
      outline(
        P.formula((t) => [100 * t, 30 * Math.sin(6 * t)]),
        0.02,
      ),
      outline(
        P.formula((t) => [10 * t, 30 * Math.sin(t)], 2, 8, FINE),
        FINE.tolerance,
      ),
    ],

    'throughPoints and roundPolygon': () => [
      P.throughPoints(POINTS),
      P.throughPoints(POINTS, { closed: true }),
      P.roundPolygon(SQUARE),
      P.roundPolygon(SQUARE, { tension: 0.4, curveType: 'c' }),
      P.roundPolygon(SQUARE, { curveType: 'q' }),
    ],

    'the pen draws': () => {
      const absolute = P.pen()
        .moveTo([1, 2])
        .lineTo([20, 2])
        .quadraticTo([30, 2], [30, 12])
        .cubicTo([30, 20], [25, 30], [15, 30])
        .arcTo(20, [1, 20])
        .close();
      const relative = P.pen('M5 5h10')
        .moveTo([1, 2], { relative: true, data: 'move' })
        .lineTo([20, 0], { relative: true, data: 'line' })
        .quadraticTo([10, 0], [10, 10], { relative: true, data: 'quadratic' })
        .cubicTo([0, 5], [-5, 9], [-9, 9], { relative: true, data: 'cubic' })
        .arcTo([20, 10], [-9, 0], {
          relative: true,
          data: { id: 1 },
          rotation: 30,
          largeArc: true,
          sweep: false,
        })
        .close({ relative: true, data: 'close' });
      return [
        absolute.toString(),
        relative.toString(),
        relative.commands,
        arcs(absolute.toPath(), P.pen(ARC).toPath(FINE)),
      ];
    },

    'the pen edits at its cursor': () => {
      const pen = P.pen('M0 0L1 1L2 2L3 3L4 4M9 9h1');
      const positions = [pen.position(), pen.position(-2).position()];
      const copy = pen.clone();
      pen.position(1).remove().insert('l5 0v5').remove(2);
      const parts = pen.splitByCommand('m').map(String);
      return [positions, String(pen), pen.position(), parts, String(copy), copy.position()];
    },

    'the pen maps its parameters': () => {
      const seen = [];
      const pen = P.pen('M1 2c1 2 3 4 5 6A7 8 9 0 1 10 11').mapParameters(
        (value, name, { command }, index) => {
          seen.push(`${index} ${command} ${name} ${value}`);
          return name === 'x' ? 2 * value : undefined;
        },
      );
      return [seen, String(pen)];
    },

    parts: () => [
      P.segments(MIXED),
      P.segments(MIXED).map((segment) => segment.points),
      P.segment(MIXED, -2).points,
      P.segmentCount(TWO_PARTS),
      P.fromSegment(POINTS.slice(0, 3)),
      P.fromSegment({ points: POINTS }),
      P.fromSegment(P.segment(MIXED, 1)),
      P.subpaths(TWO_PARTS),
      P.vertices(TWO_PARTS),
    ],

    'findVertex and equals': () => [
      P.findVertex(MIXED, [50, 20]),
      P.findVertex(MIXED, [51, 20]),
      P.findVertex(MIXED, [51, 20], 2),
      P.equals('M0 0H3', 'M0 0C1 0 2 0 3 0'),
      P.equals('M0 0H3', 'M0 0H3.1'),
      P.equals('M0 0H3', 'M0 0H3.1', 0.2),
    ],

    measures: () =>
      [MIXED, CURVE, NESTED].map((path) => ({
        length: byLength(P.length(path)),
        bounds: P.bounds(path),
        controlBounds: P.controlBounds(path),
        signedArea: P.signedArea(path),
        area: P.area(path),
        isClockwise: P.isClockwise(path),
        centroid: P.centroid(path),
        meanCenter: P.meanCenter(path),
      })),

    'innerAngle and isConvexAt': () => {
      const dart = 'M0 0L40 20L0 40L10 20Z';
      return [0, 1, -1].map((vertex) => [P.innerAngle(dart, vertex), P.isConvexAt(dart, vertex)]);
    },

    'places along a path': () =>
      byLength(
        PLACES.map((place) => ({
          point: P.pointAt(MIXED, place),
          derivative: P.derivativeAt(MIXED, place),
          tangent: P.tangentAt(MIXED, place),
          normal: P.normalAt(MIXED, place),
          frame: P.frameAt(MIXED, place),
          located: P.locate(MIXED, place),
        })),
      ),

    sample: () => byLength([P.sample(CURVE, 5), P.sample(SQUARE, 5)]),

    'nearest and signedDistance': () =>
      byLength([
        P.nearest(MIXED, [60, 45]),
        P.signedDistance(MIXED, [20, 12]),
        P.signedDistance(MIXED, [60, 45]),
        P.signedDistance(MIXED, [20, 12], 6),
      ]),

    contains: () => [
      [
        [5, 5],
        [20, 20],
        [40, 20],
        [50, 20],
      ].map((point) => P.contains(NESTED, point)),
      P.contains(NESTED, [20, 20], 'nonzero'),
      P.contains(NESTED, [20, 20], 'evenodd'),
      P.contains(SQUARE, 'M5 5L30 30'),
      P.contains(SQUARE, P.line([5, 5], [50, 30])),
    ],

    intersections: () => [
      byLength(P.intersections(MIXED, 'M60 30L-10 20')),
      byLength(P.intersections('M0 0H40', 'M10 -20L20 20', { strokeWidth: 6 })),
      P.intersections(SQUARE, 'M50 0V40'),
    ],

    overlapsBox: () => {
      const inner = { x: 5, y: 5, width: 10, height: 10 };
      return [
        P.overlapsBox(SQUARE, BOX),
        P.overlapsBox(SQUARE, inner),
        P.overlapsBox(SQUARE, inner, { filled: true }),
        P.overlapsBox(SQUARE, inner, { strokeWidth: 12 }),
      ];
    },

    'affine maps': () => [
      P.transform(MIXED, [1, 0.5, -0.25, 2, 3, 4]),
      P.transform(MIXED, { a: 1, b: 0.5, c: -0.25, d: 2, e: 3, f: 4 }, [10, 20]),
      P.translate(MIXED, [3, -4]),
      P.scale(MIXED, 2),
      P.scale(MIXED, [2, -1], [10, 20]),
      P.rotate(MIXED, 30),
      P.rotate(MIXED, 30, [10, 20]),
    ],

    'mapPoints and distort': () => [
      P.mapPoints(MIXED, ([x, y]) => [x + y, (y * y) / 10]),
      P.distort(CURVE, ([x, y]) => [2, 0, 0, 0.5, x, y + x / 10]),
      P.distort(CURVE, ([x, y]) => ({ a: 0, b: 1, c: -1, d: 0, e: x, f: y })),
    ],

    'trim and split': () =>
      byLength([
        P.trim(MIXED, 0.1, 0.6),
        P.trim(MIXED, { length: 70 }, { length: 10 }),
        P.trim(MIXED, { segment: 2, t: 0.5 }, { segment: 1, t: 0.5 }, { wrap: true }),
        P.split(MIXED, [0.7, { length: 10 }, { segment: 1, t: 0.5 }]),
      ]),

    'reverse, close, join and merge': () => [
      P.reverse(MIXED),
      P.reverse(CURVE),
      P.close(TWO_PARTS),
      P.join(['M0 0H10', 'M10 0V10', P.line([20, 20], [30, 20])]),
      P.merge([SQUARE, P.parse(CURVE)]),
    ],

    'subdivide, toCubics and reduce': () => [
      P.subdivide(MIXED, 2),
      P.toCubics(MIXED),
      P.reduce('M9 9M0 0H5H10L10 0V10'),
    ],

    'flatten and simplify': () => {
      const dense = P.polyline(Array.from({ length: 101 }, (_, x) => [x, 20 * Math.sin(x / 20)]));
      return [
        outline(P.flatten(CURVE), 0.02),
        outline(P.flatten(CURVE, 0.004), 0.004),
        P.toCommands(P.flatten(CURVE)).every(([letter]) => 'ML'.includes(letter)),
        outline(P.simplify(dense), 0.02),
        outline(P.simplify(dense, 0.5), 0.5),
        P.segmentCount(P.simplify(dense, 0.5)) < 10,
      ];
    },

    'mapSegments and mapSubpaths': () => [
      P.mapSegments(MIXED, (segment, index) =>
        index === 1 ? P.polyline(segment.points) : segment,
      ),
      P.mapSubpaths(TWO_PARTS, (subpath, index) => (index ? [subpath, 'M0 30H9'] : null)),
    ],

    'editing vertices and handles': () => {
      const inserted = P.insertVertex(CURVE, { segment: 0, t: 0.4 });
      return [
        inserted,
        byLength([P.insertVertex(CURVE, 0.3), P.insertVertex(CURVE, { length: 20 })]),
        near(P.removeVertex(inserted, 1), 1e-4),
        P.removeVertex(SQUARE, -1),
        P.moveVertex(inserted, 1, [40, 60]),
        P.moveHandle(inserted, 1, 'in', [20, 55]),
        P.moveHandle(inserted, 1, 'out', [60, 70], { smooth: true }),
      ];
    },

    getArrow: () => [
      P.getArrow(0, 0, 300, 120),
      P.getArrow(0, 0, 300, 120, { padStart: 4, padEnd: 9, controlPointStretch: 200 }),
      P.getArrow(0, 0, 300, 120, { allowedStartSides: ['bottom'], allowedEndSides: ['top'] }),
    ],

    getBoxToBoxArrow: () => [
      P.getBoxToBoxArrow(0, 0, 60, 40, 300, 120, 80, 50),
      P.getBoxToBoxArrow(0, 0, 60, 40, 300, 120, 80, 50, {
        padStart: 4,
        padEnd: 9,
        controlPointStretch: 200,
      }),
      P.getBoxToBoxArrow(0, 0, 60, 40, 300, 120, 80, 50, {
        allowedStartSides: ['left'],
        allowedEndSides: ['right'],
      }),
    ],

    arrowPath: () => {
      const arrow = [0, 0, 50, 0, 50, 40, 100, 40, 20, 180];
      return [P.arrowPath(arrow), P.arrowPath(arrow, { headSize: 10 })];
    },
  };
}

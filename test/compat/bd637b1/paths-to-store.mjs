/** The paths that `stored-paths.json` was recorded from, by title. */
export function pathsToStore({ path: P, boolean: B }) {
  return {
    'the empty path': P.empty(),
    'a lone move': P.parse('M3 4'),
    'moves in a row': P.parse('M1 1M2 2L3 3M4 4'),
    'a dot': P.dot([3, -4]),
    'dots and segments of no length': P.parse('M1 1ZM2 2L2 2M3 3Q3 3 3 3C3 3 3 3 3 3Z'),
    'every verb': P.parse('M0 0L30 0Q50 0 50 20C50 50 20 60 0 40Z'),
    'every SVG command': P.parse('m1 2h3v4l-1-1q1 1 2 0t2 0c1 1 2 1 3 0s2-1 3 0a5 3 30 1 0 4 4z'),
    'open and closed subpaths': P.parse('M0 0H10V10ZM20 0Q30 20 40 0M50 0H60V10H50Z'),
    'a close at the start point': P.parse('M0 0H10V10L0 0Z'),
    'drawing on after a close': P.parse('M5 5H10V10ZL0 20'),
    'two closes in a row': P.parse('M5 5H10V10ZZ'),
    'numbers of 17 digits': P.line([0.1 + 0.2, 1 / 3], [Math.PI, -Math.SQRT2]),
    'tiny numbers': P.polyline([
      [Number.MIN_VALUE, -1e-300],
      [1e-7, 2.5e-21],
      [-0, 0],
    ]),
    'huge numbers': P.polygon([
      [3.4e38, -3.4e38],
      [1e21, 2 ** 53 + 2],
      [-1.5e30, 0],
    ]),
    'tiny beside huge': P.bezier([
      [1e-30, 1e30],
      [1e30, 1e-30],
      [1, 1],
      [-1e-9, 1e9],
    ]),
    'a circle': P.circle([5, 5], 50),
    'a rounded rectangle': P.roundRect({ x: 1, y: 2, width: 30, height: 20 }, [2, [6, 3]]),
    'a segment': P.segment('M0 0L30 0Q50 0 50 20', 1),
    'what a pen drew': P.pen('M0 0h10').arcTo(8, [0, 10], { data: 'kept' }).close().toPath(),
    'an arrow': P.arrowPath(P.getArrow(0, 0, 300, 120)),
    'a shape with a hole': B.subtract(P.circle([0, 0], 20), 'M-5 -5H5V5H-5Z'),
    'many segments': P.regularPolygon([0, 0], 1000, 100),
  };
}

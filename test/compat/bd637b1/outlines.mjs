// Compares two outlines by where they lie. It shares no code with the library that it judges.

const PARAMETER_COUNTS = { M: 2, L: 2, H: 1, V: 1, Q: 4, T: 2, C: 6, S: 4, Z: 0 };
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

/** Curves are flattened to this share of the allowed distance. */
const FLATNESS = 0.05;

/** The places looked at along each outline, besides its vertices. */
const PROBES = 300;

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const lerp = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** Each command of path data without arcs, with repeats spelled out. */
function* commandsOf(d) {
  for (const [, letter, text] of d.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const name = letter.toUpperCase();
    const count = PARAMETER_COUNTS[name];
    if (count === undefined) throw new Error(`Cannot read ${letter} in ${d}`);
    const numbers = (text.match(NUMBER) ?? []).map(Number);
    const relative = letter !== name;
    yield { name, relative, numbers: numbers.splice(0, count) };
    while (count && numbers.length) {
      yield { name: name === 'M' ? 'L' : name, relative, numbers: numbers.splice(0, count) };
    }
  }
}

function absolutePoints({ name, relative, numbers }, current) {
  const [x, y] = relative ? current : [0, 0];
  if (name === 'H') return [[x + numbers[0], current[1]]];
  if (name === 'V') return [[current[0], y + numbers[0]]];
  return Array.from({ length: numbers.length / 2 }, (_, i) => [
    x + numbers[2 * i],
    y + numbers[2 * i + 1],
  ]);
}

function bezierPoint(controls, t) {
  if (controls.length === 1) return controls[0];
  return bezierPoint(
    controls.slice(1).map((point, i) => lerp(controls[i], point, t)),
    t,
  );
}

/** The points after the first of a polyline within `flatness` of a Bézier curve, by Wang's bound. */
function flatten(controls, flatness) {
  const degree = controls.length - 1;
  const bends = controls
    .slice(2)
    .map((point, i) => 2 * distance(lerp(controls[i], point, 0.5), controls[i + 1]));
  const count =
    Math.ceil(Math.sqrt((degree * (degree - 1) * Math.max(0, ...bends)) / (8 * flatness))) || 1;
  return Array.from({ length: count }, (_, i) => bezierPoint(controls, (i + 1) / count));
}

/** The subpaths of path data, each as `{ points, closed }`. */
function polylinesOf(d, flatness) {
  const polylines = [];
  let previous = [[0, 0]];
  for (const command of commandsOf(d)) {
    const current = previous.at(-1);
    const points = absolutePoints(command, current);
    if (command.name === 'M') {
      polylines.push({ points: [...points], closed: false });
      previous = points;
      continue;
    }
    if (polylines.at(-1).closed) polylines.push({ points: [current], closed: false });
    const polyline = polylines.at(-1);
    if (command.name === 'Z') {
      points.push(polyline.points[0]);
      polyline.closed = true;
    } else if (command.name === 'S' || command.name === 'T') {
      const follows = previous.length === points.length + 2;
      points.unshift(follows ? lerp(previous.at(-2), current, 2) : current);
    }
    previous = [current, ...points];
    polyline.points.push(...flatten(previous, flatness));
  }
  return polylines;
}

function edgesOf(polylines) {
  return polylines.flatMap(({ points }) => points.slice(1).map((end, i) => [points[i], end]));
}

function squaredDistanceToEdge([x, y], [[x0, y0], [x1, y1]]) {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(1, Math.max(0, along));
  return (x0 + t * dx - x) ** 2 + (y0 + t * dy - y) ** 2;
}

/** A point of `edges` that is farther than `within` from all of `others`, if there is one. */
function strayPoint(edges, others, within) {
  const spacing = edges.reduce((sum, edge) => sum + distance(...edge), 0) / PROBES;
  const probes = edges.flatMap(([start, end]) => {
    const count = Math.ceil(distance(start, end) / spacing) || 1;
    return Array.from({ length: count + 1 }, (_, i) => lerp(start, end, i / count));
  });
  return probes.find(
    (probe) => !others.some((edge) => squaredDistanceToEdge(probe, edge) <= within ** 2),
  );
}

function isClockwise(polyline) {
  return edgesOf([polyline]).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0) > 0;
}

function kindsOf(polylines) {
  const kindOf = (polyline) => {
    if (!polyline.closed) return 'open';
    return isClockwise(polyline) ? 'clockwise' : 'anticlockwise';
  };
  return polylines.map(kindOf).sort().join(', ');
}

function openEndsOf(polylines) {
  return polylines
    .filter(({ closed }) => !closed)
    .flatMap(({ points }) => [points[0], points.at(-1)]);
}

/** A line for each way in which the path data `d` breaks with a recorded outline or silhouette. */
export function outlineDifferences({ compareAs, d: recorded, within }, d) {
  if (d === recorded) return [];
  const before = polylinesOf(recorded, FLATNESS * within);
  const after = polylinesOf(d, FLATNESS * within);
  const allowed = (1 + 2 * FLATNESS) * within;

  const lost = strayPoint(edgesOf(before), edgesOf(after), allowed);
  if (lost) return [`no longer passes within ${within} of ${lost}`];
  const added = strayPoint(edgesOf(after), edgesOf(before), allowed);
  if (added) return [`now passes through ${added}, more than ${within} from where it was`];
  if (compareAs === 'silhouette') return [];

  if (kindsOf(before) !== kindsOf(after)) {
    return [`had the subpaths ${kindsOf(before)}, and has ${kindsOf(after)}`];
  }
  const ends = openEndsOf(after);
  const moved = openEndsOf(before).some((end, i) => distance(end, ends[i]) > allowed);
  return moved ? ['starts or ends elsewhere'] : [];
}

// The ready-made warps, each made anew for the phase t. This runs in the browser, before page.js.
(() => {
  const box = { x: 16, y: 16, width: 768, height: 568 };
  const center = [400, 300];
  const sway = (points, t) =>
    points.map(([x, y], i) => [x + 20 * Math.sin(t + i), y + 20 * Math.cos(t + 2 * i)]);
  const node = (i, j, cells, margin = 0) => [
    16 - margin + ((768 + 2 * margin) * i) / cells,
    16 - margin + ((568 + 2 * margin) * j) / cells,
  ];
  const range = [0, 1, 2, 3];
  const rows = range.map((j) => range.map((i) => node(i, j, 3)));
  const ring = [(k) => [k, 0], (k) => [4, k], (k) => [4 - k, 4], (k) => [0, 4 - k]].flatMap(
    (side) => range.map((k) => node(...side(k), 4, 10)),
  );
  const some = (t) => 0.4 + 0.1 * Math.sin(t);
  const names =
    'arc arcLower arcUpper arch bulge shellLower shellUpper flag wave fish rise fisheye inflate squeeze twist';

  window.warps = {
    ...Object.fromEntries(
      names
        .split(' ')
        .map((name) => [`preset ${name}`, (t) => Warp.preset(name, box, { bend: some(t) })]),
    ),
    perspective: (t) =>
      Warp.perspective(box, sway([node(0, 0, 1), node(1, 0, 1), node(1, 1, 1), node(0, 1, 1)], t)),
    'envelope of two edges': (t) =>
      Warp.envelope(box, {
        top: `M0 80Q400 ${-200 * some(t)} 800 80`,
        bottom: 'M0 560C300 460 500 660 800 560',
      }),
    'envelope of an outline': (t) =>
      Warp.envelope(box, `M0 300A400 ${600 * some(t)} 0 0 1 800 300A400 300 0 0 1 0 300Z`),
    mesh: (t) =>
      Warp.mesh(
        box,
        rows.map((row, j) => sway(row, t + j)),
      ),
    cage: (t) => Warp.cage(ring, sway(ring, t)),
    pins: (t) => Warp.pins(rows.flat(), sway(rows.flat(), t)),
    alongPath: (t) => Warp.alongPath(box, `M0 300C250 ${500 * some(t)} 550 400 800 300`),
    wave: (t) => Warp.wave({ amplitude: 4, wavelength: 100, phase: 57 * t }),
    ripple: (t) => Warp.ripple({ center, amplitude: 4, wavelength: 100, phase: 57 * t }),
    noise: (t) => Warp.noise({ amplitude: 8, scale: 100, time: t }),
    twirl: (t) => Warp.twirl({ center, radius: 300, angle: 200 * some(t) }),
    bulge: (t) => Warp.bulge({ center, radius: 300, strength: some(t) }),
    smudge: (t) => Warp.smudge({ from: center, to: [400, 500 * some(t)], radius: 300 }),
    StretchTransform(t) {
      const stretch = new Warp.StretchTransform();
      sway(rows.flat(), t).forEach((target, i) => stretch.addAnchor(rows.flat()[i], target));
      return stretch.toTransformer();
    },
  };

  /** The cage that warp.js pages build: mean value weights stored as extras once, then summed. */
  window.cageRecipe = {
    weigh([x, y]) {
      const angles = ring.map(([u, v]) => Math.atan2(v - y, u - x));
      const halves = angles.map((angle, i) => Math.tan((angles[(i + 1) % 16] - angle) / 2));
      const weights = ring.map(
        ([u, v], i) => (halves.at(i - 1) + halves[i]) / Math.hypot(u - x, v - y),
      );
      const total = weights.reduce((sum, weight) => sum + weight);
      return [x, y, ...weights.map((weight) => weight / total)];
    },
    follow(t) {
      const handles = sway(ring, t);
      return ([, , ...weights]) => {
        let x = 0;
        let y = 0;
        for (let i = 0; i < 16; i++) {
          x += weights[i] * handles[i][0];
          y += weights[i] * handles[i][1];
        }
        return [x, y, ...weights];
      };
    },
  };
})();

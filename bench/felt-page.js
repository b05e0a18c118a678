// The half of `felt.mjs` that runs in the browser.
/* global WarpJS */
(() => {
  const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
  const wave =
    (t) =>
    ([x, y]) => [x, y + 4 * Math.sin(x / 16 + t)];

  function show(markup) {
    document.body.innerHTML = markup;
    document.body.firstChild.getBBox();
    return document.body.firstChild;
  }

  /** What most programs for warp.js do. */
  function bendOnce(Library, svg) {
    const warp = new Library(svg);
    warp.interpolate(4);
    warp.transform(wave(1));
  }

  /** For each way to animate a drawing, the function that sets it up at a setting and returns its `draw(t)`. */
  const PLAYERS = {
    'warp.js'(svg, threshold) {
      const warp = new WarpJS(svg);
      warp.interpolate(threshold);
      warp.transform(([x, y]) => [x, y, y]);
      return (t) => warp.transform(([x, , y]) => [x, y + 4 * Math.sin(x / 16 + t), y]);
    },
    deform(svg, tolerance, simplify = false) {
      const warp = new Warp(svg);
      return (t) => warp.deform(wave(t), { tolerance, simplify });
    },
    simplify: (svg, tolerance) => PLAYERS.deform(svg, tolerance, true),
    floor(svg) {
      const { width, height } = svg.viewBox.baseVal;
      return (t) => svg.setAttribute('viewBox', `0 ${4 * Math.sin(t)} ${width} ${height}`);
    },
    'bare loop'(svg) {
      const list = [...svg.children].map((circle) => [
        circle,
        circle.cx.baseVal.value,
        circle.cy.baseVal.value,
      ]);
      return (t) =>
        list.forEach(([circle, x, y]) =>
          circle.setAttribute('cy', (y + 4 * Math.sin(x / 16 + t)).toFixed(2)),
        );
    },
  };

  window.felt = {
    /** The path data that a player draws at the phase 1. */
    outlines(markup, name, setting) {
      const svg = show(markup);
      PLAYERS[name](svg, setting)(1);
      const outlines = [...svg.children].map((path) => path.getAttribute('d'));
      svg.remove();
      return outlines;
    },

    /** The frames that are painted in a second, and the median milliseconds of their script. */
    async painted(markup, name, setting, seconds) {
      const draw = PLAYERS[name](show(markup), setting);
      const [stamps, scripts] = [[], []];
      const WARM_UP = 3;
      while (stamps.length < WARM_UP + 3 || stamps.at(-1) - stamps[WARM_UP] < 1000 * seconds) {
        const start = performance.now();
        draw(0.137 * stamps.length);
        scripts.push(performance.now() - start);
        await new Promise(requestAnimationFrame);
        stamps.push(performance.now());
      }
      return [
        (1000 * (stamps.length - 1 - WARM_UP)) / (stamps.at(-1) - stamps[WARM_UP]),
        median(scripts),
      ];
    },

    /** The first frame of this page, up to the end of layout. */
    async cold(markup, name) {
      const svg = show(markup);
      await new Promise((resolve) => setTimeout(resolve, 150));
      const start = performance.now();
      bendOnce(window[name], svg);
      svg.getBBox();
      return performance.now() - start;
    },

    /** A new Warp on a new copy of the drawing, again and again, as on each input event. */
    async rebind(markup) {
      const times = [[], []];
      for (let round = 0; round < 12; round++) {
        for (const [i, Library] of [Warp, WarpJS].entries()) {
          await new Promise((resolve) => setTimeout(resolve, 20));
          let total = 0;
          for (let k = 0; k < 20; k++) {
            const svg = show(markup);
            const start = performance.now();
            bendOnce(Library, svg);
            svg.getBBox();
            total += performance.now() - start;
          }
          times[i].push(total / 20);
        }
      }
      return times.map(median);
    },

    /** A frame of a full wave, and one of a moving lens over 3% of the picture: the script alone, and with layout. */
    async lens(markup) {
      const svg = show(markup);
      const warp = new Warp(svg);
      const radius = Math.sqrt((0.03 * 800 * 600) / Math.PI);
      const lensAt = (t) =>
        Warp.bulge({
          center: [400 + 200 * Math.cos(t), 300 + 150 * Math.sin(t)],
          radius,
          strength: 0.8,
        });
      const results = [];
      for (const transformerAt of [wave, lensAt]) {
        const [scripts, wholes] = [[], []];
        for (let i = 0; i < 60; i++) {
          await new Promise(requestAnimationFrame);
          const start = performance.now();
          warp.deform(transformerAt(0.031 * i));
          scripts.push(performance.now() - start);
          svg.getBBox();
          wholes.push(performance.now() - start);
        }
        results.push([scripts, wholes].map(median));
      }
      return results;
    },
  };
})();

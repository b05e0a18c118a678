// The half of the benchmark that runs in the browser, beside `Warp` and `WarpJS`.
/* global WarpJS */
(() => {
  const wave =
    (t) =>
    ([x, y]) => [x, y + 4 * Math.sin(x / 16 + t)];
  /** The animation of warp.js's README, which keeps the original y as an extra. */
  const classicWave =
    (t) =>
    ([x, , oy]) => [x, oy + 4 * Math.sin(x / 16 + t), oy];

  const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
  const pathsOf = (svg) => [...svg.children].map((path) => path.getAttribute('d'));

  function sheet(paths) {
    const holder = document.body.appendChild(document.createElement('div'));
    const content = paths.map((d) => `<path d="${d}"/>`).join('');
    holder.innerHTML = `<svg viewBox="0 0 800 600" width="800" height="600">${content}</svg>`;
    holder.firstChild.getBBox();
    return holder.firstChild;
  }

  function classic(Library, paths, threshold = 4) {
    const svg = sheet(paths);
    const warp = new Library(svg);
    warp.interpolate(threshold);
    let points = 0;
    warp.transform(([x, y]) => {
      points++;
      return [x, y, y];
    });
    return { svg, points, slow: Library === WarpJS, draw: (t) => warp.transform(classicWave(t)) };
  }

  /** No phase comes twice, since Chromium caches the path strings that it has parsed. */
  let phase = 0;

  /**
   * Times the contenders in turns, and gives the median milliseconds of a frame for each: `draw`,
   * and the `getBBox` that makes the browser read the paths. `prepare` is not timed. A turn of a
   * `slow` contender is `frames` long, and of another five times that, so both meet a collection.
   */
  async function race(contenders, frames, rounds = 11) {
    const times = contenders.map(() => []);
    for (let round = -2; round < rounds; round++) {
      for (const [i, { svg, draw, prepare, slow }] of contenders.entries()) {
        const phases = Array.from({ length: slow ? frames : 5 * frames }, () => (phase += 0.0137));
        const inputs = prepare ? phases.map(prepare) : phases;
        // The pause lets the collector finish with what the contender before has left.
        await new Promise((resolve) => setTimeout(resolve, 50));
        const start = performance.now();
        for (const input of inputs) {
          draw(input);
          svg?.getBBox();
        }
        if (round >= 0) times[i].push((performance.now() - start) / inputs.length);
      }
    }
    return times.map(median);
  }

  /** The least that a frame can cost: the transformer's calls, and reading `d` strings made before. */
  function floor(paths, twin, calls, transformer) {
    const svg = sheet(paths);
    const fresh = (d) => new TextDecoder().decode(new TextEncoder().encode(`${d} `));
    const kept = [];
    return {
      svg,
      prepare(t) {
        twin.draw(t);
        return { f: transformer(t), strings: pathsOf(twin.svg).map(fresh) };
      },
      draw({ f, strings }) {
        for (let i = 0; i < calls; i++) kept[i & 1] = f([(i * 0.37) % 800, 0.5, 0.5]);
        strings.forEach((d, i) => svg.children[i].setAttribute('d', d));
      },
    };
  }

  function snapshot(...contenders) {
    for (const { draw } of contenders) draw(1);
    const drawings = contenders.map(({ svg }) => pathsOf(svg));
    document.body.replaceChildren();
    return drawings;
  }

  // Hidden sheets are laid out but not painted, so that no paint runs between the timings.
  document.body.style.visibility = 'hidden';

  window.bench = {
    async transform(paths, frames) {
      const [ours, theirs] = [classic(Warp, paths), classic(WarpJS, paths)];
      const least = floor(paths, classic(Warp, paths), ours.points, classicWave);
      const times = await race([ours, theirs, least], frames);
      return { times, points: [ours.points, theirs.points], drawings: snapshot(ours, theirs) };
    },

    async construct(paths, frames) {
      const contender = (Library) => ({
        slow: Library === WarpJS,
        prepare: () => sheet(paths),
        draw(svg) {
          new Library(svg).interpolate(4);
          svg.parentNode.remove();
        },
      });
      const times = await race([contender(Warp), contender(WarpJS)], frames, 7);
      document.body.replaceChildren();
      return times;
    },

    async deform(paths, frames, tolerance, threshold) {
      const deforming = () => {
        const svg = sheet(paths);
        const warp = new Warp(svg);
        return { svg, warp, draw: (t) => warp.deform(wave(t), { tolerance }) };
      };
      const [ours, twin, theirs] = [deforming(), deforming(), classic(WarpJS, paths, threshold)];
      let calls = 0;
      const counted = (point) => {
        calls++;
        return wave(1)(point);
      };
      twin.warp.deform(counted, { tolerance });
      const times = await race([ours, theirs, floor(paths, twin, calls, wave)], frames);
      return { times, calls, drawings: snapshot(ours, theirs) };
    },

    /** One of the ready-made warps. A cage runs beside the same cage in warp.js. */
    async warp(paths, name, tolerance) {
      const svg = sheet(paths);
      const warp = new Warp(svg);
      const contenders = [{ svg, draw: (t) => warp.deform(window.warps[name](t), { tolerance }) }];
      if (name === 'cage') {
        const svg = sheet(paths);
        const recipe = new WarpJS(svg);
        recipe.interpolate(4);
        recipe.transform(window.cageRecipe.weigh);
        contenders.push({
          svg,
          slow: true,
          draw: (t) => recipe.transform(window.cageRecipe.follow(t)),
        });
      }
      const times = await race(contenders, 3, 5);
      const [making] = await race([{ draw: window.warps[name] }], 100, 1);
      return { times, making, drawings: snapshot(...contenders) };
    },

    async picture(src, cells) {
      const photo = Object.assign(new Image(), { src });
      await photo.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 600 });
      canvas.getContext('2d').drawImage(photo, 0, 0, 800, 600);
      document.body.innerHTML = `<svg width="820" height="660" style="visibility: visible"><image y="25" href="${canvas.toDataURL('image/jpeg')}"/></svg>`;
      await Warp.image.meshImages('svg', { cells });
      const warp = new Warp('svg');
      const times = [];
      while (!(times.at(-1) - times[10] > 3000)) {
        warp.deform(Warp.wave({ amplitude: 20, wavelength: 500, phase: 7 * times.length }));
        times.push(await new Promise(requestAnimationFrame));
      }
      return (1000 * (times.length - 11)) / (times.at(-1) - times[10]);
    },

    /** Starts an animation to measure the heap on, and gives its number of points. */
    hold(paths) {
      document.body.replaceChildren();
      this.held = paths && classic(Warp, paths);
      return this.held?.points;
    },

    play(frames) {
      for (let i = 0; i < frames; i++) this.held.draw((phase += 0.0137));
    },
  };
})();

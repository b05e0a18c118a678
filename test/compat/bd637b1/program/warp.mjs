import { dataOf, show, waitFrames } from './page.mjs';
import { decimalsOf, near, outline, skippedIds } from './promised.mjs';

const LINE = '<path id="a" d="M10 50H90"/>';
const LEAF_DATA = 'M10 50Q30 10 60 20C80 30 90 50 90 80L40 70Z';
const LEAF = `<path id="a" d="${LEAF_DATA}"/>`;
const RECT = '<rect id="a" class="tile" x="10" y="20" width="60" height="40" fill="red"/>';

/** The default tolerance of a drawing of 100 units. */
const TOLERANCE = 0.02;

const shift = ([x, y]) => [x + 3, y - 2];
const double = ([x, y]) => [2 * x, 2 * y];
const sine = ([x, y]) => [x, y + 6 * Math.sin(x / 9)];

/** So narrow that the default `step` passes over it. */
const spike = ([x, y]) => [x, y + 4 * Math.max(0, 1 - ((x - 43.37) / 0.1) ** 2) ** 2];

/**
 * @param {typeof import('../types/index.mjs')} main
 * @param {typeof import('../types/path.mjs')} toolkit
 */
export function warpCases(main, toolkit, host) {
  const { Warp, warpPath } = main;
  const { document } = host.window;

  /** The `d` of `#a` after `use` has worked on a new drawing. */
  function drawn(content, use) {
    const svg = show(host, content);
    use(svg);
    return dataOf(svg, 'a');
  }

  return {
    'the class is the default export, and the module itself unless it is imported': () => [
      main.default === Warp,
      host.form === 'import' || main === Warp,
    ],

    'new Warp takes every kind of node': () => {
      const targets = [
        (svg) => svg,
        () => document,
        () => document.body,
        (svg) => svg.querySelector('g'),
        (svg) => svg.querySelector('path'),
        (svg) => {
          const fragment = document.createDocumentFragment();
          fragment.append(svg);
          return fragment;
        },
        (svg) => {
          const root = document.createElement('div').attachShadow({ mode: 'open' });
          root.append(svg);
          return root;
        },
      ];
      return targets.map((targetOf) =>
        drawn(`<g>${LINE}</g>`, (svg) => new Warp(targetOf(svg)).transform(shift)),
      );
    },

    'a Warp has element, paths and pointCount': () => {
      const svg = show(host, `${LEAF}<rect id="b" width="10" height="10"/>`);
      const warp = new Warp(svg);
      return {
        element: warp.element === svg,
        paths: warp.paths.map(({ pathElement }) => [pathElement.localName, pathElement.id]),
        pointCount: warp.pointCount,
        tag: warp[Symbol.toStringTag],
      };
    },

    'skipped lists text and pictures': () => {
      const others = '<text id="words">Hi</text><image id="photo" width="9" height="9"/>';
      return skippedIds(new Warp(show(host, LINE + others)).skipped);
    },

    'Warp can be extended': () => {
      class Nudged extends Warp {
        nudge() {
          this.transform(shift);
        }
      }
      return drawn(LINE, (svg) => new Nudged(svg).nudge());
    },

    'curveType chooses what a line becomes': () => [
      drawn(LINE, (svg) => new Warp(svg, { curveType: 'q' }).transform(sine)),
      drawn(LINE, (svg) => new Warp(svg, { curveType: 'c' }).transform(sine)),
      drawn(LINE, (svg) => new Warp(svg, 'q').transform(sine)),
      drawn(LINE, (svg) => new Warp(svg, 'c').transform(sine)),
    ],

    'precision sets the decimals': () =>
      [0, 5].map((precision) => drawn(LEAF, (svg) => new Warp(svg, { precision }).transform(sine))),

    'space chooses the coordinates that a transformer sees': () => {
      const scaled = `<g transform="translate(5 10) scale(0.5)">${LINE}</g>`;
      return [
        drawn(scaled, (svg) => new Warp(svg).transform(shift)),
        drawn(scaled, (svg) => new Warp(svg, { space: 'root' }).transform(shift)),
        drawn(scaled, (svg) => new Warp(svg, { space: 'local' }).transform(shift)),
      ];
    },

    'exclude and data-warp leave elements alone': () => {
      const kept =
        '<path id="b" class="keep" d="M0 0h9"/><path id="c" data-warp="ignore" d="M0 0v9"/>';
      const svg = show(host, LINE + kept);
      new Warp(svg, { exclude: '.keep' }).transform(shift);
      return ['a', 'b', 'c'].map((id) => dataOf(svg, id));
    },

    'normalize: false waits for normalize or a pass': () => {
      const svg = show(host, RECT);
      const before = svg.outerHTML;
      const warp = new Warp(svg, { normalize: false });
      const waiting = [svg.outerHTML === before, warp.paths, warp.pointCount, warp.skipped];
      warp.normalize();
      const byPass = drawn(RECT, (other) => new Warp(other, { normalize: false }).transform(shift));
      return [waiting, dataOf(svg, 'a'), byPass];
    },

    'normalize takes steps': () => {
      const steps = [Warp.TO_PATH, Warp.TO_ABSOLUTE, Warp.TO_LINE, Warp.TO_CURVE];
      const partly = (content, chosen) =>
        drawn(content, (svg) => new Warp(svg, { normalize: false }).normalize(chosen));
      const relative = '<path id="a" d="m10 10h30v20q-10 10-20 0z"/>';
      return [
        steps,
        outline(partly(RECT, Warp.TO_PATH), 1e-3),
        partly(relative, Warp.TO_ABSOLUTE),
        partly(relative, Warp.TO_ABSOLUTE | Warp.TO_LINE),
        partly(relative, Warp.TO_ABSOLUTE | Warp.TO_LINE | Warp.TO_CURVE),
      ];
    },

    'basic shapes become paths with their attributes and children': () => {
      const svg = show(
        host,
        `${RECT}
        <rect id="b" x="5" y="5" width="80" height="40" rx="10"><title>Card</title></rect>
        <circle id="c" cx="50" cy="50" r="30"/>
        <ellipse id="d" cx="50" cy="50" rx="30" ry="10"/>
        <line id="e" x1="0" y1="5" x2="90" y2="25" stroke="blue"/>
        <polygon id="f" points="0,0 40,10 20,50"/>
        <polyline id="g" points="0,0 40,10 20,50" fill="none"/>`,
      );
      new Warp(svg).transform(shift);
      const tile = svg.querySelector('#a');
      return {
        straight: ['a', 'e', 'f', 'g'].map((id) => dataOf(svg, id)),
        round: ['b', 'c', 'd'].map((id) => outline(dataOf(svg, id), TOLERANCE)),
        kept: [tile.classList.contains('tile'), tile.getAttribute('fill')],
        title: svg.querySelector('#b title').textContent,
      };
    },

    'a use bends where it stands': () => {
      const warp = new Warp(show(host, `<defs>${RECT}</defs><use href="#a" x="20" y="5"/>`));
      warp.transform(double);
      return warp.bounds();
    },

    'a clip bends with its user': () => {
      const clip = '<clipPath id="clip"><rect width="30" height="30"/></clipPath>';
      const warp = new Warp(show(host, `${clip}<path d="${LEAF_DATA}" clip-path="url(#clip)"/>`));
      warp.transform(shift);
      return warp.paths.map(({ pathElement }) => pathElement.getAttribute('d'));
    },

    'transform visits each point once, in order, with one argument': () => {
      const calls = [];
      new Warp(show(host, `${LEAF}<path d="M1 2L3 4"/>`)).transform((...args) => {
        calls.push(args.map((point) => [...point]));
        return args[0];
      });
      return calls;
    },

    'transforms add up, and a list is applied in order': () =>
      drawn(LEAF, (svg) => {
        const warp = new Warp(svg);
        warp.transform([shift, double]);
        warp.transform(sine);
      }),

    'extras are kept, and interpolated at a split': () => {
      const warp = new Warp(show(host, LINE));
      const tag = { name: 'tag' };
      const seen = [];
      warp.transform(([x, y]) => [x, y, x / 10, tag]);
      warp.transform(shift);
      warp.interpolate(50);
      warp.transform((point) => {
        seen.push([...point.slice(0, 3), point[3] === tag]);
        return point;
      });
      return seen;
    },

    'a point that is not finite stays, with one warning': () => {
      const { warn } = console;
      let warnings = 0;
      console.warn = () => warnings++;
      try {
        const lose = ([x, y]) => [x, x > 20 ? NaN : y + 1];
        return [drawn(LINE, (svg) => new Warp(svg).transform(lose)), warnings];
      } finally {
        console.warn = warn;
      }
    },

    'a transformer that throws changes nothing': () => {
      const svg = show(host, LEAF);
      const warp = new Warp(svg);
      let message;
      try {
        warp.transform(([x, y]) => {
          if (x > 70) throw new Error('Too far');
          return [x + 1, y];
        });
      } catch (error) {
        message = error.message;
      }
      warp.update();
      return [message, dataOf(svg, 'a')];
    },

    'interpolate halves segments, and update writes them': () => {
      const svg = show(host, LEAF);
      const warp = new Warp(svg);
      const changed = [warp.interpolate(30), warp.interpolate('30')];
      const unwritten = dataOf(svg, 'a');
      warp.update();
      const written = dataOf(svg, 'a');
      warp.transform(sine);
      return { changed, unwritten, written, bent: dataOf(svg, 'a'), count: warp.pointCount };
    },

    'extrapolate joins segments and keeps the shape': () => {
      const svg = show(host, RECT);
      const warp = new Warp(svg);
      warp.interpolate(5);
      const count = warp.pointCount;
      const changed = [warp.extrapolate(1), warp.extrapolate(35)];
      warp.update();
      return [changed, warp.pointCount < count / 2, outline(dataOf(svg, 'a'), 0.05)];
    },

    'preInterpolate and preExtrapolate judge by the transformer': () => {
      const svg = show(host, LINE);
      const warp = new Warp(svg);
      const split = [warp.preInterpolate(shift, 90), warp.preInterpolate([double, double], 90)];
      warp.update();
      const afterSplit = dataOf(svg, 'a');
      const joined = [warp.preExtrapolate(double, 50), warp.preExtrapolate(shift, 50)];
      warp.update();
      return [split, afterSplit, joined, outline(dataOf(svg, 'a'), TOLERANCE)];
    },

    'deform draws the bent geometry and stores nothing': () => {
      const svg = show(host, LEAF);
      const warp = new Warp(svg);
      warp.deform(double);
      warp.deform([sine, shift]);
      const bent = outline(dataOf(svg, 'a'), TOLERANCE);
      warp.update();
      return [bent, dataOf(svg, 'a')];
    },

    'deform takes tolerance and step': () => [
      outline(
        drawn(LEAF, (svg) => new Warp(svg).deform(sine, { tolerance: 0.001 })),
        0.001,
      ),
      outline(
        drawn(LINE, (svg) => new Warp(svg).deform(spike, { step: 0.02 })),
        TOLERANCE,
      ),
    ],

    'animate plays from 0 seconds until it is stopped': async () => {
      const svg = show(host, LINE);
      const times = [];
      let stop;
      await new Promise((resolve) => {
        const frame = (seconds) => {
          if (times.push(seconds) === 3) resolve();
          return [sine, spike];
        };
        stop = new Warp(svg).animate(frame, { tolerance: 0.002, step: 0.02 });
      });
      stop();
      const count = times.length;
      await waitFrames(host, 3);
      return {
        first: times[0],
        advances: times[2] > times[0],
        stopped: times.length === count,
        drawn: outline(dataOf(svg, 'a'), 0.002),
      };
    },

    'bounds is the box of the stored geometry': () => {
      const hidden = '<rect width="500" height="500" display="none"/>';
      const warp = new Warp(show(host, LEAF + hidden));
      const atRest = warp.bounds();
      warp.transform(shift);
      warp.deform(double);
      return [atRest, warp.bounds()];
    },

    'fitViewBox goes round what is drawn': () => {
      const stroked =
        '<rect width="60" height="40" stroke="red" stroke-width="4" stroke-linejoin="round"/>';
      const svg = show(host, stroked);
      const viewBox = () => svg.getAttribute('viewBox').split(/[ ,]+/).map(Number);
      const warp = new Warp(svg);
      warp.deform(double);
      warp.fitViewBox();
      const tight = viewBox();
      warp.fitViewBox(5);
      return near([tight, viewBox()], 0.05);
    },

    'toSVG gives a standalone file': () => {
      const warp = new Warp(show(host, RECT));
      warp.transform(shift);
      const file = new host.window.DOMParser().parseFromString(warp.toSVG(), 'image/svg+xml');
      const root = file.documentElement;
      return [root.namespaceURI, root.localName, root.getAttribute('viewBox'), dataOf(file, 'a')];
    },

    'refresh adopts and releases shapes': () => {
      const svg = show(host, `${LINE}<path id="b" d="M0 0H20"/><path id="c" d="M0 9H20"/>`);
      const warp = new Warp(svg);
      warp.transform(shift);
      svg.querySelector('#b').remove();
      svg.querySelector('#c').setAttribute('d', 'M5 5V25');
      svg.insertAdjacentHTML('beforeend', '<path id="d" d="M0 30H40"/>');
      warp.refresh();
      warp.transform(shift);
      return warp.paths.map(({ pathElement }) => [pathElement.id, pathElement.getAttribute('d')]);
    },

    'reset goes back to the original geometry': () =>
      drawn(LEAF, (svg) => {
        const warp = new Warp(svg);
        warp.interpolate(10);
        warp.transform(sine);
        warp.reset();
      }),

    'destroy puts the original nodes back': () => {
      const svg = show(host, `${RECT}<use href="#a" y="9"/><path d="m0 0h9"/>`);
      const [before, rect] = [svg.outerHTML, svg.firstChild];
      const warp = new Warp(svg);
      warp.deform(sine);
      warp.destroy();
      return [svg.outerHTML === before, svg.firstChild === rect];
    },

    'warpPath bends a string or a Path': () => [
      outline(warpPath(LEAF_DATA, sine), TOLERANCE),
      outline(warpPath(toolkit.parse(LEAF_DATA), [sine, double]), 2 * TOLERANCE),
      outline(warpPath('M0 0H100L oops', sine), TOLERANCE),
    ],

    'warpPath takes tolerance, step and precision': () => [
      outline(warpPath(LEAF_DATA, sine, { tolerance: 0.001 }), 0.001),
      outline(warpPath('M10 50H90', spike, { step: 0.02 }), TOLERANCE),
      decimalsOf(warpPath(LEAF_DATA, sine, { precision: 1 })),
    ],
  };
}

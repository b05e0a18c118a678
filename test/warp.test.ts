import { expect } from 'chai';
import { Warp, warpPath } from '../src';
import Script from '../src/script';
import { document, dOf, pointsOf, shift, svgOf, warpOf, warpOfPath, wave } from './support/drawing';

describe('new Warp', () => {
  it('takes an svg, a group, a shape or an HTML element round several', () => {
    const markup =
      '<g transform="scale(2)"><path d="M1 1" transform="translate(1)"/></g><path d="M5 5"/>';
    expect(pointsOf(new Warp(svgOf(markup)))).to.eql([
      [4, 2],
      [5, 5],
    ]);
    expect(pointsOf(new Warp(svgOf(markup).querySelector('g')))).to.eql([[2, 1]]);
    expect(pointsOf(new Warp(svgOf(markup).querySelector('path')))).to.eql([[1, 1]]);
    const holder = svgOf(markup).parentNode;
    holder.append(svgOf('<svg x="3" overflow="visible"><path d="M0 0"/></svg>'));
    const warp = new Warp(holder);
    expect(pointsOf(warp)).to.eql([
      [4, 2],
      [5, 5],
      [3, 0],
    ]);
    expect(warp.element).to.equal(holder);
  });

  it('takes a selector where there is a page', () => {
    const svg = document.body.appendChild(svgOf('', 'id="art"'));
    expect(() => new Warp('#art')).to.throw(TypeError, 'target');
    globalThis.document = document;
    try {
      expect(new Warp('#art').element).to.equal(svg);
      expect(() => new Warp('#missing')).to.throw(TypeError, /already in the page.*"#missing"/);
    } finally {
      delete globalThis.document;
      svg.remove();
    }
  });

  it('takes a document, as warp.js does', () => {
    const file = new document.defaultView.DOMParser().parseFromString(
      '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'image/svg+xml',
    );
    expect(new Warp(file).element).to.equal(file.documentElement);
  });

  it('takes a shadow root that holds one SVG, as warp.js does', () => {
    const root = document.createElement('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<p><svg><path d="M0 0H2"/></svg></p>';
    new Warp(root).transform(([x, y]) => [y, x]);
    expect(root.querySelector('path').getAttribute('d')).to.equal('M0 0Q0 1 0 2');
    root.innerHTML += root.innerHTML;
    expect(() => new Warp(root)).to.throw(TypeError, 'target');
  });

  it('refuses a target with no SVG', () => {
    for (const target of [null, undefined, 4, {}, document, document.createElement('img')]) {
      expect(() => new Warp(target)).to.throw(TypeError, 'target must be an SVG element');
    }
  });

  it('refuses a wrong option by name, and leaves the document alone', () => {
    const svg = svgOf('<rect width="1" height="1"/>');
    for (const [options, Kind, text] of [
      ['l', TypeError, 'curveType must be "q" or "c", but got "l"'],
      [{ precision: -1 }, RangeError, 'precision'],
      [{ precision: '2' }, TypeError, 'precision'],
      [{ space: 'world' }, TypeError, 'space'],
      [{ normalize: 0 }, TypeError, 'normalize'],
      [{ exclude: '>>' }, TypeError, 'exclude'],
      [{ maxPoints: NaN }, RangeError, 'maxPoints'],
      [{ precison: 2 }, TypeError, '"precison"'],
      [4, TypeError, 'options'],
    ]) {
      expect(() => new Warp(svg, options)).to.throw(Kind, text);
    }
    expect(svg.firstChild.localName).to.equal('rect');
  });

  it('makes lines into the chosen curve, the closing edge too', () => {
    expect(dOf(warpOfPath('M0 0H6V6Z'))).to.equal('M0 0Q3 0 6 0Q6 3 6 6Q3 3 0 0Z');
    expect(dOf(warpOfPath('M0 0H6', 'c'))).to.equal('M0 0C2 0 4 0 6 0');
    expect(warpOfPath('m.1 .1l.2 0 0 .2-.2-.2z').pointCount).to.equal(7);
  });

  it('writes two decimals, and more for small units or a scaled group', () => {
    const third = (svg, options?) => dOf(new Warp(svg, options)).split(/[ Q]/)[1];
    const path = (size) => `<path d="M0 ${1 / 3}H${size}"/>`;
    expect(third(svgOf(path(500), ''))).to.equal('0.33');
    expect(third(svgOf(path(24), ''))).to.equal('0.333');
    expect(third(svgOf(path(500), 'viewBox="0 0 1 1"'))).to.equal('0.3333');
    expect(third(svgOf(`<g transform="scale(100)">${path(1)}</g>`))).to.equal('0.3333');
    expect(third(svgOf(path(1)), { precision: 1 })).to.equal('0.3');
  });

  it('carries its exports as properties in the script build', () => {
    expect([Script, Script.Warp, Script.default, Script.warpPath]).to.eql([
      Warp,
      Warp,
      Warp,
      warpPath,
    ]);
    expect(String(warpOf(''))).to.equal('[object Warp]');
  });
});

describe('normalize', () => {
  const MARKUP = '<rect width="4" height="2"></rect><path d="m1 1h4t2 2z"></path>';
  const after = (steps) => {
    const warp = warpOf(MARKUP, { normalize: false });
    warp.normalize(steps);
    return [...warp.element.children].map((child) => child.getAttribute('d'));
  };

  it('does only the steps that it is given', () => {
    expect(after(Warp.TO_PATH)).to.eql(['M0 0H4V2H0Z', 'm1 1h4t2 2z']);
    expect(after(Warp.TO_ABSOLUTE)).to.eql([null, 'M1 1H5T7 3Z']);
    expect(after(Warp.TO_LINE)).to.eql([null, 'm1 1l4 0t2 2l-6 -2z']);
    expect(after(Warp.TO_CURVE)).to.eql([null, 'm1 1q2 0 4 0q0 0 2 2q-3 -1 -6 -2z']);
    expect(after(Warp.TO_PATH | Warp.TO_ABSOLUTE | Warp.TO_LINE)).to.eql([
      'M0 0L4 0L4 2L0 2L0 0Z',
      'M1 1L5 1T7 3L1 1Z',
    ]);
    expect(after(undefined)[1]).to.equal('M1 1Q3 1 5 1Q5 1 7 3Q4 2 1 1Z');
    expect(() => after(16)).to.throw(RangeError, 'steps');
  });

  it('does not round what it will read again', () => {
    const warp = warpOfPath(`m0 0${'h.44'.repeat(100)}`, { normalize: false, precision: 1 });
    warp.normalize(Warp.TO_LINE);
    expect(warp.bounds().width).to.be.closeTo(44, 1e-9);
  });

  it('waits for the first pass that succeeds when the option is false', () => {
    const warp = warpOf(MARKUP, { normalize: false });
    expect(warp.bounds()).to.eql({ x: 0, y: 0, width: 7, height: 3 });
    expect(() => warp.transform(() => null)).to.throw(TypeError);
    expect(warp.element.innerHTML).to.equal(MARKUP);
    warp.interpolate(100);
    expect(warp.paths.map(({ pathElement }) => pathElement)).to.eql([...warp.element.children]);
  });

  it('can go on from some steps to a warp, and back to the start', () => {
    const warp = warpOf(MARKUP, { normalize: false });
    warp.normalize(Warp.TO_PATH);
    warp.normalize(Warp.TO_ABSOLUTE);
    warp.transform(shift(1, 0));
    expect(dOf(warp)).to.match(/^M1 0Q/);
    warp.destroy();
    expect(warp.element.innerHTML).to.equal(MARKUP);
  });
});

describe('animate', () => {
  it('deforms on each frame with rising seconds, until it is stopped', async () => {
    const warp = warpOfPath('M0 0H100');
    const times = [];
    await new Promise((resolve) => {
      const stop = warp.animate((seconds) => {
        if (times.push(seconds) === 4) resolve(stop());
        return shift(0, times.length);
      });
    });
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect(times).to.have.length(4);
    expect(times[0]).to.equal(0);
    expect(times[3]).to.be.above(times[1]);
    expect(dOf(warp)).to.equal('M0 3L100 3');
  });

  it('checks its arguments before the first frame', () => {
    const warp = warpOfPath('M0 0H100');
    expect(() => warp.animate()).to.throw(TypeError, '(seconds) => transformer');
    expect(() => warp.animate(() => wave, { step: -1 })).to.throw(RangeError, 'step');
    const windowless = document.implementation.createHTMLDocument().adoptNode(svgOf(''));
    expect(() => new Warp(windowless).animate(() => wave)).to.throw('use deform()');
  });
});

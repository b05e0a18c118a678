import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { Warp } from '../../src';
import {
  document,
  dOf,
  pointsOf,
  shift,
  svgOf,
  warpOf,
  warpOfPath,
  wave,
  window,
} from '../support/drawing';

const FIXTURES = `${__dirname}/../fixtures`;
const parseXML = (text) =>
  new window.DOMParser().parseFromString(text, 'image/svg+xml').documentElement;

describe('destroy', () => {
  for (const name of readdirSync(FIXTURES)) {
    it(`puts back the markup and the very nodes of ${name}`, () => {
      const svg = document.importNode(parseXML(readFileSync(`${FIXTURES}/${name}`, 'utf8')), true);
      const [markup, nodes] = [svg.outerHTML, [...svg.querySelectorAll('*')]];
      for (let round = 0; round < 2; round++) {
        const warp = new Warp(svg);
        warp.interpolate(9);
        warp.transform(wave);
        const count = warp.pointCount;
        warp.refresh();
        warp.deform(wave);
        warp.fitViewBox(1);
        expect(warp.pointCount).to.equal(count);
        const ids = [...parseXML(warp.toSVG()).querySelectorAll('[id]')].map(({ id }) => id);
        expect(new Set(ids).size).to.equal(ids.length);
        warp.destroy();
        expect(svg.outerHTML).to.equal(markup);
        expect([...svg.querySelectorAll('*')]).to.have.ordered.members(nodes);
      }
    });
  }

  it('may be called twice, and after it a pass says what is wrong', () => {
    const warp = warpOfPath('M0 0');
    warp.destroy();
    warp.destroy();
    expect([warp.paths, warp.pointCount]).to.eql([[], 0]);
    expect(() => warp.transform(wave)).to.throw('destroyed');
  });
});

describe('reset', () => {
  it('goes back to the original points, with no extras', () => {
    const warp = warpOfPath('M0 0L8 0');
    for (let i = 0; i < 3; i++) warp.transform(([x, y]) => [x + 1, y, 5]);
    warp.interpolate(1);
    warp.reset();
    expect(dOf(warp)).to.equal('M0 0Q4 0 8 0');
    expect(pointsOf(warp)).to.eql([
      [0, 0],
      [4, 0],
      [8, 0],
    ]);
  });
});

describe('refresh', () => {
  function tagged(markup) {
    const warp = warpOf(markup);
    warp.transform(([x, y]) => [x, y + 1, 7]);
    return warp;
  }

  it('adopts the added and the edited, releases the removed, and keeps the rest', () => {
    const warp = tagged(
      '<polyline points="1 1"/><path d="M2 2"/><polyline points="3 3"/><polyline points="4 4"/><use href="#p"/><defs><path id="p" d="M5 5"/></defs>',
    );
    const [kept, edited, removed, rewritten] = warp.element.children;
    kept.setAttribute('class', 'chosen');
    edited.setAttribute('d', 'M20 20');
    rewritten.setAttribute('d', 'M40 40');
    removed.remove();
    warp.element.insertAdjacentHTML('beforeend', '<polyline points="6 6"/>');
    for (let i = 0; i < 2; i++) {
      warp.refresh();
      expect(pointsOf(warp)).to.eql([
        [1, 2, 7],
        [20, 20],
        [40, 40],
        [5, 6, 7],
        [6, 6],
      ]);
    }
    expect([warp.paths[0].pathElement, kept.getAttribute('class')]).to.eql([kept, 'chosen']);
    warp.destroy();
    expect(warp.element.querySelectorAll('polyline')).to.have.length(3);
  });

  it('draws the last deform again, on added shapes too', () => {
    const warp = warpOfPath('M0 0H100');
    warp.deform(shift(0, 5));
    warp.element.insertAdjacentHTML('beforeend', '<line x2="9"/>');
    warp.refresh();
    expect([dOf(warp, 0), dOf(warp, 1)]).to.eql(['M0 5L100 5', 'M0 5L9 5']);
    warp.update();
    warp.refresh();
    expect(dOf(warp)).to.equal('M0 0Q50 0 100 0');
  });

  it('follows a transform that has changed', () => {
    const warp = tagged('<g><path d="M1 1"/></g>');
    warp.element.firstChild.setAttribute('transform', 'scale(2)');
    warp.refresh();
    expect(pointsOf(warp)).to.eql([[2, 4, 7]]);
  });

  it('keeps what it had if the drawing is now refused', () => {
    const warp = warpOf('<polyline points="1 1"/>', { maxPoints: 3 });
    warp.transform(shift(1, 0));
    warp.element.insertAdjacentHTML('beforeend', '<circle r="1"/>');
    expect(() => warp.refresh()).to.throw(RangeError);
    expect(warp.element.innerHTML).to.equal('<path d="M2 1"></path><circle r="1"></circle>');
  });
});

describe('bounds', () => {
  it('are those of the curve, not its handles, and follow transform but not deform', () => {
    const warp = warpOf('<path d="M0 0C0 100 100 100 100 0"/><path d="M500 0h1" display="none"/>');
    warp.transform(shift(1, 0));
    warp.deform(shift(9, 9));
    expect(warp.bounds()).to.eql({ x: 1, y: 0, width: 100, height: 75 });
    expect(warpOf('').bounds()).to.eql({ x: 0, y: 0, width: 0, height: 0 });
  });
});

describe('fitViewBox', () => {
  function fitted(markup, padding?) {
    const warp = warpOf(markup);
    warp.deform(shift(200, 0));
    warp.fitViewBox(padding);
    return warp.element.getAttribute('viewBox');
  }

  it('goes round what is drawn, with its stroke and the padding', () => {
    expect(fitted('<rect width="10" height="20" stroke="red" transform="scale(2)"/>', 3)).to.equal(
      '196 -4 28 48',
    );
  });

  it('holds a miter, a square cap and what does not bend', () => {
    expect(
      fitted('<path d="M0 0L40 30L0 60" fill="none" stroke="red" stroke-width="6"/>'),
    ).to.equal('197 -3 48 66');
    expect(
      fitted('<path d="M0 0L30 40" stroke="red" stroke-width="10" stroke-linecap="square"/>'),
    ).to.equal('193 -7 44 54');
    expect(fitted('<path d="M0 0h1"/><image x="5" width="5" height="5"/>')).to.equal('5 0 196 5');
  });

  it('does not change what percentages mean, also after a refresh', () => {
    const warp = warpOf('<rect width="100%" height="100%"/><image x="50%"/><svg/>');
    warp.transform(shift(20, 10));
    warp.fitViewBox(10);
    for (let i = 0; i < 2; i++) {
      const [, image, inner] = warp.element.children;
      expect([image.getAttribute('x'), inner.getAttribute('width')]).to.eql(['50', '100']);
      expect(warp.bounds()).to.eql({ x: 20, y: 10, width: 100, height: 100 });
      warp.refresh();
    }
  });

  it('leaves out what is clipped away', () => {
    expect(fitted('<svg width="10" height="10"><circle r="50"/></svg>')).to.equal('200 0 10 10');
  });

  it('leaves an empty drawing alone, and refuses a wrong padding', () => {
    expect(fitted('')).to.equal('0 0 100 100');
    expect(() => fitted('', -1)).to.throw(RangeError, 'padding');
  });
});

describe('toSVG', () => {
  afterEach(() => document.body.replaceChildren());

  it('is a well-formed file with the borrowed definitions and styles, in which text stays text', () => {
    document.body.innerHTML =
      '<style>.a{stroke:red}</style><svg><linearGradient id="g" href="#h"/><linearGradient id="h"/></svg>';
    const svg = svgOf(
      '<path class="a" d="M1 1" fill="url(#g)" @click="b" inkscape:label="c"/><sodipodi:namedview/><text>&lt;b>&nbsp;</text>',
    );
    const warp = new Warp(document.body.appendChild(svg));
    warp.transform(shift(1, 0));
    const file = parseXML(warp.toSVG());
    expect(file.namespaceURI).to.equal('http://www.w3.org/2000/svg');
    expect(file.querySelector('path').getAttribute('d')).to.equal('M2 1');
    expect(file.querySelector('path').getAttribute('style')).to.contain('red');
    expect(file.querySelectorAll('#g, #h')).to.have.length(2);
    expect(file.querySelector('text').textContent).to.equal('<b>\u00a0');
  });

  it('refuses a target with several SVGs', () => {
    document.body.innerHTML = '<svg></svg><svg></svg>';
    expect(() => new Warp(document.body).toSVG()).to.throw('exactly one');
  });
});

describe('generated ids', () => {
  it('are the same in every saved file of one drawing, whatever was bound before', () => {
    const save = () =>
      warpOf(
        '<clipPath id="c"><circle r="9"/></clipPath><rect width="9" height="9" clip-path="url(#c)"/>',
      ).toSVG();
    expect(save())
      .to.match(/url\(#warp-/)
      .and.to.equal(save());
  });
});

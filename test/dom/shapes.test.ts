import { expect } from 'chai';
import { dOf, pointsOf, warpOf, wave } from '../support/drawing';
import { readPath, segmentsOf } from '../support/oracle';

const verticesOf = (markup) => segmentsOf(dOf(warpOf(markup))).map(([start]) => String(start));

describe('basic shapes', () => {
  it('start where SVG 2 says and run clockwise, so that dashes stay put', () => {
    expect(verticesOf('<rect x="1" y="2" width="3" height="4"/>')).to.eql([
      '1,2',
      '4,2',
      '4,6',
      '1,6',
    ]);
    expect(verticesOf('<circle cx="5" r="2"/>')).to.eql(['7,0', '5,2', '3,0', '5,-2']);
    expect(verticesOf('<ellipse rx="2" ry="1"/>')).to.eql(['2,0', '0,1', '-2,0', '0,-1']);
    expect(verticesOf('<rect width="10" height="8" ry="2"/>').slice(0, 3)).to.eql([
      '2,0',
      '8,0',
      '10,2',
    ]);
  });

  it('clamp each radius of a rectangle by itself', () => {
    expect(verticesOf('<rect width="10" height="4" rx="9"/>')).to.eql([
      '5,0',
      '10,2',
      '5,4',
      '0,2',
    ]);
  });

  it('close a polygon, and neither a polyline nor a line', () => {
    const warp = warpOf(
      '<polygon points="0,0 9,0 4,7 1"/><polyline points="0,0 9,0 4,7"/><line x2="9"/>',
    );
    expect(
      [0, 1, 2].map((i) =>
        readPath(dOf(warp, i)).map(({ closed, segments }) => [closed, segments.length]),
      ),
    ).to.eql([[[true, 3]], [[false, 2]], [[false, 1]]]);
  });

  it('draw nothing if they had no size', () => {
    const warp = warpOf(
      '<rect width="0" height="4"/><circle r="-1"/><ellipse/><polygon/><path/><path d="none"/>',
    );
    expect([warp.paths.length, warp.pointCount, warp.skipped]).to.eql([6, 0, []]);
  });

  it('keep their attributes and their very children', () => {
    const warp = warpOf(
      '<circle id="a" class="b" r="1" @click="c" style="fill:red"><title>&lt;i></title></circle>',
      { normalize: false },
    );
    const title = warp.element.querySelector('title');
    warp.normalize();
    const path = warp.element.firstChild;
    expect(path.getAttributeNames()).to.eql(['id', 'class', '@click', 'style', 'd']);
    expect([path.localName, path.firstChild, title.textContent]).to.eql(['path', title, '<i>']);
  });

  it('resolve units, percentages and inline styles', () => {
    const start = (markup) => pointsOf(warpOf(markup))[0];
    expect(start('<line x1="1in" y1="3pt"/>')).to.eql([96, 4]);
    expect(start('<svg viewBox="0 0 100 50" height="50"><line x1="10%" y1="10%"/></svg>')).to.eql([
      10, 5,
    ]);
    expect(start('<g font-size="20"><line font-size="50%" x1="2em" y1="1rem"/></g>')).to.eql([
      20, 16,
    ]);
    expect(start('<circle r="1" style="r:5px;cy:calc(10% + 2px)"/>')).to.eql([5, 12]);
    expect(start(`<path d="M1 1" style="d:path('M7 8')"/>`)).to.eql([7, 8]);
  });
});

describe('the fill of an open path', () => {
  it('bends on its open side too', () => {
    expect(dOf(warpOf('<path d="M0 0H8V8" fill="red"/>'))).to.equal('M0 0Q4 0 8 0Q8 4 8 8Q4 4 0 0');
  });

  it('moves to a twin if the path is stroked, so that the open side is not', () => {
    const [fill, stroke] = warpOf('<path id="a" d="M0 0H8V8" fill="red" stroke="blue"/>').element
      .children;
    const looks = [fill, stroke].map((path) =>
      ['id', 'fill', 'stroke'].map((name) => path.getAttribute(name)),
    );
    expect(looks).to.eql([
      [null, 'red', 'none'],
      ['a', 'none', 'blue'],
    ]);
    expect([fill, stroke].map((path) => segmentsOf(path.getAttribute('d')).length)).to.eql([3, 2]);
  });

  it('does not appear on a line that is bent', () => {
    const warp = warpOf('<line x2="90" stroke="red"/><path d="M0 0H9M0 5H4H9" stroke="red"/>');
    warp.deform(wave);
    expect(warp.element.querySelectorAll('[fill=none]')).to.have.length(2);
  });
});

describe('markers', () => {
  const MARKER = '<marker id="m"><path d="M0 0H3V3Z"/></marker>';

  it('stand on the drawn vertices only, and their content is left alone', () => {
    const warp = warpOf(
      `${MARKER}<path d="M0 0H40H80a5 5 0 0 1 0 10Z" fill="none" marker-mid="url(#m)"/>`,
    );
    const [marker, path, carrier] = warp.element.children;
    const vertices = () => segmentsOf(carrier.getAttribute('d')).map(([[x]]) => x);
    warp.interpolate(2);
    warp.transform(wave);
    expect(vertices()).to.eql([0, 40, 80, 80]);
    warp.reset();
    warp.extrapolate(500);
    warp.deform(wave);
    expect(vertices()).to.eql([0, 40, 80, 80]);
    expect([path, carrier].map((each) => each.getAttribute('marker-mid'))).to.eql([
      'none',
      'url(#m)',
    ]);
    expect(marker.outerHTML).to.contain('"M0 0H3V3Z"');
  });

  it('do not appear on a rectangle', () => {
    const warp = warpOf(`${MARKER}<g style="marker:url(#m)"><rect width="5" height="5"/></g>`);
    expect(warp.paths[0].pathElement.getAttribute('marker-end')).to.equal('none');
  });
});

import { expect } from 'chai';
import { pointsOf, shift, warpOf, wave } from '../support/drawing';

/** The element that an attribute of the selected one refers to. */
function referent(warp, selector, name) {
  const [, id] = /url\((.*?)\)/.exec(warp.element.querySelector(selector).getAttribute(name));
  return warp.element.querySelector(id);
}

function expectNumbers(text, expected) {
  const numbers = text.match(/-?[\d.]+(e-\d+)?/g).map((number) => +Number(number).toFixed(4) + 0);
  expect(numbers).to.eql(expected);
}

const boxOf = (element) => ['x', 'y', 'width', 'height'].map((name) => +element.getAttribute(name));

describe('clips and masks', () => {
  it('bend in the space of each user, and are shared by users in one space', () => {
    const warp = warpOf(`<clipPath id="c" transform="translate(1)"><path d="M1 1"/></clipPath>
      <g id="a" clip-path="url(#c)"/><g id="b" clip-path="url(#c)"/><g transform="scale(2)" clip-path="url(#c)"/>`);
    expect(pointsOf(warp)).to.eql([
      [2, 1],
      [4, 2],
    ]);
    expect(referent(warp, '#a', 'clip-path')).to.equal(referent(warp, '#b', 'clip-path'));
  });

  it('resolve bounding-box units', () => {
    const warp =
      warpOf(`<clipPath id="c" clipPathUnits="objectBoundingBox"><path d="M.5 .5"/></clipPath>
      <mask id="m" maskContentUnits="objectBoundingBox"><path d="M1 1"/></mask>
      <g clip-path="url(#c)" mask="url(#m)"><path d="M5 5L15 10" transform="scale(2)"/></g>`);
    expect(pointsOf(warp).slice(3)).to.eql([
      [20, 15],
      [30, 20],
    ]);
    expect(warp.bounds()).to.eql({ x: 10, y: 10, width: 20, height: 10 });
  });

  it('nest, and end at a cycle', () => {
    const warp = warpOf(`<clipPath id="a" clip-path="url(#b)"><path d="M1 1"/></clipPath>
      <clipPath id="b"><path d="M2 2" clip-path="url(#a)"/></clipPath><g clip-path="url(#a)"/>`);
    expect(pointsOf(warp)).to.eql([
      [1, 1],
      [2, 2],
    ]);
  });

  it('keep a <use> in a clip as one, since a group would not clip', () => {
    const warp = warpOf(
      '<defs><path id="p" d="M1 1"/></defs><clipPath id="c"><use xlink:href="#p" x="2"/></clipPath><g clip-path="url(#c)"/>',
    );
    const use = referent(warp, 'g', 'clip-path').firstChild;
    expect(warp.element.querySelector(use.getAttribute('href'))).to.equal(
      warp.paths[0].pathElement,
    );
    expect(pointsOf(warp)).to.eql([[3, 1]]);
  });
});

describe('paint', () => {
  const GRADIENTS = `<linearGradient id="base" gradientUnits="userSpaceOnUse" gradientTransform="scale(2)"/>
    <linearGradient id="g" href="#base"/>`;
  const transformOf = (warp, name = 'fill') =>
    referent(warp, 'path', name).getAttribute('gradientTransform');

  it('follows an affine motion exactly, with no extra call, in transform and deform', () => {
    const warp = warpOf(
      `${GRADIENTS}<g fill="url(#g)" transform="scale(3)"><rect width="9" height="5"/></g>`,
    );
    const shear = ([x, y]) => [x + y + 6, y];
    warp.deform(shear);
    expectNumbers(transformOf(warp), [2, 0, 2, 2, 2, 0]);
    warp.interpolate(2);
    warp.extrapolate(9);
    warp.transform(shear);
    expectNumbers(transformOf(warp), [2, 0, 2, 2, 2, 0]);
    expect(pointsOf(warp)).to.have.length(warp.pointCount);
    warp.refresh();
    warp.deform(shear);
    expectNumbers(transformOf(warp), [2, 0, 4, 2, 4, 0]);
  });

  it('turns with a line, which has no second direction to fit', () => {
    const warp = warpOf(`${GRADIENTS}<line x2="9" stroke="url(#g)"/>`);
    warp.transform(([x, y]) => [-y, x]);
    expectNumbers(transformOf(warp, 'stroke'), [0, 2, -2, 0, 0, 0]);
  });

  it('does not drift in a long animation', () => {
    const warp = warpOf(`${GRADIENTS}<circle r="40" fill="url(#g)"/>`);
    warp.transform(([x, y]) => [x, y, y]);
    for (let i = 50; i >= 0; i--) warp.transform(([x, , y]) => [x, y + i * Math.sin(x + i)]);
    expectNumbers(transformOf(warp), [2, 0, 0, 2, 0, 0]);
  });

  it('in bounding-box units is left to the browser', () => {
    const warp = warpOf(
      '<pattern id="p"><path d="M1 1"/></pattern><rect width="9" height="5" fill="url(#p)"/>',
    );
    expect([referent(warp, 'svg > path', 'fill').id, warp.paths.length]).to.eql(['p', 1]);
  });

  it('takes its context from the <use> that is replaced', () => {
    const warp = warpOf(
      '<defs><circle id="c" r="1" fill="context-stroke"/></defs><use href="#c" stroke="red"/>',
    );
    expect(warp.paths[0].pathElement.getAttribute('fill')).to.equal('red');
  });
});

describe('user-space regions', () => {
  const REGION = 'x="0" y="0" width="100" height="10"';
  const markup = `<filter id="f" filterUnits="userSpaceOnUse" ${REGION}><feFlood x="5"/></filter>
    <mask id="m" maskUnits="userSpaceOnUse" ${REGION}><rect ${REGION}/></mask>
    <g filter="url(#f)" mask="url(#m)"><rect ${REGION}/></g>`;

  it('move with their shapes', () => {
    const warp = warpOf(markup);
    warp.transform(shift(7, 50));
    expect(boxOf(referent(warp, 'g', 'mask'))).to.eql([7, 50, 100, 10]);
    expect(boxOf(referent(warp, 'g', 'filter'))).to.eql([7, 50, 100, 10]);
    expect(boxOf(referent(warp, 'g', 'filter').firstChild)).to.eql([12, 50, 100, 10]);
  });

  it('do not crop what is bent', () => {
    const warp = warpOf(markup);
    warp.deform(wave);
    const [, y, , height] = boxOf(referent(warp, 'g', 'mask'));
    expect(y).to.be.within(-12, -4);
    expect(y + height).to.be.within(14, 22);
  });
});

describe('style sheets', () => {
  const styleOf = (element, name) =>
    element.style.getPropertyValue(name) || element.getAttribute(name) || '';

  it('still reach a shape by its old tag, and not by its new one', () => {
    const warp =
      warpOf(`<style>line{stroke:red} .a{stroke:blue} path{opacity:.5;stroke-width:9} circle + g{fill:pink}</style>
      <line x2="9" stroke-width="2"/><line class="a" x2="9"/><circle r="1"/><g/>`);
    const [plain, classed] = warp.paths.map(({ pathElement }) => pathElement);
    expect(['stroke', 'opacity', 'stroke-width'].map((name) => styleOf(plain, name))).to.eql([
      'red',
      'unset',
      '2',
    ]);
    expect(styleOf(classed, 'stroke')).to.equal('');
    expect(styleOf(warp.element.lastChild, 'fill')).to.equal('pink');
  });

  it('still reach a copy by the id that it has lost', () => {
    const warp = warpOf(
      '<style>#p{fill:red!important} defs path{stroke:blue}</style><defs><path id="p" d="M0 0"/></defs><use href="#p"/>',
    );
    const { pathElement } = warp.paths[0];
    expect([styleOf(pathElement, 'fill'), styleOf(pathElement, 'stroke')]).to.eql(['red', '']);
  });
});

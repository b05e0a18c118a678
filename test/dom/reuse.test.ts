import { expect } from 'chai';
import { Warp } from '../../src';
import { document, dOf, pointsOf, shift, svgOf, warpOf } from '../support/drawing';

describe('<use>', () => {
  afterEach(() => document.body.replaceChildren());

  it('bends each copy where it stands, and doubles no id', () => {
    const warp = warpOf(`<defs><g id="g"><path id="p" d="M1 1"/><use href="#p" y="5"/></g></defs>
      <use xlink:href="#g" x="10" fill="red" id="u"/><use href="#p" x="1" transform="scale(2)"/>`);
    expect(pointsOf(warp)).to.eql([
      [11, 1],
      [11, 6],
      [4, 2],
    ]);
    expect([...warp.element.querySelectorAll('[id]')].map(({ id }) => id)).to.eql(['g', 'p', 'u']);
    expect(warp.paths[1].pathElement.closest('[fill=red]').id).to.equal('u');
  });

  it('fits a symbol to its box, and bends its implicit clip', () => {
    const warp = warpOf(
      '<symbol id="s" viewBox="0 0 2 2"><path d="M1 1"/></symbol><use href="#s" x="10" width="20" height="20"/>',
    );
    expect(pointsOf(warp).slice(0, 4)).to.eql([
      [20, 10],
      [10, 0],
      [20, 0],
      [30, 0],
    ]);
    expect(warp.paths[1].pathElement.parentNode.localName).to.equal('clipPath');
  });

  it('leaves a sprite elsewhere in the page untouched', () => {
    const sprite = document.body.appendChild(
      svgOf(
        '<clipPath id="c"><circle r="4"/></clipPath><rect id="r" width="2" height="2" clip-path="url(#c)"/>',
      ),
    );
    const markup = sprite.outerHTML;
    const warp = new Warp(document.body.appendChild(svgOf('<use href="#r"/>')));
    warp.transform(shift(1, 0));
    expect([dOf(warp, 0).slice(0, 4), dOf(warp, 1).slice(0, 4), sprite.outerHTML]).to.eql([
      'M1 0',
      'M5 0',
      markup,
    ]);
  });

  it('keeps two copies of one file apart', () => {
    const markup = '<path id="p" d="M1 1"/><use href="#p" x="5"/>';
    const [first, second] = [0, 1].map(() => document.body.appendChild(svgOf(markup)));
    new Warp(first).transform(shift(50, 0));
    expect(document.querySelector('#p').getAttribute('d')).to.equal('M1 1');
    expect(pointsOf(new Warp(second))).to.eql([
      [1, 1],
      [6, 1],
    ]);
  });

  it('copies an ignored path with its data', () => {
    const warp = warpOf(
      '<defs><g id="g"><path d="M1 1h2" data-warp="ignore"/></g></defs><use href="#g"/>',
    );
    expect([...warp.element.querySelectorAll('path')].map((path) => path.getAttribute('d'))).to.eql(
      ['M1 1h2', 'M1 1h2'],
    );
  });

  it('keeps an ignored <use> of a bent shape as it was, through another <use> too', () => {
    const warp = warpOf(
      '<path id="p" d="M1 1"/><g id="g"><use href="#p"/></g><use href="#g" data-warp="ignore"/>',
    );
    warp.transform(shift(5, 0));
    expect(warp.element.querySelector('#g').innerHTML).to.equal('<use href="#p"></use>');
    expect(warp.element.querySelector('#p').getAttribute('d')).to.equal('M1 1');
  });

  it('stops at a cycle, and lists it', () => {
    const warp = warpOf('<g id="g"><path d="M1 1"/><use href="#g"/></g><use id="u" href="#u"/>');
    expect([warp.pointCount, warp.skipped.length]).to.eql([1, 2]);
  });

  it('refuses a bomb, and deep nesting, with nothing changed', () => {
    const levels = Array.from(
      { length: 30 },
      (_, i) => `<g id="a${i + 1}"><use href="#a${i}"/><use href="#a${i}"/></g>`,
    );
    const bomb = svgOf(
      `<rect width="1" height="1"/><defs><path id="a0" d="M0 0"/>${levels.join('')}</defs><use href="#a30"/>`,
    );
    const markup = bomb.outerHTML;
    expect(() => new Warp(bomb)).to.throw(RangeError, '50000');
    expect(bomb.outerHTML).to.equal(markup);
    expect(() => warpOf('<g>'.repeat(300))).to.throw(RangeError, '256');
  });
});

describe('what does not bend', () => {
  it('is listed with a remedy', () => {
    const warp =
      warpOf(`<text>a</text><image/><foreignObject></foreignObject><use href="other.svg#a"/><use href="#none"/>
      <path d="M0 0L1"/><path d="M0 0H9V9Z" fill="url(other.svg#b)"/><g style="clip-path:circle(4px)"/>
      <circle r="1"><animate attributeName="r"/></circle><a transform="scale(0)"/>`);
    expect(warp.skipped.map(({ element }) => element)).to.eql([...warp.element.children]);
    for (const { reason } of warp.skipped) expect(reason).to.match(/^[A-Z].+\. [A-Z].+\.$/);
  });

  it('includes a picture that fills a shape, as Figma exports one', () => {
    const warp = warpOf(
      '<rect width="9" height="9" fill="url(#p)"/><defs><pattern id="p"><use href="#i"/></pattern><image id="i"/></defs>',
    );
    expect(warp.skipped.map(({ element }) => element)).to.eql([warp.paths[0].pathElement]);
  });

  it('is left alone, and not listed, if it is excluded', () => {
    const markup =
      '<g class="keep"><rect width="1" height="1"></rect><text></text></g><path d="M0 0h1" data-warp="ignore"></path>';
    const warp = warpOf(markup, { exclude: '.keep' });
    warp.transform(shift(1, 1));
    expect([warp.element.innerHTML, warp.skipped]).to.eql([markup, []]);
  });

  it('includes text, but not the path that it is set on', () => {
    const warp = warpOf(
      '<defs><path id="p" d="M1 1"/><path d="M2 2"/></defs><text><textPath href="#p">a</textPath></text>',
    );
    expect(pointsOf(warp)).to.eql([[1, 1]]);
  });

  it('includes text, whose path gains no closing edge that would move it along', () => {
    const warp =
      warpOf(`<defs><path id="p" d="M0 0Q5 5 9 0" fill="red"/></defs><path d="M0 0Q5 5 9 0" fill="transparent"/>
  <text><textPath href="#p" startOffset="50%">a</textPath></text>`);
    expect([dOf(warp, 0), dOf(warp, 1)]).to.eql(['M0 0Q5 5 9 0', 'M0 0Q5 5 9 0']);
  });

  it('excludes the definitions of an SVG that draws nothing else', () => {
    expect(pointsOf(warpOf('<clipPath id="c"><path d="M1 1"/></clipPath>'))).to.eql([[1, 1]]);
  });
});

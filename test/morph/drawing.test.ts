import { expect } from 'chai';
import { describe, it } from 'mocha';
import { morphDrawing } from '../../src/morph';
import * as P from '../../src/path';
import { svgOf } from '../support/drawing';
import { expectNear } from '../support/near';

const BOX = '<rect x="10" y="10" width="20" height="20" fill="#f00"/>';

/** Draws a morph, and returns what it has added to the first drawing. */
function drawn(from, to, t = 0.5, options?) {
  const svg = svgOf(from);
  morphDrawing(svg, typeof to === 'string' ? svgOf(to) : to, options).draw(t);
  return svg.lastElementChild;
}
const pathsOf = (group) => [...group.children].filter(({ localName }) => localName === 'path');
const boxOf = (path) => Object.values(P.bounds(path.getAttribute('d')));
const valuesOf = (element, ...names) => names.map((name) => element.getAttribute(name));

describe('morphDrawing', () => {
  it('resolves uses, transforms and both viewBoxes', () => {
    const to = svgOf(
      '<defs><rect id="a" width="1" height="1"/></defs><g transform="scale(2)" fill="#f00"><use href="#a" x="3" y="3"/></g>',
      'viewBox="0 0 10 10"',
    );
    expectNear(pathsOf(drawn(BOX, to)).map(boxOf), [35, 35, 20, 20], 0.01);
  });

  it('blends colours in OKLab, and widths and opacities evenly', () => {
    const [path] = pathsOf(
      drawn(
        '<rect width="9" height="9" fill="red" stroke="#000" stroke-width="2" opacity="0.2"/>',
        '<rect width="3" height="3" transform="scale(3)" fill="rgb(0, 0, 255)" stroke="white" stroke-width="2"/>',
      ),
    );
    // These are what CSS's color-mix(in oklab, …) gives.
    expect(valuesOf(path, 'fill', 'stroke')).to.eql(['#8c53a2', '#636363']);
    expectNear(valuesOf(path, 'stroke-width', 'opacity').map(Number), [4, 0.6]);
  });

  it('fades a paint that only one shape has without darkening it, and leaves currentColor to the page', () => {
    const outline = '<circle r="9" fill="none" stroke="currentColor"/>';
    const [path] = pathsOf(
      drawn(outline, '<circle r="9" fill="#fc0" stroke="currentColor"/>', 0.25),
    );
    expect(valuesOf(path, 'fill', 'fill-opacity', 'stroke')).to.eql([
      '#ffcc00',
      '0.25',
      'currentColor',
    ]);
  });

  it('pairs shapes by colour, or by place if it is told to, and by their ids above all', () => {
    const bars = (a, b, ids = ['', '']) =>
      `<rect ${ids[0]} width="9" height="40" fill="${a}"/><rect ${ids[1]} x="10" width="9" height="40" fill="${b}"/><rect x="90" width="9" height="99"/>`;
    const lefts = (...args) => pathsOf(drawn(...args)).map((path) => boxOf(path)[0]);
    expect(lefts(bars('gold', 'navy'), bars('navy', 'gold'), 0.25)).to.eql([2.5, 7.5, 90]);
    expect(lefts(bars('gold', 'navy'), bars('navy', 'gold'), 0.25, { match: 'place' })).to.eql([
      0, 10, 90,
    ]);
    const ids = ['id="left-eye"', 'id="right-eye"'];
    expect(lefts(bars('red', 'navy', ids), bars('red', 'navy', [...ids].reverse()), 0.25)).to.eql([
      2.5, 7.5, 90,
    ]);
  });

  it('stacks as the nearer drawing does, with new shapes above what they lie on', () => {
    const [red, blue, dot] = [
      BOX,
      '<circle cx="60" cy="60" r="30" fill="#00f"/>',
      '<circle cx="20" cy="20" r="2" fill="#fff"/>',
    ];
    const fills = (t) =>
      pathsOf(drawn(red + blue, blue + red + dot, t)).map((path) => path.getAttribute('fill'));
    expect(fills(0.4)).to.eql(['#ff0000', '#ffffff', '#0000ff']);
    expect(fills(0.6)).to.eql(['#0000ff', '#ff0000', '#ffffff']);
  });

  it('opens the hole of an evenodd shape before the fill rule changes', () => {
    const ends = [
      '<path d="M0 0H90V90H0Z"/>',
      '<path fill-rule="evenodd" d="M0 0H90V90H0ZM20 20H70V70H20Z"/>',
    ];
    for (const group of [drawn(ends[0], ends[1], 0.45), drawn(ends[1], ends[0], 0.55)]) {
      const [d, rule] = valuesOf(pathsOf(group)[0], 'd', 'fill-rule');
      expect([rule, P.contains(d, [45, 45])]).to.eql(['nonzero', false]);
    }
  });

  it('keeps the bars of a stack on each other, and pairs them by colour', () => {
    const stack = (...heights) =>
      heights
        .map((height, i) => {
          const y = heights.slice(0, i + 1).reduce((rest, each) => rest - each, 90);
          return `<rect y="${y}" width="9" height="${height}" fill="${['red', 'gold', 'navy'][i]}"/>`;
        })
        .join('');
    const spans = (a, b) =>
      pathsOf(drawn(a, b, 0.5, { match: 'place' })).map((path) => [boxOf(path)[1], boxOf(path)[3]]);
    expectNear(spans(stack(10, 20, 30), stack(30, 10, 0)), [70, 20, 55, 15, 40, 15]);
    expectNear(spans(stack(10, 0, 30), stack(30, 10, 10)), [70, 20, 65, 5, 45, 20]);
  });

  it('closes the slice of a series that goes, and opens that of a new one', () => {
    const slice = (fill, from, to) =>
      `<path fill="${fill}" d="${P.fan([50, 50], 20, 40, from, to)}"/>`;
    const [a, b] = [
      slice('red', -90, 0) + slice('gold', 0, 270),
      slice('red', -90, 90) + slice('navy', 90, 270),
    ];
    const shares = pathsOf(drawn(a, b, 0.5, { match: 'place' })).map((path) => [
      path.getAttribute('fill'),
      Math.round(P.area(path.getAttribute('d')) / (150 * Math.PI)),
    ]);
    expect(Object.fromEntries(shares)).to.eql({ '#ff0000': 3, '#ffd700': 3, '#000080': 2 });
  });

  it('says so if a drawing could not be parsed', () => {
    const svg = svgOf(BOX);
    const parser = new svg.ownerDocument.defaultView.DOMParser();
    expect(() =>
      morphDrawing(svg, parser.parseFromString('<svg><g></svg>', 'image/svg+xml')),
    ).to.throw(TypeError, 'toSvg is not well-formed XML');
  });

  it('morphs the elements of an icon as one path', () => {
    const [path, other] = pathsOf(
      drawn(
        '<path d="M0 0L10 5L0 10Z"/>',
        '<rect width="3" height="10"/><rect x="7" width="3" height="10"/>',
      ),
    );
    expect(other).to.equal(undefined);
    expect(P.subpaths(path.getAttribute('d')).map((part) => P.area(part) > 15)).to.eql([
      true,
      true,
    ]);
  });

  it('blends like gradients, and cross-fades unlike ones on one moving shape', () => {
    const painted = (tag, color, x) =>
      `<${tag} id="g"><stop stop-color="${color}"/><stop offset="1" stop-color="#fff"/></${tag}><rect x="${x}" width="20" height="20" fill="url(#g)"/>`;
    const like = drawn(painted('linearGradient', 'red', 0), painted('linearGradient', 'blue', 40));
    const gradient = like.querySelector(/#[^)]+/.exec(pathsOf(like)[0].getAttribute('fill'))[0]);
    expectNear(valuesOf(gradient, 'x1', 'x2').map(Number), [20, 40]);
    expect(gradient.firstChild.getAttribute('stop-color')).to.equal('#8c53a2');

    const unlike = [
      ...drawn(
        painted('linearGradient', 'red', 0),
        painted('radialGradient', 'blue', 40),
      ).querySelectorAll('path'),
    ];
    expect(unlike.map((path) => [boxOf(path)[0], path.getAttribute('opacity')])).to.eql([
      [20, '1'],
      [20, '0.5'],
    ]);
  });

  it('cross-fades text, unless both drawings have the same', () => {
    const texts = [
      ...drawn(
        '<text>a</text><text>same</text>',
        '<text>b</text><text>same</text>',
        0.25,
      ).querySelectorAll('text'),
    ];
    const opacities = Object.fromEntries(
      texts.map((text) => [text.textContent, text.parentNode.getAttribute('opacity')]),
    );
    expect(texts).to.have.length(3);
    expect(opacities).to.eql({ a: '0.75', b: '0.25', same: '1' });
  });

  it('morphs through the frame that a design tool clips to, but not through a clip that cuts', () => {
    const clipped = (side) =>
      `<clipPath id="c"><rect width="${side}" height="${side}"/></clipPath><g clip-path="url(#c)">${BOX}</g>`;
    expect(drawn(BOX, clipped(100)).querySelectorAll('rect')).to.have.length(1);
    expect(drawn(BOX, clipped(20)).querySelectorAll('g rect')).to.have.length.above(1);
  });

  it('puts back the markup and the elements, and never changes the second drawing', () => {
    const [svg, to] = [
      svgOf(`<title>Box</title>${BOX}<g style="fill: teal">${BOX}</g>`),
      svgOf('<circle r="5"/>'),
    ];
    const [before, children] = [[svg.outerHTML, to.outerHTML], [...svg.children]];
    const [first, second] = [morphDrawing(svg, to), morphDrawing(svg, to)];
    for (const end of [() => second.restore(), () => second.draw(0)]) {
      for (const t of [0.3, 1, 1.2]) first.draw(t);
      second.draw(0.6);
      expect(svg.children).to.have.length(4);
      end();
      expect([svg.outerHTML, to.outerHTML]).to.eql(before);
      expect([...svg.children]).to.have.ordered.members(children);
    }
  });

  it('starts from what an earlier morph shows, and puts that back', () => {
    const svg = svgOf(BOX);
    const own = svg.outerHTML;
    const at = (x) => svgOf(BOX.replace('x="10"', `x="${x}"`));
    for (const [t, left] of [
      [1, 50],
      [0.5, 30],
    ]) {
      const first = morphDrawing(svg, at(50));
      first.draw(t);
      const shown = svg.outerHTML;
      const second = morphDrawing(svg, at(70));
      second.draw(0.5);
      expectNear(pathsOf(svg.lastElementChild).map(boxOf), [(left + 70) / 2, 10, 20, 20], 0.01);
      expect(svg.children).to.have.length(2);
      second.restore();
      expect(svg.outerHTML).to.equal(shown);
      first.restore();
      expect(svg.outerHTML).to.equal(own);
    }
  });

  it('copies no code and no id from the second drawing', () => {
    const to =
      '<script>go()</script><a href="javascript:go()"><text id="t" onclick="go()">&lt;b&gt;<set attributeName="onclick" to="go()"/></text></a><foreignObject><iframe srcdoc="go()"></iframe><p onmouseover="go()">Hi</p></foreignObject>';
    for (const t of [0.5, 1]) {
      const group = drawn(BOX, to, t);
      expect(group.outerHTML).not.to.contain('go()').and.not.to.contain('id="t"');
      expect(group.textContent).to.equal('<b>Hi');
    }
  });

  it('takes empty drawings, and references that lead in a circle', () => {
    const circle =
      '<pattern id="p" href="#p"><rect fill="url(#p)"/></pattern><g id="g"><use href="#g"/><rect width="5" height="5" fill="url(#p)"/></g>';
    expect(pathsOf(drawn('', ''))).to.eql([]);
    expectNear(pathsOf(drawn('', BOX)).map(boxOf), [15, 15, 10, 10]);
    expect(drawn(BOX, circle).querySelectorAll('pattern')).to.have.length(1);
  });

  it('refuses wrong arguments and too many shapes, and changes nothing', () => {
    const svg = svgOf(BOX);
    const before = svg.outerHTML;
    expect(() => morphDrawing(svg, svg.firstChild)).to.throw(TypeError, 'toSvg');
    expect(() => morphDrawing(svg, svg, { pairs: [] })).to.throw(TypeError, 'pairs');
    expect(() => morphDrawing(svg, svg).draw(NaN)).to.throw(RangeError, 't must be');
    expect(() => morphDrawing(svg, svgOf(BOX.repeat(2001)))).to.throw(RangeError, '2000 shapes');
    expect(svg.outerHTML).to.equal(before);
  });
});

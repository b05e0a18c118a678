import { expect } from 'chai';
import { parseSelectorList, selectorTextOf, specificityOf } from '../../src/dom/read/selector';
import { warpOf } from '../support/drawing';

describe('a selector', () => {
  // The first five are examples of Selectors Level 4, section 17.
  const SPECIFICITIES = {
    'UL OL+LI': [0, 0, 3],
    'H1 + *[REL=up]': [0, 1, 1],
    '#s12:not(FOO)': [1, 0, 1],
    '.foo :is(.bar, #baz)': [1, 1, 0],
    ':nth-child(even of li, .item)': [0, 2, 0],
    '.qux:where(em, #foo#bar)': [0, 1, 0],
    '[title="a, b > (c"] .w-1\\/2\\:x': [0, 2, 0],
  };
  for (const [text, [ids, classes, types]] of Object.entries(SPECIFICITIES)) {
    it(`${text} has the specificity ${ids},${classes},${types}`, () => {
      const list = parseSelectorList(text);
      expect(list.map(specificityOf)).to.eql([1e6 * ids + 1e3 * classes + types]);
      expect(parseSelectorList(selectorTextOf(list[0]))).to.eql(list);
    });
  }
});

describe('without a browser', () => {
  it('a replaced shape keeps the rule that wins by its strongest argument, not by their sum', () => {
    const warp = warpOf(
      '<style>:is(.c,.d) rect{fill:red} .c .a{fill:blue} .c rect.a{stroke:red}</style><g class="c"><rect class="a" width="9" height="9"/></g>',
    );
    const path = warp.paths[0].pathElement;
    expect([path.getAttribute('fill'), path.style.fill, path.getAttribute('stroke')]).to.eql([
      null,
      '',
      'red',
    ]);
  });

  it('the bounds leave out what a <switch> does not draw', () => {
    const warp = warpOf(`<switch><rect systemLanguage="tlh" width="70" height="70"/>
      <rect width="9" height="9"/><rect width="50" height="50"/></switch>`);
    expect(warp.bounds()).to.eql({ x: 0, y: 0, width: 9, height: 9 });
  });

  it('a gradient that a <use> gives as context-fill is laid out on all that it draws', () => {
    const { element } = warpOf(`<linearGradient id="ramp"/><use href="#pair" fill="url(#ramp)"/>
      <defs><g id="pair" fill="context-fill"><rect width="9" height="60"/><rect x="61" width="9" height="9"/></g></defs>`);
    const transforms = [...element.querySelectorAll('[gradientTransform]')].map((each) =>
      each.getAttribute('gradientTransform'),
    );
    expect(transforms).to.eql(Array(2).fill('matrix(70,0,0,60,0,0)'));
  });

  it('an open side that stays straight is listed', () => {
    const codesOf = (attributes) =>
      warpOf(`<path d="M0 0H50V50" ${attributes}/>`).skipped.map(({ code }) => code);
    expect(
      ['', 'fill="red" stroke="red" opacity=".5"', 'fill="none"', 'fill="red"'].map(codesOf),
    ).to.eql([['open-fill'], ['open-fill'], [], []]);
  });
});

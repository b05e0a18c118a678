import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { describe, it } from 'mocha';
import { Warp } from '../../src';
import * as P from '../../src/path';
import { expectNear } from '../support/near';

const rect = (width: string): string => `<rect width="${width}" height="1"/>`;
const widthOf = (path: P.PathLike): number => P.bounds(path).width;

/** A title, the content of an `<svg>`, the style sheet of the page, and the width of the rectangle. */
const CASES: [string, string, string, number][] = [
  ['the default font size', rect('2em'), '', 32],
  ['an inherited attribute', `<g font-size="10"><g>${rect('2em')}</g></g>`, '', 20],
  [
    'relative font sizes',
    `<g font-size="150%"><g style="font-size:2em">${rect('2ex')}</g></g>`,
    '',
    48,
  ],
  ['keywords', `<g font-size="x-large"><g font-size="smaller">${rect('2em')}</g></g>`, '', 40],
  [
    'a style element',
    `<style>.a rect{font-size:5px}</style><g class="a">${rect('2em')}</g>`,
    '',
    10,
  ],
  ['a variable', '<rect style="--w:2em;width:var(--w)" height="1"/>', '', 32],
  ['the font size of the page', rect('2em'), 'html{font-size:10px}body{font-size:3em}', 60],
  [
    'the font size of the root',
    `<g font-size="50">${rect('2rem')}</g>`,
    'html{font-size:2rem}',
    64,
  ],
  ['a unit of the root font', rect('2rch'), 'html{font-size:10px}', 10],
  ['the window', rect('50dvw'), '', 512],
];

describe('relative lengths under jsdom', () => {
  for (const [title, content, css, width] of CASES) {
    it(`follow ${title}, in fromElement as in Warp`, () => {
      const { document } = new JSDOM(`<style>${css}</style><svg>${content}</svg>`).window;
      const shape = document.querySelector('rect');
      expectNear(widthOf(P.fromElement(shape)), width);
      new Warp(document.querySelector('svg')).transform((point) => point);
      expectNear(widthOf(P.fromElement(document.querySelector('path'))), width);
      expectNear(widthOf(P.fromElement(shape)), width);
    });
  }

  it('are inherited in a file without xmlns', () => {
    const markup = `<svg font-size="5"><g style="font-size:2em">${rect('2em')}</g></svg>`;
    const { document } = new JSDOM(markup, { contentType: 'image/svg+xml' }).window;
    expect(widthOf(P.fromElement(document.querySelector('rect')))).to.equal(20);
  });
});

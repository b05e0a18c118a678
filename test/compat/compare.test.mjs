import { expect } from 'chai';
import { describe, it } from 'mocha';
import { FIRST_RELEASE } from './releases.mjs';

const { differences } = await FIRST_RELEASE.load('compare.mjs');
const { near, outline, silhouette } = await FIRST_RELEASE.load('program/promised.mjs');

const outlines = (...data) => data.map((d) => outline(d, 0.01));
const SQUARE = 'M0 0H10V10H0Z';

const SAME = {
  'rounding noise': [0.3, 0.1 + 0.2],
  'a further field': [{ id: 'a' }, { id: 'a', code: 'text' }],
  'a number within its allowance': [near([1], 0.1), near([1.05], 0.1)],
  'another start and more vertices': outlines(SQUARE, 'm10 0v5 5h-10L0 0z'),
  'a quadratic as a cubic': outlines('M0 0Q30 30 60 0', 'M0 0C20 20 40 20 60 0'),
  'a curve in shorthand': outlines('M0 0Q5 5 10 0Q15 -5 20 0', 'M0 0q5 5 10 0t10 0'),
  'a silhouette run backwards': [silhouette(SQUARE, 0.01), silhouette('M0 0V10H10V0Z', 0.01)],
};

const DIFFERENT = {
  'a changed number': [1, 1.000001],
  'a number that is no longer finite': [0, null],
  'a changed string': ['M0 0L1 1', 'M0 0L1 1.0'],
  'a missing field': [{ x: 0 }, {}],
  'a longer list': [[1], [1, 2]],
  'a number past its allowance': [near([1], 0.1), near([1.2], 0.1)],
  'a changed path': [
    { version: 1, commands: [['M', 0, 0]] },
    { version: 1, commands: [['M', 0, 1]] },
  ],
  'a curve that strays': outlines('M0 0Q30 30 60 0', 'M0 0Q30 30.1 60 0'),
  'a gap in a line': [silhouette('M0 0H10', 0.01), silhouette('M0 0H4M6 0H10', 0.01)],
  'a further subpath': [silhouette(SQUARE, 0.01), silhouette(`${SQUARE}M4 4H6`, 0.01)],
  'an outline that is gone': outlines(SQUARE, ''),
  'a lost close': outlines(SQUARE, 'M0 0H10V10H0V0'),
  'a closed outline run backwards': outlines(SQUARE, 'M0 0V10H10V0Z'),
  'an open outline run backwards': outlines('M0 0H10', 'M10 0H0'),
};

describe('the comparison of results', () => {
  for (const [title, [recorded, actual]] of Object.entries(SAME)) {
    it(`allows ${title}`, () => {
      expect(differences(recorded, actual)).to.eql([]);
    });
  }
  for (const [title, [recorded, actual]] of Object.entries(DIFFERENT)) {
    it(`reports ${title}`, () => {
      expect(differences(recorded, actual)).to.have.length(1);
    });
  }
});

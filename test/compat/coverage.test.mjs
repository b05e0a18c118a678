import { expect } from 'chai';
import { describe, it } from 'mocha';
import { FIRST_RELEASE, RELEASES } from './releases.mjs';
import { unexercised } from './unexercised.mjs';

for (const release of RELEASES) {
  describe(`the program of ${release.name}`, () => {
    it('uses every function, member, parameter and option that was declared', () => {
      expect(unexercised(release)).to.eql([]);
    });
  });
}

describe('the search for what a program leaves out', () => {
  it('finds a function, a member, a parameter and an option whose use is taken out', () => {
    const edit = (text) =>
      text
        .replace('P.toCubics(MIXED),', '')
        .replace('warp.reset();', '')
        .replace('Warp.TO_CURVE]', ']')
        .replace('| Warp.TO_CURVE', '')
        .replace('warp.fitViewBox(5);', '')
        .replace(', seed: 12', '');
    expect(unexercised(FIRST_RELEASE, edit)).to.have.members([
      'path.d.mts: toCubics',
      'path.d.mts: toCubics(path)',
      'Warp.reset',
      'Warp.TO_CURVE',
      'Warp.fitViewBox(padding)',
      'index.d.mts: noise(options).seed',
    ]);
  });
});

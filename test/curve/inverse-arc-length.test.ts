import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { ArcLengthTable } from '../../src/curve/arc-length-table';
import { inverseArcLength } from '../../src/curve/inverse-arc-length';

describe('the quick look-up of a place by length', () => {
  it('inverts the length, also where a curve stands still', () => {
    // A small grid makes coincident handles and cusps common.
    const cubic = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(fc.array(cubic, { minLength: 1, maxLength: 3 }), (segments) => {
        const table = new ArcLengthTable(segments);
        const placeAt = inverseArcLength(segments, table);
        for (let i = 0; i <= 97; i++) {
          const length = (table.total * ((i * 31) % 98)) / 97;
          expect(table.lengthAt(placeAt(length))).to.be.closeTo(length, 1e-8 * table.total);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

import { expect } from 'chai';
import { describe, it } from 'mocha';
import { FIRST_RELEASE, RELEASES } from './releases.mjs';
import { typeBreaks } from './type-breaks.mjs';

for (const release of RELEASES) {
  describe(`the declarations of ${release.name}`, () => {
    for (const form of ['import', 'require']) {
      it(`still hold by ${form}`, () => {
        expect(typeBreaks(release, form)).to.eql([]);
      });
    }
  });
}

/** Each is a pattern in the current declarations, its replacement, and the complaint that follows. */
const BREAKS = {
  'a removed export': [/(export \{.*) twirl,/, '$1', 'twirl is gone'],
  'a removed type': [/(export type \{.*) Side,/, '$1', 'Side is gone'],
  'a removed method': [/\breset\(\): void;/, '', 'Warp.reset is gone'],
  'a removed option': [/\bmiterLimit\?: number;/, '', 'offset(options).miterLimit is gone'],
  'a removed option in a union': [/\bmaxPoints\?: number;/, '', 'Warp(options).maxPoints is gone'],
  'a removed option in a list': [
    /\bstyle\?: .*;/,
    '',
    'outlineText(options).fonts[].style is gone',
  ],
  'a removed parameter': [/fitViewBox\(.*\)/, 'fitViewBox()', 'fitViewBox(padding) is gone'],
  'a removed choice': [" | 'fisheye'", '', 'preset(name) no longer takes "fisheye"'],
  'a narrowed parameter': [
    /(function area\(\w+): PathLike/,
    '$1: Path',
    'area(path) no longer takes string',
  ],
  'a narrowed parameter of a method': [
    /(removeAnchor\(\w+): .*\)/,
    '$1: number)',
    'removeAnchor(anchor) no longer takes Anchor',
  ],
  'a list that must now be writable': [
    /(function polygon\(\w+): readonly/,
    '$1:',
    'polygon(points) no longer takes',
  ],
  'a new required parameter': [
    'function empty()',
    'function empty(size: number)',
    'empty needs more arguments',
  ],
  'a new required option': [
    'interface NoiseOptions {',
    '$& grain: number;',
    'noise(options).grain is now required',
  ],
  'an option that is now required': [
    'cells?:',
    'cells:',
    'meshImages(options).cells is now required',
  ],
  'a changed result': [
    /(function segmentCount\(.*\)): number/,
    '$1: string',
    'segmentCount() may now give string',
  ],
  'a widened result': [
    /(function findVertex\(.*\): number)/,
    '$1 | null',
    'findVertex() may now give null',
  ],
  'a field that may now be missing': [
    'similarity: number',
    'similarity?: number',
    'matchVertices().similarity may now be missing',
  ],
  'a removed field of a promised result': [
    /\brestore\(\): void;/,
    '',
    'meshImages()[].restore is gone',
  ],
  'a changed argument of a callback': [
    '(seconds: number)',
    '(seconds: string)',
    'animate(frame)(seconds) may now give string',
  ],
};

/** Each is a pattern in the current declarations, and its replacement. */
const ADDITIONS = {
  'a new export': [/^export \{/m, 'declare function brandNew(): void;\nexport { brandNew,'],
  'a new option': ['interface DeformOptions {', '$& brandNew?: boolean;'],
  'a new choice': ["'fisheye'", "$& | 'brandNew'"],
  'a new method': ['declare class Warp {', '$& brandNew(): void;'],
  'a new method of a Path': ['interface Path {', '$& brandNew(): void;'],
  'a new field of a result': ['interface Skipped {', '$& brandNew: string;'],
  'a new optional parameter': ['function empty()', 'function empty(brandNew?: number)'],
  'a widened parameter': [/(function textToPath\(.*?FontSource)/, '$1 | readonly Blob[]'],
};

/** Compiles once with all the changes, and fails if one of them finds nothing to change. */
function breaksAfter(form, changes) {
  const unapplied = new Set(changes);
  const breaks = typeBreaks(FIRST_RELEASE, form, (text) => {
    let edited = text;
    for (const change of changes) {
      const next = edited.replace(change[0], change[1]);
      if (next !== edited) unapplied.delete(change);
      edited = next;
    }
    return edited;
  });
  expect([...unapplied], 'changes that no longer match the declarations').to.eql([]);
  return breaks.join('\n');
}

describe('the comparison of declarations', () => {
  let complaints;
  for (const [title, [, , complaint]] of Object.entries(BREAKS)) {
    it(`reports ${title}`, () => {
      complaints ??= breaksAfter('import', Object.values(BREAKS));
      expect(complaints).to.include(complaint);
    });
  }

  it('reports a transformer that may no longer name its extras', () => {
    const strict = [
      /type Transformer = [^]*?\['call'\][^]*?\};/,
      'type Transformer = (point: Point) => ArrayLike<number> & Iterable<number>;',
    ];
    expect(breaksAfter('import', [strict])).to.include('typed-import.mts');
  });

  it('reports a lost export and a lost global by require', () => {
    const breaks = breaksAfter('require', [
      BREAKS['a removed export'],
      ['export as namespace Warp;', ''],
    ]);
    expect(breaks).to.include('twirl is gone').and.include('the global Warp is gone');
  });

  it(`allows ${Object.keys(ADDITIONS).join(', ')}`, () => {
    expect(breaksAfter('import', Object.values(ADDITIONS))).to.equal('');
  });
});

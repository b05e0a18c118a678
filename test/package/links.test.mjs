import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';
import { describe, it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { PAGES, withoutSamples } from '../support/samples.mjs';

/** The target of an inline link or picture, of a link definition, or of an HTML tag. */
const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|\b(?:href|src|srcset)="([^"]+)"/gm;

const read = (page) => readFileSync(fromRoot(page), 'utf8');

/** The anchors that GitHub makes for the headings of a page. A repeated one gets a number. */
function anchorsIn(markdown) {
  const slugs = [...withoutSamples(markdown).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .replace(/\]\([^)]*\)/g, '')
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, i) => {
    const repeats = slugs.slice(0, i).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

function brokenLinksIn(page, markdown) {
  const resolves = (link) => {
    const [file, anchor] = decodeURI(link).split('#');
    const target = file ? posix.join(posix.dirname(page), file.split('?')[0]) : page;
    if (file && !existsSync(fromRoot(target))) return false;
    if (!anchor || !target.endsWith('.md')) return true;
    return anchorsIn(file ? read(target) : markdown).includes(anchor);
  };
  const prose = withoutSamples(markdown).replace(/`[^`]*`/g, '');
  return [...prose.matchAll(LINK)]
    .map((match) => match.slice(1).find(Boolean))
    .filter((link) => !/^[a-z]+:/.test(link) && !resolves(link));
}

describe('the links in the manual', () => {
  for (const page of PAGES) {
    it(`lead from ${page} to files and headings that exist`, () => {
      expect(brokenLinksIn(page, read(page))).to.eql([]);
    });
  }

  it('would fail with a wrong file, picture or heading', () => {
    const markdown = `# The \`<warp-svg>\` tag
[a](#the-warp-svg-tag) [b](path.md#dashes) [c](https://example.com) \`[d](code.md)\`
[e](none.md) [f](path.md#none) [g](#none) ![h](none.svg) <img src="none.png">`;
    expect(brokenLinksIn('docs/wrong.md', markdown)).to.eql([
      'none.md',
      'path.md#none',
      '#none',
      'none.svg',
      'none.png',
    ]);
  });
});

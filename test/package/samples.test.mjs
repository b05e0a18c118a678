import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { after, before, describe, it } from 'mocha';
import { bounds } from 'warpline/path';
import { fromRoot } from '../../scripts/browsers.mjs';
import { compile, isExempt, scriptsOf } from '../support/compile-samples.mjs';
import { recipe, SAMPLES, samplesIn } from '../support/samples.mjs';

/**
 * Samples that must fail, with a word of the fault. A name that had become `any` would let every
 * real sample pass, so each name of the preamble and each way to get the library is here.
 */
const WRONG = [
  ['js', 'warp.bendAll();', 'bendAll'],
  ['js', 'warp.deform((point) => point, { accuracy: 1 });', 'accuracy'],
  ['js', 'svg.bendAll();', 'bendAll'],
  ['js', 'path.bendAll();', 'bendAll'],
  ['js', 'canvas.bendAll();', 'bendAll'],
  ['js', "Warp.preset('dome', warp.bounds());", 'dome'],
  ['js', "Warp.prepare('svg', { strokes: true });", 'strokes'],
  ['js', "const Bender = require('warpline'); Bender.bendAll();", 'bendAll'],
  ['js', "import { weld } from 'warpline/boolean';", 'weld'],
  ['js', "import { wave } from 'warpline'; new Warp('svg');", 'Warp'],
  ['tsx', 'export default <svg viewbox="0 0 1 1" />;', 'viewbox'],
  ['tsx', 'import "warpline/element"; export default <warp-svg preset="dome" />;', 'dome'],
  ['html', "<script>new Warp('svg', { digits: 1 });</script>", 'digits'],
  ['vue', '<script setup lang="ts">defineProps<{ a: 1 }>().bend;</script>', 'bend'],
  ['svelte', '<script lang="ts">$state(warp).bendAll();</script>', 'bendAll'],
  ['javascript', 'warp.reset();', 'language'],
  ['', 'warp.reset();', 'language'],
].map(([language, code, word]) => ({
  ...samplesIn('wrong.md', `# Wrong\n\n~~~${language}\n${code}\n~~~\n`)[0],
  word,
}));

describe('the samples in the manual', () => {
  const samples = SAMPLES.filter((sample) => !isExempt(sample));
  let faultsOf;
  before(() => {
    faultsOf = compile([...samples, ...WRONG]);
  });

  it('are found, with their scripts, in the README and in the other pages', () => {
    const pages = samples.filter((sample) => scriptsOf(sample).length > 0).map(({ page }) => page);
    expect(pages).to.include.members(['README.md', 'docs/recipes.md']);
  });

  for (const sample of samples) {
    it(`${sample.page}:${sample.line} agrees with the types`, () => {
      expect(faultsOf(sample).join('\n')).to.equal('');
    });
  }

  it('would fail with a wrong name, option or language', () => {
    for (const sample of WRONG) {
      expect(faultsOf(sample).join('\n'), sample.code).to.match(
        new RegExp(`^wrong.md:[34]: .*${sample.word}`),
      );
    }
  });
});

describe('the Node recipe', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'warpline-'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(fromRoot(), join(folder, 'node_modules/warpline'), 'junction');
    symlinkSync(fromRoot('node_modules/jsdom'), join(folder, 'node_modules/jsdom'), 'junction');
  });
  after(() => rmSync(folder, { recursive: true }));

  /** Runs the recipe on the content of a file. */
  function arch(content) {
    writeFileSync(join(folder, 'arch.mjs'), recipe('Node').code);
    writeFileSync(join(folder, 'in.svg'), content);
    const { status, stderr } = spawnSync(process.execPath, ['arch.mjs', 'in.svg', 'out.svg'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(status, stderr).to.equal(0);
    const written = readFileSync(join(folder, 'out.svg'), 'utf8');
    expect(written).to.match(/^<svg /);
    const { document } = new JSDOM(written, { contentType: 'image/svg+xml' }).window;
    return { stderr, document };
  }

  const titled = (encoding, title) =>
    `<?xml version="1.0" encoding='${encoding}'?><svg xmlns="http://www.w3.org/2000/svg">
      <title>${title}</title><rect width="100" height="50"/></svg>`;
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const BOM = '\ufeff';

  for (const [kind, content, title] of [
    ['windows-1252', latin1(titled('windows-1252', '\x93Caf\xe9\x94 \x80')), '“Café” €'],
    ['Shift_JIS', latin1(titled('Shift_JIS', '\x93\xfa\x96\x7b')), '日本'],
    ['UTF-16LE with a byte order mark', utf16(BOM + titled('UTF-16', 'Café')), 'Café'],
    ['UTF-16BE with a byte order mark', utf16(BOM + titled('UTF-16', 'Café')).swap16(), 'Café'],
    ['UTF-16BE without a byte order mark', utf16(titled('UTF-16BE', 'Café')).swap16(), 'Café'],
    ['UTF-8 whose byte order mark overrules its declaration', BOM + titled('latin1', 'é'), 'é'],
    ['UTF-8 that declares UTF-16', titled('utf-16', 'Café'), 'Café'],
  ]) {
    it(`keeps the title of a file in ${kind}`, () => {
      expect(arch(content).document.querySelector('title').textContent).to.equal(title);
    });
  }

  it('writes an arched file that fits its viewBox, and names what did not bend', () => {
    const { stderr, document } = arch(
      `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50">
        <rect width="100" height="50" fill="tomato"/><text x="40" y="30">é</text></svg>`,
    );
    expect(stderr).to.contain('<text> does not bend');

    const box = bounds(document.querySelector('path[fill=tomato]').getAttribute('d'));
    const [, top] = document.documentElement.getAttribute('viewBox').split(' ').map(Number);
    expect(box.y).to.be.below(-5);
    expect(top).to.be.closeTo(box.y, 0.1);
    expect(document.querySelector('text').textContent).to.equal('é');
  });
});

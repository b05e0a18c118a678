import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { after, describe, it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'warpline-'));
// An install from git must build, even if these tests were told to skip that.
const env = { ...process.env, npm_config_ignore_scripts: 'false' };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env });

const USE = `
const lift: Transformer = ([x, y, extra]) => [x, y + extra];
const warp: Warp = new Warp('svg', { precision: 3 });
warp.transform([lift, ([x, y]: [number, number]) => [y, x]]);
warp.normalize(Warp.TO_PATH | Warp.TO_LINE);
// @ts-expect-error A threshold is needed.
warp.interpolate();`;

const ADD_ONS = `
const square = path.rect({ x: 0, y: 0, width: 2, height: 2 });
console.log(path.area(morphing.morph(square, boolean.offset(square, 2))(0.5)));`;
const IMPORT_ADD_ONS = `import * as path from 'warpline/path'; import * as boolean from 'warpline/boolean';
import * as morphing from 'warpline/morph';`;

const PROGRAMS = {
  'add-ons.cjs': `const path = require('warpline/path'), boolean = require('warpline/boolean');
    const morphing = require('warpline/morph');${ADD_ONS}`,
  'add-ons.mjs': IMPORT_ADD_ONS + ADD_ONS,
  'typed-add-ons.mts': `${IMPORT_ADD_ONS}${ADD_ONS} import { warpPath } from 'warpline'; warpPath(path.empty(), (p) => p);`,
  'text.mts': `import { textToPath } from 'warpline/text'; import { meshImages } from 'warpline/image';
    textToPath('a', 'a.ttf').then((d) => meshImages(d));`,
  'text.cjs': `require('warpline/image'); require('warpline/text')
    .textToPath('l', require('fs').readFileSync(process.argv[2])).then((d) => console.log(d[0]));`,
  'element.mts': `import 'warpline/element'; import { fromSpec } from 'warpline/all'; import { editWarp } from 'warpline/handles';
    import { Warp } from 'warpline';
    const element = document.createElement('warp-svg');
    element.spec = editWarp(new Warp('svg'), { type: 'preset', name: 'arc' }).spec;
    if (element.spec) fromSpec(element.spec, element.getBoundingClientRect());
    // @ts-expect-error There is no such preset.
    element.preset = 'dome';`,
  'server.cjs': `require('warpline/element'); require('warpline/handles'); import('warpline/all');
    const [{ declarations: [{ tagName, attributes }] }] = require('warpline/custom-elements.json').modules;
    console.log(tagName, attributes.map(({ name }) => name).join());`,
  'typed-add-ons.cts': IMPORT_ADD_ONS + ADD_ONS,
  'use.cjs': `const Warp = require('warpline');
    console.log(Warp.name, Warp.Warp === Warp, Warp.default === Warp, Warp.warpPath('M0 0H1', ([x, y]) => [y, x]));`,
  'use.mjs': `import Default, { Warp, warpPath } from 'warpline';
    console.log(Warp.name, Default === Warp, !Warp.warpPath, warpPath('M0 0H1', ([x, y]) => [y, x]));`,
  'default.mts': `import Warp, { type Transformer } from 'warpline';${USE}`,
  'named.mts': `import { Warp, type Transformer } from 'warpline';${USE}`,
  'named.cts': `import { Warp, type Transformer } from 'warpline';${USE}`,
  'require.cts': `import Warp = require('warpline'); type Transformer = Warp.Transformer;${USE}
    Warp.warpPath('', lift).length;`,
  'script.ts': `/// <reference types="warpline" />\ntype Bend = Warp.Transformer;${USE.replace('Transformer', 'Bend')}`,
};

/** Bundles a program as a server framework does, into a folder with no packages or other files. */
function bundledAlone(folder, program) {
  const outdir = mkdtempSync(join(scratch, 'bundle-'));
  const { warnings } = buildSync({
    entryPoints: [join(folder, program)],
    outfile: join(outdir, 'server.cjs'),
    bundle: true,
    // A framework bundles for its edge runtime too, where Node's own modules are missing.
    platform: 'neutral',
    format: 'cjs',
    external: ['fs'],
  });
  expect(warnings).to.eql([]);
  return outdir;
}

function expectToWork(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--prefer-offline', source);
  for (const [file, text] of Object.entries(PROGRAMS)) writeFileSync(join(folder, file), text);
  for (const file of ['use.cjs', 'use.mjs']) {
    expect(run(folder, 'node', file)).to.equal('Warp true true M0 0L0 1\n');
  }
  for (const file of ['add-ons.cjs', 'add-ons.mjs']) {
    expect(run(folder, 'node', file)).to.equal('16\n');
  }
  expect(run(folder, 'node', 'server.cjs')).to.equal(
    'warp-svg preset,bend,horizontal,vertical,orientation,spec,playing,editable,fit\n',
  );
  const font = fromRoot('node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2');
  expect(run(folder, 'node', 'text.cjs', font)).to.equal('M\n');
  expect(run(bundledAlone(folder, 'text.cjs'), 'node', 'server.cjs', font)).to.equal('M\n');
  const typed = Object.keys(PROGRAMS).filter((file) => file.endsWith('ts'));
  const options = [
    '--noEmit',
    '--strict',
    '--lib',
    'es2022',
    '--module',
    'node16',
    '--moduleDetection',
    'legacy',
  ];
  expect(
    run(folder, 'node', fromRoot('node_modules/typescript/bin/tsc'), ...options, ...typed),
  ).to.equal('');
}

describe('the package', () => {
  after(() => rmSync(scratch, { recursive: true }));

  it('installs from a tarball, and works in every form with its types', () => {
    // It is built already.
    const output = run(
      fromRoot(),
      'npm',
      'pack',
      '--ignore-scripts',
      '--pack-destination',
      scratch,
    );
    expectToWork('packed', join(scratch, output.trim().split('\n').at(-1)));
  });

  it('installs from a git URL', () => {
    const repository = join(scratch, 'repository');
    for (const file of run(fromRoot(), 'git', 'ls-files', '-co', '--exclude-standard')
      .trim()
      .split('\n')) {
      if (existsSync(fromRoot(file))) cpSync(fromRoot(file), join(repository, file));
    }
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '-m',
      'Test',
    );
    expectToWork('cloned', `git+${pathToFileURL(repository)}`);
  });

  it('serves the examples, the script and the reference, and nothing else', async () => {
    const server = spawn('node', [fromRoot('scripts/serve.mjs')], {
      env: { ...process.env, PORT: '0' },
    });
    try {
      const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
      const paths = [
        '',
        'examples/wave.html',
        'dist/warp.js',
        'reference',
        'reference/functions/warpline_path.pointAt.html',
        'package.json',
        'examples/none.html',
        'reference/.digest',
      ];
      const responses = await Promise.all(paths.map((path) => fetch(address + path)));
      expect(responses.map(({ status }) => status)).to.eql([
        200, 200, 200, 200, 200, 404, 404, 404,
      ]);
    } finally {
      server.kill();
    }
  });
});

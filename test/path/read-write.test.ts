import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { warpPath } from '../../src';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED, svgOf } from '../support/drawing';
import { logos, paper } from '../support/logos';
import { expectNear } from '../support/near';

describe('parse and stringify', () => {
  it('throws with the offset of a fault, or keeps the valid start', () => {
    expect(() => P.parse('M0 0L8 8 3'))
      .to.throw(TypeError, 'offset 10')
      .with.property('offset', 10);
    expect(() => P.length('M0 0X')).to.throw('"X" at offset 4');
    expect(String(P.parse('M0 0L8 8 3', { lenient: true }))).to.equal('M0 0L8 8');
    expect(() => P.length(42 as never)).to.throw(TypeError, 'a Path or a string');
  });

  it('gives an immutable path, which warpPath takes too', () => {
    const path = P.parse('m1 2h3');
    expect(path).to.be.frozen;
    P.vertices(path)[0][0] = 9;
    P.toCommands(path)[0][1] = 9;
    expect(P.vertices(path)[0]).to.eql([1, 2]);
    expect(warpPath(P.parse(path), ([x, y]) => [y, x])).to.equal('M2 1L2 4');
  });

  it('writes thirteen digits at any scale, and no rounding noise', () => {
    expect(String(P.parse('m.1 0l.2 1.000000001'))).to.equal('M0.1 0L0.3 1.000000001');
    fc.assert(
      fc.property(pathData, fc.integer({ min: -20, max: 20 }), (d, power) => {
        const path = P.scale(d, Math.PI * 10 ** power);
        expect(P.equals(path, String(path), 1e-10 * 10 ** power)).to.be.true;
      }),
      SEEDED,
    );
  });

  it('writes relative commands whose rounding does not add up', () => {
    expect(P.stringify('M1 1H4V5ZL2 2', { relative: true })).to.equal('m1 1l3 0l0 4zm0 0l1 1');
    const stairs = P.polyline(Array.from({ length: 500 }, (_, i) => [i * 0.14, i * 0.26]));
    expect(P.equals(stairs, P.stringify(stairs, { relative: true, precision: 1 }), 0.071)).to.be
      .true;
  });

  it('makes more cubics of an arc when a tolerance asks', () => {
    const arc = P.parse('M100 0A100 100 0 0 1 -100 0', { tolerance: 1e-6 });
    for (const point of P.sample(arc, 50)) expectNear(Math.hypot(...point), 100, 1e-6);
  });
});

describe('commands, JSON and flat cubics', () => {
  it('round-trip exactly', () => {
    for (const d of [...logos(20), '', 'M-0 1', 'M1 1ZZ']) {
      const path = P.rotate(d, 17);
      expect(P.toCommands(P.fromJSON(JSON.stringify(path)))).to.eql(P.toCommands(path));
      expect(P.toJSON(P.fromCommands(P.toCommands(d)))).to.eql(P.toJSON(d));
    }
  });

  it('opens version 1 as it was stored', () => {
    const stored =
      '{"version":1,"commands":[["M",0,0],["L",1,0],["Q",2,0,2,1],["C",2,2,1,2,0,2],["Z"]]}';
    expect(String(P.fromJSON(`\ufeff${stored}\r\n`))).to.equal('M0 0L1 0Q2 0 2 1C2 2 1 2 0 2Z');
    expect(JSON.stringify(P.fromJSON(stored))).to.equal(stored);
  });

  it('refuses malformed JSON with the cause', () => {
    const causes = [
      ['{', 'valid JSON'],
      ['[]', '{ version, commands }'],
      [{ version: 2, commands: [] }, 'json.version'],
      [{ version: 1 }, 'commands must be an array'],
      [{ version: 1, commands: [['L', 1, 1]] }, 'commands[0] must be a move'],
      [
        { version: 1, commands: [['M', 1, null]] },
        "commands[0] must be 'M' followed by 2 finite numbers",
      ],
      [{ version: 1, commands: [['M', 1, 1], ['X']] }, 'commands[1] must be a command'],
    ];
    for (const [json, cause] of causes) {
      expect(() => P.fromJSON(json as never)).to.throw(cause as string);
    }
  });

  it('takes commands of any kind', () => {
    expect(
      String(
        P.fromCommands([
          ['m', 1, 1],
          ['h', 2],
          ['t', 1, 1],
        ]),
      ),
    ).to.equal('M1 1L3 1Q3 1 4 2');
  });

  it('writes one subpath as 6n + 2 numbers', () => {
    const numbers = P.toFlatCubics('M0 0H3V3Z');
    expect(numbers).to.eql([0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 3, 2, 3, 3, 2, 2, 1, 1, 0, 0]);
    expect(P.equals(P.fromFlatCubics(new Float64Array(numbers), { closed: true }), 'M0 0H3V3Z')).to
      .be.true;
    expect(() => P.toFlatCubics('M0 0H1M2 2H3')).to.throw(RangeError, 'one subpath');
    expect(() => P.fromFlatCubics([1, 2, 3])).to.throw(RangeError, '6n + 2');
  });
});

describe('other forms', () => {
  const read = (markup) => P.fromElement(svgOf(markup, 'viewBox="0 0 200 100"').firstChild);

  it('reads every SVG shape, with units', () => {
    expect(String(read('<rect x="10%" width="1in" height="50%"/>'))).to.equal(
      'M20 0L116 0L116 50L20 50Z',
    );
    expect(String(read('<polygon points="0,0 9,0 4,7 1"/>'))).to.equal('M0 0L9 0L4 7Z');
    expect(String(read('<polyline points="0,0 9,0"/>'))).to.equal(String(read('<line x2="9"/>')));
    expect(P.equals(read('<circle cx="1" r="2"/>'), P.circle([1, 0], 2))).to.be.true;
    expect(
      P.equals(
        read('<rect width="10" height="4" rx="9"/>'),
        P.roundRect({ x: 0, y: 0, width: 10, height: 4 }, [[5, 2]]),
      ),
    ).to.be.true;
    expect(String(read('<path d="M0 0L8 8 3"/>'))).to.equal('M0 0L8 8');
    expect(String(read('<polygon/>'))).to.equal('');
    expect(() => read('<g/>')).to.throw(TypeError, '"g"');
    expect(P.equals(read('<circle r="2em" font-size="10"/>'), P.circle([0, 0], 20))).to.be.true;
  });

  it('draws on anything with the methods of a canvas', () => {
    const calls = [];
    const context = new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) =>
            calls.push([name, ...args].join(' ')),
      },
    );
    P.draw('M0 0H1Q2 2 3 3C4 4 5 5 6 6Z', context as never);
    expect(calls).to.eql([
      'moveTo 0 0',
      'lineTo 1 0',
      'quadraticCurveTo 2 2 3 3',
      'bezierCurveTo 4 4 5 5 6 6',
      'closePath',
    ]);
    expect(() => P.toPath2D('M0 0')).to.throw('Path2D');
  });

  it('goes to paper.js and back', () => {
    for (const d of logos(10)) {
      const item = P.toPaper(d, paper);
      expectNear(P.signedArea(P.fromPaper(item)), P.signedArea(d), 1e-7);
    }
    const moved = new paper.Path({ pathData: 'M0 0H2', applyMatrix: false });
    moved.translate([1, 1]);
    expect(String(P.fromPaper(moved))).to.equal('M1 1L3 1');
  });
});

describe('the pen', () => {
  it('keeps commands as they were typed, with their data', () => {
    const pen = P.pen()
      .moveTo([1, 1], { data: 'a' })
      .lineTo([2, 0], { relative: true })
      .arcTo(1, [5, 1]);
    pen.quadraticTo([6, 2], [5, 3]).cubicTo([4, 4], [3, 4], [2, 3]).close();
    expect(String(pen)).to.equal('M1 1l2 0A1 1 0 0 1 5 1Q6 2 5 3C4 4 3 4 2 3Z');
    expect(pen.commands[0]).to.eql({ command: 'M', parameters: [1, 1], data: 'a' });
    expect(P.equals(pen.toPath(), String(pen))).to.be.true;
  });

  it('edits at its cursor, and leaves a clone alone', () => {
    const pen = P.pen('M0 0h1v1z');
    const clone = pen.position(-2).clone();
    expect(String(pen.remove().insert('l2 2 3 3').lineTo([9, 9]))).to.equal('M0 0h1l2 2l3 3L9 9z');
    expect([pen.position(), clone.position(), String(clone)]).to.eql([5, 2, 'M0 0h1v1z']);
    expect(() => pen.insert('l1')).to.throw('offset 2');
    expect(P.pen('M0 0h1m2 2h1').splitByCommand('M').map(String)).to.eql(['M0 0h1', 'm2 2h1']);
  });

  it('maps parameters by name, and is unchanged if that fails', () => {
    const pen = P.pen('M1 1V2Q3 3 4 4A1 1 0 0 1 5 5');
    pen.mapParameters((value, name) =>
      name[0] === 'y' ? -value : name === 'sweep' ? 0 : undefined,
    );
    expect(() => pen.mapParameters((value) => (value === 5 ? NaN : 0))).to.throw(RangeError);
    expect(String(pen)).to.equal('M1 -1V-2Q3 -3 4 -4A1 1 0 0 0 5 -5');
  });
});

// Each argument here is one that no later release could give a meaning.
import { show } from './page.mjs';
import { refusal } from './promised.mjs';

const BOX = { x: 0, y: 0, width: 10, height: 10 };
const LINE = 'M0 0H10';
const still = (point) => point;

/**
 * @param {object} api
 * @param {typeof import('../types/index.mjs')} api.main
 */
export function errorCases({ main, path, morph, boolean, text }, host) {
  const drawing = () => show(host, `<path d="${LINE}"/>`);

  return {
    'Warp refuses wrong arguments': async () => [
      await refusal('target', () => new main.Warp(null)),
      await refusal('curveType', () => new main.Warp(drawing(), { curveType: 'nonsense' })),
      await refusal('precision', () => new main.Warp(drawing(), { precision: -1 })),
      await refusal('space', () => new main.Warp(drawing(), { space: 'nonsense' })),
      await refusal('nonsense', () => new main.Warp(drawing(), { nonsense: true })),
      await refusal('transformer', () => new main.Warp(drawing()).transform(5)),
      await refusal('threshold', () => new main.Warp(drawing()).interpolate(0)),
      await refusal('threshold', () => new main.Warp(drawing()).extrapolate('nonsense')),
      await refusal('tolerance', () => new main.Warp(drawing()).deform(still, { tolerance: -1 })),
      await refusal('step', () => main.warpPath(LINE, still, { step: -1 })),
    ],

    'maxPoints refuses a pass that would store more': async () => {
      const warp = new main.Warp(drawing(), { maxPoints: 20 });
      return [await refusal('maxPoints', () => warp.interpolate(0.1)), warp.pointCount];
    },

    'a pass after destroy throws': () => {
      const warp = new main.Warp(drawing());
      warp.destroy();
      try {
        warp.transform(still);
      } catch {
        return 'threw';
      }
      return 'passed';
    },

    'the warps refuse wrong arguments': async () => [
      await refusal('name', () => main.preset('nonsense', BOX)),
      await refusal('bend', () => main.preset('arc', BOX, { bend: 'nonsense' })),
      await refusal('corners', () =>
        main.perspective(BOX, [
          [0, 0],
          [9, 9],
          [9, 0],
          [0, 9],
        ]),
      ),
      await refusal('radius', () => main.twirl({ center: [0, 0], radius: -1, angle: 10 })),
    ],

    'an anchor index out of range is a RangeError': () => {
      try {
        return new main.StretchTransform().getAnchor(3);
      } catch (error) {
        return error.name;
      }
    },

    'the toolkit refuses wrong arguments': async () => [
      await refusal('path', () => path.length(5)),
      await refusal('path', () => path.pointAt('', 0.5)),
      await refusal('radius', () => path.circle([0, 0], 'nonsense')),
      await refusal('fillRule', () => path.contains(LINE, [0, 0], 'nonsense')),
      await refusal('version', () => path.fromJSON({ version: -1, commands: [] })),
    ],

    'a fault in path data has an offset': () => {
      try {
        return path.parse('M0 0L10 10 oops');
      } catch (error) {
        return [error.name, error.offset];
      }
    },

    'morph, the booleans and textToPath refuse wrong arguments': async () => [
      await refusal('rotation', () => morph.morph(LINE, LINE, { rotation: 'nonsense' })),
      await refusal('join', () => boolean.offset(LINE, 1, { join: 'nonsense' })),
      await refusal('width', () => boolean.outlineStroke(LINE, -1)),
      await refusal('size', () => text.textToPath('a', host.fonts.regular, { size: -1 })),
    ],
  };
}

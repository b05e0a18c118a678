import type { Box, Specs } from 'warpline';
import { bounds, mapPoints, toCommands } from 'warpline/path';
import { pointIn, roundFraction, sharesIn, UNIT_BOX } from '../boxes';
import { inPercent, valueIn, type Menu, type Slider, type Tool } from './tool';

const OUTLINES: Record<string, string> = {
  circle: 'M0 50C0 22.4 22.4 0 50 0S100 22.4 100 50S77.6 100 50 100S0 77.6 0 50Z',
  heart: 'M50 22C40 -8 0 -6 0 30C0 58 32 74 50 96C68 74 100 58 100 30C100 -6 60 -8 50 22Z',
  shield: 'M0 10Q30 10 50 0Q70 10 100 10V45Q100 85 50 105Q0 85 0 45Z',
  diamond: 'M5 0L10 5L5 10L0 5Z',
};

/** Outlines are the same if their numbers differ by less than this, which allows for rounding. */
const SAME_FRACTION = 0.003;

/** An outline, stretched to fill a box. */
function fitInto(target: Box, outline: string): string {
  const own = bounds(outline);
  return toCommands(mapPoints(outline, (point) => pointIn(target, sharesIn(own, point))))
    .map(([letter, ...numbers]) => letter + numbers.map(roundFraction).join(' '))
    .join('');
}

function isSameShape(first: string, second: string): boolean {
  const [a, b] = [first, second].map((outline) =>
    toCommands(fitInto(UNIT_BOX, outline)).flatMap(([, ...numbers]) => numbers),
  );
  return a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) < SAME_FRACTION);
}

function outlineOf(spec: Specs): string {
  return String(valueIn(spec, 'shape'));
}

const SHAPE: Menu = {
  key: 'shape',
  label: 'Shape',
  choices: Object.keys(OUTLINES),
  read: (spec) => SHAPE.choices.find((name) => isSameShape(OUTLINES[name], outlineOf(spec))) ?? '',
  write: (spec, name) => ({ ...spec, shape: fitInto(bounds(outlineOf(spec)), OUTLINES[name]) }),
};

const HEIGHT: Slider = {
  key: 'height',
  label: 'Height',
  range: [20, 500],
  read: (spec) => bounds(outlineOf(spec)).height,
  write(spec, height) {
    const own = bounds(outlineOf(spec));
    const target = { ...own, y: own.y + (own.height - height) / 2, height };
    return { ...spec, shape: fitInto(target, outlineOf(spec)) };
  },
};

export const OUTLINE: Tool = {
  id: 'outline',
  label: 'In a shape',
  hint: 'The artwork fills a closed outline. Pick one, and drag its points.',
  start: {
    type: 'envelope',
    shape: fitInto({ x: 0, y: -0.1, width: 1, height: 1.2 }, OUTLINES.circle),
  },
  controls: [SHAPE, inPercent(HEIGHT)],
};

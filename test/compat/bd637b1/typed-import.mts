// Compiled, never run. It holds what a comparison of declarations one by one cannot see.
import Warp, { preset, warpPath, type Box, type Transformer, type WarpOptions } from 'warpline';
import { unite } from 'warpline/boolean';
import { morph } from 'warpline/morph';
import { bounds, circle, locate, pen, pointAt, toPaper, type Pen } from 'warpline/path';

class Flag extends Warp {
  constructor(options?: WarpOptions) {
    super('#flag', options);
  }

  override update(): void {
    super.update();
  }
}

const warp: Warp = new Flag({ space: 'local' });

// A transformer may say how many values its points have, or nothing about them.
const withRest: Transformer = ([x, , restY]: [number, number, number]) => [x, restY, restY];
warp.transform([withRest, (point: number[]) => point, ([x, y]) => new Float64Array([x, y])]);

// What one entry gives, another takes.
const blob = unite([circle([0, 0], 10), 'M0 0H20V20Z']);
const box: Box = bounds(blob);
export const bent: string = warpPath(blob, preset('arc', box));
export const frame: string = morph(blob, circle([0, 0], 5))(0.5);
export const [x, y]: [number, number] = pointAt(blob, locate(blob, 0.5));

export const drawn: Pen = pen().moveTo([0, 0]).position(0).close();
export const item: Date = toPaper(blob, { PathItem: { create: (d: string) => new Date(d) } });

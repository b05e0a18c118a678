import { mix, type Box, type Transformer } from 'warpline';
import { inputsOf, type Setting } from './tools/setting';

/** How much there is of a warp that does not move by itself: all of it at the start. */
const swing = (seconds: number): number => Math.cos(seconds) ** 2;
export const SWING_CODE = 'Math.cos(seconds) ** 2';

/** The warp after so many seconds of animation. At 0 it is the still one. */
export function warpAt(setting: Setting, box: Box, seconds: number): Transformer {
  const { transformer } = setting.tool.build(inputsOf(setting, box, seconds));
  return setting.tool.flows || !seconds ? transformer : mix(transformer, swing(seconds));
}

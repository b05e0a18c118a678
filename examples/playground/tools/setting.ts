import type { Box } from 'warpline';
import type { XY } from 'warpline/path';
import { largerSide, pointIn, roundFor } from '../boxes';
import type { Inputs, Tool, Values } from './tool';

/** A tool as the user has set it. Points are shares of the box, so it suits any artwork. */
export interface Setting {
  readonly tool: Tool;
  readonly values: Values;
  readonly handles: XY[];
  readonly origins: XY[];
}

/** A tool with its handles where they start. */
export function settingOf(tool: Tool, values?: Values): Setting {
  const chosen = values ?? Object.fromEntries(tool.controls.map(({ key, value }) => [key, value]));
  const { handles = [], origins = [] } = tool.layout?.(chosen) ?? {};
  return { tool, values: chosen, handles, origins };
}

export function inputsOf({ values, handles, origins }: Setting, box: Box, seconds = 0): Inputs {
  const round = (value: number): number => roundFor(box, value);
  const place = (shares: XY): XY => {
    const [x, y] = pointIn(box, shares);
    return [round(x), round(y)];
  };
  return {
    box,
    values,
    handles: handles.map(place),
    origins: origins.map(place),
    seconds,
    length: (percent) => round((largerSide(box) * percent) / 100),
    round,
  };
}

// The build adds the declaration below to those of `warpline/element` and `warpline/all`.
/* eslint-disable @typescript-eslint/ban-ts-comment */
import 'react';
import type { WarpSvgAttributes, WarpSvgElement } from './types';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      // @ts-ignore A project without React lacks these two types, and has no use for this line.
      'warp-svg': DetailedHTMLProps<HTMLAttributes<WarpSvgElement>, WarpSvgElement> &
        WarpSvgAttributes;
    }
  }
}

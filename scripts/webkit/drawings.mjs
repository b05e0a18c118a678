import { DRAWINGS as COMMON } from '../../test/support/appearance.mjs';

/** The drawings that the other browsers are tested with, and patterns that are bent as pictures. */
export const DRAWINGS = {
  ...COMMON,
  // WebKit paints `context-stroke` black, so its own picture is no truth for that.
  'dashes and markers': COMMON['dashes and markers'].replace('context-stroke', '#21718b'),
  'a pattern with text': `<style>#p text{fill:teal}</style><g stroke="red" stroke-width="3">
    <pattern id="p" width="50" height="50" patternUnits="userSpaceOnUse"><circle cx="14" cy="14" r="10" fill="gold"/>
    <text x="22" y="46" font-size="30" font-family="sans-serif" font-weight="bold" stroke="none">H</text></pattern></g>
    <rect x="4" y="4" width="92" height="92" fill="url(#p)" stroke="navy" stroke-width="4"/>`,
};

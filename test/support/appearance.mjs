import { readFileSync } from 'node:fs';

/** Small drawings, 100 wide and 100 high, each with one kind of appearance. */
export const SAMPLES = {
  gradient: `<linearGradient id="rainbow" x2="0" y2="1"><stop stop-color="#e4372e"/><stop offset=".25" stop-color="#ffc53d"/><stop offset=".5" stop-color="#3dbb6b"/><stop offset=".75" stop-color="#2f7de1"/><stop offset="1" stop-color="#7b4bc4"/></linearGradient>
    <rect y="25" width="100" height="50" fill="url(#rainbow)"/>`,
  pattern: `<pattern id="squares" width="25" height="25" patternUnits="userSpaceOnUse"><rect width="25" height="25" fill="#fbd9c9"/><path d="M0 0h12.5v25H25V12.5H0Z" fill="#1d2433"/></pattern>
    <rect y="12.5" width="100" height="75" fill="url(#squares)"/>`,
  strokes: `<g stroke-width="20" stroke-linecap="butt"><path d="M0 30H100" stroke="#e4572e"/><path d="M0 50H100" stroke="#ffc53d"/><path d="M0 70H100" stroke="#21718b"/></g>`,
  'dashes and markers': `<marker id="head" orient="auto" markerWidth="3" markerHeight="4" refY="2"><path d="M0 0L3 2L0 4Z" fill="context-stroke"/></marker>
    <path d="M0 50H76" stroke="#21718b" stroke-width="8" stroke-linecap="butt" stroke-dasharray="11 5.25" marker-end="url(#head)"/>`,
};

/** Three gradient stops, of which the second is partly transparent. */
export const RAMP =
  '<stop stop-color="red"/><stop offset=".5" stop-color="blue" stop-opacity=".3"/><stop offset="1" stop-color="green"/>';
const PICTURE = `data:image/jpeg;base64,${readFileSync(new URL('../../examples/photo.jpg', import.meta.url), 'base64')}`;

/** The samples, and harder drawings of the same size. */
export const DRAWINGS = {
  ...SAMPLES,
  'joins and caps': `<g fill="none" stroke="navy" stroke-width="8"><path d="M10 40L25 10L40 40" stroke-linecap="square"/>
    <path d="M55 40L70 10L85 40" stroke-miterlimit="1.5"/><path d="M10 90L25 60L40 90" stroke-linejoin="round" stroke-linecap="round"/>
    <path d="M60 70h0M80 70z" stroke-linecap="round"/></g>`,
  'tight bends, half clear':
    '<path d="M20 80C110 0-10 0 80 80M44 85a6 6 0 0 1 12 0" fill="gold" stroke="navy" stroke-width="18" stroke-opacity=".5" paint-order="stroke"/>',
  dashes: `<g fill="none" stroke="teal" stroke-width="6"><circle cx="50" cy="50" r="42" pathLength="12" stroke-dasharray="1.5 .5" stroke-dashoffset="-.3"/>
    <path d="M25 30L75 70" stroke-dasharray="0 14" stroke-linecap="square"/><path d="M15 70H30" transform="scale(2 1) skewY(10)"/></g>`,
  'painted strokes': `<linearGradient id="g">${RAMP}</linearGradient>
    <pattern id="p" width=".25" height=".5" viewBox="0 0 2 2" preserveAspectRatio="none"><path d="M0 0H1V2H0Z" fill="teal"/></pattern>
    <g fill="none" stroke-width="16"><rect x="15" y="12" width="70" height="24" stroke="url(#g)"/><rect x="15" y="62" width="70" height="24" stroke="url(#p)"/></g>`,
  'radial gradients': `<radialGradient id="g" r=".3" fx=".4" spreadMethod="reflect">${RAMP}</radialGradient><rect width="100" height="100" rx="20" fill="url(#g)"/>`,
  'nested, turned patterns': `<linearGradient id="g">${RAMP}</linearGradient>
    <pattern id="in" width="10" height="10" patternUnits="userSpaceOnUse"><circle cx="8" cy="5" r="4" fill="gold" stroke="navy"/></pattern>
    <pattern id="p" width="40" height="40" patternUnits="userSpaceOnUse" patternTransform="rotate(20)"><rect width="40" height="20" fill="url(#g)"/><rect y="20" width="30" height="20" fill="url(#in)"/></pattern>
    <circle cx="50" cy="50" r="48" fill="url(#p)"/>`,
  'a picture as a fill': `<pattern id="p" width="1" height="1" patternContentUnits="objectBoundingBox"><image href="${PICTURE}" width="1" height="1" preserveAspectRatio="none"/></pattern><circle cx="50" cy="50" r="48" fill="url(#p)"/>`,
  'uses, clips and masks': `<style>path{stroke-width:9} .wide circle{stroke:red}</style><linearGradient id="g" x2="0" y2="1"><stop stop-color="#fff"/><stop offset="1"/></linearGradient>
    <symbol id="s" viewBox="0 0 40 40"><path d="M0 20Q20-10 40 20T20 40" fill="none"/></symbol>
    <mask id="m" maskContentUnits="objectBoundingBox"><rect width="1" height="1" fill="url(#g)"/></mask><clipPath id="c"><use href="#o"/></clipPath>
    <use href="#s" width="45" height="45" stroke="teal"/><use href="#s" x="55" width="45" height="45" stroke="purple"/>
    <g class="wide" stroke-width="5" fill="gold"><circle id="o" cx="25" cy="75" r="20"/><path d="M0 75H50" stroke="navy" clip-path="url(#c)"/>
    <g mask="url(#m)"><circle cx="75" cy="75" r="18"/></g></g>`,
};

export const fileOf = (markup) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${markup}</svg>`;

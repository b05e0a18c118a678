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

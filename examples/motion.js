/* exported everyFrame, reducedMotion, untilTouched */

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/**
 * Calls `draw(seconds, elapsed)` on every frame. No frame counts for more than a tenth of a second,
 * so nothing jumps after a spell in a background tab.
 */
function everyFrame(draw) {
  let seconds = 0;
  let last;
  requestAnimationFrame(function frame(now) {
    const elapsed = Math.min((now - (last ?? now)) / 1000, 0.1);
    last = now;
    seconds += elapsed;
    draw(seconds, elapsed);
    requestAnimationFrame(frame);
  });
}

/** Plays `draw` like `everyFrame` until the user takes over `element`, if motion is welcome. */
function untilTouched(element, draw) {
  let touched = false;
  for (const type of ['pointerdown', 'focusin']) {
    // Chromium makes a tab stop of any SVG element that listens for the focus itself.
    document.addEventListener(type, ({ target }) => (touched ||= element.contains(target)));
  }
  everyFrame((seconds, elapsed) => {
    if (!touched && !reducedMotion.matches) draw(seconds, elapsed);
  });
}

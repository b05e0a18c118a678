/* exported onArrowKeys */

/** Lets an element take the focus, and calls `move(dx, dy)` for each press of an arrow key. */
function onArrowKeys(element, move) {
  const steps = { ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -8], ArrowDown: [0, 8] };
  element.setAttribute('tabindex', 0);
  element.addEventListener('keydown', (event) => {
    if (!steps[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(...steps[event.key]);
  });
}

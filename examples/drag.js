/* exported draggable */

/** Calls `move(dx, dy)`, in the SVG's units, as an element is dragged or moved by the arrow keys. */
function draggable(element, move) {
  const place = ({ clientX, clientY }) =>
    new DOMPoint(clientX, clientY).matrixTransform(
      element.ownerSVGElement.getScreenCTM().inverse(),
    );
  let last;
  element.classList.add('draggable');
  element.setAttribute('tabindex', 0);
  element.addEventListener('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    last = place(event);
  });
  element.addEventListener('lostpointercapture', () => (last = undefined));
  element.addEventListener('pointermove', (event) => {
    if (!last) return;
    const now = place(event);
    move(now.x - last.x, now.y - last.y);
    last = now;
  });
  element.addEventListener('keydown', (event) => {
    const steps = { ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -8], ArrowDown: [0, 8] };
    if (!steps[event.key]) return;
    event.preventDefault();
    move(...steps[event.key]);
  });
}

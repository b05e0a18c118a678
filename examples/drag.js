/* exported addHandles, draggable, keepInside, onArrowKeys, pointerIn */

/** Where a pointer event is, in the SVG's units. */
function pointerIn(svg, { clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  return [x, y];
}

/** The nearest point that is at least `margin` inside the SVG, so that nothing is dragged away. */
function keepInside(svg, [x, y], margin = 16) {
  const box = svg.viewBox.baseVal;
  return [
    Math.min(Math.max(x, box.x + margin), box.x + box.width - margin),
    Math.min(Math.max(y, box.y + margin), box.y + box.height - margin),
  ];
}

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

/**
 * Calls `move(dx, dy)`, in the SVG's units, as an element is dragged or moved by the arrow keys.
 * A drag begins with `grab(point)` and ends with `release()`.
 */
function draggable(element, move, { grab, release } = {}) {
  const svg = element.closest('svg');
  let pointer;
  let last;
  element.classList.add('draggable');
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !(pointer === undefined || event.isPrimary)) return;
    pointer = event.pointerId;
    element.setPointerCapture(pointer);
    last = pointerIn(svg, event);
    grab?.(last);
  });
  element.addEventListener('pointermove', (event) => {
    if (event.pointerId !== pointer) return;
    const now = pointerIn(svg, event);
    move(now[0] - last[0], now[1] - last[1]);
    last = now;
  });
  for (const type of ['pointerup', 'pointercancel']) {
    element.addEventListener(type, (event) => {
      if (event.pointerId !== pointer) return;
      pointer = undefined;
      release?.();
    });
  }
  onArrowKeys(element, move);
}

/**
 * Puts a handle on each of `points`. Moving one changes that array, and calls `draw`. Gives the
 * function to call, in place of `draw`, when the page has changed the array itself.
 */
function addHandles(svg, points, draw) {
  const handles = points.map((_, i) => {
    svg.insertAdjacentHTML(
      'beforeend',
      `<g class="handle" role="application" aria-label="Handle ${i + 1} of ${points.length}">
        <circle class="reach" r="9" /><circle class="knob" r="9" />
      </g>`,
    );
    draggable(svg.lastElementChild, (dx, dy) => {
      points[i] = keepInside(svg, [points[i][0] + dx, points[i][1] + dy]);
      update();
    });
    return svg.lastElementChild;
  });

  function update() {
    handles.forEach((handle, i) => handle.setAttribute('transform', `translate(${points[i]})`));
    draw();
  }
  update();
  return update;
}

import type { XY } from 'warpline/path';
import { byId, make } from './elements';

/** What the user does with handles. Points are in the stage's pixels. */
export interface HandleEvents {
  move(index: number, point: XY): void;
  /** A drag or a key press is over. */
  release(): void;
  add(point: XY): void;
  remove(index: number): void;
}

const DIRECTIONS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Pixels for one press of an arrow key, and with Shift. */
const [STEP, STRIDE] = [4, 24];

/** Buttons on the stage that are moved by mouse, touch and keyboard. */
export class HandleButtons {
  readonly #layer = byId('handles', HTMLElement);
  readonly #buttons: HTMLButtonElement[] = [];
  readonly #events: HandleEvents;
  #points: XY[] = [];

  constructor(events: HandleEvents) {
    this.#events = events;
    this.#layer.addEventListener('click', (event) => {
      if (event.target === this.#layer) events.add(this.#pointOf(event));
    });
  }

  show(points: XY[]): void {
    const buttons = this.#buttons;
    this.#points = points;
    while (buttons.length < points.length) buttons.push(this.#add(buttons.length));
    for (const spare of buttons.splice(points.length)) {
      if (spare === document.activeElement) (buttons.at(-1) ?? byId('add', HTMLElement)).focus();
      spare.remove();
    }
    points.forEach(([x, y], i) => (buttons[i].style.translate = `${x}px ${y}px`));
  }

  #pointOf({ clientX, clientY }: MouseEvent): XY {
    const { left, top } = this.#layer.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #move(index: number, [x, y]: XY): void {
    const { clientWidth, clientHeight } = this.#layer;
    const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
    this.#events.move(index, [within(x, clientWidth), within(y, clientHeight)]);
  }

  #add(index: number): HTMLButtonElement {
    const ariaLabel = `Handle ${index + 1}. Move it with the arrow keys.`;
    const button = make('button', { type: 'button', className: 'handle', ariaLabel });
    /** From the pointer to the handle's centre, while it is held. */
    let grip: XY | undefined;

    button.addEventListener('pointerdown', (event) => {
      if (event.button) return;
      const [x, y] = this.#pointOf(event);
      grip = [this.#points[index][0] - x, this.#points[index][1] - y];
      button.setPointerCapture(event.pointerId);
    });
    button.addEventListener('pointermove', (event) => {
      const [x, y] = this.#pointOf(event);
      if (grip) this.#move(index, [x + grip[0], y + grip[1]]);
    });
    button.addEventListener('lostpointercapture', () => {
      grip = undefined;
      this.#events.release();
    });
    button.addEventListener('keyup', ({ key }) => key in DIRECTIONS && this.#events.release());
    button.addEventListener('dblclick', () => this.#events.remove(index));
    button.addEventListener('keydown', (event) => {
      if (event.key === 'Delete' || event.key === 'Backspace') this.#events.remove(index);
      const direction = DIRECTIONS[event.key];
      if (!direction) return;
      event.preventDefault();
      const [x, y] = this.#points[index];
      const step = event.shiftKey ? STRIDE : STEP;
      this.#move(index, [x + step * direction[0], y + step * direction[1]]);
    });
    return this.#layer.appendChild(button);
  }
}

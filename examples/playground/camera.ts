import type { Box, Transformer } from 'warpline';
import type { XY } from 'warpline/path';
import type { Artwork } from './artwork';
import { boxAround, grow, largerSide, pointIn } from './boxes';

/** Pixels that are kept free round all that must be seen. */
const MARGIN = 28;

/** The room that a warp has round the box before the view widens, as a share of the box. */
const ROOM = 0.09;

const PROBES = 12;

/** Maps the drawing's units to the stage's pixels. */
export class Camera {
  #scale = 1;
  #x = 0;
  #y = 0;

  /** Takes in the artwork at rest, its image and the handles. */
  aim(stage: Element, { box, ink }: Artwork, transformer: Transformer, handles: XY[]): void {
    const room = grow(ink, ROOM * largerSide(ink));
    const points = [pointIn(room, [0, 0]), pointIn(room, [1, 1]), ...handles];
    for (let i = 0; i <= PROBES; i++) {
      for (let j = 0; j <= PROBES; j++) {
        const [x, y] = transformer(pointIn(box, [i / PROBES, j / PROBES]));
        points.push([x, y]);
      }
    }
    const view = boxAround(points);
    const { clientWidth, clientHeight } = stage;
    const free = (pixels: number): number => Math.max(pixels - 2 * MARGIN, 1);
    this.#scale = Math.min(free(clientWidth) / view.width, free(clientHeight) / view.height);
    const [x, y] = pointIn(view, [0.5, 0.5]);
    this.#x = clientWidth / 2 - this.#scale * x;
    this.#y = clientHeight / 2 - this.#scale * y;
  }

  #toStage([x, y]: XY): XY {
    return [this.#x + this.#scale * x, this.#y + this.#scale * y];
  }

  toDrawing([x, y]: XY): XY {
    return [(x - this.#x) / this.#scale, (y - this.#y) / this.#scale];
  }

  /** Lays an element over a box of the drawing. */
  cover({ style }: HTMLElement, { x, y, width, height }: Box): void {
    const [left, top] = this.#toStage([x, y]);
    style.left = `${left}px`;
    style.top = `${top}px`;
    style.width = `${this.#scale * width}px`;
    style.height = `${this.#scale * height}px`;
  }
}

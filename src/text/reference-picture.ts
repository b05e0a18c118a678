import { drawPathData } from '../path-data/draw';
import type { Cell } from './letters';
import type { MeasuredRun } from './measured-run';
import type { Layer } from './shaped';
import { inkWindowOf } from './tracing/excerpts';
import { MAX_CANVAS_WIDTH, type Region, type TextCanvas } from './tracing/text-canvas';

/** Pixels to the em. The serif or the entry stroke that tells two forms of a letter apart is then several pixels. */
const EM = 64;

/** Text is drawn a little bolder than a path, and may be a fraction of a pixel off. A greater difference is wrong. */
const MAX_DIFFERENCE = 150;

/** A cluster is wrong if more of its pixels are. Tracing may blunt or sharpen a tip. */
const MAX_WRONG_PIXELS = 2;

/** Something to draw on a plain line. With no layers, it is drawn as text. */
export interface Piece {
  x: number;
  cell: Cell;
  layers?: Layer[];
}

/** How far the pixel of `a` at byte `i` is from the mean of those of `b` at the bytes `j` and `k`. */
function difference(
  a: Uint8ClampedArray,
  b: Uint8ClampedArray,
  i: number,
  j: number,
  k = j,
): number {
  let most = Math.abs(a[i + 3] - (b[j + 3] + b[k + 3]) / 2);
  for (let c = 0; c < 3; c++) {
    const mean = (b[j + c] * b[j + 3] + b[k + c] * b[k + 3]) / 2;
    most = Math.max(most, Math.abs(a[i + c] * a[i + 3] - mean) / 255);
  }
  return most;
}

/** The browser's own drawing of a run on a plain line, which outlines are checked against. */
export class ReferencePicture {
  readonly #run: MeasuredRun;
  readonly #canvas: TextCanvas;
  readonly #region: Region;
  readonly #em: number;
  readonly #picture: ImageData;

  constructor(run: MeasuredRun, canvas: TextCanvas) {
    const { text, rtl } = run;
    const ink = inkWindowOf(canvas, text, rtl);
    const em = Math.min(EM, MAX_CANVAS_WIDTH / (ink.right - ink.left + 1));
    this.#run = run;
    this.#canvas = canvas;
    this.#em = em;
    // The browser puts the baseline of text on a whole pixel.
    this.#region = { ...ink, top: Math.floor(ink.top * em) / em };
    this.#picture = canvas.render(this.#region, em, () => canvas.fillText(text, rtl, 0), true);
  }

  #draw({ x, cell, layers }: Piece): void {
    const { context } = this.#canvas;
    if (!layers) this.#canvas.fillText(cell.text, this.#run.rtl, x);
    for (const layer of layers ?? []) {
      context.save();
      context.translate(x, 0);
      context.fillStyle = layer.fill ?? 'black';
      context.beginPath();
      drawPathData(layer, context);
      context.fill();
      context.restore();
    }
  }

  /** The indices of the clusters in whose room some pieces look otherwise than the browser's drawing. */
  findWrongClusters(pieces: Piece[]): number[] {
    const { clusters } = this.#run;
    const { data, width } = this.#picture;
    const drawn = this.#canvas.render(
      this.#region,
      this.#em,
      () => pieces.forEach((piece) => this.#draw(piece)),
      true,
    ).data;
    // Browsers put a raised mark on a whole pixel, and a colour glyph even further off.
    const hasColor = pieces.some(({ layers }) => !layers || layers.some(({ fill }) => fill));
    const rows = [-4 * width, 4 * width];
    const nearby = hasColor ? [...rows, -8, -4, 4, 8] : [];
    const isWrong = (i: number): boolean =>
      difference(data, drawn, i, i) > MAX_DIFFERENCE &&
      rows.every((by) => difference(data, drawn, i, i, i + by) > MAX_DIFFERENCE) &&
      nearby.every((by) => difference(data, drawn, i, i + by) > MAX_DIFFERENCE);
    const columns = new Uint16Array(width);
    for (let i = 0; i < data.length; i += 4) {
      if ((data[i + 3] || drawn[i + 3]) && isWrong(i)) columns[(i / 4) % width]++;
    }
    const counts = clusters.map(() => 0);
    let index = 0;
    columns.forEach((count, column) => {
      const x = this.#region.left + (column + 0.5) / this.#em;
      while (x >= clusters[index + 1]?.x) index++;
      counts[index] += count;
    });
    return counts.flatMap((count, i) => (count > MAX_WRONG_PIXELS ? [i] : []));
  }

  /** Whether an upright line at `x` goes through ink. */
  hasInkAt(x: number): boolean {
    const { data, width } = this.#picture;
    const column = Math.floor((x - this.#region.left) * this.#em);
    for (let i = column; column >= 0 && column < width && 4 * i < data.length; i += width) {
      if (data[4 * i + 3]) return true;
    }
    return false;
  }
}

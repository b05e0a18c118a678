// Each cluster of a run is outlined in the best way that is open to it. The outlines are then compared
// with the browser's drawing of the run, and each wrong cluster moves on to the next way.

import { RADIANS_PER_DEGREE } from '../curve/vector';
import { gapBetween } from './letters';
import type { MeasuredRun, PlacedCluster } from './measured-run';
import { type Piece, ReferencePicture } from './reference-picture';
import { CURSIVE } from './scripts';
import type { Layer } from './shaped';
import { loneExcerpt, slicedExcerpt, spacedExcerpts } from './tracing/excerpts';
import type { TextCanvas } from './tracing/text-canvas';
import { type Excerpt, trace } from './tracing/tracer';

/** From a font file; traced in its context; traced by itself; or cut out of the traced run. */
const [FROM_FILE, SPACED, LONE, SLICED] = [0, 1, 2, 3];

/** After this many comparisons, the whole run is sliced. */
const MAX_ROUNDS = 8;

/** Two clusters stand as on a plain line, if no part of them is further off than this, in ems. */
const MAX_SHIFT = 0.03;

/** What a run is outlined from. */
export interface OutlineSources {
  /** For each cluster, its layers in a font file, if a file has it. */
  fileLayers: (Layer[] | undefined)[];
  canvas: TextCanvas;
  spacedCanvas(): TextCanvas;
}

/** How far the page has moved a cluster away from the one at its left, an em above the baseline. */
function shiftBefore({ clusters, style, stretch }: MeasuredRun, index: number): number {
  const [left, right] = [clusters[index - 1], clusters[index]];
  const plain = { ...left.cell, width: left.advance * style.size * stretch };
  const turn = Math.abs(left.cell.angle - right.cell.angle) * RADIANS_PER_DEGREE;
  return gapBetween(plain, right.cell) / style.size + turn;
}

class RunOutliner {
  readonly #run: MeasuredRun;
  readonly #sources: OutlineSources;
  readonly #reference: ReferencePicture;
  /** The way of each cluster. */
  readonly #ways: number[];
  #spaced?: Map<PlacedCluster, Excerpt>;
  readonly #traced = new Map<string, Layer[] | undefined>();

  constructor(run: MeasuredRun, sources: OutlineSources) {
    this.#run = run;
    this.#sources = sources;
    this.#reference = new ReferencePicture(run, sources.canvas);
    this.#ways = run.clusters.map((_, i) => this.#firstOpenWay(i, FROM_FILE));
  }

  #spacedExcerptOf(index: number): Excerpt | undefined {
    this.#spaced ??= spacedExcerpts(this.#run, this.#sources.spacedCanvas());
    return this.#spaced.get(this.#run.clusters[index]);
  }

  #firstOpenWay(index: number, from: number): number {
    if (from === FROM_FILE && this.#sources.fileLayers[index]) return FROM_FILE;
    return from <= SPACED && this.#spacedExcerptOf(index) ? SPACED : Math.max(from, LONE);
  }

  /** Whether ink goes from the cluster before into this one, and the page keeps the two together. */
  #isJoined(index: number): boolean {
    const { clusters } = this.#run;
    const [left, right] = [clusters[index - 1]?.cell, clusters[index]?.cell];
    return (
      Boolean(left && right) &&
      left.owner === right.owner &&
      left.isDrawn === right.isDrawn &&
      shiftBefore(this.#run, index) < MAX_SHIFT &&
      this.#reference.hasInkAt(clusters[index].x)
    );
  }

  /** The first and the last of the clusters that are joined to one. They are sliced out in one piece. */
  #stretchAround(index: number): [first: number, last: number] {
    let [first, last] = [index, index];
    while (this.#isJoined(first)) first--;
    while (this.#isJoined(last + 1)) last++;
    return [first, last];
  }

  #moveOn(index: number): void {
    const way = this.#firstOpenWay(index, this.#ways[index] + 1);
    const [first, last] = way >= SLICED ? this.#stretchAround(index) : [index, index];
    this.#ways.fill(Math.min(way, SLICED), first, last + 1);
  }

  #layersOf(first: number, last: number): Layer[] | undefined {
    const [run, way] = [this.#run, this.#ways[first]];
    if (way === FROM_FILE) return this.#sources.fileLayers[first];
    const key = `${way} ${first}`;
    if (!this.#traced.has(key)) {
      const { canvas } = this.#sources;
      const excerpt =
        way === SLICED
          ? slicedExcerpt(run, run.clusters[first], run.clusters[last], canvas)
          : (way === SPACED && this.#spacedExcerptOf(first)) ||
            loneExcerpt(run, run.clusters[first], canvas);
      const outline = trace(excerpt);
      this.#traced.set(key, outline && [outline]);
    }
    return this.#traced.get(key);
  }

  #pieces(): Piece[] {
    const { clusters, rtl } = this.#run;
    const pieces: Piece[] = [];
    for (let first = 0; first < clusters.length;) {
      const last = this.#ways[first] === SLICED ? this.#stretchAround(first)[1] : first;
      const texts = clusters.slice(first, last + 1).map(({ cell }) => cell.text);
      const { x, cell } = clusters[first];
      const text = (rtl ? texts.reverse() : texts).join('');
      pieces.push({ x, cell: { ...cell, text }, layers: this.#layersOf(first, last) });
      first = last + 1;
    }
    return pieces;
  }

  /** Whether a slice cuts off a part of a letter, which the page then moves away. */
  #tearsLetter(index: number): boolean {
    if (!index || Math.max(this.#ways[index - 1], this.#ways[index]) < SLICED) return false;
    if (shiftBefore(this.#run, index) < MAX_SHIFT) return false;
    const { clusters } = this.#run;
    const pair = clusters[index - 1].cell.text + clusters[index].cell.text;
    // A mark or a dot may lie wholly in the room of the next letter.
    const mayStray = !/\s/.test(pair) && (/\p{M}/u.test(pair) || CURSIVE.test(pair));
    return mayStray || this.#reference.hasInkAt(clusters[index].x);
  }

  /** The cluster to blame for wrong pixels. A slice is right by itself, so there a neighbour's ink reaches in. */
  #suspectsFor(index: number): number[] {
    if (this.#ways[index] !== SLICED) return [index];
    return [-1, 1].flatMap((step) => {
      let other = index;
      while (this.#ways[other] === SLICED) other += step;
      return other in this.#ways ? [other] : [];
    });
  }

  outline(): Piece[] | undefined {
    for (let round = 1; ; round++) {
      const pieces = this.#pieces();
      const isAllSliced = this.#ways.every((way) => way === SLICED);
      const wrong = isAllSliced ? [] : this.#reference.findWrongClusters(pieces);
      if (!wrong.length) {
        return this.#ways.some((_, i) => this.#tearsLetter(i)) ? undefined : pieces;
      }
      if (round === MAX_ROUNDS) this.#ways.fill(SLICED);
      for (const index of new Set(wrong.flatMap((each) => this.#suspectsFor(each)))) {
        this.#moveOn(index);
      }
    }
  }
}

/** The outlines of a run, checked against a canvas. There are none if its letters cannot be told apart. */
export function outlineRun(run: MeasuredRun, sources: OutlineSources): Piece[] | undefined {
  return new RunOutliner(run, sources).outline();
}

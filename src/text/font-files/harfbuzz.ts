import {
  CLOSE,
  CUBIC,
  LINE,
  MOVE,
  type PathData,
  QUAD,
  type Verb,
} from '../../path-data/path-data';
import type { Layer, ShapingSettings } from '../shaped';
import type { Item } from './items';

import { type HarfBuzzExports, instantiateHarfBuzz } from '../../../generated/font-libraries';

/** A glyph of shaped text. Lengths are in ems, and y points down. */
export interface Glyph {
  id: number;
  /** The index of the first character of its cluster. */
  cluster: number;
  advance: number;
  x: number;
  y: number;
}

/** HarfBuzz counts in whole numbers, this many to the em. */
const SCALE = 0x10000;

const PAGE_BYTES = 0x10000;

// Constants and sizes of HarfBuzz's C interface.
const [DIRECTION_LTR, DIRECTION_RTL] = [4, 5];
const MEMORY_MODE_WRITABLE = 2;
const GLYPH_RECORD_BYTES = 20;
const FOREGROUND_COLOR = 0xffff;

/** Layers past this many are not drawn. The most intricate emoji have a few hundred. */
const MAX_LAYERS = 2048;

function tagNumber(tag: string): number {
  return [...tag.padEnd(4).slice(0, 4)].reduce((sum, each) => (sum << 8) | each.charCodeAt(0), 0);
}

function createHarfBuzz(): HarfBuzzExports {
  const abort = (): never => {
    throw new Error(
      'Warp: HarfBuzz failed while it was reading this font. Use another file of the font.',
    );
  };
  const resize = (bytes: number): boolean => {
    const size = hb.memory.buffer.byteLength;
    // Growing copies the memory, so it grows by half at least.
    hb.memory.grow(Math.ceil(Math.max(bytes - size, size / 2) / PAGE_BYTES));
    return hb.memory.buffer.byteLength >= bytes;
  };
  const hb = instantiateHarfBuzz({
    env: { emscripten_resize_heap: resize, _abort_js: abort },
    wasi_snapshot_preview1: { proc_exit: abort },
  });
  hb.__wasm_call_ctors();
  return hb;
}

/** Shapes and draws with one font. It has a HarfBuzz of its own, so the garbage collector frees all of it. */
export class Shaper {
  readonly #hb = createHarfBuzz();
  readonly #buffer = this.#hb.hb_buffer_create();
  readonly #pen = this.#createPen();
  readonly #face: number;
  readonly #font: number;
  /** The variations that the font is set to, as JSON, and the outlines that have been drawn with them. */
  #variations = '{}';
  readonly #outlines = new Map<number, PathData>();
  /** What the pen draws into. */
  #outline: PathData = { verbs: [], xy: [] };

  constructor(sfnt: Uint8Array) {
    const hb = this.#hb;
    const blob = hb.hb_blob_create(this.#copyIn(sfnt), sfnt.length, MEMORY_MODE_WRITABLE, 0, 0);
    this.#face = hb.hb_face_create(blob, 0);
    this.#font = hb.hb_font_create(this.#face);
    hb.hb_font_set_scale(this.#font, SCALE, SCALE);
  }

  #copyIn({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const pointer = this.#hb.malloc(byteLength + 1);
    new Uint8Array(this.#hb.memory.buffer).set(
      new Uint8Array(buffer, byteOffset, byteLength),
      pointer,
    );
    return pointer;
  }

  /** Calls `use` with a pointer to a copy of some data. */
  #lend<T>(data: ArrayBufferView, use: (pointer: number) => T): T {
    const pointer = this.#copyIn(data);
    const result = use(pointer);
    this.#hb.free(pointer);
    return result;
  }

  #wordsAt(pointer: number, count: number): Int32Array {
    return new Int32Array(this.#hb.memory.buffer, pointer, count);
  }

  #createPen(): number {
    const hb = this.#hb;
    const pen = hb.hb_draw_funcs_create();
    const setters = [
      [MOVE, hb.hb_draw_funcs_set_move_to_func],
      [LINE, hb.hb_draw_funcs_set_line_to_func],
      [QUAD, hb.hb_draw_funcs_set_quadratic_to_func],
      [CUBIC, hb.hb_draw_funcs_set_cubic_to_func],
      [CLOSE, hb.hb_draw_funcs_set_close_path_func],
    ] as const;
    for (const [verb, set] of setters) {
      // The coordinates stand between three pointers and one more.
      const draw = (...values: number[]): void => this.#addToOutline(verb, values.slice(3, -1));
      set(pen, hb.__indirect_function_table.push(draw) - 1, 0, 0);
    }
    return pen;
  }

  #addToOutline(verb: Verb, coordinates: number[]): void {
    const { verbs, xy } = this.#outline;
    // HarfBuzz draws a line back to the start before it closes a contour, which closing does by itself.
    if (verb === CLOSE && verbs.at(-1) === LINE) {
      verbs.pop();
      xy.length -= 2;
    }
    verbs.push(verb);
    xy.push(...coordinates.map((value, i) => (i % 2 ? -value : value) / SCALE));
  }

  /** Sets the axes, for all that is shaped and drawn from now on. */
  vary(variations: Record<string, number>): void {
    const key = JSON.stringify(variations);
    if (key === this.#variations) return;
    this.#variations = key;
    this.#outlines.clear();
    const axes = Object.entries(variations);
    const records = new DataView(new ArrayBuffer(8 * axes.length));
    axes.forEach(([tag, value], i) => {
      records.setInt32(8 * i, tagNumber(tag), true);
      records.setFloat32(8 * i + 4, value, true);
    });
    this.#lend(records, (at) => this.#hb.hb_font_set_variations(this.#font, at, axes.length));
  }

  /** The glyphs of an item, from left to right. The text around it decides whether its ends join. */
  shape(text: string, { start, end, rtl }: Item, { lang, features }: ShapingSettings): Glyph[] {
    const [hb, buffer] = [this.#hb, this.#buffer];
    // HarfBuzz looks at five characters to each side, which are ten code units at most.
    const from = Math.max(start - 10, 0);
    const units = Uint16Array.from(text.slice(from, end + 10).split(''), (unit) =>
      unit.charCodeAt(0),
    );
    hb.hb_buffer_clear_contents(buffer);
    this.#lend(units, (at) =>
      hb.hb_buffer_add_utf16(buffer, at, units.length, start - from, end - start),
    );
    hb.hb_buffer_set_direction(buffer, rtl ? DIRECTION_RTL : DIRECTION_LTR);
    const tag = Uint8Array.from(lang || 'und', (letter) => letter.charCodeAt(0));
    const language = this.#lend(tag, (at) => hb.hb_language_from_string(at, tag.length));
    hb.hb_buffer_set_language(buffer, language);
    hb.hb_buffer_guess_segment_properties(buffer);
    const records = Object.entries(features).map(([name, value]) => [
      tagNumber(name),
      value,
      0,
      -1,
    ]);
    this.#lend(Int32Array.from(records.flat()), (at) =>
      hb.hb_shape(this.#font, buffer, at, records.length),
    );

    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0);
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0);
    return Array.from({ length: hb.hb_buffer_get_length(buffer) }, (_, i) => {
      const [id, , cluster] = this.#wordsAt(infos + i * GLYPH_RECORD_BYTES, 3);
      const [advance, , x, y] = this.#wordsAt(positions + i * GLYPH_RECORD_BYTES, 4);
      return { id, cluster: from + cluster, advance: advance / SCALE, x: x / SCALE, y: -y / SCALE };
    });
  }

  /** In ems, with y pointing down. */
  outlineOf(glyph: number): PathData {
    let outline = this.#outlines.get(glyph);
    if (!outline) {
      outline = this.#outline = { verbs: [], xy: [] };
      this.#hb.hb_font_draw_glyph(this.#font, glyph, this.#pen, 0);
      this.#outlines.set(glyph, outline);
    }
    return outline;
  }

  /** Calls a function of HarfBuzz that takes a count and an array, and fills in both. */
  #readRecords(
    capacity: number,
    words: number,
    read: (count: number, to: number) => void,
  ): number[] {
    const space = new Int32Array(1 + capacity * words);
    space[0] = capacity;
    return this.#lend(space, (at) => {
      read(at, at + 4);
      return [...this.#wordsAt(at + 4, words * this.#wordsAt(at, 1)[0])];
    });
  }

  #paletteColor(index: number): string | undefined {
    if (index === FOREGROUND_COLOR) return undefined;
    const [color = 0] = this.#readRecords(1, 1, (count, to) =>
      this.#hb.hb_ot_color_palette_get_colors(this.#face, 0, index, count, to),
    );
    const [blue, green, red, alpha] = [24, 16, 8, 0].map((shift) => (color >>> shift) & 255);
    return `rgb(${red} ${green} ${blue} / ${(alpha / 255).toFixed(3)})`;
  }

  /** The flat layers of a colour glyph (COLR version 0), in the font's first palette. Other glyphs have none. */
  colorLayersOf(glyph: number): Layer[] {
    const words = this.#readRecords(MAX_LAYERS, 2, (count, to) =>
      this.#hb.hb_ot_color_glyph_get_layers(this.#face, glyph, 0, count, to),
    );
    return Array.from({ length: words.length / 2 }, (_, i) => ({
      ...this.outlineOf(words[2 * i]),
      fill: this.#paletteColor(words[2 * i + 1]),
    }));
  }

  /** Whether a glyph is painted with gradients and the like (COLR version 1). */
  hasPaint(glyph: number): boolean {
    return this.#hb.hb_ot_color_glyph_has_paint(this.#face, glyph) !== 0;
  }
}

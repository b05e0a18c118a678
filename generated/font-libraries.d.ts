// The types of what scripts/font-libraries.mjs builds. It keeps the exports of HarfBuzz that are named here.

export { default as createBidi } from 'bidi-js';
export { woffDecode } from 'woff-lib/woff/decode';
export { woff2Decode } from 'woff-lib/woff2/decode';

/** A function of HarfBuzz's C interface (https://harfbuzz.github.io). Pointers are numbers. */
type CFunction = (...values: number[]) => number;

export interface HarfBuzzExports {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  /** A pointer to a function is its index here. */
  __indirect_function_table: ((...values: number[]) => void)[];
  __wasm_call_ctors: CFunction;
  malloc: CFunction;
  free: CFunction;
  hb_blob_create: CFunction;
  hb_face_create: CFunction;
  hb_font_create: CFunction;
  hb_font_set_scale: CFunction;
  hb_font_set_variations: CFunction;
  hb_font_draw_glyph: CFunction;
  hb_buffer_create: CFunction;
  hb_buffer_clear_contents: CFunction;
  hb_buffer_add_utf16: CFunction;
  hb_buffer_set_direction: CFunction;
  hb_buffer_set_language: CFunction;
  hb_buffer_guess_segment_properties: CFunction;
  hb_buffer_get_length: CFunction;
  hb_buffer_get_glyph_infos: CFunction;
  hb_buffer_get_glyph_positions: CFunction;
  hb_language_from_string: CFunction;
  hb_shape: CFunction;
  hb_draw_funcs_create: CFunction;
  hb_draw_funcs_set_move_to_func: CFunction;
  hb_draw_funcs_set_line_to_func: CFunction;
  hb_draw_funcs_set_quadratic_to_func: CFunction;
  hb_draw_funcs_set_cubic_to_func: CFunction;
  hb_draw_funcs_set_close_path_func: CFunction;
  hb_ot_color_glyph_get_layers: CFunction;
  hb_ot_color_glyph_has_paint: CFunction;
  hb_ot_color_palette_get_colors: CFunction;
}

/** Makes a HarfBuzz with a memory of its own. */
export function instantiateHarfBuzz(
  imports: Record<string, Record<string, (value: number) => unknown>>,
): HarfBuzzExports;

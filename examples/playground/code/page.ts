import type { Specs } from 'warpline';
import type { Artwork } from '../artwork';

/** What the stage shows. */
export interface Scene {
  artwork: Artwork;
  spec: Specs;
  isPlaying: boolean;
}

/** A whole page that draws a scene. */
export interface Page {
  /** The lines before the artwork, the artwork, and the lines after it. */
  parts: [before: string, markup: string, after: string];
  /** What the user needs to know to run it. */
  hint: string;
}

export const PAGE_START = '<!doctype html><meta charset="utf-8">';

/** A list that is longer than this gets a line for each item. */
const WIDEST = 72;

function list(open: string, items: string[], close: string): string {
  const padding = open === '{' ? ' ' : '';
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`;
  if (line.length <= WIDEST && !line.includes('\n')) return line;
  return `${open}\n${items.join(',\n').replace(/^/gm, '  ')}\n${close}`;
}

/** JSON that reads well. The strings of a checked spec are names and path data, so none can end an attribute or a script. */
export function writeJSON(value: unknown): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).map(([key, each]) => `"${key}": ${writeJSON(each)}`);
    return list('{', entries, '}');
  }
  const items = value.map(writeJSON);
  // A row of points reads best on one line.
  const isRow = value.flat().every((item) => typeof item === 'number');
  return isRow ? `[${items.join(', ')}]` : list('[', items, ']');
}

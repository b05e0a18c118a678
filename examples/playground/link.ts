// The text after the `#` of the playground's address: `warp=<JSON>`, and then either `sample=<name>`
// or `word=<text>&font=<name>&color=<rrggbb>`.

import { fromSpec, type Specs } from 'warpline';
import {
  FONTS,
  isSampleName,
  MAX_WORD_LENGTH,
  SAMPLE_NAMES,
  type ArtworkChoice,
} from './artwork-choice';
import { UNIT_BOX } from './boxes';

export interface Link {
  spec: Specs;
  artwork?: ArtworkChoice;
}

/** The largest warp that the tools can make, of 256 anchors, takes about 20,000 characters. */
const MAX_LINK_LENGTH = 32_000;

function readSpec(json: string | null): Specs {
  if (json === null) throw new Error('it has no “warp=” after its “#”');
  let spec: Specs;
  try {
    spec = JSON.parse(json);
  } catch {
    throw new Error('its warp is not valid JSON; the link may have been cut short');
  }
  // This throws for all that is no spec, and for a newer version.
  fromSpec(spec, UNIT_BOX);
  return spec;
}

function readWord(word: string, fields: URLSearchParams): ArtworkChoice {
  const font = fields.get('font') ?? 'Sans';
  const color = fields.get('color') ?? 'e4572e';
  if (word.length > MAX_WORD_LENGTH) {
    throw new Error(`its word is longer than ${MAX_WORD_LENGTH} characters`);
  }
  if (!Object.hasOwn(FONTS, font)) {
    throw new Error(`its font must be one of ${Object.keys(FONTS).join(', ')}`);
  }
  if (!/^[\da-f]{6}$/i.test(color)) throw new Error('its color must be six hexadecimal digits');
  return { word, font, color: `#${color}` };
}

function readArtwork(fields: URLSearchParams): ArtworkChoice | undefined {
  const word = fields.get('word')?.trim();
  if (word) return readWord(word, fields);
  const sample = fields.get('sample');
  if (sample === null) return undefined;
  if (isSampleName(sample)) return { sample };
  throw new Error(`its sample must be one of ${SAMPLE_NAMES.join(', ')}`);
}

/** Reads a hash, with its `#`. If it cannot, this throws an error that names the cause. */
export function readLink(hash: string): Link {
  if (hash.length > MAX_LINK_LENGTH) {
    throw new Error(`it is longer than ${MAX_LINK_LENGTH.toLocaleString('en')} characters`);
  }
  const fields = new URLSearchParams(hash.slice(1));
  return { spec: readSpec(fields.get('warp')), artwork: readArtwork(fields) };
}

export function writeLink({ spec, artwork }: Link): string {
  const fields = new URLSearchParams({ warp: JSON.stringify(spec), ...artwork });
  if (artwork && 'color' in artwork) fields.set('color', artwork.color.slice(1));
  // Commas and colons need no escape in a hash, and a spec has many.
  return `#${fields.toString().replace(/%2C|%3A/g, decodeURIComponent)}`;
}

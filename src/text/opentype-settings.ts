// From CSS font properties to OpenType features and axes.
// https://www.w3.org/TR/css-fonts-4/#font-feature-variation-resolution

/** The features that each keyword of a `font-variant-*` property turns on. */
const KEYWORD_FEATURES: Record<string, string> = {
  'common-ligatures': 'liga clig',
  'discretionary-ligatures': 'dlig',
  'historical-ligatures': 'hlig',
  contextual: 'calt',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'petite-caps': 'pcap',
  'all-petite-caps': 'pcap c2pc',
  unicase: 'unic',
  'titling-caps': 'titl',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  sub: 'subs',
  super: 'sups',
  'historical-forms': 'hist',
  jis78: 'jp78',
  jis83: 'jp83',
  jis90: 'jp90',
  jis04: 'jp04',
  simplified: 'smpl',
  traditional: 'trad',
  'full-width': 'fwid',
  'proportional-width': 'pwid',
  ruby: 'ruby',
};

const NO_LIGATURES = 'no-common-ligatures no-contextual';

/** Reads a `font-feature-settings` or a `font-variation-settings`. */
export function parseSettings(list: string): Record<string, number> {
  const settings = [...list.matchAll(/"(.{4})" ?([^,]*)/g)];
  return Object.fromEntries(settings.map(([, tag, value]) => [tag, Number(value || 1)]));
}

export function writeSettings(settings: Record<string, number>): string {
  const entries = Object.entries(settings).map(([tag, value]) => `"${tag}" ${value}`);
  return entries.join(', ') || 'normal';
}

/** The features that a font's declarations turn on or off. */
export function fontFeaturesOf(font: Record<string, string>): Record<string, number> {
  const features: Record<string, number> = font['font-kerning'] === 'none' ? { kern: 0 } : {};
  for (const [name, value] of Object.entries(font)) {
    if (!name.startsWith('font-variant-')) continue;
    for (const keyword of (value === 'none' ? NO_LIGATURES : value).split(' ')) {
      const positive = keyword.replace(/^no-/, '');
      for (const tag of KEYWORD_FEATURES[positive]?.split(' ') ?? []) {
        features[tag] = positive === keyword ? 1 : 0;
      }
    }
  }
  return { ...features, ...parseSettings(font['font-feature-settings']) };
}

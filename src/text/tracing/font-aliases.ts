// Firefox's canvas ignores features and axes. It does honour them as descriptors of a font face, so a
// text's faces are declared again under another name, with the text's settings.

import { isGecko } from '../../dom/read/engine';
import { readableRulesOf, sheetsOf } from '../../dom/read/style-sheets';
import type { FaceSource } from '../font-files/faces';
import { familiesOf, familyOf, type FontStyle } from '../font-style';
import { fontFeaturesOf, parseSettings, writeSettings } from '../opentype-settings';
import type { TextRun } from '../runs';
import type { ShapingSettings } from '../shaped';
import { settingsChangeNothing } from './installed-fonts';
import { extraVariationsOf, fontShorthandOf } from './text-canvas';

/** The features that a canvas can set in another way, or that are on anyway. */
const NEEDS_NO_ALIAS = /^(kern.|liga.|clig.|calt1|locl1|ccmp1|mark1|mkmk1|rlig1|[dh]lig0)$/;

/** If a font has one of these features, it changes the widths of the letters that it applies to. */
const SHOWS_IN_WIDTH = /^([tpl]num|[ad]frc|frac|sups|subs|ordn|smcp|c2sc|pcap|c2pc|[dh]lig|calt)$/;

/** These features are for digits only. */
const FOR_DIGITS = /^(onum|zero)$/;

const IGNORED_PROPERTIES = [
  'font-feature-settings',
  'font-variation-settings',
  'font-variant-numeric',
  'font-variant-position',
  'font-variant-east-asian',
  'font-variant-alternates',
  'font-variant-ligatures',
];

const COPIED_DESCRIPTORS = {
  weight: 'font-weight',
  style: 'font-style',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
  featureSettings: 'font-feature-settings',
  variationSettings: 'font-variation-settings',
  sizeAdjust: 'size-adjust',
};

const ALIAS_PREFIX = 'warp-alias-';

let aliasCount = 0;

/** Whether a `loadingdone` event tells of nothing but aliases. Those that are gone again are not in its list. */
export function isAboutAliases(page: Document, event: Event): boolean {
  const faces: FontFace[] = Reflect.get(event, 'fontfaces') ?? [];
  return isGecko(page) && faces.every((face) => familyOf(face).startsWith(ALIAS_PREFIX));
}

/** The features and axes of a style that Firefox's canvas ignores. */
function ignoredSettingsOf(page: Document, style: FontStyle): Omit<ShapingSettings, 'lang'> {
  const features = Object.entries(fontFeaturesOf({ ...style.font, 'font-variant-caps': 'normal' }));
  return {
    features: Object.fromEntries(features.filter((each) => !NEEDS_NO_ALIAS.test(each.join('')))),
    variations: extraVariationsOf(page, style),
  };
}

function sourceOf({ style }: CSSFontFaceRule, base: string): FaceSource {
  const absolute = (_: string, url: string): string =>
    `url("${URL.canParse(url, base) ? new URL(url, base) : url}")`;
  const descriptors = Object.entries(COPIED_DESCRIPTORS)
    .map(([key, name]) => [key, style.getPropertyValue(name)])
    .filter(([, value]) => value);
  return {
    family: style.getPropertyValue('font-family'),
    source: style.getPropertyValue('src').replace(/url\("(?!data:)([^"]*)"\)/g, absolute),
    descriptors: Object.fromEntries(descriptors),
  };
}

/** The rules of a sheet from another origin, which the browser has in its cache. Font services allow this. */
async function fetchRules(url: string): Promise<CSSRuleList> {
  const text = await fetch(url).then(
    (response) => response.text(),
    () => '',
  );
  return (await new CSSStyleSheet().replace(text)).cssRules;
}

/** The `@font-face` rules of a page. A sheet from another origin is read only if `mayFetch`. */
async function declaredFaces(page: Document, mayFetch: boolean): Promise<FaceSource[]> {
  async function inRules(rules: Iterable<CSSRule>, base: string): Promise<FaceSource[]> {
    const lists = [...rules].map((rule) => {
      if (rule.constructor.name === 'CSSFontFaceRule') {
        return sourceOf(rule as CSSFontFaceRule, base);
      }
      const imported: CSSStyleSheet | undefined = Reflect.get(rule, 'styleSheet');
      return imported ? inSheet(imported) : inRules(Reflect.get(rule, 'cssRules') ?? [], base);
    });
    return (await Promise.all(lists)).flat();
  }
  async function inSheet(sheet: CSSStyleSheet): Promise<FaceSource[]> {
    const { href } = sheet;
    const rules = readableRulesOf(sheet) ?? (href && mayFetch ? await fetchRules(href) : []);
    return inRules(rules, href ?? page.baseURI);
  }
  return (await Promise.all(sheetsOf(page.documentElement).map(inSheet))).flat();
}

/** The faces that stand in for the fonts of a page's texts on a canvas. */
export class FontAliases {
  readonly #page: Document;
  readonly #lent: FaceSource[];
  readonly #added: FontFace[] = [];
  /** By a style's key, its `font-family` with aliases in it. */
  readonly #families = new Map<string, string>();
  #sources?: FaceSource[];
  #hasFetched = false;

  /** `lent` are the faces of the `fonts` option. */
  constructor(page: Document, lent: FaceSource[]) {
    this.#page = page;
    this.#lent = lent;
  }

  async #sourcesOf(family: string): Promise<FaceSource[]> {
    const page = this.#page;
    if (![...page.fonts].some((face) => familyOf(face) === family)) return [];
    this.#sources ??= await declaredFaces(page, false);
    const all = [...this.#sources, ...this.#lent].filter((each) => familyOf(each) === family);
    if (all.length || this.#hasFetched) return all;
    this.#hasFetched = true;
    this.#sources = await declaredFaces(page, true);
    return this.#sourcesOf(family);
  }

  /** Declares the faces that a style needs, until `dispose`, and loads those that a text uses. */
  async load(style: FontStyle, text: string): Promise<void> {
    const page = this.#page;
    const { features, variations } = ignoredSettingsOf(page, style);
    if (!Object.keys({ ...features, ...variations }).length) return;
    const { font } = style;
    const families = familiesOf(font['font-family']);
    const isInstalled = ![...page.fonts].some(
      (face) => face.status === 'loaded' && families.includes(familyOf(face)),
    );
    if (isInstalled) {
      const isPlain = await settingsChangeNothing(page, style, IGNORED_PROPERTIES, text);
      if (isPlain) this.#families.set(style.key, font['font-family']);
      return;
    }
    const names = font['font-family'].match(/("(?:[^"\\]|\\.)*"|[^,])+/g) ?? [];
    const aliases: string[] = [];
    for (const name of names) {
      const alias = `${ALIAS_PREFIX}${++aliasCount}`;
      const sources = await this.#sourcesOf(familiesOf(name)[0]);
      for (const { source, descriptors } of sources) {
        const merged = (own = '', added: Record<string, number>): string =>
          writeSettings({ ...parseSettings(own), ...added });
        const face = new FontFace(alias, source, {
          ...descriptors,
          featureSettings: merged(descriptors.featureSettings, features),
          variationSettings: merged(Reflect.get(descriptors, 'variationSettings'), variations),
        } as FontFaceDescriptors);
        this.#added.push(face);
        page.fonts.add(face);
      }
      aliases.push(sources.length ? alias : name);
    }
    if (aliases.every((alias, i) => alias === names[i])) return;
    const family = aliases.join();
    await page.fonts.load(`${fontShorthandOf(style)} ${family}`, text).then(
      () => this.#families.set(style.key, family),
      () => undefined,
    );
  }

  /** The `font-family` that a canvas is to draw a style with. */
  familyFor(style: FontStyle): string {
    return this.#families.get(style.key) ?? style.font['font-family'];
  }

  /** Whether a canvas may draw a run otherwise than the page does, with no difference in width to show it. */
  mayDiffer({ style, text }: TextRun): boolean {
    if (!isGecko(this.#page)) return false;
    const { font } = style;
    if (font['font-variant-alternates'].includes('(') || /"/.test(font['font-language-override'])) {
      return true;
    }
    if (this.#families.has(style.key)) return false;
    const { features, variations } = ignoredSettingsOf(this.#page, style);
    const isHidden = (tag: string): boolean =>
      FOR_DIGITS.test(tag) ? /\d/.test(text) : !SHOWS_IN_WIDTH.test(tag);
    return (
      Object.keys(features).some(isHidden) || Object.keys(variations).some((tag) => tag !== 'wdth')
    );
  }

  dispose(): void {
    for (const face of this.#added) this.#page.fonts.delete(face);
  }
}

/** The start of a URL that is an id here, or the data itself. */
const OWN_URL = /url\([ \t\n]*["']?(#|data:)/gi;

/** Ends every animation at once, so that what fades in is there. */
const AT_THE_END = `svg, svg * {
  animation-duration: 0s !important; animation-delay: 0s !important; animation-iteration-count: 1 !important
}`;

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|([^]))/gi;

/** Whether a CSS value, or an attribute that is read as one, could make the browser fetch. */
export function fetches(value: string): boolean {
  const unescaped = value
    .replace(OWN_URL, '(')
    .replace(ESCAPE, (_, code, character) =>
      code ? String.fromCharCode(Math.min(parseInt(code, 16), 0xffff)) : character,
    );
  return /(url|image|image-set|src)\(/i.test(unescaped);
}

/** Takes the declarations that fetch out of a block. */
function cleanBlock(style: CSSStyleDeclaration): void {
  for (const name of [...style]) {
    if (fetches(style.getPropertyValue(name))) style.removeProperty(name);
  }
}

function cleanRule(rule: CSSRule): void {
  // In a page the drawing is no longer the root.
  if (rule instanceof CSSStyleRule && rule.selectorText.includes(':root')) {
    rule.selectorText = rule.selectorText.replaceAll(':root', ':is(svg:not(svg *))');
  }
  if ('style' in rule && rule.style instanceof CSSStyleDeclaration) cleanBlock(rule.style);
  if (rule instanceof CSSGroupingRule) for (const inner of rule.cssRules) cleanRule(inner);
}

/** A style sheet without what fetches or animates. A sheet that no document has adopted loads nothing. */
export function cleanSheet(text: string): string {
  const sheet = new CSSStyleSheet();
  // A browser drops these from such a sheet in any case, but with a warning.
  sheet.replaceSync(text.replace(/@import\s*(url\([^)]*\)|"[^"]*"|'[^']*')[^;{}]*;/gi, ''));
  if (text.includes('@keyframes')) sheet.insertRule(AT_THE_END, sheet.cssRules.length);
  const rules = [...sheet.cssRules];
  rules.forEach(cleanRule);
  return rules
    .map(({ cssText }) => cssText)
    .filter((rule) => !fetches(rule))
    .join('\n');
}

/** The same for a `style` attribute. */
export function cleanDeclarations(text: string): string {
  return /\{([^]*)\}/.exec(cleanSheet(`a{${text}}`))?.[1] ?? '';
}

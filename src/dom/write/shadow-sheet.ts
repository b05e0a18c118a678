const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * A style sheet for the shadow trees of a document to adopt. Unlike a `<style>`, it is allowed under any
 * content security policy.
 */
export function sheetFor(page: Document, css: string): CSSStyleSheet {
  const byText = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  sheets.set(page, byText);
  let sheet = byText.get(css);
  if (!sheet) {
    sheet = new (page.defaultView ?? globalThis).CSSStyleSheet();
    sheet.replaceSync(css);
    byText.set(css, sheet);
  }
  return sheet;
}

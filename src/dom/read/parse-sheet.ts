/** A sheet that is in no page, and fetches nothing. No content security policy objects to it. */
export function constructSheet(near: Element, text: string): CSSStyleSheet | undefined {
  const Sheet = (near.ownerDocument.defaultView ?? globalThis).CSSStyleSheet;
  if (!Sheet?.prototype.replaceSync) return undefined;
  const sheet = new Sheet();
  sheet.replaceSync(text);
  return sheet;
}

/** The sheet of a `<style>` that is not listed, as when detached or in jsdom. Nothing is fetched. */
export function parseSheet(element: Element): CSSStyleSheet | null {
  const { ownerDocument, textContent } = element;
  const constructed = constructSheet(element, textContent ?? '');
  if (constructed) return constructed;
  const inert = ownerDocument.implementation.createHTMLDocument();
  const style = inert.head.appendChild(inert.createElement('style'));
  style.textContent = textContent;
  if (style.sheet || !ownerDocument.defaultView) return style.sheet;
  const sheet = new ownerDocument.defaultView.CSSStyleSheet();
  try {
    sheet.insertRule(`@media all{${textContent}}`, 0);
  } catch {
    // jsdom refuses a whole sheet for one rule that it does not know, in its own pages too.
  }
  return sheet;
}

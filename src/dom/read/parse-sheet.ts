/** The sheet of a `<style>` that is not listed, as when detached or in jsdom. Nothing is fetched. */
export function parseSheet({ ownerDocument, textContent }: Element): CSSStyleSheet | null {
  const inert = ownerDocument.implementation.createHTMLDocument();
  const style = inert.head.appendChild(inert.createElement('style'));
  style.textContent = textContent;
  if (style.sheet || !ownerDocument.defaultView) return style.sheet;
  const sheet = new ownerDocument.defaultView.CSSStyleSheet();
  sheet.insertRule(`@media all{${textContent}}`, 0);
  return sheet;
}

import { computedProperty, subtree } from '../dom/read/elements';
import { familiesOf, familyOf } from './font-style';

function isStillLoading(link: HTMLLinkElement): boolean {
  return link.relList.contains('stylesheet') && Boolean(link.href) && !link.disabled && !link.sheet;
}

/** A style sheet that is on its way may declare a font. */
function waitForStyleSheets(page: Document): Promise<unknown> {
  const links = page.readyState === 'complete' ? [] : [...page.querySelectorAll('link')];
  const settled = (link: HTMLLinkElement): Promise<unknown> =>
    new Promise((resolve) => {
      link.addEventListener('load', resolve, { once: true });
      link.addEventListener('error', resolve, { once: true });
      // It may have failed already.
      page.defaultView?.addEventListener('load', resolve, { once: true });
    });
  return Promise.all(links.filter(isStillLoading).map(settled));
}

/** Waits for the web fonts that some texts use. `document.fonts.ready` would wait for the whole page to load. */
export async function waitForFonts(page: Document, texts: SVGTextElement[]): Promise<void> {
  await waitForStyleSheets(page);
  const awaited = new Set<FontFace>();
  // When a font fails or lacks a letter, the browser asks for the next one.
  for (;;) {
    // A layout makes the browser ask for the fonts.
    for (const text of texts) text.getBBox();
    const loading = [...page.fonts].filter(
      (face) => face.status === 'loading' && !awaited.has(face),
    );
    const lists = loading.length ? texts.flatMap((text) => subtree(text)) : [];
    const used = new Set(
      lists.flatMap((each) => familiesOf(computedProperty(each, 'font-family'))),
    );
    const faces = loading.filter((face) => used.has(familyOf(face)));
    if (!faces.length) return;
    for (const face of faces) awaited.add(face);
    await Promise.allSettled(faces.map(({ loaded }) => loaded));
  }
}

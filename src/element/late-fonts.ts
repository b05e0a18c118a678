// WebKit fires no `loadingdone` event on `document.fonts`, so there each face is watched by itself.

import { isWebKit } from '../dom/read/engine';

const watched = new WeakSet<FontFace>();

/** It stands between a face and the listeners, since a face that never loads would keep them alive. */
let relay: EventTarget | undefined;

/** Calls `listener` with a `loadingdone` event whenever a face that `watchFonts` has found loads. */
export function listenForLateFonts(listener: (event: Event) => void, signal: AbortSignal): void {
  (relay ??= new EventTarget()).addEventListener('loadingdone', listener, { signal });
}

/**
 * Watches the faces of a page that have not loaded yet. This does not make them load.
 *
 * @returns a key for the faces that have loaded, since one from the cache is loaded as soon as it is declared
 */
export function watchFonts(page: Document): string {
  const faces = isWebKit(page) ? [...page.fonts] : [];
  for (const face of faces) {
    if (face.status === 'loaded' || watched.has(face)) continue;
    watched.add(face);
    face.loaded.then(
      () => relay?.dispatchEvent(new Event('loadingdone')),
      () => undefined,
    );
  }
  return faces
    .filter(({ status }) => status === 'loaded')
    .map(({ family, weight, style, unicodeRange }) => [family, weight, style, unicodeRange])
    .join();
}

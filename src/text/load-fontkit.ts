import type { create } from 'fontkit';

/** Only a font file needs fontkit, so it is loaded only then. */
export async function loadFontkit(): Promise<{ create: typeof create }> {
  return import('fontkit');
}

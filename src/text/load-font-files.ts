import type * as FontFiles from './font-files';

export function loadFontFiles(): Promise<typeof FontFiles> {
  return import('./font-files');
}

import type * as FontFiles from './font-files/index';

export function loadFontFiles(): Promise<typeof FontFiles> {
  return import('./font-files/index');
}

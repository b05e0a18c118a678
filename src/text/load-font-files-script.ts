// Takes the place of load-font-files.ts in the script-tag build, which has no modules.
import type * as FontFiles from './font-files';

const page: Document | undefined = globalThis.document;
const own = page?.currentScript?.getAttribute('src');
const base = page?.baseURI;

let loading: Promise<typeof FontFiles> | undefined;

/** Loads `warp-fontkit.js` from beside this script, unless the page has done so. */
export function loadFontFiles(): Promise<typeof FontFiles> {
  loading ??= new Promise<typeof FontFiles>((resolve, reject) => {
    const finish = (): void => {
      const loaded: typeof FontFiles | undefined = Reflect.get(globalThis, 'WarpFontkit');
      if (loaded) resolve(loaded);
      else {
        reject(
          new Error(
            'Warp: a font file needs warp-fontkit.js, beside warp-text.js or loaded before it',
          ),
        );
      }
    };
    if (!page || !own || 'WarpFontkit' in globalThis) {
      finish();
      return;
    }
    const src = new URL('warp-fontkit.js', new URL(own, base)).href;
    page.head.append(
      Object.assign(page.createElement('script'), { src, onload: finish, onerror: finish }),
    );
  });
  // The next call tries again.
  loading.catch(() => (loading = undefined));
  return loading;
}

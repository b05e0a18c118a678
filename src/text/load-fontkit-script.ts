// Takes the place of load-fontkit.ts in the script-tag build, which has no modules.
import type { loadFontkit as original } from './load-fontkit';

type Fontkit = Awaited<ReturnType<typeof original>>;

const page: Document | undefined = globalThis.document;
const own = page?.currentScript?.getAttribute('src');
const base = page?.baseURI;

let loading: Promise<Fontkit> | undefined;

/** Loads `warp-fontkit.js` from beside this script, unless the page has done so. */
export function loadFontkit(): Promise<Fontkit> {
  loading ??= new Promise<Fontkit>((resolve, reject) => {
    const finish = (): void => {
      const fontkit: Fontkit | undefined = Reflect.get(globalThis, 'WarpFontkit');
      if (fontkit) resolve(fontkit);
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

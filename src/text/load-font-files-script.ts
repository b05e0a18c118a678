// Takes the place of load-font-files.ts in the script-tag build, which has no modules.
import type * as FontFiles from './font-files/index';

const page: Document | undefined = globalThis.document;
const own = page?.currentScript?.getAttribute('src');
const base = page?.baseURI;

const nonce = page?.currentScript?.nonce ?? '';

/** The part of Trusted Types that is needed here. TypeScript has no declarations for it. */
interface PolicyFactory {
  createPolicy(
    name: string,
    rules: { createScriptURL(): string },
  ): { createScriptURL(url: string): string };
}

/** The address in the form that a page with Trusted Types takes, unless it allows no policy of ours. */
function trustedUrl(url: string): string | undefined {
  const factory: PolicyFactory | undefined = Reflect.get(globalThis, 'trustedTypes');
  try {
    return (
      factory?.createPolicy('warpline', { createScriptURL: () => url }).createScriptURL(url) ?? url
    );
  } catch {
    return undefined;
  }
}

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
            'Warp: warp-fontkit.js is needed to read font files, but it did not load. Put it in the same folder as warp-text.js or warp-all.js, or load it first with a script tag.',
          ),
        );
      }
    };
    if (!page || !own || 'WarpFontkit' in globalThis) {
      finish();
      return;
    }
    const src = new URL('warp-fontkit.js', new URL(own, base)).href;
    const trusted = trustedUrl(src);
    if (!trusted) {
      // An import needs no policy, but does not work from the disk.
      import(/* webpackIgnore: true */ src).then(finish, finish);
      return;
    }
    const script = page.createElement('script');
    page.head.append(
      Object.assign(script, { src: trusted, nonce, onload: finish, onerror: finish }),
    );
  });
  // The next call tries again.
  loading.catch(() => (loading = undefined));
  return loading;
}

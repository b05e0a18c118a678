import { it } from 'mocha';
import { fromRoot } from '../browsers.mjs';
import { withWebKit } from './driver.mjs';

/** Returns a function that declares a test, which gets a blank page with these scripts from dist/. */
export function checkWith(...scripts) {
  return (title, scale, test) =>
    it(title, () =>
      withWebKit(scale, async (page) => {
        await page.setViewport({ width: 800, height: 600 });
        await page.goto('data:text/html,<!doctype html><body style="margin:0;overflow:hidden">');
        for (const name of scripts) await page.addScriptTag({ path: fromRoot(`dist/${name}.js`) });
        await test(page);
      }),
    );
}

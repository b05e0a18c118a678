import { make } from './elements';

/** A page of its own for one drawing. Styles stay on their side of it, and nothing in it runs or loads. */
export interface Sandbox {
  frame: HTMLIFrameElement;
  /** The drawing fills this, and may reach out of it. */
  holder: HTMLElement;
}

const PAGE = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
<style>
  html, body { margin: 0 !important; overflow: hidden !important; background: none !important }
  #holder { position: absolute; width: 300px; height: 150px }
  #holder > svg {
    display: block; position: static !important; margin: 0 !important; overflow: visible !important;
    width: 100% !important; height: 100% !important; max-width: none !important; max-height: none !important;
  }
</style>
<div id="holder"></div>`;

/** Adds an unseen sandbox to `parent`. */
export async function openSandbox(parent: Element): Promise<Sandbox> {
  const frame = make('iframe', { srcdoc: PAGE, title: 'The artwork', tabIndex: -1 });
  frame.classList.add('loading');
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    parent.prepend(frame);
  });
  const holder = frame.contentDocument?.getElementById('holder');
  if (!holder) throw new Error('this browser gives no frame to draw in');
  return { frame, holder };
}

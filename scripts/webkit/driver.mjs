// Drives WebKitGTK over WebDriver, as a page with the few methods of Puppeteer's that the checks use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Calls `use` with a page that has `scale` device pixels to the CSS pixel, and then closes it. */
export async function withWebKit(scale, use) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, GDK_SCALE: scale },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await once(driver, 'spawn');

  async function request(path, body, method = body ? 'POST' : 'GET') {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (let i = 0; i < 50 && !(await request('/status').catch(() => false)); i++) await pause(100);
    const { sessionId, capabilities } = await request('/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    const send = (path, ...rest) => request(`/session/${sessionId}${path}`, ...rest);
    try {
      return await use(pageOf(send, capabilities.browserVersion));
    } finally {
      await send('', undefined, 'DELETE');
    }
  } finally {
    driver.kill();
  }
}

function pageOf(send, version) {
  const evaluate = (run, ...args) =>
    send('/execute/sync', { script: `return (${run})(...arguments)`, args });
  return {
    send,
    evaluate,
    browser: () => ({ protocol: 'webdriver', version }),
    goto: (url) => send('/url', { url }),
    async screenshot() {
      // On a busy machine, the driver would not wait for the page to be painted.
      await evaluate(
        () =>
          new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done()))),
      );
      return Buffer.from(await send('/screenshot'), 'base64');
    },
    addScriptTag: ({ path }) =>
      evaluate(
        (text) =>
          void document.head.append(Object.assign(document.createElement('script'), { text })),
        readFileSync(path, 'utf8'),
      ),
    async setViewport({ width, height }) {
      const [x, y] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send('/window/rect', { width: width + x, height: height + y });
      await pause(300);
    },
  };
}

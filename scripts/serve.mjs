// npm start: serves the examples, the built scripts that they load, and the reference, to this
// machine only.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};

const REDIRECTS = new Map([
  ['/', '/examples/'],
  ['/reference', '/reference/'],
]);

/** Plain names only, so that no request leads out of the three folders. */
const SERVED = /^\/(examples|dist|reference)(\/\w[\w.-]*)+$/;

/** Brings the reference up to date in another thread, so that the playground does not wait for it. */
const referenceBuilt = new Promise((resolve) => {
  new Worker(new URL('reference/build.mjs', import.meta.url), { argv: ['--if-stale'] })
    .on('error', (error) => console.error(`The reference could not be built: ${error.message}`))
    .on('exit', resolve);
});

const server = createServer(async ({ url }, response) => {
  const path = url.split('?')[0].replace(/\/$/, '/index.html');
  if (REDIRECTS.has(url)) {
    response.writeHead(302, { location: REDIRECTS.get(url) }).end();
    return;
  }
  if (path.startsWith('/reference/')) await referenceBuilt;
  const body =
    SERVED.test(path) && (await readFile(new URL(`..${path}`, import.meta.url)).catch(() => false));
  if (body)
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  else response.writeHead(404).end('Not found');
});

server.on('listening', () => {
  const address = `http://localhost:${server.address().port}/`;
  console.log(`The playground is at ${address}\nThe reference is at ${address}reference/`);
});
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  // The usual port is taken, so any free one will do.
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1');

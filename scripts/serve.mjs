// npm start: serves the examples, and the built script that they load, to this machine only.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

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

/** Plain names only, so that no request leads out of the two folders. */
const SERVED = /^\/(examples|dist)(\/\w[\w.-]*)+$/;

const server = createServer(async ({ url }, response) => {
  const path = url.split('?')[0].replace(/\/$/, '/index.html');
  if (url === '/') {
    response.writeHead(302, { location: '/examples/' }).end();
    return;
  }
  const body =
    SERVED.test(path) && (await readFile(new URL(`..${path}`, import.meta.url)).catch(() => false));
  if (body)
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  else response.writeHead(404).end('Not found');
});

server.on('listening', () =>
  console.log(`The playground is at http://localhost:${server.address().port}/`),
);
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  // The usual port is taken, so any free one will do.
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1');

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fromRoot } from '../../scripts/browsers.mjs';

const TYPES = {
  '': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.jpg': 'image/jpeg',
};

/** Serves some files, and the built scripts, from an origin of their own while `use` runs. A function gives its file late. */
export async function withSite(files, headers, use) {
  const server = createServer(async ({ url }, response) => {
    const file = /^\/dist\/[\w-]+\.js$/.test(url) ? readFileSync(fromRoot(url)) : files[url];
    const body = typeof file === 'function' ? await file() : file;
    const type = TYPES[extname(url)] ?? 'application/octet-stream';
    response.writeHead(body ? 200 : 204, { ...headers, 'content-type': type }).end(body);
  }).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

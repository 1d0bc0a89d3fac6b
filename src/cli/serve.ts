import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refuse } from '../scenario/error.js';
import { print } from './terminal.js';

const DEFAULT_PORT = 5173;
const LAST_PORT = DEFAULT_PORT + 500;
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** The built app by URL path. Requests are looked up here and never touch the disk. */
function appFiles(): Map<string, { type: string; body: Buffer }> {
  const root = join(fileURLToPath(import.meta.url), '..', 'app');
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return new Map(
    files.map(({ parentPath, name }) => [
      `/${relative(root, join(parentPath, name)).replaceAll(sep, '/')}`,
      {
        type: TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
        body: readFileSync(join(parentPath, name)),
      },
    ]),
  );
}

export async function serveCommand(flags: { port?: string }): Promise<void> {
  if (flags.port !== undefined && !(/^\d{1,5}$/.test(flags.port) && Number(flags.port) < 65536)) {
    refuse('--port', 'Give a whole number from 0 to 65535.');
  }
  const files = appFiles();
  const server = createServer(({ method, url = '/' }, response) => {
    const path = url.split('?')[0];
    const file = files.get(path === '/' ? '/index.html' : path);
    if (method !== 'GET' && method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (!file) response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    else
      response
        .writeHead(200, {
          'Content-Type': file.type,
          'Cache-Control': 'no-cache',
          'X-Content-Type-Options': 'nosniff',
        })
        .end(file.body);
  });
  // A port that was asked for is insisted on; otherwise the next free one will do.
  for (let port = Number(flags.port ?? DEFAULT_PORT); !server.listening; port++) {
    await once(server.listen(port, '127.0.0.1'), 'listening').catch(
      ({ code }: NodeJS.ErrnoException) => {
        // Windows refuses the ports that it has reserved.
        const taken = code === 'EADDRINUSE' || code === 'EACCES';
        if (flags.port !== undefined || !taken || port >= LAST_PORT) {
          refuse(
            '--port',
            `Port ${port} is ${code === 'EADDRINUSE' ? 'in use' : 'not allowed'}. Choose another.`,
          );
        }
      },
    );
  }
  const { port } = server.address() as AddressInfo;
  const moved = flags.port === undefined && port !== DEFAULT_PORT;
  if (moved) {
    const page = files.get('/index.html')!;
    const mark = `<meta name="usual-port" content="${DEFAULT_PORT}" />`;
    page.body = Buffer.from(String(page.body).replace('</head>', `${mark}</head>`));
  }
  print([
    `Credal Beam is at http://127.0.0.1:${port}/`,
    ...(moved
      ? [
          `The usual port, ${DEFAULT_PORT}, is taken. Autosaves belong to the port, so those made there will not show here.`,
          `They are safe: stop whatever uses port ${DEFAULT_PORT}, and start again.`,
        ]
      : []),
    'Press Ctrl+C to stop.',
  ]);
}

import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { refuse } from '@betaproof/core';

// On Node 22 an import of it makes a WebAssembly memory, for which `ulimit -v` may leave no room.
const { createServer }: typeof import('node:http') = createRequire(import.meta.url)('node:http');

export interface Site {
  /** The built dashboard. */
  folder: string;
  /** The model to open. It is read again for each request, so that a reload shows edits made elsewhere. */
  model?(): Promise<{ name: string; text: string }>;
}

interface Reply {
  status: number;
  body: string | Uint8Array;
  ending?: string;
}

const LOOPBACK = '127.0.0.1';
/** The same port each time, since the browser keeps the user's drafts by address. */
const USUAL_PORT = 8380;
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};
// The page states its own policy, for static hosts. Workers and framing can be limited only here.
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob: data:; frame-ancestors 'none'";

/** The files under a folder, as addresses name them. */
const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : entry.name,
  );

async function replyTo(
  { method, url = '/', headers }: IncomingMessage,
  { folder, model }: Site,
): Promise<Reply> {
  // Another site can point a name of its own at this address. Any port will do: a tunnel changes it.
  if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? ''))
    return { status: 403, body: 'Open this page as localhost or 127.0.0.1.' };
  if (method !== 'GET' && method !== 'HEAD')
    return { status: 405, body: 'This server only gives out files.' };

  const name = url.split('?')[0].replace(/\/$/, '/index.html').slice(1);
  if (name === 'model.json' && model)
    return { status: 200, body: JSON.stringify(await model()), ending: '.json' };
  if (!filesIn(folder).includes(name)) return { status: 404, body: 'There is no such file.' };
  const content = await readFile(join(folder, name));
  const announces = name === 'index.html' && model;
  const body = announces ? `${content}`.replace('</head>', '<meta name="betaproof-model"></head>') : content;
  return { status: 200, body, ending: extname(name) };
}

function listen(server: Server, port: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => resolve(code ?? message));
    server.listen(port, LOOPBACK, () => resolve(undefined));
  });
}

/** Serves the dashboard on loopback, and gives its address. With no `port` it takes the first that is free. */
export async function serve(site: Site, port?: number): Promise<string> {
  if (!existsSync(join(site.folder, 'index.html')))
    throw new Error('The dashboard has not been built. Run "npm run build", or install Betaproof again.');
  const server = createServer(async (request, response) => {
    const {
      status,
      body,
      ending = '',
    }: Reply = await replyTo(request, site).catch((error: Error) => ({
      status: 500,
      body: error.message,
    }));
    response.writeHead(status, {
      'Content-Type': `${TYPES[ending] ?? 'text/plain'}; charset=utf-8`,
      'Content-Security-Policy': POLICY,
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    });
    response.end(body);
  });

  let fault: string | undefined;
  for (const tried of port === undefined ? [0, 1, 2, 3].map((i) => USUAL_PORT + i).concat(0) : [port]) {
    fault = await listen(server, tried);
    if (!fault) return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  }
  const reason =
    fault === 'EADDRINUSE' ? `Port ${port} is in use.` : `Port ${port} cannot be used (${fault}).`;
  return refuse(['--port'], reason, 'Choose another, or leave out --port.');
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { text } from 'node:stream/consumers';

export const firefoxPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
  .find((file) => existsSync(file));

/** Firefox asks for much of its own accord. These send all that to our server, which refuses it. */
const preferences = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
});

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * Runs a script that leaves a promise of text in `answer`, and gives that text. `profile` is an empty folder.
 * The files of the folder `site` are served under /site/, for the script to open in a frame.
 */
export async function answerInFirefox(script, profile, site) {
  const page = `<meta charset="utf-8"><body><script src="/script.js"></script><script>
    Promise.resolve(globalThis.answer).catch(String).then((body) => fetch('/answer', { method: 'POST', body }));
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.url === '/answer') server.emit('answer', await text(request));
    const name = site && /^\/site\/(\w[\w.-]*)$/.exec(request.url)?.[1];
    const file = name && existsSync(join(site, name)) ? readFileSync(join(site, name)) : undefined;
    const body = file ?? { '/': page, '/script.js': script }[request.url];
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(request.url)] ?? 'text/html' });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const lines = Object.entries(preferences(port)).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const words = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${port}/`];
  const firefox = spawn(firefoxPath, words, { stdio: 'ignore', timeout: 100_000 });
  const ended = once(firefox, 'exit');
  try {
    const [answer] = await Promise.race([once(server, 'answer'), ended.then(() => [])]);
    if (answer === undefined) throw new Error('Firefox ended without an answer.');
    return answer;
  } finally {
    firefox.kill();
    await ended;
    server.close().closeAllConnections();
  }
}

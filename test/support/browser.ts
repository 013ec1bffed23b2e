import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, describe, expect } from 'vitest';
import { chromiumPath, HOW_TO_GET_ONE, launchChromium } from './chromium.ts';
import { CLI, start } from './cli.ts';

/** Starts `betaproof dashboard` on a free port. */
export async function serveDashboard(args = []) {
  const { child, output, done } = start(process.execPath, [CLI, 'dashboard', ...args, '--port', '0']);
  const address = await Promise.race([
    new Promise((resolve) => child.stdout.once('data', (text) => resolve(text.trim()))),
    done.then(() => Promise.reject(new Error(output.stderr))),
  ]);
  return { address, stop: () => child.kill() };
}

/** A chart that is far from the window is not drawn. */
export const SMALL = { width: 1280, height: 480 };

/** The part of a link from its "#". */
export const linkTo = (shared) => `#model=1.${deflateSync(JSON.stringify(shared)).toString('base64url')}`;

/**
 * A group of tests that share a browser and a server. `open` gives a page with storage of its own, which is
 * closed after the test. `reuse` gives the group's one page, which saves the start of its workers. A test fails if its pages throw, log an error or ask for anything from outside.
 */
export function describeInBrowser(name, define) {
  const skipped = !chromiumPath && !process.env.CI;
  if (skipped) process.stderr.write(`Skipping the browser tests of ${name}. ${HOW_TO_GET_ONE}.\n`);

  describe.skipIf(skipped)(name, () => {
    let [browser, server, shared] = [];
    const [contexts, faults] = [[], []];
    afterEach(async () => {
      await Promise.all(contexts.splice(0).map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      (await server)?.stop();
      await (await browser)?.close();
    });

    /**
     * `model` is the text to open, `view` the title of a tab, and `simulates` the state of "Rerun on change".
     * The rest are Playwright's context options.
     */
    async function open({ model, view, address, fragment = '', simulates = !view, ...options } = {}) {
      browser ??= launchChromium();
      server ??= serveDashboard();
      const context = await (await browser).newContext({
        viewport: { width: 1440, height: 900 },
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(60_000);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('request', (request) => {
        if (!/^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
      });
      if (!simulates) {
        await context.addInitScript(() => {
          if (location.protocol === 'http:')
            sessionStorage.setItem('betaproof.runs-by-itself', '{"format":1,"value":false}');
        });
      }
      const page = await context.newPage();
      await page.goto((address ?? (await server).address) + fragment);
      if (model !== undefined) await openFile(page, 'model.yaml', model);
      if (view) await page.getByRole('tab', { name: view }).click();
      return page;
    }

    /** Keeps the page that was opened last as the group's own. */
    async function share(page) {
      shared = page;
      contexts.pop();
      await page.setViewportSize(SMALL);
    }

    /** Opens `model` in the shared page, with the usual settings and with "Rerun on change" off. */
    async function reuse(model, { name = 'model.yaml', view, settings } = {}) {
      if (!shared) {
        await share(await open({ simulates: false, viewport: SMALL, fragment: linkTo({ name, text: '' }) }));
        await shared.locator('.file-name', { hasText: name }).waitFor();
      }
      await shared.evaluate(
        (fragment) => {
          document.querySelector('dialog')?.close();
          document.querySelector('[aria-label=Dismiss]')?.click();
          location.hash = fragment;
        },
        linkTo({ name, text: model, view, settings }),
      );
      await shared.waitForFunction(() => !location.hash.startsWith('#model='));
      return shared;
    }
    define(open, reuse, share);
  });
}

/** Gives the page a file, as its Open button does. */
export async function openFile(page, name, content) {
  await page
    .locator('#open-file')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

/** Clicks a button, and gives the file that it saves. */
export async function saved(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export const modelTextOf = async (page) => (await saved(page, 'Save model')).text;

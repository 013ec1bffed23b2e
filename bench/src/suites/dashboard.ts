import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { chromiumPath, HOW_TO_GET_ONE, launchChromium } from '../../../test/support/chromium.ts';
import type { Suite } from '../harness/index.ts';
import { repositoryPath, runCommand } from '../harness/programs.ts';
import { type Cell, printSkipped, printTable, printTargets } from '../harness/report.ts';
import { median } from '../harness/timing.ts';

const BEAM = repositoryPath('examples/beam-simply-supported.yaml');

const SPREADS = '[aria-label^="cov of"], [aria-label^="sd of"]';

const field = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true });
const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();
const reach = (page: Page, phase: string): Promise<void> =>
  page.locator(`[data-phase=${phase}]`).waitFor({ timeout: 0 });

/** Opens the page with an empty cache. Gives the milliseconds from the start of navigation to the first β. */
async function open(browser: Browser, address: string): Promise<{ page: Page; milliseconds: number }> {
  // Tall enough for the live charts to be on screen, and so to be drawn.
  const page = await browser.newPage({ viewport: { width: 1440, height: 1400 } });
  await page.goto(address, { waitUntil: 'commit' });
  const shown = await page.waitForFunction(() => document.getElementById('beta') && performance.now());
  return { page, milliseconds: Number(await shown.jsonValue()) };
}

/** From an input event in a cell to the frame that has the new β, with the page simulating and drawing as usual. */
async function editTimes(page: Page, count: number): Promise<number[]> {
  const cell = page.locator(SPREADS).first();
  const start = await cell.inputValue();
  const times: number[] = [];
  for (let edit = 1; edit <= count; edit++) {
    await page.waitForTimeout(700);
    const timed = cell.evaluate(
      (input: HTMLInputElement, text) => {
        const started = performance.now();
        input.value = text;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        return new Promise<number>((resolve) => {
          // The answers are marked busy from the moment that the text changes until they are those of the new text.
          const answers = document.querySelector('.answers') as Element;
          const observer = new MutationObserver(() => {
            if (answers.ariaBusy === 'true') return;
            observer.disconnect();
            requestAnimationFrame(() => resolve(performance.now() - started));
          });
          observer.observe(answers, { attributes: true });
        });
      },
      `${1 + edit / 50} * (${start})`,
    );
    times.push(await timed);
  }
  return times;
}

/** The memory of all the browser's page processes, workers and WebAssembly included. Only Linux tells. */
async function megabytes(browser: Browser): Promise<number | undefined> {
  if (process.platform !== 'linux') return undefined;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const statuses = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => readFileSync(`/proc/${id}/status`, 'utf8'));
  return statuses.reduce(
    (sum, status) => sum + (1024 * Number(/RssAnon:\s*(\d+)/.exec(status)?.[1])) / 1e6,
    0,
  );
}

async function startCrude(page: Page, samples: number): Promise<void> {
  await field(page, 'Simulation').selectOption('mc');
  await field(page, 'Fixed samples').fill(`${samples}`);
  await press(page, 'Start');
  await reach(page, 'running');
}

/** The same run in the page and in Node, in turns. Gives the best rate of each, in samples a second. */
async function rates(page: Page, samples: number, rounds: number): Promise<[page: number, node: number]> {
  const best: [number, number] = [0, 0];
  for (let round = 0; round < rounds; round++) {
    await startCrude(page, samples);
    await reach(page, 'done');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save the result as JSON'),
    ]);
    const own = JSON.parse(readFileSync(await download.path(), 'utf8')).results.at(-1);
    const { stdout } = await runCommand([
      'run',
      BEAM,
      '--method',
      'mc',
      '--samples',
      `${samples}`,
      '--engine',
      'simd',
      '--json',
    ]);
    const { answer } = JSON.parse(stdout);
    if (own.failures !== answer.failures)
      throw new Error(`The page has ${own.failures} failures, and Node ${answer.failures}.`);
    for (const [k, { seconds }] of [own, answer].entries()) best[k] = Math.max(best[k], samples / seconds);
  }
  return best;
}

async function measure(browser: Browser, address: string, quick: boolean): Promise<void> {
  const openings: number[] = [];
  for (let round = 0; round < (quick ? 3 : 7); round++) {
    const { page, milliseconds } = await open(browser, address);
    openings.push(milliseconds);
    await page.close();
  }

  const { page } = await open(browser, address);
  await reach(page, 'done');
  await field(page, 'Rerun on change').uncheck();
  await page.getByText('More settings').click();
  const [pageRate, nodeRate] = await rates(page, quick ? 5e8 : 2e9, quick ? 2 : 3);

  await startCrude(page, 1e15);
  // Only from here on, since the search for a button is a task on the page's thread too.
  const longest = await page.evaluateHandle(() => {
    // The browser reports only tasks of over 50 ms.
    const seen = { milliseconds: 50 };
    new PerformanceObserver((list) => {
      seen.milliseconds = Math.max(seen.milliseconds, ...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
    return seen;
  });
  const memory: [seconds: number, megabytes: number | undefined][] = [];
  const step = quick ? 1 : 20;
  for (let k = 1; k <= 15; k++) {
    await page.waitForTimeout(1000 * step);
    memory.push([k * step, await megabytes(browser)]);
  }
  const { milliseconds: longestTask } = await longest.jsonValue();
  await press(page, 'Stop');

  await field(page, 'Fixed samples').fill('');
  await field(page, 'Simulation').selectOption('auto');
  await field(page, 'Rerun on change').check();
  const beamEdits = await editTimes(page, quick ? 5 : 15);
  const others = readdirSync(repositoryPath('examples'), { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.yaml'),
  );
  const rows: [string, number][] = [];
  for (const file of others.sort().filter((_, k) => !quick || k % 6 === 0)) {
    await page.locator('#open-file').setInputFiles(repositoryPath(`examples/${file}`));
    await page.locator('.file-name', { hasText: basename(file) }).waitFor();
    await page.waitForTimeout(500);
    await page.getByRole('tab', { name: 'Reliability' }).click();
    await page.locator('.answers[aria-busy=false], .fault').first().waitFor();
    if ((await page.locator('#beta').count()) && (await page.locator(SPREADS).count()))
      rows.push([file, median(await editTimes(page, quick ? 3 : 7))]);
  }

  printTable('From an edit to its new β, with simulation running', ['Example', 'Median, ms'], rows);
  const speeds: Cell[][] = [
    ['Page', pageRate / 1e6],
    ['Node', nodeRate / 1e6],
  ];
  printTable(
    `Crude Monte Carlo on every core, Chromium ${browser.version()}`,
    ['Where', 'Million samples a second'],
    speeds,
  );
  printTable("The page's memory while it samples", ['Seconds', 'MB'], memory);
  // One reading may fall just before or just after a garbage collection.
  const [early, late] = [memory.slice(0, 5), memory.slice(10)].map(
    (third) => median(third.map(([, used]) => used ?? 0)) || undefined,
  );
  const [slowest] = rows.toSorted((a, b) => b[1] - a[1]);
  printTargets([
    { what: 'First result after opening, median', value: median(openings), unit: ' ms', atMost: 1500 },
    { what: 'Edit to new β on the beam, median', value: median(beamEdits), unit: ' ms', atMost: 50 },
    {
      what: 'Edit to new β, median example',
      value: median(rows.map(([, time]) => time)),
      unit: ' ms',
      atMost: 50,
    },
    { what: `Edit to new β, slowest example (${slowest[0]})`, value: slowest[1], unit: ' ms', atMost: 50 },
    {
      what: 'Longest main-thread task while sampling (50 is the least reported)',
      value: longestTask,
      unit: ' ms',
      atMost: 100,
    },
    { what: 'Sampling rate, page over Node', value: (100 * pageRate) / nodeRate, unit: '%', atLeast: 80 },
    {
      what: 'Memory, last third of the run over its first',
      value: early && late && late / early,
      unit: '×',
      atMost: 1.1,
    },
  ]);
}

export const suite: Suite = async ({ quick }) => {
  if (!chromiumPath) return printSkipped('the dashboard', `no browser was found. ${HOW_TO_GET_ONE}`);
  const browser = await launchChromium();
  const server = spawn(process.execPath, [repositoryPath('dist/cli.js'), 'dashboard', '--port', '0']);
  try {
    const [address] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit').then(() => [])]);
    if (!address) throw new Error('The dashboard did not start. Build it with "npm run build".');
    await measure(browser, `${address}`.trim(), quick);
  } finally {
    server.kill();
    await browser.close();
  }
};

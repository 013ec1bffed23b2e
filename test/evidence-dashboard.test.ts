import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button } from './dashboard/controls.ts';
import { describeInBrowser, modelTextOf, openFile } from './support/browser.ts';
import { example } from './support/cli.ts';

const MODEL =
  'variables:\n  R: {dist: normal, mean: 7, sd: 1}\n  S: {dist: normal, mean: 3, sd: 1}\nlimit_state: R - S\n';
const betaIs = (page, beta) =>
  expect.poll(() => page.locator('#beta').textContent(), { timeout: 30_000 }).toBe(beta.toFixed(4));

describeInBrowser('evidence, dependence and time in the page', (_, reuse) => {
  test('a measurement is typed into the table, and the posterior is drawn', async () => {
    const page = await reuse(MODEL);
    await page.getByRole('button', { name: 'Add evidence' }).click();
    await page.getByLabel('Kind of evidence 1').selectOption('measured');
    await page.getByLabel('measured of evidence 1').fill('8');
    await page.getByLabel('sd of evidence 1').fill('1');
    await betaIs(page, 4.5 / Math.sqrt(1.5));
    await button(page, 'Start').click();
    await page.getByRole('heading', { name: 'R, before and after' }).waitFor();
    expect(await modelTextOf(page)).toMatch(/measured: 8/);
  });

  test('time and a process are added in the table, and the curve and histories are drawn', async () => {
    const page = await reuse('variables:\n  Q: {dist: normal, mean: 0, sd: 1}\nlimit_state: 4 - Q\n');
    await page.getByRole('button', { name: 'Add time' }).click();
    await page.getByRole('button', { name: 'More about Q' }).click();
    await page.getByLabel('Process of Q').selectOption('renews_every');
    await page.getByLabel('renews_every of Q').fill('5');
    // 1 − Φ(4)¹⁰ is 3.167e-4.
    await expect.poll(() => page.locator('#beta').textContent(), { timeout: 30_000 }).toBe('3.417');
    await button(page, 'Start').click();
    for (const name of ['β over time', 'Some histories']) await page.getByRole('heading', { name }).waitFor();
  });

  test('a copula is added and drawn, and a matrix is opened', async () => {
    const page = await reuse(MODEL);
    await page.getByRole('button', { name: 'Add a copula' }).click();
    await page.getByRole('heading', { name: 'S against R' }).waitFor();
    await page.getByRole('button', { name: 'Remove copula 1' }).click();
    await page
      .locator('input[aria-label="Correlation matrix"]')
      .setInputFiles({ name: 'rho.csv', mimeType: 'text/csv', buffer: Buffer.from('R,S\n1,0.5\n0.5,1\n') });
    await betaIs(page, 4);
  });

  test("a mixture's parts are edited in its cell, and a fit brings its tests", async () => {
    const page = await reuse(readFileSync(example('sea-wall'), 'utf8'));
    const cell = page.getByLabel('parts of run_up');
    await cell.fill((await cell.inputValue()).replace('0.8', '0.85'));
    await expect.poll(() => modelTextOf(page)).toMatch(/mean: 0.85/);
    await openFile(page, 'cores.csv', 'fc\n31.2\n28.4\n33.9\n29.5\n35.1\n30.3\n');
    await page.getByRole('button', { name: /with its statistical uncertainty/ }).click();
    await expect.poll(() => modelTextOf(page)).toMatch(/tests: \[\s*28.4/);
  });
});

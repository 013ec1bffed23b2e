import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button } from './dashboard/controls.ts';
import { describeInBrowser, modelTextOf, openFile, saved } from './support/browser.ts';
import { example } from './support/cli.ts';

const MODEL =
  'variables:\n  R: {dist: normal, mean: 7, sd: 1}\n  S: {dist: normal, mean: 3, sd: 1}\nlimit_state: R - S\n';
const TO_FIT = `variables:
  R: {dist: lognormal, mean: 40, cov: 0.18, role: resistance, fractile: 0.05} # to be measured
  S: {dist: normal, mean: 43, sd: 1}
limit_state: R - S
`;
const betaIs = (page, beta) =>
  expect.poll(() => page.locator('#beta').textContent(), { timeout: 30_000 }).toBe(beta.toFixed(4));

describeInBrowser('data, evidence, dependence and time in the page', (_, reuse) => {
  test('pasted cells become a variable in one click, and a file can take their place', async () => {
    const page = await reuse(TO_FIT, { view: 'data' });
    const cells = [49, 51, 53, 55, 55, 57, 59, 61].map((x, i) => `${x},0\t${2300 + 7 * i}\n`).join('');
    await page.getByRole('textbox', { name: 'Data' }).fill(`=R\tdensity\n${cells}`);
    await page.getByRole('button', { name: 'Column: =R' }).click();
    await page.getByRole('button', { name: 'Use the Normal fit' }).click();
    await page.getByText('R is now the Normal fit.').waitFor();
    // The sd of greatest likelihood is √14.
    expect(await modelTextOf(page)).toContain(
      'R: { dist: normal, mean: 55, sd: 3.7417, role: resistance, fractile: 0.05 } # to be measured',
    );
    await page.getByRole('figure', { name: 'Probability plot' }).scrollIntoViewIfNeeded();
    await page.getByRole('figure', { name: 'Probability plot' }).locator('svg.marks').waitFor();
    expect((await saved(page, 'Save Probability plot as CSV')).text).toContain("Probability,'=R,");

    // A study that names no table has no use for the file.
    await openFile(
      page,
      'study.yaml',
      `${TO_FIT}constants: {z: 1}\ntarget_beta: 3\ncalibration: {solve_for: z}`.replace('R - S', 'z*R - S'),
    );
    await page.getByRole('tab', { name: 'Calibration', selected: true }).waitFor();
    await openFile(page, 'cover.csv', Buffer.from('\ufeffcover\r\n31\r\n\r\n28\r\n36\r\n', 'utf16le'));
    await page.getByRole('heading', { name: 'cover: 3 values' }).waitFor();
    expect(await page.getByLabel('Notes').textContent()).toContain('empty row (line 3)');
    expect((await saved(page, 'Save the fits as JSON')).name).toBe('cover-fit.json');
  });

  test('a database is filtered, grouped and censored by controls, which its messages name', async () => {
    const page = await reuse(TO_FIT, { view: 'data' });
    if (await page.getByRole('button', { name: 'Clear' }).count())
      await page.getByRole('button', { name: 'Clear' }).click();
    const rows = [49, 51, 53, 55, 55, 57, 59, 61].map(
      (x) => `A,${x},${x > 58 ? 'runout' : 'broke'}\nB,${x + 9},broke\n`,
    );
    await page.getByRole('textbox', { name: 'Data' }).fill(`lab,R,end\n${rows.join('')}C,70,broke\n`);
    await page.getByRole('button', { name: 'Run-outs where: end=runout' }).click();
    await page.getByRole('heading', { name: 'R: 17 values, of which 2 censored' }).waitFor();
    await page.getByLabel('Only rows where').fill('lab!=C; R>0');
    await page.getByLabel('Only rows where').press('Enter');
    await page.getByLabel('Group by').selectOption('lab');
    await page.getByLabel('Show', { exact: true }).selectOption('B');
    await page.getByRole('heading', { name: 'R: 8 values with lab!=C, R>0, lab=B' }).waitFor();
    const notes = await page.getByLabel('Notes').textContent();
    expect(notes).toContain('“Known CoV');
    expect(await page.locator('#view').textContent()).not.toMatch(/--[a-z]/);
    await page.getByRole('button', { name: 'Use the Normal fit' }).click();
    await page.getByText('R is now the Normal fit.').waitFor();
    expect(await modelTextOf(page)).toContain('R: { dist: normal, mean: 64, sd: 3.7417,');
  });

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

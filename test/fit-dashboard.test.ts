import { expect, test } from 'vitest';
import { describeInBrowser, modelTextOf, openFile, saved } from './support/browser.ts';

const MODEL = `variables:
  R: {dist: lognormal, mean: 40, cov: 0.18, role: resistance, fractile: 0.05} # to be measured
  S: {dist: normal, mean: 43, sd: 1}
limit_state: R - S
`;

describeInBrowser('fitting data in the dashboard', (_, reuse) => {
  test('pasted cells become a variable in one click, and a file can take their place', async () => {
    const page = await reuse(MODEL, { view: 'data' });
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
      `${MODEL}constants: {z: 1}\ntarget_beta: 3\ncalibration: {solve_for: z}`.replace('R - S', 'z*R - S'),
    );
    await page.getByRole('tab', { name: 'Calibration', selected: true }).waitFor();
    await openFile(page, 'cover.csv', Buffer.from('\ufeffcover\r\n31\r\n\r\n28\r\n36\r\n', 'utf16le'));
    await page.getByRole('heading', { name: 'cover: 3 values' }).waitFor();
    expect(await page.getByLabel('Notes').textContent()).toContain('empty row (line 3)');
    expect((await saved(page, 'Save the fits as JSON')).name).toBe('cover-fit.json');
  });

  test('a database is filtered, grouped and censored by controls, which its messages name', async () => {
    const page = await reuse(MODEL, { view: 'data' });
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
});

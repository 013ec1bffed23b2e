// A calibration paper, made in the page without its YAML.
import { readFileSync } from 'node:fs';
import { calibrate, readModel } from '@betaproof/library';
import { expect, test } from 'vitest';
import { button, field, follow, has, linkOf, shows } from './dashboard/controls.ts';
import { describeInBrowser, modelTextOf, openFile, saved } from './support/browser.ts';
import { example, RUNS_ALL } from './support/cli.ts';

const headline = (page, name) => page.getByRole('heading', { name }).waitFor();
const sliders = (page) => page.getByRole('region', { name: 'Try other factors' });
async function enter(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press('Enter');
}

// β = (f·m·k − m)/5.
const MODEL = `title: Today
constants: {z: 1, m: 10, f: 3, k: 1, s: 4}
variables:
  R: {dist: normal, mean: z, sd: 3}
  S: {dist: normal, mean: m, sd: s}
limit_state: R - S
target_beta: 4
calibration:
  solve_for: z
  design_equation: z - f*m*k
  optimise: {f: [1, 6]}
  situations:
    m: [8, 10, 12]
`;

// β = (f − 1)·m / 5, so f = 3 gives 4 and 6.
const WITH_TABLE = `
constants: {z: 1, m: 10, f: 3}
variables:
  R: {dist: normal, mean: z, sd: 3}
  S: {dist: normal, mean: m, sd: 4}
limit_state: R - S
target_beta: 4
calibration:
  solve_for: z
  design_equation: z - f*m
  situations:
    load: {file: data/loads.csv}
`;

describeInBrowser('a study in the page', (_, reuse) => {
  test('goes from an empty model to a verified optimum and a LaTeX table', async () => {
    const page = await reuse('', { name: 'empty.yaml' });
    await button(page, 'New').click();
    await page.getByRole('button', { name: /^Blank/ }).click();
    for (const name of ['ahg2021/steel', 'ahg2021/permanent', 'ahg2021/imposed']) {
      await button(page, '+ Published').click();
      await field(page, 'Search').fill(name);
      await page.getByText(name, { exact: true }).click();
    }
    await field(page, 'Name of Q2').waitFor();
    await field(page, 'Limit state g').fill('R1 - Q1 - Q2');
    await page.getByRole('tab', { name: 'Calibration' }).click();
    await button(page, 'Set up a study').click();
    await headline(page, /^gQ1 = .*, gQ2 = .* over 5 situations, target 3.8/);

    await enter(page, 'Values of the axis ratio', '0.5 1 2');
    await field(page, 'β to aim at').fill('3.5');
    await headline(page, 'over 3 situations, target 3.5');
    await field(page, 'gQ1 is free').uncheck();
    await enter(sliders(page), 'Value of gQ1', '1.2');
    await button(page, 'Optimise').click();
    await headline(page, /^gQ2 = /);
    await button(page, 'Verify by simulation').click();
    await shows(page, 'Importance sampling of 3 designs');

    await button(page, 'Export Factors and β').click();
    const { name, text } = await saved(page, 'Save Factors and β as LaTeX');
    const { factors, model } = await calibrate(readModel(await modelTextOf(page)));
    expect(model.constants.gQ1).toBe(1.2);
    expect(name).toBe('model-factors-and-β.tex');
    expect(text).toContain('\\toprule\n    Factors & gQ2 & Mean $\\beta$ &');
    expect(text).toContain(`After & ${factors.gQ2.toFixed(3)} &`);
  });

  test("verifies the sliders' factors, compares two studies, and saves figures that stand alone", async () => {
    const page = await reuse(MODEL);
    await shows(page, 'No effect on the study: the axis “m”');
    await enter(sliders(page), 'Value of f', '2');
    await button(page, 'Verify by simulation').click();
    await headline(page, 'Mean β = 2.000');
    expect(await field(sliders(page), 'Value of f').inputValue()).toBe('2');
    const { rows, factors } = JSON.parse((await saved(page, 'Save the calibration as JSON')).text);
    expect(factors.f).toBe(2);
    // Four standard errors at a CoV of 2%.
    expect(Math.abs(rows[2].simulation.beta - 2.4)).toBeLessThan(0.03);

    await button(page, 'Keep for comparison').click();
    await field(page, 'The two studies').waitFor();
    await openFile(page, 'next.yaml', `${MODEL.replace('Today', 'Proposal')}    s: [4, 0]\n`);
    await headline(page, 'over 6 situations');
    await field(page, 'The two studies')
      .getByRole('row', { name: /^Today 2.000/ })
      .waitFor();
    await button(page, 'Labels of β against m').click();
    await page.getByRole('group', { name: 'Labels' }).getByLabel('s', { exact: true }).fill('SD <of> S');
    await page.keyboard.press('Enter');
    const words = (await saved(page, 'Save β against m as SVG')).text.replace(/<[^>]*>/g, '|');
    for (const word of ['β against m', 'SD &lt;of&gt; S', 'Target β = 4', 'Today', 'Optimised: f = '])
      expect(words).toContain(`|${word}`);

    await field(page, 'Along').selectOption('s');
    await shows(page, 'The kept study has no axis like s');
    const report = (await saved(page, 'Save the calibration as Report')).text;
    expect(report).toContain('β against s.');
    expect(report).toContain('SD &lt;of&gt; S');
    await button(page, 'Stop comparing').click();
  });

  test('a link keeps the sliders, the hidden series and the labels', async () => {
    const page = await reuse(MODEL, { name: 'sent.yaml' });
    await has(page, '.calibration-headline', 'over 3 situations');
    await enter(sliders(page), 'Value of f', '2');
    await button(page, 'Labels of β against m').click();
    const label = page.getByRole('group', { name: 'Labels' }).getByLabel('m', { exact: true });
    await label.fill('Mean load');
    await label.press('Enter');
    await button(page, /^Show Before/).click();
    const link = await linkOf(page);
    await label.fill('m');
    await label.press('Enter');

    await reuse(MODEL.replace('[8, 10, 12]', '[8, 10]'), { view: 'calibration' });
    await has(page, '.calibration-headline', 'over 2 situations');
    expect(await field(sliders(page), 'Value of f').inputValue()).not.toBe('2');
    await follow(page, link);
    await has(page, '[aria-label="β with these factors"]', '2.000');
    await page.getByRole('figure', { name: 'β against m' }).scrollIntoViewIfNeeded();
    await has(page, '.drawing', 'Mean load');
    expect(await button(page, /^Show Before/).getAttribute('aria-pressed')).toBe('false');
  });

  test('edits and pastes tables, groups by them, and adds a load case', async () => {
    const page = await reuse(MODEL);
    await page.locator('.calibration-headline').waitFor();
    if (!(await page.locator('.study-form').count())) await page.getByText('Edit the study').click();
    await button(page, '+ Table of materials or loads').click();
    await button(page, 'Paste the table material').click();
    await field(page, 'Cells').fill('name\tweight\tk\nsteel\t0,5\t1\ntimber\t0,5\t1,25\n');
    await button(page, 'Replace the rows').click();
    await field(page, 'k in row 2 of material').evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', '0,5\r\n2\r\n');
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    });
    await enter(page, 'name in row 3 of material', '=glass');
    await page.getByRole('group', { name: 'Axis material' }).getByLabel('Own factors for each').check();
    await headline(page, 'Factors for 3 groups');
    // f·k − 1 = 5·4·Σm / Σm².
    const best = 1 + 600 / 308;
    await field(page, 'Factors and β in each group')
      .getByRole('row', { name: `timber ${(2 * best).toFixed(3)}` })
      .waitFor();
    await button(page, 'Export material').click();
    await button(page, 'CSV').click();
    expect((await saved(page, 'Save material as CSV')).text).toBe(
      "\ufeffname,weight,k\r\nsteel,0.5,1\r\ntimber,0.5,0.5\r\n'=glass,1,2\r\n",
    );

    await button(page, 'Add a row to the load cases').click();
    await field(page, 'Add a column to the load cases: which').selectOption({ label: 'S' });
    await button(page, 'Add a column to the load cases').click();
    await enter(page, 'S.sd in row 1 of the load cases', '0');
    await enter(page, 'target_beta in row 1 of the load cases', '3');
    await enter(page, 'name in row 1 of the load cases', 'calm');
    await headline(page, 'target 3');
    await page.getByRole('cell', { name: 'calm' }).last().waitFor();
    expect(readModel(await modelTextOf(page)).calibration.cases).toEqual({
      calm: { S: { dist: 'normal', mean: 'm', sd: 0 }, target_beta: 3 },
    });
  });

  test.runIf(RUNS_ALL)('a Eurocode study is saved with its tables, and a rename reaches them', async () => {
    const page = await reuse(readFileSync(example('calibration/eurocode-two-equations'), 'utf8'));
    await headline(page, /Mean β = 3.44\d/);
    await shows(page, 'the axis “material” sets it');
    expect(await modelTextOf(page)).not.toMatch(/\bfile:/);
    await enter(page, 'Name of gM', 'gamma_M');
    await field(page, 'Value of gamma_M').waitFor();
    const renamed = await modelTextOf(page);
    expect(renamed).not.toMatch(/\bgM\b/);
    expect((await calibrate(readModel(renamed))).meanBeta).toBeCloseTo(3.445, 2);
  });

  test('takes a table, follows a slider, verifies and saves', async () => {
    const page = await reuse(WITH_TABLE);
    await page.getByRole('alert').getByText('"data/loads.csv" is needed').waitFor();
    await openFile(page, 'loads.csv', 'name;weight;m\n<b>light</b>;0,5;10\nheavy;0,5;15\n');
    await page.getByRole('heading', { name: 'Mean β = 5.000 over 2 situations' }).waitFor();
    await page.getByRole('cell', { name: '<b>light</b>' }).last().waitFor();

    await page.getByRole('slider', { name: 'f', exact: true }).fill('2');
    await page.getByLabel('β with these factors').getByRole('cell', { name: '2.500', exact: true }).waitFor();
    expect((await saved(page, 'Save β against load as CSV')).text).toMatch(/Sliders,heavy,(3|2\.99999)/);
    await page.getByRole('button', { name: 'Write into the model' }).click();
    await page.getByRole('heading', { name: 'Mean β = 2.500' }).waitFor();
    expect(await modelTextOf(page)).toMatch(/f: 2\b/);

    await page.getByRole('button', { name: 'Verify by simulation' }).click();
    await page.getByText('Importance sampling of 2 designs').waitFor();
    const { rows } = JSON.parse((await saved(page, 'Save the calibration as JSON')).text);
    // Four standard errors at a CoV of 2%.
    expect(Math.abs(rows[1].simulation.beta - 3)).toBeLessThan(0.026);
    expect((await saved(page, 'Save the calibration as Report')).text).toContain('Check by simulation');

    await openFile(page, 'other.yaml', WITH_TABLE);
    await page.getByText('data/loads.csv was opened for model.yaml').waitFor();
    await page.getByRole('heading', { name: 'Mean β = 5.000' }).waitFor();

    // On the way to a typo lies a sound model, with β = f·m / 3.
    await field(page, 'Limit state g').fill('R');
    await has(page, '.calibration-headline', 'Mean β = 12.500');
    await page.keyboard.insertText(' - Ss');
    await has(page, '.stale .calibration-headline', 'Mean β = 5.000');
    await shows(page, 'Stale: from before the fault');
    expect(await button(page, 'Verify by simulation').isDisabled()).toBe(true);
    const { text } = await saved(page, 'Save the calibration as Report');
    expect(text).toContain('limit_state: R - S\n');
  });
});

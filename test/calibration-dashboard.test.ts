import { expect, test } from 'vitest';
import { describeInBrowser, modelTextOf, openFile, saved } from './support/browser.ts';

// β = (f − 1)·m / 5, so f = 3 gives 4 and 6.
const MODEL = `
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

describeInBrowser('the calibration view', (_, reuse) => {
  test('takes a table, follows a slider, verifies and saves', async () => {
    const page = await reuse(MODEL);
    await page.getByRole('alert').getByText('"data/loads.csv" is needed').waitFor();
    await openFile(page, 'loads.csv', 'name;weight;m\n<b>light</b>;0,5;10\nheavy;0,5;15\n');
    await page.getByRole('heading', { name: 'Mean β = 5.000 over 2 situations' }).waitFor();
    await page.getByRole('cell', { name: '<b>light</b>' }).waitFor();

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

    await openFile(page, 'other.yaml', MODEL);
    await page.getByText('data/loads.csv was opened for model.yaml').waitFor();
    await page.getByRole('heading', { name: 'Mean β = 5.000' }).waitFor();
    await page.getByLabel('sd of R').fill('-3');
    await page.getByText('Stale: from before the fault').waitFor();
    expect(await page.locator('.stale .calibration-headline').count()).toBe(1);
  });
});

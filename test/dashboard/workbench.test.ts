import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { describeInBrowser, linkTo, modelTextOf, saved } from '../support/browser.ts';
import {
  button,
  COMMON,
  field,
  focused,
  has,
  holds,
  linkOf,
  PATIENTLY,
  reaches,
  shows,
  showsBeta,
  tab,
} from './controls.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** It misses its target and fails its check. R alone never fails, and would pass both. */
const FAILING = `variables:
  R: { dist: lognormal, mu_log: 1, sigma_log: 0.3, role: resistance, fractile: 0.05, gamma: 1.2 }
  S: { dist: lognormal, mu_log: 0.5, sigma_log: 0.4, role: load, fractile: 0.95, gamma: 1.5 }
target_beta: 3
limit_state: R - S`;
const WITH_CONSTANT = `${COMMON.replace('R - S', 'margin')}constants: { k: 1 }\ndefine: { margin: k*R - S }\n`;

const answer = (page) => field(page, 'Answer').textContent();
const hasFocus = (page, label) => expect.poll(() => focused(page), PATIENTLY).toBe(label);

async function violations(page, part = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  // Results that are about to be replaced are dimmed on purpose.
  await expect.poll(() => page.locator('.stale, .dated').count(), PATIENTLY).toBe(0);
  const { violations } = await page.evaluate(
    (include) => window.axe.run({ include, exclude: ['.drawing svg'] }, { resultTypes: ['violations'] }),
    [part],
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

describeInBrowser('the workbench', (_, reuse) => {
  test('a typo keeps the result of the last finished edit, with no tick and no run', async () => {
    const page = await reuse(FAILING, { settings: { method: 'mc', samples: 1e13 } });
    await showsBeta(page, '1.0000');
    await field(page, 'mu_log of R').fill('1.5');
    await showsBeta(page, '2.0000');
    await button(page, 'Start').click();
    await shows(page, 'Running Monte Carlo');

    await field(page, 'Limit state g').fill('R');
    await showsBeta(page, '∞');
    await page.keyboard.type(' - Ss');
    await shows(page, '"Ss" is not defined');
    await showsBeta(page, '2.0000');
    expect(await answer(page)).not.toMatch(/✓|met|passes/);
    expect(await page.locator('[data-phase=running]').count()).toBe(0);
    expect(await button(page, /^(Start|Continue)$/).isDisabled()).toBe(true);
    // The run that the typo has paused goes on.
    await page.keyboard.press('Backspace');
    await shows(page, 'Running Monte Carlo');
    await button(page, 'Stop').click();

    // An emptied cell is no more "R" than a misspelt one.
    await field(page, 'Limit state g').fill('R');
    await showsBeta(page, '∞');
    await page.keyboard.press('Backspace');
    await showsBeta(page, '2.0000');
    await page.keyboard.insertText('R - S');

    await tab(page, 'YAML');
    await field(page, 'Model as YAML').press('ControlOrMeta+End');
    for (let k = 0; k < 4; k++) await page.keyboard.press('Backspace');
    await showsBeta(page, '∞');
    await page.keyboard.insertText(' - Q');
    await shows(page, '"Q" is not defined');
    await showsBeta(page, '2.0000');
    await button(page, 'Add Q as a variable').click();
    await page.locator('.answers:not(.stale)').waitFor();
    expect(await modelTextOf(page)).toContain('Q: { dist: normal');
    await tab(page, 'Table');
    await field(page, 'Limit state g').fill('R - S - W');
    await button(page, 'Add W as a variable').click();
    await hasFocus(page, 'mean of W');
  });

  test('a sweep is compared with a pinned one, and a typo leaves it with no verdict and no run', async () => {
    const text = `# betaproof sweep --over R.mean=10:20:3\n${COMMON}target_beta: 2.5`;
    const page = await reuse(text, { name: 'swept.yaml', view: 'sweep', settings: { cov: 0.2 } });
    await has(page, '.sweep-headline', 'at R.mean = 17.5');
    await button(page, 'Pin to compare').click();
    await field(page, 'mean of S').fill('10');
    await has(page, '.sweep-headline', 'misses the target');
    await has(page, '.pinned', 'at R.mean = 17.5.S.mean: 5 → 10');
    const lastRow = () => field(page, 'Δβ from the pinned by row').locator('tr').last().innerText();
    expect(await lastRow()).toBe('20\t3.0000\t2.0000\t-1.000');
    await page.getByRole('figure').first().scrollIntoViewIfNeeded();
    await has(page, '.drawing', 'β, pinned');

    await field(page, 'Limit state g').fill('R');
    await has(page, '.sweep-headline', 'meets the target');
    await page.keyboard.insertText(' - Ss');
    await has(page, '.stale .sweep-headline', 'No verdict');
    expect(await lastRow()).toBe('20\t3.0000\t2.0000\t-1.000');
    expect(await button(page, 'Run').isDisabled()).toBe(true);
    await page.keyboard.press('Backspace');
    await button(page, 'Unpin').click();
    await tab(page, 'Reliability');
  });

  test('a double click removes one row, the focus follows, and one history serves the table and the YAML', async () => {
    const page = await reuse(`${COMMON}constants: { a: 1, b: 2, c: 3 }\n`);
    await button(page, 'More about R').click();
    await button(page, 'Remove a').hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await field(page, 'Name of a').waitFor({ state: 'detached' });
    }
    await hasFocus(page, 'Name of b');
    await button(page, 'Remove R').dblclick();
    await hasFocus(page, 'Name of S');
    expect(await button(page, 'More about S').getAttribute('aria-expanded')).toBe('false');
    await button(page, 'Undo').click();
    await button(page, 'Add a variable').click();
    await hasFocus(page, 'Name of X1');
    await field(page, 'Description').pressSequentially('Mine');
    const edited = await modelTextOf(page);
    expect(edited).toMatch(/R: .*S: .*X1: .*{ b: 2, c: 3 }.*description: Mine/s);

    await tab(page, 'YAML');
    await field(page, 'Model as YAML').press('ControlOrMeta+End');
    await page.keyboard.type('# note');
    await page.keyboard.press('ControlOrMeta+z');
    expect(await modelTextOf(page)).toBe(edited);
    await tab(page, 'Table');
    await field(page, 'Description').press('ControlOrMeta+z');
    await holds(page, 'Description', '');
    await button(page, 'Undo an edit').dblclick();
    await field(page, 'Name of a').waitFor();
    for (let k = 0; k < 4; k++) await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await modelTextOf(page)).toBe(`${edited}# note`);
  });

  test('the headline does not call a result unchecked above the estimates that check it', async () => {
    const model = COMMON.replace('R - S', 'R - S - R*S*T/100').replace(
      'limit',
      '  T: { dist: gumbel, mean: 1, sd: 1 }\nlimit',
    );
    const page = await reuse(model, { settings: { method: 'all', samples: 1e13 } });
    await shows(page, 'no simulation has checked it');
    await button(page, 'Start').click();
    await page.getByRole('row', { name: /^Monte Carlo 0\./ }).waitFor();
    expect(await answer(page)).toMatch(/being checked.*Monte Carlo has an estimate below/);
    await button(page, 'Stop').click();
    await reaches(page, 'stopped');
  });

  test('a pinned result gives Δβ and its curves, and a chart gives values, hides series and grows', async () => {
    const page = await reuse(WITH_CONSTANT);
    await page.locator('[data-of=margin]', { hasText: /^5$/ }).waitFor();
    await page.getByRole('img', { name: 'Density of S: mean 5, sd 4, 5% value -1.579' }).waitFor();
    await button(page, 'Pin to compare').click();
    await field(page, 'Slide k').fill('1.5');
    await page.locator('#change', { hasText: `+${(10 / Math.hypot(4.5, 4) - 1).toFixed(3)}` }).waitFor();
    await shows(page, 'k: 1 → 1.5');
    await page.locator('[data-of=margin]', { hasText: /^10$/ }).waitFor();
    await button(page, 'Go back to it').click();
    await field(page, 'mean of S').fill('0');
    await page.locator('#change', { hasText: '+1.000' }).waitFor();

    await button(page, 'Enlarge Resistance and load effect').click();
    const large = page.getByRole('dialog');
    for (const series of [/^Show Resistance[^,]*$/, /^Show Resistance.*pinned$/, 'Show Load effect S'])
      await button(large, series).click();
    await expect.poll(() => large.locator('.mark-line path').count(), PATIENTLY).toBe(1);
    // The pinned S is normal, with a mean of 5 and an sd of 4.
    const curve = await large.locator('.mark-line path').boundingBox();
    await page.mouse.move(curve.x + 0.4 * curve.width, curve.y + 10);
    await page.mouse.click(curve.x + curve.width / 2, curve.y + 3);
    await page.keyboard.press('ArrowRight');
    const [, x, density] = /^Load effect S, pinned.*: ([\d.]+)Density: ([\d.]+)$/.exec(
      await large.locator('.readout').textContent(),
    );
    expect(Math.abs(x - 5)).toBeLessThan(2);
    expect(Number(density)).toBeCloseTo(Math.exp(-((x - 5) ** 2) / 32) / (4 * Math.sqrt(2 * Math.PI)), 4);
    await button(large, 'Close').click();
    const { text } = await saved(page, 'Save Resistance and load effect as SVG');
    expect(text.match(/>Load effect S[^<]*/g)).toEqual(['>Load effect S, pinned']);
    await button(page, 'Unpin').click();
  });

  test('Back and links keep the view and its settings, and pasted data are not lost', async () => {
    const page = await reuse(WITH_CONSTANT, { view: 'sweep', settings: { cov: 0.2 } });
    await field(page, 'Values').fill('3');
    const link = await linkOf(page);
    await tab(page, 'Fit data');
    await field(page, 'Data').fill('mine');
    await page.evaluate(
      (hash) => location.assign(hash),
      linkTo({
        name: 'b.yaml',
        text: FAILING,
        view: 'data',
        viewSettings: { 'data.text': 'theirs', theme: 'dark' },
      }),
    );
    await holds(page, 'Data', 'theirs');
    await page.goBack();
    await holds(page, 'Data', 'mine');
    await holds(page, 'Limit state g', 'margin');
    await tab(page, 'Sweep');
    await field(page, 'Values').fill('2');
    await page.goBack();
    await page.goBack();
    await holds(page, 'Values', '3');

    // In another tab, whose changes this one must not write over.
    const other = await page.context().newPage();
    await other.goto(page.url().split('#')[0] + link);
    await holds(other, 'Values', '3');
    await holds(other, 'Target CoV', '0.2');
    await field(other, 'Theme').selectOption('dark');
    await holds(page, 'Theme', 'dark');
    await field(other, 'Title').fill('From the other tab');
    await field(page, 'Title').fill('From this tab');
    await modelTextOf(other);
    await other.close();
    await button(page, 'My models').click();
    for (const name of [/^From the other tab/, /^From this tab/])
      await page.getByRole('button', { name }).waitFor();
  });

  test('help is at hand, and no view, dialog or theme has a fault that axe-core knows', async () => {
    const study =
      'target_beta: 2\ncalibration: { solve_for: k, design_equation: k - 2, situations: { m: [1, 2] } }\n';
    const page = await reuse(`${WITH_CONSTANT.replace('k: 1', 'k: 1, m: 1')}${study}`, {
      view: 'reliability',
    });
    await field(page, 'sd of R').focus();
    await shows(page, 'The standard deviation of the variable itself');
    await button(page, 'Start').click();
    await page.getByRole('figure', { name: 'Convergence' }).locator('svg.marks').waitFor();
    const found = await violations(page);
    await field(page, 'Theme').selectOption('light');
    await tab(page, 'YAML');
    await field(page, 'Model as YAML').waitFor();
    // The model's pane is seen once as YAML and once as a table.
    for (const [view, text, part] of [
      ['Sweep', 'Report', 'html'],
      ['Speed', 'Measure', 'html'],
      ['Calibration', 'Mean β', '#view'],
      ['Fit data', 'Put a fit into', '#view'],
    ]) {
      await tab(page, view);
      if (view === 'Fit data') await field(page, 'Data').fill('31\n28\n36\n30\n33\n29');
      await has(page, '#view', text);
      found.push(...(await violations(page, part)));
      if (view === 'Sweep') await tab(page, 'Table');
    }

    await button(page, 'Help').click();
    await field(page, 'Search').fill('fractile');
    for (const text of ['quantile(X, p)', 'variables.NAME.fractile']) await shows(page, text);
    found.push(...(await violations(page)));
    await page.goto(`${page.url().split('#')[0]}manual/dashboard.html`);
    expect([...found, ...(await violations(page))]).toEqual([]);
  });
});

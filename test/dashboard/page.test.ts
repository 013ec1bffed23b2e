import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  describeInBrowser,
  linkTo,
  modelTextOf,
  openFile,
  SMALL,
  saved,
  serveDashboard,
} from '../support/browser.ts';
import { betaproofJson, example, ROOT, RUNS_ALL, scratch } from '../support/cli.ts';
import {
  button,
  COMMON,
  field,
  has,
  holds,
  moreSettings,
  reaches,
  resultOf,
  retype,
  shows,
  showsBeta,
  tab,
} from './controls.ts';

const files = scratch();
const BEAM = readFileSync(example('beam-simply-supported'), 'utf8');
/** The beam's β for a CoV of its resistance. */
const beamBeta = (cov) => (30 / Math.hypot(40 * cov, 2)).toFixed(4);

describeInBrowser('the dashboard', (open, reuse, share) => {
  /** A page that does not simulate unless it is told to. */
  const openQuiet = (options) => open({ ...options, simulates: false, viewport: SMALL });

  test('opens on a worked example that has run, and saves its charts and its report', async () => {
    const page = await open();
    await showsBeta(page, beamBeta(0.18));
    await reaches(page, 'done');
    await shows(page, /closed form\. .*convolution, FORM.* agree with it/);
    for (const title of [
      'Resistance and load effect',
      'Distribution of g',
      'Convergence',
      'Precision',
      'Limit state',
      'Shares of the uncertainty',
      'Convolution integrand',
    ]) {
      const figure = page.getByRole('figure', { name: title });
      await figure.scrollIntoViewIfNeeded();
      await figure.locator('svg.marks').waitFor();
    }

    expect((await saved(page, 'Save Limit state as SVG')).text).toMatch(/^<svg.*R \(kNm\)/);
    const png = await saved(page, 'Save Limit state as PNG');
    expect([png.name, png.bytes.toString('latin1', 1, 4)]).toEqual([
      'beam-simply-supported-limit-state.png',
      'PNG',
    ]);
    expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(2000);
    const [, alpha] = (await saved(page, 'Save Shares of the uncertainty as CSV')).text
      .split('\r\n')[1]
      .split(',');
    expect(Number(alpha)).toBeCloseTo(7.2 / Math.hypot(7.2, 2), 6);
    expect((await saved(page, 'Save a report')).text).toMatch(
      /seed 1.*β = 4\.0147.*<svg.*# The characteristic resistance/s,
    );
    await field(page, 'Rerun on change').uncheck();
    await share(page);
  });

  test('keeps the table and the YAML in step, with the comments', async () => {
    const page = await reuse(BEAM);
    await field(page, 'cov of R').fill('');
    await field(page, 'cov of R').pressSequentially('0.25');
    await showsBeta(page, beamBeta(0.25));
    expect(await modelTextOf(page)).toBe(BEAM.replace('cov: 0.18', 'cov: 0.25'));

    await page.getByRole('tab', { name: 'YAML' }).click();
    await shows(page, 'cov: 0.25');
    await retype(page, COMMON);
    await showsBeta(page, '1.0000');
    await page.keyboard.type('target_b');
    await page.getByRole('option', { name: 'target_beta' }).click();
    await page.keyboard.type('2');
    await shows(page, 'missed');

    await page.getByRole('tab', { name: 'Table' }).click();
    await button(page, 'Add a correlation').click();
    await field(page, 'Correlation of R and S').fill('0.5');
    await showsBeta(page, (5 / Math.sqrt(9 + 16 - 12)).toFixed(4));
    await field(page, 'Name of R').fill('M');
    await page.keyboard.press('Enter');
    await field(page, 'Distribution of M').selectOption('gumbel');
    await expect
      .poll(() => modelTextOf(page), { timeout: 30_000 })
      .toMatch(/M: { dist: gumbel, mean: 10, sd: 3 } # from tests.*M - S.*\[M, S, 0\.5\]/s);
  });

  test('shows a fault at its place, and keeps the last result as stale', async () => {
    const page = await reuse(BEAM);
    await showsBeta(page, beamBeta(0.18));
    await field(page, 'cov of R').fill('-1');
    await page.getByRole('group', { name: 'Variable R' }).getByText('cov must be positive').waitFor();
    expect(await field(page, 'cov of R').getAttribute('aria-invalid')).toBe('true');
    expect(await page.locator('.stale #beta').textContent()).toBe(beamBeta(0.18));
    // The last sound model has other values, which must not come back.
    await button(page, 'More about R').click();
    await button(page, 'mean, sd').click();
    await shows(page, 'Mend the model first');

    await page.getByRole('tab', { name: 'YAML' }).click();
    await retype(page, `${'#\n'.repeat(50)}${COMMON.replace('R - S\n', 'R - Ss')}`);
    const mark = page.locator('.cm-lintRange-error', { hasText: 'Ss' });
    const note = page.getByRole('alert').getByText('Line 55');
    await expect
      .poll(async () => (await mark.boundingBox()).y < (await note.boundingBox()).y - 20, { timeout: 30_000 })
      .toBe(true);
    await retype(page, COMMON);
    await showsBeta(page, '1.0000');
    expect(await page.locator('.stale').count()).toBe(0);

    await field(page, 'Rerun on change').check();
    await reaches(page, 'done');
    await retype(page, COMMON.replace('mean: 10', 'mean: 15'));
    await showsBeta(page, '2.0000');
    await shows(page, /Monte Carlo.* agree with it/);
    await field(page, 'Rerun on change').uncheck();
    await tab(page, 'Table');
  });

  test('stops, reloads and continues to the failure count that Node has for the seed', async () => {
    const page = await reuse(COMMON);
    await showsBeta(page, '1.0000');
    await field(page, 'Simulation').selectOption('mc');
    await field(page, 'Seed').fill('-1');
    await button(page, 'Start').click();
    await shows(page, 'Seed: -1 is not a whole number');
    await field(page, 'Seed').fill('42');
    await moreSettings(page);
    await field(page, 'Fixed samples').fill('5e7');
    // Stop is pressed from within the page, since a busy machine could finish the run before a click arrives.
    const stopping = page.waitForFunction(() => {
      if (!/a second/.test(document.querySelector('[data-phase=running]')?.textContent)) return false;
      document.querySelector('.controls .primary').click();
      return true;
    });
    await button(page, 'Start').click();
    await stopping;
    await reaches(page, 'stopped');
    const stopped = await resultOf(page);
    expect(stopped.interrupted).toBe(true);
    expect(stopped.results.at(-1).samples).toBeLessThan(5e7);

    await page.reload();
    await button(page, 'Continue').click();
    await reaches(page, 'done');
    const { results, engine } = await resultOf(page);
    const { answer } = await betaproofJson([
      'run',
      files.write('common.yaml', COMMON),
      ...'--method mc --samples 5e7 --seed 42'.split(' '),
    ]);
    expect([engine, results.at(-1).samples, results.at(-1).failures]).toEqual(['simd', 5e7, answer.failures]);
  });

  test('compares all the methods on one chart, and gives only a bound where nothing fails', async () => {
    const page = await reuse(COMMON, { settings: { cov: 0.05 } });
    await showsBeta(page, '1.0000');
    await field(page, 'Simulation').selectOption('all');
    await button(page, 'Start').click();
    await reaches(page, 'done');
    const { text } = await saved(page, 'Save Convergence as CSV');
    for (const method of ['Monte Carlo', 'Subset simulation', 'Line sampling', 'FORM'])
      expect(text).toContain(method);

    const variables = ['a', 'b', 'c']
      .map((name) => `  ${name}: {dist: uniform, lower: 1, upper: 2}`)
      .join('\n');
    await openFile(page, 'safe.yaml', `variables:\n${variables}\nlimit_state: a * b + c`);
    await shows(page, 'No analytical method has an answer');
    await field(page, 'Simulation').selectOption('mc');
    await moreSettings(page);
    await field(page, 'Fixed samples').fill('1e5');
    await button(page, 'Start').click();
    // 1 − 0.025^(1/N), the upper end of the 95% interval.
    await page.locator('#pf', { hasText: '< 3.7 × 10−5' }).waitFor();
  });

  test('a link carries the model, a reload loses nothing, and neither a link nor an example destroys work', async () => {
    const page = await reuse(COMMON);
    await showsBeta(page, '1.0000');
    await field(page, 'Seed').fill('9');
    await button(page, 'Link').click();
    const link = await field(page, 'Link').inputValue();
    await page.keyboard.press('Escape');

    const other = await reuse(BEAM, { name: 'mine.yaml' });
    await field(other, 'cov of R').fill('0.3');
    await showsBeta(other, beamBeta(0.3));
    await other.reload();
    await showsBeta(other, beamBeta(0.3));
    await other.goto(link.replace('#model=1.', '#model=2.'));
    await shows(other, 'This link has format 2');
    await other.goto(link.slice(0, -20));
    await shows(other, 'This link is damaged');
    await other.goto(link.replace(/#.*/, '#example=lost.yaml'));
    await shows(other, 'There is no example "lost.yaml"');
    await other.goto(link);
    await showsBeta(other, '1.0000');
    expect([await modelTextOf(other), await field(other, 'Seed').inputValue()]).toEqual([COMMON, '9']);

    await button(other, 'Examples').click();
    await other.getByRole('button', { name: 'Beam with fixed ends' }).click();
    await showsBeta(other, (3 / Math.hypot(0.6, 0.3)).toFixed(4));
    await button(other, 'My models').click();
    await other.getByRole('button', { name: /^Simply supported beam.*mine\.yaml/ }).click();
    await showsBeta(other, beamBeta(0.3));
  });

  test('refuses storage and results of a newer format by name, and reopens a result of its own', async () => {
    const page = await reuse(COMMON);
    await showsBeta(page, '1.0000');
    const result = await resultOf(page);
    const newer = JSON.stringify({ format: 2, value: 'unknown' });
    await page.evaluate((entry) => {
      localStorage.clear();
      sessionStorage.setItem('betaproof.model', entry);
    }, newer);
    await page.reload();
    await shows(page, 'storage format 2');
    await field(page, 'cov of R').fill('0.3');
    await showsBeta(page, beamBeta(0.3));
    expect(await page.evaluate(() => sessionStorage.getItem('betaproof.model'))).toBe(newer);

    await openFile(page, 'new.json', JSON.stringify({ ...result, format: 2 }));
    await shows(page, 'new.json is a result of format 2');
    await openFile(page, 'old.json', JSON.stringify(result));
    await showsBeta(page, '1.0000');
  });

  test('saves the samples that the command does, up to a limit', async () => {
    const model = `${COMMON}define: { g: 2*R, σ: S/4 }`;
    const page = await reuse(model, { settings: { seed: 7 } });
    await showsBeta(page, '1.0000');
    await button(page, 'Save samples as CSV').click();
    await field(page, 'Samples to draw').fill('2e6');
    await page.keyboard.press('Enter');
    await has(page, 'dialog', 'Samples to draw: The page saves up to 1,000,000');
    await field(page, 'Samples to draw').fill('500');
    await field(page, 'Only failures').check();
    const csv = files.write('samples.csv', '');
    const [{ text }] = await Promise.all([
      saved(page, /^Save$/),
      betaproofJson([
        'sample',
        files.write('sampled.yaml', model),
        '--csv',
        csv,
        ...'--samples 500 --seed 7 --failed'.split(' '),
      ]),
    ]);
    expect(text).toMatch(/^\ufeffR,S,g,σ,limit_state,weight\r\n[-\d]/);
    expect(text).toBe(readFileSync(csv, 'utf8'));
  });

  test('a dropped model cannot run code, and its words stay text', async () => {
    const page = await reuse('');
    const words = '<img src=x onerror="document.body.remove()">';
    const text = COMMON.replace('Common failures', `'${words}'`).replace('sd: 3', `sd: 3, unit: '${words}'`);
    await page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'dropped.yaml'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, text);
    await showsBeta(page, '1.0000');
    await page.getByRole('figure', { name: 'Resistance and load effect' }).scrollIntoViewIfNeeded();
    await page.locator('svg text', { hasText: '<img src=x' }).first().waitFor();
    expect([await page.locator('main img').count(), await field(page, 'Title').inputValue()]).toEqual([
      0,
      words,
    ]);

    await openFile(page, 'solver.yaml', COMMON.replace('R - S', '{ command: [solver] }'));
    await shows(page, 'an outside command, which a page never runs');
  });

  test('works by keyboard, in the dark and at 390 px, with a thousand variables', async () => {
    const names = Array.from({ length: 1000 }, (_, i) => `x${i}`);
    const rows = names.map((name) => `  ${name}: { dist: normal, mean: 1, sd: 1 }`).join('\n');
    const page = await reuse(BEAM);
    await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await showsBeta(page, beamBeta(0.18));
    await page.getByRole('tab', { name: 'Table' }).press('Tab');
    for (
      let presses = 0;
      !(await field(page, 'cov of R').evaluate((cell) => cell === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(20);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.type('0.2');
    await showsBeta(page, beamBeta(0.2));
    const look = () => [document.documentElement.scrollWidth, getComputedStyle(document.body).color];
    expect(await page.evaluate(look)).toEqual([390, 'rgb(227, 230, 234)']);

    await openFile(page, 'many.yaml', `variables:\n${rows}\nlimit_state: 1100 - (${names.join(' + ')})`);
    await showsBeta(page, (100 / Math.sqrt(1000)).toFixed(4));
    await field(page, 'Find a variable').fill('x999');
    await field(page, 'mean of x999').fill('11');
    await showsBeta(page, (90 / Math.sqrt(1000)).toFixed(4));
    expect(await page.locator('input').count()).toBeLessThan(100);
  });

  test.runIf(RUNS_ALL)('opens the MODEL of the command, and keeps edits to it over a reload', async () => {
    const server = await serveDashboard([files.write('served.yaml', COMMON)]);
    onTestFinished(server.stop);
    // This view draws nothing, so each load is quick.
    const page = await openQuiet({ address: server.address, fragment: '#view=speed' });
    await field(page, 'mean of R').fill('15');
    await has(page, '.glance', 'β 2.0000');
    await page.reload();
    await holds(page, 'mean of R', '15');
    files.write('served.yaml', COMMON.replace('mean: 10', 'mean: 20'));
    await page.reload();
    await has(page, '.glance', 'β 3.0000');
  });

  test('is a static site that works under a sub-path, and has its manual, and measures its own speed', async () => {
    const types = {
      '.html': 'text/html',
      '.js': 'text/javascript',
      '.css': 'text/css',
      '.svg': 'image/svg+xml',
      '.png': 'image/png',
    };
    const server = createServer(({ url }, response) => {
      const name = url.startsWith('/some/where/')
        ? url.slice('/some/where/'.length) || 'index.html'
        : undefined;
      if (!name) response.writeHead(404).end();
      else
        response
          .writeHead(200, { 'Content-Type': types[extname(name)] })
          .end(readFileSync(join(ROOT, 'dist/dashboard', name)));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const page = await openQuiet({
      address: `http://127.0.0.1:${server.address().port}/some/where/`,
      fragment: linkTo({ name: 'a.yaml', text: COMMON, view: 'speed' }),
    });
    await has(page, '.glance', 'β 1.0000');
    await field(page, 'Seconds for each').fill('0');
    await button(page, 'Measure').click();
    await shows(page, 'Seconds for each: 0 is not between');
    await field(page, 'Seconds for each').fill('0.1');
    await field(page, 'Target CoV').fill('0.1');
    await button(page, 'Measure').click();
    await page.getByRole('columnheader', { name: 'Time to CoV 10%' }).waitFor();
    await page.getByRole('row', { name: /^Monte Carlo (about )?[\d.]+ m?s 0\.1/ }).waitFor();
    await page.getByRole('row', { name: /^simd 1 [\d.]+/ }).waitFor();

    await button(page, 'Help').click();
    const [manual] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('link', { name: /^The dashboard/ }).click(),
    ]);
    await manual.waitForFunction(() => document.querySelector('main img')?.naturalWidth > 1000);
    expect(manual.url()).toMatch(/\/some\/where\/manual\/dashboard\.html$/);
  });
});

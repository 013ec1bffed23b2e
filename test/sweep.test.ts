import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeInBrowser, openFile, saved } from './support/browser.ts';
import { betaproof, betaproofJson, example, scratch } from './support/cli.ts';

const { path, write } = scratch();
const carbonation = example('concrete/carbonation');

// The ratio of its two lognormal factors is lognormal, so the service life has a closed form.
const [vk, vc] = [0.2, 0.15].map((cov) => Math.log1p(cov ** 2));
const lifeAt = (beta) =>
  ((35 / 12) * Math.sqrt(5) * Math.exp((vk - vc) / 2 - beta * Math.sqrt(vk + vc))) ** 2;

const column = example('column-scatter');
/** The mean resistance that gives β = 3.8, where it and the load are lognormal. */
function meanFor(cov) {
  const [vr, vn] = [cov, 0.2].map((each) => Math.log1p(each ** 2));
  return 1000 * Math.exp(3.8 * Math.sqrt(vr + vn) + (vr - vn) / 2);
}

describe.concurrent('betaproof sweep', () => {
  test('finds the service life, as JSON', async () => {
    const result = await betaproofJson(['sweep', carbonation, '--over', 't=0:60:4']);
    expect(result).toMatchObject({
      format: 1,
      over: 't',
      units: { t: 'years', depth: 'mm' },
      rows: [{ pf: 0, beta: null }, { value: 20 }, {}, {}],
    });
    expect(result.rows[1].values).toMatchObject({ t: 20, cover: 35, depth: expect.closeTo(24, 9) });
    expect(lifeAt(result.rows[2].beta)).toBeCloseTo(40, 4);
    expect(result.crossings[0].value).toBeCloseTo(lifeAt(1.3), 4);
  });

  test('prints a table, and writes CSV and a report that keeps text as text', async () => {
    const text = readFileSync(carbonation, 'utf8').replace('title: ', 'title: <b>');
    const [csv, report] = [path('rows.csv'), path('report.html')];
    const flags = ['--over', 't=1:100:3:log', '--target', '2', '--csv', csv, '--report', report];
    const { status, stdout } = await betaproof(['sweep', '-', ...flags], { input: text });
    expect(status).toBe(0);
    const headline = `β falls to the target of 2 at t = ${lifeAt(2).toPrecision(5).slice(0, -1)}`;
    expect(stdout).toContain(headline);
    expect(stdout).toMatch(/^ *10 +1\.569e-3 +2\.9538/m);
    expect(readFileSync(csv, 'utf8')).toMatch(/^\ufefft,pf,beta,.*,depth,.*\r\n1,.*\r\n10,.*\r\n100,.*\r\n$/);
    const html = readFileSync(report, 'utf8');
    expect(html).toContain(headline);
    expect(html).toContain('<h1>&#60;b&#62;Carbonation');
    expect(html.match(/<svg/g)).toHaveLength(3);
  });

  test('pipes the interaction diagram as CSV, with a gap beyond the squash load', async () => {
    const flags = ['--over', 'N=0,9000', '--values-only', '--csv'];
    const { stdout, stderr } = await betaproof(['sweep', example('concrete/section-ultimate'), ...flags]);
    const [head, first, second] = stdout.split('\r\n').map((line) => line.split(','));
    expect(head[0]).toBe('N');
    expect(Number(first[head.indexOf('M_u')])).toBeCloseTo(133.49586, 4);
    expect(second[head.indexOf('M_u')]).toBe('');
    expect(stderr).toMatch(/At N = 9000: M_u.* no value: .*squash load/);
  });

  test('draws a family of curves of a mean and a CoV, in every output', async () => {
    const [csv, report] = [path('family.csv'), path('family.html')];
    const flags = ['--over', 'R.mean=1500:3500:3', '--by', 'R.CoV=10%,20%', '--csv', csv, '--report', report];
    const { stdout } = await betaproof(['sweep', column, ...flags]);
    for (const cov of [0.1, 0.2])
      expect(stdout).toMatch(
        new RegExp(`^ *${cov} +rises to the target of 3.8 +${Math.floor(meanFor(cov))}`, 'm'),
      );
    expect(stdout).toMatch(/R\.mean \(kN\) +R\.cov = 0\.1 +R\.cov = 0\.2/);
    expect(readFileSync(csv, 'utf8')).toMatch(/^\ufeffR\.mean,R\.cov,pf,.*\r\n(.*\r\n){5}3500,0\.2,/);
    expect(readFileSync(report, 'utf8')).toContain('Reliability index against R.mean, by R.cov');
  });

  test('gives the same rows on any number of workers', async () => {
    const flags = [
      'sweep',
      carbonation,
      '--over',
      't=30,40',
      '--method',
      'mc',
      '--samples',
      '4e6',
      '--workers',
    ];
    const [one, two] = await Promise.all(['1', '2'].map((workers) => betaproofJson([...flags, workers])));
    expect(one.rows).toEqual(two.rows);
  });

  const copy = write('model.yaml', readFileSync(carbonation));
  test.each([
    [['--over', 't=1:9'], 'NAME=FROM:TO:COUNT'],
    [['--over', 't=1,2', '--over', 'cover=1,2'], '--by'],
    [['--over', 't=1,5:9:3'], 'decimal point'],
    [['--over', 't=1:9:3', '--y', 'dept'], 'Did you mean "depth"'],
    [['--over', 't=1:9:3', '--csv', copy], 'overwrite the model'],
  ])('refuses %j', async (flags, words) => {
    const result = await betaproof(['sweep', copy, ...flags]);
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  });
});

describeInBrowser('the sweep view', (open) => {
  test("runs an example's sweep, follows its fields, and saves", async () => {
    const page = await open({ model: readFileSync(carbonation, 'utf8'), view: 'Sweep' });
    await page.getByText(`target of 1.3 at t = ${lifeAt(1.3).toPrecision(5).slice(0, -1)}`).waitFor();
    await page.getByRole('figure', { name: 'Reliability index against t' }).locator('svg.marks').waitFor();

    await page.getByLabel('Values', { exact: true }).fill('2.5');
    await page.getByRole('alert').getByText('whole number').waitFor();
    await page.getByLabel('Values', { exact: true }).fill('3');
    await page.getByRole('region', { name: 'What to sweep' }).getByLabel('Target β').fill('0');
    await page.getByText(`target of 0 at t = ${lifeAt(0).toPrecision(5).slice(0, -1)}`).waitFor();
    expect(
      JSON.parse((await saved(page, 'Save the sweep as JSON')).text).rows.map(({ value }) => value),
    ).toEqual([5, 32.5, 60]);

    await page.getByLabel('x axis').selectOption('beta');
    await page.getByRole('figure', { name: 'depth against beta' }).waitFor();

    await openFile(page, 'column.yaml', readFileSync(column));
    await page.getByRole('tab', { name: 'Sweep' }).click();
    await page.getByText('on each of 3 curves').waitFor();
    await page.getByLabel('A curve for each of').fill('5%, 0.12');
    await page.getByRole('cell', { name: `${Math.floor(meanFor(0.12))}.` }).waitFor();
    await page.getByLabel('Curves by').selectOption('N');
    await page.getByRole('figure', { name: 'Reliability index against R.mean, by N.cov' }).waitFor();
  });
});

// Paper does not scroll: nothing in a report may be wider than the page.
import { pathToFileURL } from 'node:url';
import { calibrate, fit, loadModel, run, sweep } from '@betaproof/library';
import { runDocument } from '@betaproof/report';
import { calibrationDocument } from '@betaproof/report/calibration';
import { fitDocument } from '@betaproof/report/fit';
import { htmlReport } from '@betaproof/report/html';
import { sweepDocument } from '@betaproof/report/sweep';
import { expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.ts';
import { example, scratch } from './support/cli.ts';

const { write } = scratch();
/** A4 less the report's margins, in CSS pixels. Letter is wider. */
const WIDTH = Math.floor(((210 - 2 * 16) * 96) / 25.4);

const [R, S] = ['bending_resistance_of_the_main_girder_at_midspan_after_corrosion', 'W'.repeat(50)];
const unit = 'kilonewton metres for each metre of width';
const model = {
  title: R + S,
  constants: { k: 1 },
  variables: {
    [R]: {
      dist: 'lognormal',
      mean: 123456.7,
      cov: 0.1,
      unit,
      description: unit.repeat(4),
      role: 'resistance',
      gamma: 1.2,
    },
    [S]: { dist: 'gumbel', mean: 45678.9, cov: 0.2, unit, max_of: 50 },
  },
  define: Object.fromEntries(
    Array.from({ length: 30 }, (_, i) => [`${i % 3 ? 'M' : R}${i}`, `-k*${S}*1e${i}`]),
  ),
  limit_state: `${R} - k*${S}`,
  target_beta: 2,
};

describeInBrowser('a printed report', (open) => {
  test('has every cell, and nothing beyond the edge of the page', async () => {
    const family = { over: `${R}.cov`, values: [0.1, 0.2], by: { name: 'k', from: 1, to: 2, count: 14 } };
    const documents = [
      runDocument(await run(model, { samples: 1e4, workers: 1 })),
      sweepDocument(await sweep(model, { ...family, method: 'form', workers: 1 })),
      calibrationDocument(
        await calibrate(await loadModel(example('calibration/three-loads')), { workers: 1 }),
        { most: 100 },
      ),
      fitDocument(fit([31.2, 28.4, 33.9, 29.5, 35.1, 30.3, 36.2, 32.5])),
    ];
    const parts = { all: documents.flatMap((document) => Object.values(document.parts).flat()) };
    const file = write(
      'report.html',
      await htmlReport({ ...documents[0], parts, modelText: JSON.stringify(model) }),
    );
    const page = await open({ address: pathToFileURL(file).href, viewport: { width: WIDTH, height: 900 } });
    await page.emulateMedia({ media: 'print' });
    const edges = await page
      .locator('table')
      .evaluateAll((all) => all.map((table) => table.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(WIDTH);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(WIDTH);

    const shown = new Set(await page.locator('th, td').allTextContents());
    const cells = parts.all.flatMap(({ table }) => table?.rows.flat() ?? []);
    expect(cells.filter((cell) => !shown.has(cell))).toEqual([]);
    expect(await page.getByRole('heading', { name: 'Input variables' }).count()).toBe(3);
  });
});

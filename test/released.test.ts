// Programs written against a release keep working, and what it stored opens whole.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { field, shows, showsBeta } from './dashboard/controls.ts';
import { countsOf, releases, testedOf, workplace } from './released/fixtures.ts';
import { fieldsOf, flagsOf, typesOf } from './released/surface.js';
import { describeInBrowser, modelTextOf, openFile } from './support/browser.ts';
import { betaproof, ROOT, RUNS_ALL, scratch } from './support/cli.ts';

const { folder } = scratch();
let flags: Record<string, string[]> | undefined;

describe.each(releases)('release $version', (release) => {
  const { resultOf } = release;
  const place = () => workplace(folder, release.folder);

  test('its exports, types and flags are all there', async () => {
    expect(Object.keys(await import('../dist/index.js'))).toEqual(expect.arrayContaining(release.exports));
    expect(typesOf(join(ROOT, 'dist'))).toEqual(expect.arrayContaining(release.types));
    flags ??= await flagsOf(async (line) => (await betaproof(line.split(' '))).stdout);
    for (const [command, known] of Object.entries(release.flags))
      expect(flags[command]).toEqual(expect.arrayContaining(known));
  });

  test.each(testedOf(release, Object.entries(release.results), 'run', 'rare', 'sweep'))(
    '%s has every JSON field that it had',
    async (name, line) => {
      const [before, now] = [resultOf(name), await place().json(line)];
      // How far a method gets in a given time decides whether it has a number.
      const timed = (field) => name === 'bench' && /\.(pf|cov|secondsToCov):/.test(field);
      const fields = fieldsOf(now);
      expect([...fieldsOf(before)].filter((field) => !fields.has(field) && !timed(field))).toEqual([]);
      // Stored work knows its model by a digest of this text.
      expect(JSON.stringify(now.model)).toBe(JSON.stringify(before.model));
      if (name.startsWith('form')) expect(now.answer.beta).toBeCloseTo(before.answer.beta, 3);
    },
  );

  const checkpoints = testedOf(
    release,
    Object.entries(release.checkpoints),
    'solver-auto',
    'solver-importance',
  );
  test.each(checkpoints)('a finished checkpoint of %s gives its counts', async (name, { line }) => {
    const { json, calls } = place();
    const result = await json(`${line} --checkpoint checkpoints/${name}.done`);
    expect(countsOf(result)).toEqual(countsOf(resultOf(`checkpoint-${name}`)));
    expect(calls()).toEqual([]);
  });

  // The release's answers are known by a digest of the point alone, so the same points must come up again.
  const learns = (name) => name === 'solver-auto' && release.version !== '0.1.0';
  test.each(checkpoints.filter(([name, { killAt }]) => killAt && !learns(name)))(
    'a half-done checkpoint of %s asks only for the answers that it lacks',
    async (name, { line, killAt, calls: all }) => {
      const { json, calls } = place();
      const result = await json(`${line} --checkpoint checkpoints/${name}.half`);
      expect(calls().length).toBe(all - (killAt - 1));
      expect(countsOf(result)).toEqual(countsOf(resultOf(`checkpoint-${name}`)));
    },
  );

  if (learns('solver-auto'))
    test('active learning starts from the answers of a half-done checkpoint', async () => {
      const { json, calls, path } = place();
      const { line, calls: all } = release.checkpoints['solver-auto'];
      const saved = readFileSync(path('checkpoints/solver-auto.half'), 'utf8');
      const { answer } = await json(`${line} --checkpoint checkpoints/solver-auto.half`);
      const asked = calls().map((text) => JSON.parse(text));
      expect(answer.status).toBe('ok');
      expect(asked.length).toBeLessThan(all);
      expect(asked.filter(({ R, S }) => saved.includes(`,${R},${S},`))).toEqual([]);
    });

  test.each(testedOf(release, Object.keys(release.shards), 'importance'))(
    'the shards of %s merge to their counts',
    async (name) => {
      const result = await place().json(`merge shards/${name}`);
      expect(countsOf(result)).toEqual(countsOf(resultOf(`shards-${name}`)));
    },
  );
});

describeInBrowser('what releases kept in the browser', (open) => {
  // The stored beam has a sigma_log of 0.2 in both variables.
  const BETA = (0.7 / Math.hypot(0.2, 0.2)).toFixed(4);

  test.each(RUNS_ALL ? releases : releases.slice(0, 1))(
    'a link and a result of $version open',
    async ({ browser, resultOf }) => {
      const page = await open({ simulates: false });
      await page.goto(page.url() + browser.link);
      await showsBeta(page, BETA);
      expect(await modelTextOf(page)).toContain('# ln R − ln S is normal');
      expect(await field(page, 'Seed').inputValue()).toBe('9');
      await openFile(page, 'result.json', JSON.stringify(resultOf('form-beam')));
      await showsBeta(page, '2.8000');
    },
  );

  test.each(releases)('the storage of $version opens whole', async ({ browser }) => {
    const page = await open({ simulates: false });
    await page.evaluate((stored) => {
      for (const place of ['localStorage', 'sessionStorage']) Object.assign(window[place], stored[place]);
    }, browser);
    await page.reload();
    await page.getByRole('tab', { name: 'Sweep', selected: true }).waitFor();
    expect(await field(page, 'Theme').inputValue()).toBe('dark');
    await page.getByRole('tab', { name: 'Fit data' }).click();
    await shows(page, 'fc: 3 values');
    await page.getByRole('tab', { name: 'Calibration' }).click();
    await shows(page, 'Design values for 6 situations');
    await page.getByRole('button', { name: 'My models', exact: true }).click();
    await page.getByRole('button', { name: 'beam.yaml' }).first().click();
    await showsBeta(page, BETA);
  });
});

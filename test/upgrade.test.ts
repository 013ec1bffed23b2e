// Stored work goes on under a version that really draws other numbers.
import { readFileSync, rmSync } from 'node:fs';
import { normalCdf } from '@betaproof/core';
import { createWriter, readCheckpoint, readHead, workIn } from '@betaproof/jobs';
import { describe, expect, test } from 'vitest';
import { countsOf, releases, workplace } from './released/fixtures.ts';
import { buildLaterVersion, LATER } from './released/later-version.ts';
import { CLI, RUNS_ALL, scratch } from './support/cli.ts';

const { folder, path } = scratch();
const later = await buildLaterVersion(path('later'));

/** The beam's closed form. */
const pfOf = (line) => normalCdf(-(0.7 - Math.log(Number(/k=([\d.]+)/.exec(line)?.[1] ?? 1))) / 0.25);
function expectRight(line, { results }) {
  for (const { pf, cov } of results.filter(({ samples }) => samples))
    expect(Math.abs(Math.log(pf / pfOf(line)))).toBeLessThan(4 * cov);
}
const ledgerOf = (file) => readHead(file).ledger;
const samplesOf = ({ tally, tail }) => tally.samples + (tail?.samples ?? 0);

describe.each(RUNS_ALL ? releases : releases.slice(0, 1))('what $version stored', (release) => {
  const place = () => workplace(folder, release.folder);
  const checkpoints = Object.entries(release.checkpoints);
  const formulas = checkpoints.filter(([, { line, killAt }]) => line.startsWith('run') && !killAt);

  test.each(
    checkpoints.filter(([name]) =>
      ['importance', 'verify', ...(RUNS_ALL ? ['mc', 'lhs', 'subset', 'solver-mc'] : [])].includes(name),
    ),
  )('a finished checkpoint of %s gives its counts', async (name, { line }) => {
    const { json, calls, path } = place();
    const stored = readHead(path(`checkpoints/${name}.done`)).result;
    const result = await json(`${line} --checkpoint checkpoints/${name}.done`, later);
    expect(countsOf(result)).toEqual(countsOf(release.resultOf(`checkpoint-${name}`)));
    // A result that the file holds is given as it is.
    expect(result.version).toBe(stored ? release.version : LATER);
    expect(result.warnings).toContainEqual(
      expect.stringContaining(`${stored ? 'finished' : 'begun'} with Betaproof ${release.version}`),
    );
    expect(calls()).toEqual([]);
  });

  test.each(formulas)('a half-done checkpoint of %s is kept and completed', async (name, { line }) => {
    const { json, path } = place();
    const file = path(`checkpoints/${name}.half`);
    const before = ledgerOf(file);
    const result = await json(`${line} --checkpoint ${file}`, later);
    expectRight(line, result);
    expect(result.answer.status).toBe('ok');
    for (const [key, { history }] of Object.entries(before))
      expect(ledgerOf(file)[key].history.slice(0, history.length)).toEqual(history);
    const wanted = /--samples (\S+)/.exec(line);
    if (wanted) expect(result.answer.samples).toBe(Number(wanted[1]));
  });

  test('the last, short chunk of a solver is not asked for again when the run is made longer', async () => {
    const { json, calls } = place();
    const line = release.checkpoints['solver-mc'].line.replace('700', '1000');
    const { answer } = await json(`${line} --checkpoint checkpoints/solver-mc.done`);
    const { failures } = release.resultOf('checkpoint-solver-mc').answer;
    const asked = calls().map((text) => JSON.parse(text));
    expect(asked.length).toBe(300);
    expect(answer).toMatchObject({
      samples: 1000,
      failures: failures + asked.filter(({ R, S, k }) => R <= k * S).length,
    });
  });

  test.each(['mc', 'importance', 'verify'])('shards of %s merge, and one may be drawn anew', async (name) => {
    const { json, command } = place();
    const [line, stored] = [release.shards[name], release.resultOf(`shards-${name}`)];
    expect(countsOf(await json(`merge shards/${name}`, later))).toEqual(countsOf(stored));
    await command(`${line} --shard 2/3 --out shards/${name}/2.json`, later);
    const mixed = await json(`merge shards/${name}`, later);
    expect(countsOf(mixed)).not.toEqual(countsOf(stored));
    expect(mixed.warnings).toContainEqual(
      expect.stringContaining(`Some shards were made with Betaproof ${release.version}`),
    );
    if (name === 'verify') expect(mixed.verification.rows).toBe(6);
    else {
      expectRight(line, mixed);
      expect(mixed.warnings).toContainEqual(expect.stringContaining('chunks of another size than 2'));
    }
  });

  test("a shard's half-done checkpoint keeps to its own chunks", async () => {
    const { json, path } = place();
    const { line, folder: job } = release.job;
    const [before] = Object.values(ledgerOf(path(`${job}/checkpoints/2`)));
    await json(
      line.replace('--slurm 3', `--shard 2/3 --out 2.json --checkpoint ${job}/checkpoints/2`),
      later,
    );
    const [after] = Object.values(ledgerOf(path(`${job}/checkpoints/2`)));
    const first = JSON.parse(readFileSync(path(`${job}/shards/1.json`), 'utf8')).content;
    expect(after.recipe.chunk).toEqual(first.source.start.plan.chunk);
    expect(after.base).toBeUndefined();
    expect(samplesOf(after)).toBeGreaterThan(samplesOf(before));
  });
});

describe('what this version stores', () => {
  const [release] = releases;
  // Within that budget auto learns a surrogate, and is done in far fewer calls than the release.
  const solvers = Object.entries(release.checkpoints)
    .filter(([, { killAt }]) => killAt)
    .map(([name, entry]) => [name, name === 'solver-auto' ? { ...entry, killAt: 30, calls: 60 } : entry]);

  test.each(solvers)(
    '%s: a later version asks a solver for nothing twice, and keeps its answers',
    async (_, { line, killAt, calls: all }) => {
      const { json, command, calls, path } = workplace(folder, release.folder);
      const resume = `${line} --checkpoint saved`;
      await command(resume, CLI, { KILL_AT: `${killAt}` });
      const first = calls();
      const result = await json(resume, later);
      const second = calls();
      expect(second.filter((point) => first.includes(point))).toEqual([]);
      expect(workIn(readCheckpoint(path('saved')).entries)).toBe(new Set([...first, ...second]).size);
      expectRight(line, result);
      const learnt = result.answer.learning?.calls.filter(({ role }) => role === 'known');
      // The code check has had the first call, and the kill the last.
      if (learnt) expect(learnt.length).toBeGreaterThanOrEqual(killAt - 2);
      // None of the answers was in vain. The samples that come after them may need a few more or fewer.
      expect(second.length).toBeLessThan(all - killAt + 100);
    },
  );

  test('a finished run keeps its result, and a longer one goes on under its stored plan, with no pilot', async () => {
    const { json, calls } = workplace(folder, release.folder);
    const line = `${release.checkpoints['solver-importance'].line} --checkpoint saved`;
    const first = await json(line);
    calls();
    const again = await json(line, later);
    expect(again).toEqual({ ...first, warnings: [expect.stringContaining('was finished with Betaproof')] });
    const longer = await json(line.replace('400', '600'), later);
    expect(longer.answer.samples).toBe(600);
    expect(calls().length).toBe(200);
    expectRight(line, longer);
  });

  test("a solver's answers are found again where the points differ in their last digits", async () => {
    const { json, calls, path } = workplace(folder, release.folder);
    const line = 'run solver.yaml --allow-commands --method form --checkpoint saved';
    await json(line);
    calls();
    // Other last digits give other digests. The later version takes another goal, so that it runs at all.
    const { head, entries } = readCheckpoint(path('saved'));
    rmSync(path('saved'));
    const writer = createWriter(path('saved'));
    writer.replace({ head, entries: new Map([...entries].map(([key, text]) => [`x${key}`, text])) });
    writer.close();
    const { answer } = await json(`${line} --max-samples 5000`, later);
    expect(answer.beta).toBeCloseTo(2.8, 3);
    expect(calls()).toEqual([]);
  });
});

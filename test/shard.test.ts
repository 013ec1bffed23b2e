import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { calibrateShard, loadModel, merge } from '@betaproof/library';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MATERIALS, MODEL, OUTSIDE_MODEL, SOLVER, STUDY, timeless, variables } from './checkpoint-support.ts';
import { betaproof, betaproofJson, scratch } from './support/cli.ts';
import { calibrate, run, runShard } from './support/one-thread.ts';

const { path, write } = scratch();
const modelFile = write('model.json', JSON.stringify(MODEL));
const MC = { method: 'mc', samples: 1e5 };
let folders = 0;

/** Runs all the shards, and gives their folder and their files. */
async function split(count, model = MODEL, options = MC, runOne = runShard) {
  const folder = path(`shards${++folders}`);
  mkdirSync(folder);
  const files = Array.from({ length: count }, (_, i) => join(folder, `${i + 1}.json`));
  for (const [i, out] of files.entries()) await runOne(model, { ...options, shard: [i + 1, count], out });
  return { folder, files };
}
const faultOf = (paths) => merge(paths).catch(({ message }) => message);

describe('merged shards equal the run on one machine', () => {
  test('for any count, seed and split', async () => {
    const cases = fc.record({
      samples: fc.oneof(
        fc.integer({ min: 1, max: 5000 }),
        fc.integer({ min: 1e5, max: 1.5e6 }),
        fc.constantFrom(2 ** 19, 2 ** 20),
      ),
      seed: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(cases, fc.integer({ min: 1, max: 7 }), async (drawn, count) => {
        const options = { ...drawn, method: 'mc', set: { k: 1.1 } };
        const { files } = await split(count, MODEL, options);
        expect(timeless(await merge(files.toReversed()))).toEqual(timeless(await run(MODEL, options)));
      }),
      { seed: 9, numRuns: 8 },
    );
  });

  test.each([
    ['importance sampling', MODEL, { method: 'importance', samples: 400_001 }],
    ['the reference engine', MODEL, { ...MC, samples: 20_001, engine: 'reference' }],
    ['no failure', { variables, limit_state: 'R + 1' }, MC],
    [
      'a pilot that finds no failure',
      { variables, limit_state: '1 + 0*R' },
      { method: 'importance', samples: 1000, maxSamples: 1000 },
    ],
    [
      'a function',
      { variables },
      {
        method: 'importance',
        samples: 1500,
        maxSamples: 2000,
        limitState: ({ R, S }) => (S > 33 ? null : R - S),
      },
    ],
  ])('with %s', async (_, model, options) => {
    expect(timeless(await merge((await split(3, model, options)).folder))).toEqual(
      timeless(await run(model, options)),
    );
  });

  test('where a shard was stopped and resumed, and its file does not grow with its samples', async () => {
    const options = { method: 'mc', samples: 6e5, engine: 'reference' };
    const [first, second] = [1, 2].map((index) => ({
      ...options,
      shard: [index, 2],
      out: path(`long${index}.json`),
      checkpoint: path(`long${index}`),
    }));
    const controller = new AbortController();
    expect(
      await runShard(MODEL, { ...first, signal: controller.signal, onProgress: () => controller.abort() }),
    ).toMatchObject({ interrupted: true });
    expect(existsSync(first.out)).toBe(false);
    await expect(runShard(MODEL, { ...second, checkpoint: first.checkpoint })).rejects.toThrow(
      '--shard 1/2, not --shard 2/2',
    );
    const reports = [await runShard(MODEL, first), await runShard(MODEL, second)];
    expect(reports[0].samples + reports[1].samples).toBe(6e5);
    expect(timeless(await merge([first.out, second.out]))).toEqual(timeless(await run(MODEL, options)));
    expect(statSync(second.out).size).toBeLessThan(3000);
  });

  test('through the command, which runs no program to merge', async () => {
    write('solver.cjs', SOLVER);
    const file = write('outside.json', JSON.stringify(OUTSIDE_MODEL));
    const args = ['run', file, '--allow-commands', '--method', 'mc', '--samples', '900', '--workers', '1'];
    const outs = [1, 2].map((index) => path(`outside${index}.json`));
    await Promise.all(outs.map((out, i) => betaproofJson([...args, '--shard', `${i + 1}/2`, '--out', out])));
    const expected = await run(await loadModel(file), {
      method: 'mc',
      samples: 900,
      allowCommands: true,
      workers: 1,
    });
    rmSync(path('solver.cjs'));
    expect(timeless(await betaproofJson(['merge', ...outs]))).toEqual(timeless(expected));
  });

  test('for a calibration, whose tables travel with its shards', async () => {
    write('materials.csv', MATERIALS);
    const file = write('study.json', JSON.stringify(STUDY));
    const options = { verify: true, cov: 0.05, seed: 4, target: 3.5 };
    const expected = timeless(await calibrate(await loadModel(file), options));
    const [few, many] = [
      await split(4, await loadModel(file), options, calibrateShard),
      await split(7, await loadModel(file), options, calibrateShard),
    ];
    await betaproofJson([
      'calibrate',
      file,
      ...'--verify --cov 0.05 --seed 4 --target 3.5 --shard 2/4 --out'.split(' '),
      few.files[1],
    ]);
    rmSync(path('materials.csv'));
    expect(timeless(await merge(many.folder))).toEqual(expected);
    expect(timeless(await betaproofJson(['merge', few.folder, '--csv', path('rows.csv')]))).toEqual(expected);
    expect(readFileSync(path('rows.csv'), 'utf8')).toContain('simulation.beta');
  });
});

describe('merge names the shards that are', () => {
  test('missing', async () => {
    const { files } = await split(7);
    expect(await faultOf([files[3], files[5]])).toContain('Shards 1-3, 5 and 7 of 7 are missing.');
    expect(await betaproof(['merge', ...files.slice(1)])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Shard 1/7 is missing.'),
    });
  });

  test('repeated', async () => {
    const { folder, files } = await split(2);
    copyFileSync(files[1], join(folder, 'copy'));
    expect(await faultOf(folder)).toContain(
      `Shard 2/2 is repeated, in ${files[1]} and ${join(folder, 'copy')}.`,
    );
  });

  test.each([
    ['--seed 2, not --seed 1', MODEL, { seed: 2 }],
    ['--samples 5000, not --samples 100000', MODEL, { samples: 5000 }],
    ['another model', { ...MODEL, constants: { k: 2 } }, {}],
    ['one of 4 shards, not of 3', MODEL, { shard: [1, 4] }],
  ])('foreign: %s', async (words, model, change) => {
    const { files } = await split(3);
    await runShard(model, { ...MC, shard: [1, 3], out: files[0], ...change });
    const fault = await faultOf(files);
    expect(fault).toContain(`${files[0]} is foreign`);
    expect(fault).toContain(words);
    expect(fault).toContain('Shard 1/3 is missing');
  });

  test('foreign by their pilot', async () => {
    let noise = 0;
    const options = {
      method: 'importance',
      samples: 600,
      maxSamples: 1000,
      limitState: ({ R, S }) => R - S + noise,
    };
    const { files } = await split(3, { variables }, options);
    noise = 0.5;
    await runShard({ variables }, { ...options, shard: [3, 3], out: files[2] });
    expect(await faultOf(files)).toContain(`${files[2]} is foreign: it was made with another sample stream`);
  });

  test('damaged, newer or no shards at all, though a folder may hold other files', async () => {
    const { folder, files } = await split(3);
    const texts = files.map((file) => readFileSync(file, 'utf8'));
    writeFileSync(join(folder, 'notes.txt'), 'Ran on Tuesday.');
    writeFileSync(files[0], JSON.stringify(JSON.parse(texts[0]), null, 2).replaceAll('\n', '\r\n'));
    expect((await merge(folder)).answer.samples).toBe(1e5);
    writeFileSync(files[1], texts[1].replace('"failures":', '"failures":1'));
    writeFileSync(files[2], texts[2].replace('"format":1', '"format":2'));
    const fault = await faultOf([folder, modelFile]);
    expect(fault).toContain(`${files[1]}: This shard is damaged.`);
    expect(fault).toContain(`${files[2]}: This shard has format 2`);
    expect(fault).toContain(`${modelFile}: This is not a Betaproof shard.`);
  });
});

test('a shard is refused before its work if that would be wasted, or would overwrite something else', async () => {
  const { files } = await split(2);
  for (const [change, words] of [
    [{ shard: [0, 2] }, 'no shard 0/2'],
    [{ shard: [3, 2] }, 'no shard 3/2'],
    [{ out: undefined }, 'Add --out'],
    [{ out: path('none/1.json') }, 'no such file'],
    [{ out: modelFile }, 'would overwrite'],
    [{ out: files[1] }, 'shard 2/2 of the same run'],
    [{ checkpoint: files[0] }, 'the checkpoint too'],
    [{ method: 'subset' }, '--method mc or'],
    [{ samples: undefined }, 'needs --samples'],
  ])
    await expect(runShard(MODEL, { ...MC, shard: [1, 2], out: files[0], ...change })).rejects.toThrow(words);
  const options = { shard: [1, 2], out: files[0], tables: { 'materials.csv': MATERIALS } };
  await expect(calibrateShard(STUDY, options)).rejects.toThrow('Add --verify');
  await expect(calibrateShard(STUDY, { ...options, correct: true })).rejects.toThrow('--correct');
});

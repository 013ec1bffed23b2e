import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { MATERIALS, MODEL, STUDY, timeless, variables } from './checkpoint-support.ts';
import { CLI, ROOT, RUNS_ALL, scratch, start } from './support/cli.ts';
import { describeInNode } from './support/optional.ts';

const { write } = scratch();
const model = write('model.json', JSON.stringify(MODEL));
const study = write('study.json', JSON.stringify(STUDY));
const solver = write('solver.mjs', 'export default ({ R, S }) => R - S;');
write('materials.csv', MATERIALS);

/** A user's program, which prints what each verb gives. */
const PROGRAM = write(
  'program.mjs',
  `import { benchmark, calibrate, loadModel, run, sweep } from '${pathToFileURL(`${ROOT}dist/index.js`)}';
  const [model, study] = [await loadModel(${JSON.stringify(model)}), await loadModel(${JSON.stringify(study)})];
  const { warnings } = await benchmark(model, { signal: AbortSignal.abort() });
  console.log(JSON.stringify({
    run: await run(model, { method: 'subset', cov: 0.2, workers: 2 }),
    sweep: await sweep(model, { over: 'k', values: [1, 1.2], cov: 0.1, workers: 2 }),
    calibrate: await calibrate(study, { verify: true, cov: 0.1, workers: 2 }),
    bench: { warnings },
  }));`,
);

async function under(kilobytes, node, ...args) {
  const words = ['-c', `ulimit -v ${kilobytes} && exec "$@"`, 'sh', node, ...args];
  const { status, stdout, stderr } = await start('sh', words).done;
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return timeless(JSON.parse(stdout));
}

/** Long enough for the workers to start and take their share. */
const RUN = [CLI, 'run', model, '--method', 'mc', '--samples', '4e7', '--workers', '4', '--json'];
const known = new Map();
function unlimited(...args) {
  if (!known.has(args[0])) known.set(args[0], under('unlimited', process.execPath, ...args));
  return known.get(args[0]);
}

function givesTheSame(node) {
  test.each(RUNS_ALL ? [8_000_000, 32_000_000] : [8_000_000])(
    'four workers give the same numbers under ulimit -v %i',
    async (limit) => {
      expect(await under(limit, node, ...RUN)).toEqual(await unlimited(...RUN));
    },
  );

  test.runIf(RUNS_ALL || node === process.execPath)(
    'each verb of the library gives the same numbers under 8 GB',
    async () => {
      expect(await under(8_000_000, node, PROGRAM)).toEqual(await unlimited(PROGRAM));
    },
  );
}

describe.runIf(process.platform === 'linux')('with little address space', () => {
  givesTheSame(process.execPath);
  describeInNode(24, givesTheSame);

  test.runIf(RUNS_ALL)('bench measures the SIMD engine on a worker', async () => {
    const { rates, warnings = [] } = await under(
      8_000_000,
      process.execPath,
      CLI,
      'bench',
      '--seconds',
      '0.01',
      '--workers',
      '1',
      '--json',
    );
    expect([rates.map(({ engine }) => engine).slice(0, 2), warnings]).toEqual([['simd', 'reference'], []]);
  });

  test('a module gets no more threads than fit', async () => {
    const script = `import { run } from '${pathToFileURL(`${ROOT}dist/index.js`)}';
      const options = { method: 'mc', samples: 500, workers: 64, limitState: { module: ${JSON.stringify(solver)} } };
      console.log(JSON.stringify((await run(${JSON.stringify({ variables })}, options)).answer));`;
    expect((await under(4_000_000, process.execPath, write('threads.mjs', script))).samples).toBe(500);
  });

  test('each verb warns where no process can have a memory', async () => {
    const noHost = write('no-host.cjs', "process.execPath = 'no-such-node';");
    const results = await under(8_000_000, process.execPath, '--require', noHost, PROGRAM);
    for (const { warnings } of Object.values(results))
      expect(warnings.join()).toMatch(/reference engine.*ulimit -v/);
    expect(results.run).toMatchObject({ engine: 'reference', answer: { pf: expect.any(Number) } });
  });
});

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel, merge } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { MATERIALS, MODEL, OUTSIDE_MODEL, SOLVER, STUDY, timeless, until } from './checkpoint-support.ts';
import { betaproof, betaproofJson, CLI, RUNS_ALL, scratch, start } from './support/cli.ts';
import { calibrate, run } from './support/one-thread.ts';

const { folder, path, write } = scratch();
const modelFile = write('model.json', JSON.stringify(MODEL));
const MC = ['--method', 'mc', '--samples', '1e5'];
const AWKWARD = 'it\'s "$HOME" `x` 5%a \\ #\r\n#SBATCH --hold\n';
/** With no Slurm on it, whatever this machine has. */
const NO_SLURM = { cwd: folder, env: { ...process.env, PATH: folder } };
const linesOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);

describe.skipIf(process.platform === 'win32')('without Slurm', () => {
  test('the printed script has the request, and keeps awkward text as text', async () => {
    const out = path(`printed ${AWKWARD}`);
    const request = ['--partition', 'long', '--account', 'p-1', '--time', '1-12', '--cpus', '3'];
    const set = { k: '1 +\n 0.1 * (2 > 1)' };
    const args = [
      'run',
      modelFile,
      ...MC,
      '--set',
      `k=${set.k}`,
      '--slurm',
      '2',
      '--out',
      out,
      '--print-script',
      ...request,
    ];
    const { stdout: script } = await betaproof(args, NO_SLURM);
    expect(script.split('\n').filter((line) => line.startsWith('#SBATCH'))).toEqual(
      expect.arrayContaining(
        [
          '--array=1-2',
          '--partition=long',
          '--account=p-1',
          '--time=1-12',
          '--cpus-per-task=3',
          '--requeue',
        ].map((option) => `#SBATCH ${option}`),
      ),
    );
    expect(script).not.toMatch(/^#SBATCH --hold|\r/m);
    await Promise.all(
      ['1', '2'].map(
        (id) => start('bash', [], { input: script, env: { ...process.env, SLURM_ARRAY_TASK_ID: id } }).done,
      ),
    );
    expect(timeless(await merge(out))).toEqual(
      timeless(await run(MODEL, { method: 'mc', samples: 1e5, set })),
    );
    expect((await betaproof([...args, '--seed', '2'], NO_SLURM)).stderr).toContain(
      'made with --seed 1, not --seed 2',
    );
  });

  test.each([
    [['--slurm', '2', '--out', 'job'], 'sbatch is not on the PATH'],
    [['--slurm', '2', '--out', '.'], 'holds other files'],
    [['--slurm', '2', '--partition', 'a\n#SBATCH --hold'], 'Slurm cannot take'],
    [['--time', '5'], 'Add --slurm'],
  ])('%j is refused', async (flags, words) => {
    expect(await betaproof(['run', modelFile, ...MC, ...flags], NO_SLURM)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
    expect(existsSync(path('job'))).toBe(false);
  });
});

// These submit and cancel jobs, so they use only the Slurm that .ci/with-slurm starts, and never a real cluster.
const hasSlurm = Boolean(process.env.BETAPROOF_TEST_SLURM);
if (!hasSlurm)
  process.stderr.write(
    'Skipping the tests against a real Slurm. On Debian, .ci/run installs and starts one, and runs them.\n',
  );

describe.runIf(hasSlurm).concurrent('on a real Slurm', () => {
  async function slurm(program, ...args) {
    const { status, stdout, stderr } = await start(program, args).done;
    if (status !== 0) throw new Error(stderr);
    return stdout.trim();
  }
  const stateOf = (id) => slurm('squeue', '--noheader', '--states=all', '--format=%T', `--jobs=${id}`);
  const reaches = (id, state) => until(async () => (await stateOf(id)) === state, 200);
  const resultIn = (out) => timeless(JSON.parse(readFileSync(join(out, 'result.json'), 'utf8')));

  test('a cancelled task is named and resubmitted alone, and neither it nor a requeued one repeats its work', async () => {
    const home = path('solver 100%j');
    mkdirSync(home);
    const at = (name) => join(home, name);
    writeFileSync(at('solver.cjs'), SOLVER);
    writeFileSync(at('model.json'), JSON.stringify(OUTSIDE_MODEL));
    const options = { method: 'mc', samples: 1500, allowCommands: true, workers: 1 };
    const expected = timeless(await run(await loadModel(at('model.json')), options));
    rmSync(at('calls'));

    writeFileSync(at('hold'), '300');
    const out = at('job');
    const { arrays, merge: firstMerge } = await betaproofJson([
      'run',
      at('model.json'),
      '--allow-commands',
      '--method',
      'mc',
      '--samples',
      '1500',
      '--slurm',
      '3',
      '--out',
      out,
    ]);
    await until(() => linesOf(at('held')).length === 3);
    await slurm('scancel', `${arrays[0]}_2`);
    await slurm('scontrol', 'requeue', `${arrays[0]}_3`);
    await Promise.all([reaches(`${arrays[0]}_2`, 'CANCELLED'), reaches(`${arrays[0]}_3`, 'PENDING')]);
    const standing = await betaproof(['slurm', 'status', out, '--json'], {
      env: { ...process.env, SQUEUE_PARTITION: 'closed' },
    });
    expect(JSON.parse(standing.stdout)).toMatchObject({
      done: [],
      running: [1],
      failed: [2],
      waiting: [3],
      merge: 'queued',
    });
    rmSync(at('hold'));
    // Slurm keeps a requeued job waiting for two minutes.
    await slurm('scontrol', 'update', `JobId=${arrays[0]}_3`, 'StartTime=now');

    await reaches(firstMerge, 'FAILED');
    expect(readFileSync(join(out, 'logs/merge.log'), 'utf8')).toContain('Shard 2/3 is missing');
    expect(readFileSync(join(out, 'logs/slurm.log'), 'utf8')).toContain('CANCELLED');
    expect(await betaproof(['slurm', 'status', out])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/2 of 3 shards done.*shard 2 \(CANCELLED\)/s),
    });
    const again = await betaproofJson(['slurm', 'resubmit', out]);
    expect(again.submitted).toEqual([2]);
    await reaches(again.merge, 'COMPLETED');
    expect(resultIn(out)).toEqual(expected);
    // Each task evaluates the code check's point for itself.
    const calls = linesOf(at('calls'));
    expect([calls.length, new Set(calls).size]).toEqual([1503, 1501]);
  });

  test('more shards than an array holds run as asked, on the model as it was when they were submitted', async () => {
    const file = write('edited.json', JSON.stringify(MODEL));
    const out = path(`arrays ${AWKWARD}`);
    const args = ['run', file, '--method', 'importance', '--samples', '5e4', '--slurm', '5', '--out', out];
    const request = ['--partition', 'closed', '--account', 'bridges', '--time', '10', '--cpus', '2'];
    const first = await betaproofJson([...args, ...request], {
      env: { ...process.env, SBATCH_JOB_NAME: 'mine', SBATCH_TIMELIMIT: '3' },
    });
    expect(first.arrays).toHaveLength(2);
    const shown = await slurm(
      'squeue',
      '--noheader',
      '--array',
      '--format=%P %a %l %C',
      `--jobs=${first.arrays}`,
    );
    expect(shown.split('\n')).toEqual(Array(5).fill('closed bridges 10:00 2'));
    expect(await betaproofJson([...args, ...request])).toMatchObject({ submitted: [], merge: null });

    const watcher = start(process.execPath, [CLI, 'slurm', 'status', out, '--wait']);
    await until(() => watcher.output.stderr.includes('Waiting for: PartitionDown')).finally(() =>
      watcher.child.kill(),
    );

    write('edited.json', 'spoilt');
    await slurm('scancel', ...first.arrays);
    const result = await betaproofJson([
      'slurm',
      'resubmit',
      out,
      '--partition',
      'main',
      '--cpus',
      '1',
      '--wait',
    ]);
    expect(timeless(result)).toEqual(timeless(await run(MODEL, { method: 'importance', samples: 5e4 })));
    expect(resultIn(out)).toEqual(timeless(result));
    expect(await stateOf(first.merge)).toBe('CANCELLED');
  });

  test("edits of a task's script hold, whatever the environment says, until a flag is given", async () => {
    const out = path('edits');
    await betaproof(['run', modelFile, ...MC, '--slurm', '2', '--out', out, '--time', '5', '--print-script']);
    const file = join(out, 'shard.sh');
    const lines = '#SBATCH -p closed -A mine\n#SBATCH -c 3';
    const script = readFileSync(file, 'utf8').replace('--time=5', '--time=7').replace('1-2', '1-2%1');
    writeFileSync(file, script.replace('#SBATCH --cpus-per-task=1', lines));
    async function asked(...flags) {
      const env = { ...process.env, SBATCH_TIMELIMIT: '3', SBATCH_PARTITION: 'main' };
      const { stdout, stderr } = await betaproof(['slurm', 'resubmit', out, ...flags, '--json'], { env });
      const { arrays, merge } = JSON.parse(stdout);
      const shown = (id) => slurm('squeue', '--noheader', '--format=%P %a %l %C %K', `--jobs=${id}`);
      const found = [await shown(arrays[0]), await shown(merge), stderr];
      await slurm('scancel', merge, ...arrays);
      return found;
    }
    expect(await asked()).toEqual(['closed mine 7:00 3 1-2%1', 'closed mine 5:00 1 N/A', '']);
    const [tasks, , said] = await asked('--cpus', '2');
    expect([tasks, said]).toEqual([
      'closed mine 7:00 2 1-2%1',
      expect.stringContaining('had --cpus-per-task=3'),
    ]);
  });

  test.runIf(RUNS_ALL)(
    "a calibration is verified from a snapshot of its tables, and Slurm's refusal is passed on",
    async () => {
      write('materials.csv', MATERIALS);
      const file = write('study.json', JSON.stringify(STUDY));
      const expected = await calibrate(await loadModel(file), { verify: true, cov: 0.05 });
      const out = path('study');
      const refused = await betaproof([
        'calibrate',
        file,
        '--verify',
        '--cov',
        '0.05',
        '--slurm',
        '2',
        '--out',
        out,
        '--partition',
        'none',
      ]);
      expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/invalid partition/i) });
      rmSync(path('materials.csv'));
      await reaches(
        (await betaproofJson(['slurm', 'resubmit', out, '--partition', 'main'])).merge,
        'COMPLETED',
      );
      expect(resultIn(out)).toEqual(timeless(expected));
    },
  );
});

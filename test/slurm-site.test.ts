// What a one-node Slurm cannot show: several clusters, modules, and a disk that is slow to show new files.
import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { normalCdf } from '@betaproof/core';
import { describe, expect, test } from 'vitest';
import { MODEL, until } from './checkpoint-support.ts';
import { releases, workplace } from './released/fixtures.ts';
import { betaproof, CLI, RUNS_ALL, scratch, start } from './support/cli.ts';

const { folder, path, write } = scratch();
const RUN = ['run', write('model.json', JSON.stringify(MODEL)), '--method', 'mc', '--samples', '1e4'];

/** Slurm's commands on clusters `small` and `large`, and a local one with larger arrays still. They note their calls. */
const STAND_IN = `#!/bin/sh
name=\${0##*/}; cluster=
echo "$name $*" >>"${path('calls')}"
case $1 in --clusters=*) cluster=\${1#*=} ;; esac
case $name:$cluster in
  scontrol:small) echo 'MaxArraySize = 4' ;;
  scontrol:large) echo 'MaxArraySize = 6' ;;
  scontrol:) echo 'MaxArraySize = 1001' ;;
  sinfo:all) printf 'CLUSTER: large\\n\\nCLUSTER: small\\n' ;;
  sbatch:) echo 7 ;;
  sbatch:large) echo '7;large' ;;
  sbatch:*) echo '7;small' ;;
  squeue:*) printf '%s' "$QUEUE" ;;
  *) exit 1 ;;
esac`;
mkdirSync(path('bin'));
for (const name of ['sbatch', 'scontrol', 'squeue', 'sinfo'])
  chmodSync(write(`bin/${name}`, STAND_IN), 0o755);

const site = (more) => ({
  env: { ...process.env, PATH: path('bin') + delimiter + process.env.PATH, ...more },
});
const read = (...parts) => readFileSync(join(...parts), 'utf8');
const edit = (file, from, to) => writeFileSync(file, read(file).replace(from, to));

async function submits(args, variables) {
  rmSync(path('calls'), { force: true });
  const { status, stderr } = await betaproof(args, site(variables));
  expect(status, stderr).toBe(0);
  return { calls: read(path('calls')), stderr };
}

describe.skipIf(process.platform === 'win32')('at a site', () => {
  test.each([
    [{ SBATCH_CLUSTERS: 'large' }, ['1-5', '0-1']],
    [{ SLURM_CLUSTERS: 'large,small' }, ['1-3', '0-3']],
    [{ SBATCH_CLUSTERS: 'all' }, ['1-3', '0-3']],
  ])('with %j, arrays fit the cluster that gets them', async (variables, arrays) => {
    const out = path(Object.values(variables)[0]);
    const { calls } = await submits([...RUN, '--slurm', '7', '--out', out], variables);
    expect(calls.match(/(?<=--array=)\S+/g)).toEqual(arrays);
    const later = await submits(['slurm', 'resubmit', out], { SBATCH_CLUSTERS: 'another' });
    expect(later.calls).not.toContain('another');
  });

  test('"module load" works, whether or not the shell that submitted has handed it down', async () => {
    const out = path('modules');
    await submits([...RUN, '--slurm', '1', '--out', out, '--print-script']);
    edit(join(out, 'shard.sh'), /go here\.\n/, '$&module load solver\n');
    mkdirSync(path('init'));
    write('init/bash', 'module() { echo "fetched $*$UNSET"; }');
    for (const [variables, said] of [
      [{ MODULESHOME: folder }, 'fetched load solver'],
      [{ 'BASH_FUNC_module%%': '() { echo "inherited $*$UNSET"; }' }, 'inherited load solver'],
    ]) {
      chmodSync(join(out, 'shard.sh'), 0o755);
      const { status } = await start(join(out, 'shard.sh'), [], {
        env: { SLURM_ARRAY_TASK_ID: '1', ...variables },
      }).done;
      expect([status, read(out, 'logs/1.log')]).toEqual([0, expect.stringContaining(said)]);
    }
  });

  test('the first command, given again, keeps edits or says where they went', async () => {
    const args = [...RUN, '--slurm', '2', '--out', path('again'), '--print-script'];
    await submits([...args, '--partition', 'wrong']);
    edit(path('again/shard.sh'), '--cpus-per-task=1', '--cpus-per-task=8');
    const { stdout } = await betaproof([...args, '--time', '9'], site());
    expect(stdout.match(/--(cpus-per-task|time|partition)=.*/g)).toEqual(['--time=9', '--cpus-per-task=8']);
    expect((await submits([...args, '--workers', '1'])).stderr).toContain('shard.sh.old');
    expect(read(path('again/shard.sh.old'))).toContain('--cpus-per-task=8');
  });

  test('--wait waits for the file of a task that has ended well, and not for that of one that has failed', async () => {
    const out = path('late');
    await submits([...RUN, '--slurm', '1', '--out', out]);
    await betaproof([...RUN, '--shard', '1/1', '--out', path('hidden.json')]);
    const queue = (state) => site({ QUEUE: `7|1|${state}|${JSON.parse(read(out, 'job.json')).name}|None` });
    const wait = ['slurm', 'status', out, '--wait', '--json'];
    expect((await betaproof(wait, queue('TIMEOUT'))).status).toBe(1);

    const { output, done } = start(process.execPath, [CLI, ...wait], queue('COMPLETED'));
    await until(() => output.stderr.includes('no file to be seen yet'));
    renameSync(path('hidden.json'), join(out, 'shards/1.json'));
    expect(JSON.parse((await done).stdout).answer.samples).toBe(1e4);
    expect(output.stderr).not.toContain('failed');
  });

  test('a job of version 0.1.0 keeps both its later flags and its edits', async () => {
    const out = workplace(folder, join(releases[0].folder, 'beam-75c45e35.slurm')).path('.');
    edit(join(out, 'shard.sh'), '--cpus-per-task=1', '--cpus-per-task=4\n#SBATCH --time=30');
    // That version kept the time of "resubmit --time 60" in job.json alone.
    const job = { ...JSON.parse(read(out, 'job.json')), folder: out, request: { time: '60' } };
    writeFileSync(join(out, 'job.json'), JSON.stringify(job));
    for (const script of ['shard.sh', 'merge.sh']) utimesSync(join(out, script), 1, 1);

    const { stdout } = await betaproof(['slurm', 'status', out, '--json'], site());
    expect(JSON.parse(stdout)).toMatchObject({ done: [1], failed: [2, 3] });
    const { calls } = await submits(['slurm', 'resubmit', out]);
    expect(calls).toMatch(/--array=2-3 --job-name=\S+ \S+shard.sh 0/);
    expect(read(out, 'shard.sh').match(/--(cpus-per-task|time)=.*/g)).toEqual([
      '--time=60',
      '--cpus-per-task=4',
    ]);
  });
});

test.skipIf(process.platform === 'win32').each(RUNS_ALL ? releases : releases.slice(0, 1))(
  'a job of $version goes on after an upgrade',
  async (release) => {
    const { path: at, json } = workplace(folder, release.folder);
    const job = release.job.folder;
    for (const name of ['job.json', 'shard.sh', 'merge.sh'])
      writeFileSync(at(`${job}/${name}`), read(at(job), name).replaceAll('/released/work', at('.')));
    edit(at(`${job}/shard.sh`), /set -eu?/, '$&\nexport MINE=1');
    const options = { ...site(), cwd: at('.') };

    // Its Node is gone. Either command finds the job, and submits only what is missing.
    for (const args of [['slurm', 'resubmit', job], release.job.line.split(' ')]) {
      const { stdout } = await betaproof([...args, '--json'], options);
      expect(JSON.parse(stdout)).toMatchObject({ folder: at(job), submitted: [2, 3] });
      expect(read(at(job), 'shard.sh')).toMatch(/MINE=1.*cli\.js run/s);
    }
    for (const shard of ['2', '3'])
      await start(
        'sh',
        [at(`${job}/shard.sh`)],
        site({ SLURM_ARRAY_TASK_ID: shard, SLURM_CPUS_PER_TASK: '2' }),
      ).done;
    const { answer } = await json(`merge ${job}`);
    expect(answer.samples).toBe(6e7);
    expect(Math.abs(answer.pf / normalCdf(-2.8) - 1)).toBeLessThan(4 * answer.cov);
  },
);

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Suite } from '../harness/index.ts';
import { repositoryPath, runProgram } from '../harness/programs.ts';
import { printTable, printTargets } from '../harness/report.ts';
import { bestOfRounds, checkAgreement, hasNative, measureEngine } from '../measure.ts';
import { type Measurement, type Workload, workload } from '../workloads.ts';

const FACTORS = { 'beam-simply-supported': [1, -1], RP8: [1, 2, 2, 1, -5, -5] };
const NAMES = Object.keys(FACTORS) as (keyof typeof FACTORS)[];

async function runNative(
  program: string,
  { problem }: Workload,
  factors: number[],
  seconds: number,
): Promise<Measurement> {
  const numbers = problem.marginals.flatMap((spec, j) => {
    if (spec.dist === 'normal') return [spec.mean, spec.sd, factors[j]];
    return spec.dist === 'lognormal' ? [spec.mu_log, spec.sigma_log, factors[j]] : [];
  });
  return JSON.parse(
    (await runProgram(program, [seconds, problem.marginals[0].dist, ...numbers].map(String))).stdout,
  );
}

/** Both engines beside the same method, specialised by hand in C. */
export const suite: Suite = async ({ quick }) => {
  if (!hasNative()) return;
  const [compiler, ...flags] = (process.env.CC || 'cc').split(' ');
  const folder = mkdtempSync(join(tmpdir(), 'betaproof-bench-'));
  const program = join(folder, 'ceiling');
  const seconds = quick ? 0.2 : 0.4;
  const workloads = NAMES.map(workload);
  const onEach = (measure: (each: Workload, i: number) => Promise<Measurement>) => async () => {
    const results: Measurement[] = [];
    for (const [i, each] of workloads.entries()) results.push(await measure(each, i));
    return results;
  };
  try {
    const source = repositoryPath('bench/peers/ceiling.c');
    await runProgram(compiler, [...flags, '-O3', '-march=native', source, '-o', program, '-lm']);
    const {
      simd = [],
      native = [],
      ceiling = [],
    } = await bestOfRounds(quick ? 1 : 5, {
      simd: onEach((each) => measureEngine(each, 'simd', seconds)),
      native: onEach((each) => measureEngine(each, 'native', seconds)),
      ceiling: onEach((each, i) => runNative(program, each, FACTORS[NAMES[i]], seconds)),
    });
    for (const [i, each] of workloads.entries()) checkAgreement(each, 'ceiling.c', native[i], ceiling[i]);
    const share = (ours: Measurement[], i: number): number => (100 * ours[i].rate) / ceiling[i].rate;
    printTable(
      'Million samples a second, and each engine as a share of ceiling.c',
      ['Workload', 'ceiling.c', 'Native', '%', 'SIMD', '%'],
      NAMES.map((name, i) => [
        name,
        ceiling[i].rate / 1e6,
        ...[native, simd].flatMap((ours) => [ours[i].rate / 1e6, share(ours, i)]),
      ]),
    );
    printTargets(
      NAMES.map((name, i) => ({
        what: `${name} against ceiling.c`,
        value: share(native, i),
        atLeast: 85,
        unit: '%',
      })),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

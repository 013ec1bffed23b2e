import { existsSync, readFileSync } from 'node:fs';
import { createEngine, type EngineName, nativeLack } from '@betaproof/sampler';
import { bestSeconds } from './harness/timing.ts';
import { type Measurement, sampleChunk, type Workload } from './workloads.ts';

/** One engine on the calling thread, seeded anew for each chunk as a worker's is. */
export async function measureEngine(
  workload: Workload,
  name: EngineName,
  seconds: number,
): Promise<Measurement> {
  const engine = createEngine(workload.problem, name);
  const size = workload.centre || name === 'reference' || engine.dimension > 20 ? 2 ** 13 : 2 ** 17;
  let [chunks, total] = [0, 0];
  const best = await bestSeconds(() => {
    total += sampleChunk(engine, workload, chunks++, size);
  }, seconds);
  return { rate: size / best, pf: total / (chunks * size), samples: chunks * size };
}

export function hasNative(): boolean {
  const lack = nativeLack();
  if (lack) console.log(`\nSkipped the native engine. ${lack.reason} ${lack.mend}`);
  return !lack;
}

export const hasAvx512 = (): boolean =>
  existsSync('/proc/cpuinfo') && readFileSync('/proc/cpuinfo', 'latin1').includes('avx512dq');

/** Each sampler's best on each workload. They take turns, so that a busy spell of the machine favours none. */
export async function bestOfRounds(
  rounds: number,
  samplers: Record<string, () => Promise<Measurement[] | undefined>>,
): Promise<Record<string, Measurement[] | undefined>> {
  const best: Record<string, Measurement[] | undefined> = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(samplers)) {
      const before = best[name];
      if (round && !before) continue;
      best[name] = (await measure())?.map((now, i) =>
        before && before[i].rate > now.rate ? before[i] : now,
      );
    }
  }
  return best;
}

/** A rate counts only if the sampler solved the same problem. This allows five standard errors of crude sampling. */
export function checkAgreement(
  { name, centre }: Workload,
  peer: string,
  ours: Measurement,
  theirs: Measurement,
): void {
  const { pf } = ours;
  // Around a good design point, the weights have a CoV of less than 4.
  const variance = centre ? (4 * pf) ** 2 : pf;
  const allowed =
    5 * Math.sqrt(variance * (1 / ours.samples + 1 / theirs.samples)) + (centre ? 0 : 3 / theirs.samples);
  if (!(Math.abs(theirs.pf - pf) <= allowed))
    throw new Error(`On ${name}, ${peer} finds ${theirs.pf} and the kernel ${pf}.`);
}

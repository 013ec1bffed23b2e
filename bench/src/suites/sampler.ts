import type { EngineName } from '@betaproof/sampler';
import type { Suite } from '../harness/index.ts';
import { inNewProcess, runPython, withEnvironment } from '../harness/programs.ts';
import { printTable, printTargets, ratio } from '../harness/report.ts';
import { geometricMean } from '../harness/timing.ts';
import { bestOfRounds, checkAgreement, hasAvx512, hasNative, measureEngine } from '../measure.ts';
import { forPeers, type Measurement, WORKLOAD_NAMES, workload } from '../workloads.ts';

const workloads = WORKLOAD_NAMES.map(workload);

export async function measureAll(engine: EngineName, seconds: number): Promise<Measurement[]> {
  const results: Measurement[] = [];
  for (const each of workloads) results.push(await measureEngine(each, engine, seconds));
  return results;
}

/** Holds both the kernel and NumPy to what a processor without AVX-512 has. */
const AVX2 = {
  BETAPROOF_VECTOR_BITS: '256',
  NPY_DISABLE_CPU_FEATURES: 'X86_V4 AVX512_ICL AVX512_SPR AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_CNL',
  OPENBLAS_CORETYPE: 'Haswell',
};

/** One core's sampling rate on eight workloads, beside NumPy and OpenTURNS. */
export const suite: Suite = async ({ quick }) => {
  const seconds = quick ? 0.15 : 0.3;
  const job = { seconds, workloads: workloads.map(forPeers) };
  const python = async (script: string, ...modules: string[]): Promise<Measurement[] | undefined> =>
    (await runPython<{ results: Measurement[] }>(script, modules, job))?.results;
  const numpy = (): ReturnType<typeof python> => python('sampler_numpy.py', 'numpy', 'scipy');
  const isNative = hasNative();
  const narrow = (): Promise<Measurement[]> => inNewProcess(import.meta.url, 'measureAll', 'native', seconds);
  const rates = await bestOfRounds(quick ? 1 : 4, {
    SIMD: () => measureAll('simd', seconds),
    Native: async () => (isNative ? measureAll('native', seconds) : undefined),
    NumPy: numpy,
    OpenTURNS: () => python('sampler_openturns.py', 'openturns'),
    Reference: () => measureAll('reference', seconds / 3),
    ...(isNative &&
      hasAvx512() && {
        'Native, AVX2': () => withEnvironment(AVX2, narrow),
        'NumPy, AVX2': () => withEnvironment(AVX2, numpy),
      }),
  });
  const names = Object.keys(rates);
  for (const name of names) {
    for (const [i, result] of rates[name]?.entries() ?? [])
      checkAgreement(workloads[i], name, (rates.SIMD as Measurement[])[i], result);
  }
  printTable(
    'Million samples a second on one core',
    ['Workload', ...names],
    workloads.map(({ name }, i) => [name, ...names.map((sampler) => ratio(rates[sampler]?.[i].rate, 1e6))]),
  );

  const targets: [ours: string, peer: string, mean: number, least?: number][] = [
    ['SIMD', 'NumPy', 4, 2.5],
    ['SIMD', 'OpenTURNS', 20],
    hasAvx512() ? ['Native', 'NumPy', 9, 4.5] : ['Native', 'NumPy', 6.5],
    ['Native, AVX2', 'NumPy, AVX2', 6.5],
  ];
  printTargets(
    targets.flatMap(([ours, peer, mean, least]) => {
      const theirs = rates[peer];
      const gains = theirs && rates[ours]?.map(({ rate }, i) => rate / theirs[i].rate);
      const what = `${ours} against ${peer}`;
      return [
        { what: `${what}, geometric mean`, value: gains && geometricMean(gains), atLeast: mean, unit: '×' },
        ...(least
          ? [{ what: `${what}, least`, value: gains && Math.min(...gains), atLeast: least, unit: '×' }]
          : []),
      ];
    }),
  );
};

import { METHOD_LABELS, type MethodResult } from '@betaproof/core';
import { hardProblems, thousandGammas } from '../../../test/cases/hard.ts';
import { benchmarkProblems, errorsOff, type ReferenceProblem } from '../../../test/cases/problems.ts';
import type { Suite } from '../harness/index.ts';
import { inNewProcess, repositoryPath, runPython } from '../harness/programs.ts';
import { printTable, printTargets, ratio } from '../harness/report.ts';
import { geometricMean, median, timed } from '../harness/timing.ts';
import { forPeers, samplingProblemOf } from '../workloads.ts';

interface Timing {
  /** The first time in the process, and then the best of further runs. */
  first: number;
  seconds: number;
  /** The part of that which the simulation that gave the estimate took. */
  sampling: number;
  answer: MethodResult;
  /** The simulations that ran. */
  by: string;
}

const COV = 0.02;
const hard = [...hardProblems, thousandGammas];
const listed = (set: string): ReferenceProblem[] =>
  set === 'hard' ? hard : benchmarkProblems(repositoryPath('test/cases'));

/** `auto` on a set of problems through the built library, one after another as in a user's script. */
export async function timeAuto(
  set: string,
  passes: number,
): Promise<{ timings: Timing[]; megabytes: number }> {
  const { run }: typeof import('../../../packages/library/src/index.ts') = await import(
    new URL('../../dist/index.js', import.meta.url).href
  );
  const timings: Timing[] = [];
  for (let pass = 0; pass < passes; pass++) {
    for (const [i, problem] of listed(set).entries()) {
      const { value, seconds } = await timed(() => run(problem.model, { cov: COV }));
      const { answer, results, comparisons } = value;
      if (answer.status !== 'ok' || errorsOff(answer, problem) > 4)
        throw new Error(`${problem.id} is wrong.`);
      if (seconds > (timings[i]?.seconds ?? Infinity)) continue;
      const simulations = results.filter(({ samples }) => samples);
      const [trusted] = simulations.filter(
        ({ method }) => method === (comparisons[0]?.against ?? answer.method),
      );
      const by = simulations.map(({ method }) => method).join(', ');
      timings[i] = { first: timings[i]?.first ?? seconds, seconds, sampling: trusted.seconds, answer, by };
    }
  }
  return { timings, megabytes: (1024 * process.resourceUsage().maxRSS) / 1e6 };
}

type Measured = Awaited<ReturnType<typeof timeAuto>>;
type Peer = { version: string; results: ({ seconds: number; pf: number; cov: number } | null)[] };

/** The time that `auto` takes to a CoV of 2%, beside OpenTURNS' subset simulation, and on harder problems alone. */
export const suite: Suite = async ({ quick }) => {
  const problems = listed('benchmark');
  const { timings, megabytes } = await inNewProcess<Measured>(import.meta.url, 'timeAuto', 'benchmark', 4);
  const workloads = problems.map(({ id, model }) =>
    forPeers({ name: id, model, problem: samplingProblemOf(model) }),
  );
  const peer = quick
    ? undefined
    : await runPython<Peer>('subset_openturns.py', ['openturns'], { cov: COV, workloads });

  const gains = timings.map(({ seconds }, i) => ratio(peer?.results[i]?.seconds, seconds));
  printTable(
    `auto to a CoV of 2% on every core, and OpenTURNS ${peer?.version ?? ''} subset simulation`,
    [
      'Problem',
      'Answer',
      'Simulated by',
      'First run, s',
      'Warm, s',
      'OpenTURNS seconds',
      'Its Pf / truth',
      '×',
    ],
    timings.map(({ first, seconds, answer, by }, i) => {
      const theirs = peer?.results[i];
      const peerCells =
        theirs === null
          ? ['no answer', '', '']
          : [theirs?.seconds, ratio(theirs?.pf, problems[i].pf), gains[i]];
      return [problems[i].id, METHOD_LABELS[answer.method], by, first, seconds, ...peerCells];
    }),
  );
  const times = timings.map(({ first }) => first);
  const gainIn = (part: 'seconds' | 'sampling'): number | undefined =>
    peer &&
    geometricMean(timings.flatMap((timing, i) => ratio(peer.results[i]?.seconds, timing[part]) ?? []));
  printTargets([
    { what: 'Median problem', value: median(times), unit: ' s', atMost: 1 },
    { what: 'Slowest problem', value: Math.max(...times), unit: ' s', atMost: 10 },
    { what: 'Peak memory', value: megabytes, unit: ' MB', atMost: 500 },
    { what: 'Warm against OpenTURNS, geometric mean', value: gainIn('seconds'), unit: '×', atLeast: 20 },
    {
      what: 'The same for the estimate alone, without its checks',
      value: gainIn('sampling'),
      unit: '×',
      atLeast: 20,
    },
  ]);
  if (quick) return;

  const misled = await inNewProcess<Measured>(import.meta.url, 'timeAuto', 'hard', 1);
  printTable(
    `auto on problems made to mislead, with a peak of ${Math.round(misled.megabytes)} MB`,
    ['Problem', 'Simulated by', 'Pf / truth', 'Seconds'],
    misled.timings.map(({ seconds, answer, by }, i) => [
      hard[i].id,
      by,
      (answer.pf ?? 0) / hard[i].pf,
      seconds,
    ]),
  );
  const seconds = misled.timings.map(({ first }) => first);
  printTargets([
    {
      what: 'Slowest problem made to mislead',
      value: Math.max(...seconds.slice(0, -1)),
      unit: ' s',
      atMost: 1.5,
    },
    { what: 'A sum of 1,000 gamma variables', value: seconds.at(-1), unit: ' s', atMost: 5 },
  ]);
};

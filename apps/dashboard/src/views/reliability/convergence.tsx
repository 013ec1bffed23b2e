import type { RunResult } from '@betaproof/analysis';
import { type Chart, convergenceChart, precisionChart, type Track } from '@betaproof/report/charts';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { fault } from '../../state/reader.ts';
import { Figure } from '../../ui/figure.tsx';
import { run, runsByItself } from './simulation.ts';

/** A chart of the simulations, live while they run. */
function useChart(
  result: RunResult,
  make: (tracks: Track[], pf: number | null) => Chart | undefined,
): { chart?: Chart; dated: boolean } {
  const current = run.value;
  const live = current?.result ? [] : (current?.progress ?? []);
  // The history grows by steps of 15%, so a long run seldom has to be drawn again.
  const steps = live.map(({ history }) => history.length).join();
  const chart = useMemo(
    () => make([...result.results, ...live], live.at(-1)?.pf ?? result.answer.pf),
    [result, steps],
  );

  // The last chart stays, dimmed, until the next run has something to show. Under a fault none is coming.
  const earlier = useRef(chart);
  const isAwaited = !fault.value && (current ? current.phase === 'running' : runsByItself.value);
  earlier.current = chart ?? (isAwaited ? earlier.current : undefined);
  return { chart: earlier.current, dated: !chart };
}

export function Convergence({ result }: { result: RunResult }): JSX.Element {
  const { chart, dated } = useChart(result, convergenceChart);
  if (chart) return <Figure {...{ chart, dated }} height={140} />;
  return <p class="block hint awaited">The simulation's estimate is drawn here as it converges.</p>;
}

export function Precision({ result }: { result: RunResult }): JSX.Element | null {
  const { cov = 0.02, samples } = run.value?.settings ?? {};
  const { chart, dated } = useChart(result, (tracks, pf) =>
    precisionChart(tracks, pf, samples === undefined ? cov : undefined),
  );
  return chart ? <Figure {...{ chart, dated }} /> : null;
}

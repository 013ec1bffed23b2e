import type { SweepResult } from '@betaproof/analysis/sweep';
import { quantityCharts, reliabilityCharts } from '../charts/sweep.ts';
import { type RunSettings, withCharts } from '../document.ts';
import { type SweepDocument, sweepDocument } from './document.ts';
import { type Plot, splitByChange } from './quantities.ts';

const MOST_CHARTS = 12;

/** The document of a sweep with its charts. With no plot, each quantity that changes gets one. */
export function sweepReport(result: SweepResult, plot: Plot, settings: RunSettings): SweepDocument {
  const plots = plot.y?.length ? [plot] : splitByChange(result).changing.map((name) => ({ y: [name] }));
  return withCharts(sweepDocument(result, plot, settings), {
    curves: reliabilityCharts(result),
    quantities: plots.slice(0, MOST_CHARTS).flatMap((each) => quantityCharts(result, each)),
  });
}

import { sectionsOf } from '@betaproof/report';
import type { AnyResult } from './any-result.ts';
import { reportOf } from './document.ts';

/** One chart of a result. */
export interface Chart {
  title: string;
  /** What a reader needs to know to read it. */
  caption?: string;
  /** A whole Vega-Lite spec, with its data inline. */
  spec: Record<string, unknown>;
}

/**
 * The charts of a result's report. Saved as JSON, a fit has none, and a calibration no map of its objective.
 *
 * @throws InputError for anything but a result.
 * @example
 * const [first] = await charts(await run(model));
 * await writeFile('figure.vl.json', JSON.stringify(first.spec));
 */
export async function charts(result: AnyResult): Promise<Chart[]> {
  const found = sectionsOf(await reportOf(result)).flatMap((section) => section.charts ?? []);
  const { standaloneSpec } = await import('@betaproof/report/charts');
  return found.map((chart) => ({
    title: chart.title,
    ...(chart.caption && { caption: chart.caption }),
    // A copy, since the specs of the charts share their parts.
    spec: JSON.parse(JSON.stringify(standaloneSpec(chart))),
  }));
}

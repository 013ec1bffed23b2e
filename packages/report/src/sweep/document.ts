import { curvesOf, type SweepResult } from '@betaproof/analysis/sweep';
import { formatCount, listOf, METHOD_LABELS } from '@betaproof/core';
import {
  type ResultDocument,
  type RunSettings,
  type Section,
  samplingFacts,
  setFacts,
  subjectSection,
  untitled,
} from '../document.ts';
import type { Plot } from './quantities.ts';
import { crossingTable, familyTable, quantityTable, reliabilityTable } from './tables.ts';
import { sweepWarnings } from './warnings.ts';
import { steadyText, sweepHeadline, sweepSummary } from './words.ts';

type Name =
  | 'about'
  | 'answer'
  | 'crossings'
  | 'curves'
  | 'warnings'
  | 'inputs'
  | 'family'
  | 'reliability'
  | 'quantities'
  | 'values';
export type SweepDocument = ResultDocument<Record<Name, Section>>;

export function sweepDocument(
  result: SweepResult,
  plot: Plot = {},
  settings: RunSettings = {},
): SweepDocument {
  const { model, over, by, rows, seed, engine, valuesOnly, evaluations } = result;
  const calls = evaluations ? [`The solver was called ${formatCount(evaluations)} times in all.`] : [];
  const curves = curvesOf(result);
  const methods = [...new Set(rows.flatMap(({ method }) => (method ? METHOD_LABELS[method] : [])))];
  const parts: SweepDocument['parts'] = {
    about: { paragraphs: [model.description ?? ''] },
    answer: { lead: sweepHeadline(result), paragraphs: [sweepSummary(result)] },
    crossings: { heading: 'Crossings', table: crossingTable(result) },
    curves: {},
    warnings: { heading: 'Warnings', bullets: sweepWarnings(result) },
    inputs: {
      inputs: {
        model,
        set: result.set,
        varied: by ? [over, by] : [over],
        isOutside: evaluations !== undefined,
      },
    },
    family: { heading: 'β on each curve', table: familyTable(result), wide: true },
    reliability: { heading: 'Reliability', table: reliabilityTable(result), notes: calls },
    quantities: { heading: 'Quantities' },
    values: { heading: 'Values', table: quantityTable(result, plot), notes: [steadyText(result)] },
  };
  const sampled = rows.some(({ samples }) => samples);
  return {
    title: model.title ?? `Sweep over ${over}`,
    facts: {
      seed: valuesOnly ? undefined : seed,
      'sweep over': `${over}, ${formatCount(curves[0]?.rows.length ?? 0)} values`,
      by: by && `${by}, ${formatCount(curves.length)} values`,
      ...(!valuesOnly && { method: settings.method ?? 'auto', ...samplingFacts(engine, settings) }),
      ...setFacts(result),
    },
    parts,
    brief: [
      subjectSection(result),
      parts.answer,
      untitled(parts.crossings),
      {
        ...(parts.family.table ? parts.family : { table: parts.reliability.table }),
        notes: [
          ...(parts.family.table && methods.length
            ? [`By ${listOf(methods)}. --csv gives each row's Pf and interval.`]
            : []),
          ...(sampled ? [`Seed ${seed} in every row, ${engine} engine.`] : []),
          ...calls,
        ],
      },
      { table: parts.values.table, wide: true },
      { notes: plot.y ? [] : parts.values.notes },
      parts.warnings,
    ],
  };
}

import type { RunResult } from '@betaproof/analysis';
import { formatCount, formatNumber } from '@betaproof/core';
import {
  type ResultDocument,
  type RunSettings,
  type Section,
  samplingFacts,
  setFacts,
  subjectSection,
  untitled,
} from '../document.ts';
import { branchTable, evidenceWords, failureTable, posteriorTable } from './evidence.ts';
import {
  checkTable,
  constantTable,
  designPointsTable,
  designPointTable,
  methodTable,
  modeTable,
  slopeNotes,
} from './tables.ts';
import { timeTable, timeWords } from './time.ts';
import { headline, learningText, warningsOf } from './words.ts';

type Tables =
  | 'methods'
  | 'check'
  | 'modes'
  | 'points'
  | 'point'
  | 'constants'
  | 'time'
  | 'evidence'
  | 'branches'
  | 'failures';
type Name =
  Tables | 'about' | 'answer' | 'inputs' | 'warnings' | 'learning' | 'convergence' | 'distributions';
export type RunDocument = ResultDocument<Record<Name, Section>>;

const MOST_MODES = 30;

/** `most` is the number of variables that a table shows at first. */
export function runDocument(result: RunResult, settings: RunSettings = {}, most?: number): RunDocument {
  const { model, check, results, seed, engine, summary, interrupted } = result;
  const sampled = results.some(({ samples }) => samples);
  const stopped = interrupted ? 'Interrupted. This is the estimate so far.' : '';
  const modes = results.find(({ system }) => system)?.system?.modes.length ?? 0;
  const parts: RunDocument['parts'] = {
    about: { paragraphs: [model.description ?? ''] },
    answer: { lead: headline(result), paragraphs: [stopped, summary] },
    methods: { table: methodTable(result) },
    warnings: { heading: 'Warnings', bullets: warningsOf(result) },
    inputs: { inputs: { model, set: result.set, isOutside: result.limitStateReplaced } },
    time: { heading: 'Over time', paragraphs: timeWords(result), table: timeTable(result, 10), most: 14 },
    evidence: { heading: 'Evidence', paragraphs: evidenceWords(result), table: posteriorTable(result), most },
    branches: { heading: 'Branches', table: branchTable(result), most },
    failures: { heading: 'From the failed samples', table: failureTable(result), most },
    check: {
      heading: 'Code check',
      table: checkTable(result),
      most,
      notes: check && [
        (check.margin === null ? '' : `g at the design values is ${formatNumber(check.margin)}. `) +
          check.summary,
      ],
    },
    modes: {
      heading: 'Modes',
      table: modeTable(result, MOST_MODES),
      notes:
        modes > MOST_MODES
          ? [`These are the ${MOST_MODES} likeliest of ${formatCount(modes)} modes. The JSON has them all.`]
          : [],
    },
    points: { heading: 'Design points', table: designPointsTable(result) },
    point: {
      heading: 'Design point and sensitivities',
      table: designPointTable(result, most),
      most,
      notes: slopeNotes(result),
    },
    constants: { heading: 'Sensitivity to the constants', table: constantTable(result), most },
    learning: { heading: 'Active learning', paragraphs: [learningText(result)] },
    convergence: { heading: 'Convergence' },
    distributions: { heading: 'Distributions' },
  };
  return {
    title: model.title ?? 'Reliability analysis',
    facts: {
      seed,
      method: settings.method ?? 'auto',
      ...(sampled && samplingFacts(engine, settings)),
      ...setFacts(result),
    },
    parts,
    brief: [
      subjectSection(result),
      { paragraphs: [stopped, headline(result), summary] },
      {
        ...parts.methods,
        notes: sampled ? [learningText(result), `Seed ${seed}, ${engine} engine.`].filter(Boolean) : [],
      },
      ...[
        parts.time,
        parts.evidence,
        parts.branches,
        parts.failures,
        parts.modes,
        parts.point,
        parts.constants,
        parts.check,
      ].map(untitled),
      parts.warnings,
    ],
  };
}

// Any result's document. The public declarations must not lead here, since a document's charts have Vega-Lite's types.
import { refuse } from '@betaproof/core';
import {
  benchmarkParts,
  publishedParts,
  type ResultDocument,
  runDocument,
  terminalLines,
  valueParts,
} from '@betaproof/report';
import type { AnyResult } from './any-result.ts';
import { fittedOf } from './fitted.ts';

const ofParts = (title: string, parts: ResultDocument['parts']): ResultDocument => ({
  title,
  facts: {},
  parts,
  brief: Object.values(parts).flat(),
});

/** A result does not say which method or goal was asked for, so its document must not claim the usual ones. */
const UNKNOWN = { method: undefined, 'target CoV': undefined, samples: undefined };
const withoutSettings = (document: ResultDocument): ResultDocument => ({
  ...document,
  facts: { ...document.facts, ...UNKNOWN },
});

const noResult = (): never =>
  refuse(
    [],
    'This is no result.',
    'Give what run, sweep, calibrate or fit resolves to, or its JSON as parsed.',
  );

/** `most` is the number of rows that the brief shows of a long table. */
export async function documentOf(result: AnyResult, most?: number): Promise<ResultDocument> {
  if (typeof result !== 'object' || result === null) return noResult();
  if ('length' in result) return ofParts('Published models', result.length ? publishedParts(result) : {});
  if ('answer' in result) return withoutSettings(runDocument(result, {}, most));
  if ('solveFor' in result)
    return (await import('@betaproof/report/calibration')).calibrationDocument(result, {
      most: most ?? Infinity,
    });
  if ('crossings' in result)
    return withoutSettings((await import('@betaproof/report/sweep')).sweepDocument(result));
  if ('fits' in result) return (await import('@betaproof/report/fit')).fitDocument(result);
  if ('rates' in result) return ofParts('Speed', benchmarkParts(result));
  if ('values' in result && 'variables' in result) return ofParts('Values at the means', valueParts(result));
  return noResult();
}

/** The same with its charts. A run's take samples of their own. */
export async function reportOf(result: AnyResult): Promise<ResultDocument> {
  const document = await documentOf(result);
  if ('length' in result) return document;
  // With a number of samples, no chart marks a target CoV.
  if ('answer' in result)
    return withoutSettings(await (await import('./run-report.ts')).reportOfRun(result, { samples: 1 }));
  const charts = await import('@betaproof/report/charts');
  if ('solveFor' in result)
    return charts.calibrationReport(result, await (await import('./mapped.ts')).mapOf(result));
  if ('crossings' in result) return withoutSettings(charts.sweepReport(result, {}, {}));
  const fitted = 'fits' in result && fittedOf(result);
  return fitted ? charts.fitReport(fitted) : document;
}

/** What the command would print. */
export const briefOf = async (result: AnyResult): Promise<string> =>
  terminalLines((await documentOf(result, 20)).brief)
    .map((line) => line.trimEnd())
    .join('\n');

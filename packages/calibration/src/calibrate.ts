import { applyParameters, functionLibrary, type SetOptions } from '@betaproof/analysis';
import { type Model, refuse, STAMP, type Stamp, validateModel, withPositions } from '@betaproof/core';
import { createPool, type Pool } from '@betaproof/sampler';
import { pauseFor, type StudyOptions, samplingSettings } from './options.ts';
import type { Calibration } from './result/result.ts';
import { solveStudy } from './solve.ts';
import { checkPeriod, convertBeta } from './study/periods.ts';
import { prepareStudy, type Study } from './study/study.ts';
import { situationTables } from './study/tables.ts';
import { verified } from './verify/rounds.ts';
import { type Simulator, simulateChecks } from './verify/simulate.ts';
import { withSpotCheck } from './verify/spot-check.ts';

/** What `betaproof calibrate --json` prints. */
export interface CalibrationResult extends Stamp, Calibration, SetOptions {
  /** As read, in canonical spelling. */
  model: Model;
  /** The main figures for the `period` that was asked for. */
  converted?: { period: number } & Record<'targetBeta' | 'meanBeta' | 'minBeta', number | null>;
  interrupted?: true;
}

/** Checks and compiles a model's study. */
export function studyOf(model: Model, { set: given, target, tables = {} }: StudyOptions): Promise<Study> {
  return withPositions(model, async () => {
    const { model: valid, set, parameters } = applyParameters(validateModel(model), given);
    const study = prepareStudy(valid, {
      set,
      target,
      library: functionLibrary,
      tables: await situationTables(valid, tables),
    });
    const replaced = [
      ...study.axes.flatMap(({ variables }) => [...variables]),
      ...Object.values(study.block.cases ?? {}).flatMap(Object.keys),
    ];
    for (const { owner, flag } of parameters)
      if (replaced.includes(owner))
        refuse(
          [flag],
          `A situation or a case gives ${owner} another distribution.`,
          'Write a constant there, and set that.',
        );
    return study;
  });
}

function convertedTo(
  period: number,
  { referencePeriod, targetBeta, summary }: Calibration,
): CalibrationResult['converted'] {
  const convert = (beta: number | null): number | null =>
    beta === null || Math.abs(beta) > 37 ? null : convertBeta(beta, referencePeriod as number, period);
  return {
    period,
    targetBeta: convert(targetBeta),
    meanBeta: convert(summary.meanBeta),
    minBeta: convert(summary.minBeta),
  };
}

export function checkStudyPeriod(study: Study, period: number | undefined): void {
  if (period === undefined) return;
  checkPeriod(['--period'], period);
  const mend = 'Add "reference_period: 50" to its calibration block, with the years that the loads refer to.';
  if (study.block.reference_period === undefined)
    refuse(['--period'], 'The model does not say what period its β is for.', mend);
}

/** Solves the study of `model`. It leaves the study ready for more, such as an objective surface. */
export async function calibrateStudy(
  model: Model,
  study: Study,
  options: StudyOptions & { pool?: Pool },
  simulator: Simulator = simulateChecks,
): Promise<CalibrationResult> {
  const { set = {}, period, signal } = options;
  samplingSettings(options);
  checkStudyPeriod(study, period);

  study.corrections = undefined;
  const byForm = await withPositions(model, () => solveStudy(study, pauseFor(options)));
  const pool = options.pool ?? createPool({ workers: options.workers });
  const result = await withPositions(model, () =>
    options.verify || options.correct
      ? verified(study, byForm, options, pool, simulator)
      : withSpotCheck(study, byForm, options, pool),
  ).finally(options.pool ? undefined : pool.close);
  const { rows, ...rest } = result;
  return {
    ...STAMP,
    model: applyParameters(validateModel(model), set).model,
    ...(Object.keys(set).length > 0 && { set }),
    ...rest,
    ...(period !== undefined && { converted: convertedTo(period, result) }),
    ...(signal?.aborted && { interrupted: true as const }),
    rows,
  };
}

import { type AnalysisOptions, functionLibrary, type RunResult, withCompiled } from '@betaproof/analysis';
import { planeOf, siteOf, surveyOf } from '@betaproof/analysis/survey';
import { geometryOf, problemOf, unlessStopped } from '@betaproof/core';
import { runReport } from '@betaproof/report/charts';
import { paceFor } from '@betaproof/sampler';
import { writeReport } from '../outputs.ts';

export async function writeRunReport(
  file: string,
  result: RunResult,
  options: AnalysisOptions,
  modelText: string,
  isOutside = typeof result.model.limit_state === 'object',
): Promise<void> {
  const { model, seed } = result;
  const pace = paceFor(options);
  const report = await withCompiled(model, result, async (compiled) => {
    // The other charts draw samples of their own, which a solver would have to work out.
    // Where a program was given beside the model, the model's own formula is not this run's g.
    const limit_state = typeof model.limit_state === 'object' ? model.limit_state : undefined;
    if (isOutside) return runReport({ ...result, model: { ...model, limit_state } }, options);
    const problem = await pace(unlessStopped(problemOf.inSteps(compiled)));
    if (problem === 'stopped') return runReport(result, options);
    const geometry = await pace(geometryOf.inSteps(problem));
    // After Ctrl-C, a large model gets only the charts of its result.
    if (geometry.cutShort) return runReport(result, options);
    const site = siteOf(problem, geometry);
    const planes = (['physical', 'standard'] as const).map((space) => planeOf(site, { space, seed }));
    return runReport(result, options, surveyOf(site, compiled, { seed, library: functionLibrary }), planes);
  });
  await writeReport(file, { ...report, modelText });
}

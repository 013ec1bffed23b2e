import {
  capitalised,
  formatCount,
  formatDuration,
  formatPercent,
  formatShortCount,
  listOf,
  METHOD_LABELS,
  type MethodResult,
} from '@betaproof/core';
import type { Progress } from '@betaproof/sampler';
import type { Run } from './run.ts';

/** A sample of these is a line, a ray or a chain, so a count of failures would say nothing. */
const UNCOUNTED = ['line', 'directional', 'subset'];

/** In place of the summary, once a run has estimates but no verdict. */
export function interimSummary(
  { method }: MethodResult,
  { progress, phase, resumes }: Run,
): string | undefined {
  const names = progress.filter(({ pf }) => pf !== null).map((one) => METHOD_LABELS[one.method]);
  if (!names.length) return undefined;
  const verdict =
    phase === 'running' || resumes
      ? 'The verdict comes when the simulation ends.'
      : 'The simulation was stopped before its verdict.';
  const estimates = `${capitalised(listOf(names))} ${names.length > 1 ? 'have estimates' : 'has an estimate'} below.`;
  return `So far the answer is from ${method === 'exact' ? 'the ' : ''}${METHOD_LABELS[method]}. ${estimates} ${verdict}`;
}

/** One method's work. Its effort and its time are those of the table, and its rate is the one over the other. */
function factsOf(last: Progress | MethodResult, { phase, result, isContinued }: Run): string[] {
  const final = result?.results.find(({ method }) => method === last.method);
  const { evaluations, seconds, failures = 0, samples = 0, cov } = final ?? last;
  const live = phase === 'running' && 'rate' in last ? last : undefined;
  // A run that was continued has the evaluations of both parts, and the time of the last.
  const rate = isContinued ? live?.rate : seconds >= 0.001 && evaluations / seconds;
  const counted = `${formatCount(failures)} failure${failures === 1 ? '' : 's'}${samples === evaluations ? '' : ` in ${formatCount(samples)} samples`}`;
  return [
    `${formatCount(evaluations)} evaluations of g${isContinued ? '' : ` in ${formatDuration(seconds)}`}${rate && last.method !== 'active' ? `, ${formatShortCount(rate)} a second` : ''}`,
    !UNCOUNTED.includes(last.method) && counted,
    cov && `CoV ${formatPercent(cov)}`,
    live?.eta && `${formatDuration(live.eta)} left`,
  ].filter((fact) => typeof fact === 'string');
}

export function statusOf(run: Run, seed: number | undefined): string {
  const { phase, progress, result, fault, resumes, settings } = run;
  // The result can overtake a quick method's progress, and a pilot run has progress but no row in the table.
  const simulated = (phase === 'done' && result?.results.filter(({ samples }) => samples)) || [];
  const trusted = simulated.find(({ method }) => method === result?.comparisons[0]?.against);
  const last = trusted ?? simulated.at(-1) ?? progress.at(-1);
  if (fault) return '';
  if (resumes) return 'Paused while the model changes.';
  if (!last)
    return { running: 'Starting…', stopping: 'Stopping…', stopped: 'Stopped.', done: 'Done.' }[phase];
  if (phase === 'running' && progress.at(-1)?.eta === 0)
    return `${capitalised(METHOD_LABELS[last.method])} is done. Preparing the next step…`;
  const ofSeed = phase !== 'running' && settings.seed !== seed ? [`seed ${settings.seed ?? 1}`] : [];
  const state = { running: 'Running ', stopping: 'Stopping ', stopped: 'Stopped in ', done: '' }[phase];
  return `${capitalised(state + METHOD_LABELS[last.method])}: ${[...factsOf(last, run), ...ofSeed].join(' · ')}`;
}

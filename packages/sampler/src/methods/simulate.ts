import { finiteOrNull, type HistoryPoint, type MethodResult, square } from '@betaproof/core';
import { afterBase, emptyPrefix, type Prefix, tallyOf } from '../chunks/prefix.ts';
import { runChunks } from '../chunks/schedule.ts';
import {
  HISTORY_STEP,
  historyMarks,
  joinShards,
  layoutOfShard,
  type ShardTallies,
} from '../chunks/shards.ts';
import type { Tally } from '../chunks/tally.ts';
import type { Context } from '../context.ts';
import type { Goal } from '../goal.ts';
import { unlessHalt } from '../supply.ts';
import { concludeSimulation } from './conclude.ts';
import { estimatorOf, isTooSmall } from './estimators.ts';
import {
  type Cut,
  ledgerKey,
  type Plan,
  purposeOf,
  type Recipe,
  type Simulation,
  type Steering,
} from './simulation.ts';

/** However dear they are, a trial with fewer evaluations than this would say nothing. */
const FEWEST_TRIAL = 3e5;
/** The share of its budget after which a method's CoV tells whether the rest will do. */
const FAIR_TRY = 0.12;
const PROGRESS_MILLISECONDS = 50;

const historyPoint = ({ estimator, spent = 0 }: Simulation, tally: Tally): HistoryPoint => ({
  evaluations: spent + tally.evaluations,
  pf: estimator.pf(tally),
  cov: finiteOrNull(estimator.cov(tally)),
  ci95: estimator.interval(tally, 0.95),
});

/** The result of a simulation that has ended with `tally`. */
function resultOf(
  context: Context,
  goal: Goal,
  simulation: Simulation,
  { tally, history }: Pick<Prefix, 'tally' | 'history'>,
): MethodResult {
  const result = concludeSimulation(context, goal, simulation, tally);
  if (!tally.samples) return result;
  const earlier = history.filter((point) => point.evaluations < result.evaluations);
  return { ...result, history: [...earlier, historyPoint(simulation, tally)] };
}

function cutOf({ supply, part }: Context & Steering, goal: Goal, recipe: Recipe, maxSamples: number): Cut {
  const { method, work, chunk, basis, spent = 0, evaluationsPerSample = 1 } = recipe;
  // A solver refuses a chunk that its budget cannot pay for whole, and the code check has taken a part.
  const left = Math.min(maxSamples - spent, supply.remaining());
  const budget = Math.max(1, Math.floor(left / evaluationsPerSample));
  const affordable =
    chunk.kind === 'even' ? Math.max(budget - (budget % chunk.size), Math.min(budget, chunk.size)) : budget;
  // A solver gains nothing from a start in tiny chunks.
  const kind = chunk.kind === 'ramp' && chunk.size <= supply.batch ? 'fixed' : chunk.kind;
  const whole = { ...chunk, kind, total: goal.samples ?? affordable };
  const uneven = kind === 'even' && whole.total % chunk.size > 0;
  return {
    whole,
    layout: part ? layoutOfShard(whole, part.shard) : whole,
    plan: { method, work, chunk, spent, basis, ...(uneven && { total: whole.total }) },
  };
}

/** Runs a simulation to its goal, with progress and history, and reports the result. */
export async function simulate(
  context: Context & Steering,
  goal: Goal,
  simulation: Simulation,
): Promise<MethodResult> {
  const { estimator, giveUp, ...recipe } = simulation;
  const { method, attempt = 0, work, chunk, spent = 0, fewest = 0 } = recipe;
  const { pool, seed, signal, part, adopt, extend = runChunks } = context;
  const job = recipe.isGuided ? await context.guide() : context.job;
  const affordable = (goal.mostWork ?? Infinity) / (recipe.cost ?? 10 + 3 * context.cost);
  const maxSamples = Math.min(goal.maxSamples, spent + Math.max(goal.fewest ?? FEWEST_TRIAL, affordable));
  const key = ledgerKey(method, attempt);
  context.ledger[key] ??= emptyPrefix();
  const prefix = context.ledger[key];
  const cutInto = (size: number): Cut =>
    cutOf(context, goal, { ...recipe, chunk: { ...chunk, size } }, maxSamples);
  // A pilot that was stopped has made a plan that the whole one would not, so saved work must not be fitted to it.
  const stopped = signal?.aborted;
  const { whole, layout, plan } = cutInto(adopt && !stopped ? adopt(prefix, recipe, cutInto) : chunk.size);
  context.supply.charge(tallyOf(prefix).evaluations);

  function shortfall(tally: Tally): number {
    if (goal.samples !== undefined) return layout.total - tally.samples;
    if (giveUp?.(tally) || spent + tally.evaluations >= maxSamples || isTooSmall(estimator, tally)) return 0;
    const needed = tally.samples * (square(estimator.cov(tally) / goal.cov) - 1);
    const hoped = (tally.evaluations * (tally.samples + needed)) / tally.samples;
    if (goal.givesWay && tally.evaluations > FAIR_TRY * (maxSamples - spent) && spent + hoped > maxSamples)
      return 0;
    return Math.max(needed, fewest - tally.samples, estimator.doubt(tally) ? tally.samples : 0);
  }

  const pointOf = (tally: Tally): HistoryPoint => historyPoint(simulation, tally);
  const wanted = part && historyMarks(whole);
  function record(): void {
    if (wanted) {
      if (!prefix.tail && wanted.has((afterBase(layout, prefix).skip ?? 0) + prefix.chunks))
        prefix.marks = [...(prefix.marks ?? []), prefix.tally];
      return;
    }
    const last = prefix.history.at(-1)?.evaluations ?? spent;
    if (!prefix.tail && prefix.tally.evaluations >= HISTORY_STEP * (last - spent))
      prefix.history.push(pointOf(prefix.tally));
  }

  const started = performance.now();
  const marks = [{ time: started, evaluations: tallyOf(prefix).evaluations }];
  function report(final: boolean): void {
    const time = performance.now();
    const tally = tallyOf(prefix);
    if (!context.onProgress || !tally.samples) return;
    if (!final && time - marks[marks.length - 1].time < PROGRESS_MILLISECONDS) return;
    const { samples, evaluations, failures } = tally;
    if (marks.push({ time, evaluations }) > 20) marks.shift();
    const rate = (1000 * (evaluations - marks[0].evaluations)) / Math.max(0.001, time - marks[0].time);
    const toGo = final ? 0 : Math.min(shortfall(tally), layout.total - samples);
    const point = pointOf(tally);
    const eta = finiteOrNull((toGo * evaluations) / samples / rate);
    const seconds = (time - started) / 1000;
    context.onProgress({
      ...point,
      pf: point.pf || null,
      method,
      samples,
      failures,
      seconds,
      rate,
      eta,
      history: [...prefix.history],
    });
  }

  const purpose = purposeOf(method, attempt);
  const onBatch = (): void => report(false);
  if (!stopped)
    await extend(
      { pool, job, seed, purpose, signal, layout, shortfall, work, onChunk: record, onBatch },
      prefix,
    ).catch(unlessHalt);
  report(true);

  const tally = tallyOf(prefix);
  if (tally.samples >= layout.total) part?.keep(plan, { tally, marks: prefix.marks ?? [] });
  return resultOf(context, goal, simulation, { tally, history: prefix.history });
}

/** The result of a run by `mc` or `importance`, from the tallies of all its shards in order. */
export function resultOfShards(
  context: Context,
  goal: Goal,
  plan: Plan,
  shards: readonly ShardTallies[],
): MethodResult {
  const simulation = { ...plan, estimator: estimatorOf(plan) };
  const { tally, marks } = joinShards(shards);
  return resultOf(context, goal, simulation, {
    tally,
    history: marks.map((mark) => historyPoint(simulation, mark)),
  });
}

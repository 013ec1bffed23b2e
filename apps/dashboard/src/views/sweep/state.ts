import type { SweepOptions, SweepResult } from '@betaproof/analysis/sweep';
import type { Fault } from '@betaproof/core';
import { batch, computed, effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { past } from '../../state/history.ts';
import { fileName } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import { kept } from '../../state/storage.ts';
import { faultOf } from '../../workers/attempt.ts';
import { workerOf } from '../../workers/client.ts';
import {
  type Choice,
  canSweep,
  choiceInComment,
  listedValues,
  rangeAround,
  sweepable,
  usualFor,
  valuesAround,
} from './choice.ts';
import type { Sweeper } from './worker.ts';

const sweeper = workerOf<Sweeper>('sweep');

const stored = kept<{ file?: string; choice?: Choice }>('sweep', {});

/** The choice that was made for the model in hand, as far as it still fits. */
export const choice = computed((): Choice | undefined => {
  const { file, choice: made } = stored.value;
  const model = lastGood.value?.model;
  if (!model || !made || file !== fileName.value || !canSweep(model, made.over)) return undefined;
  return made.by && !canSweep(model, made.by.name) ? { ...made, by: undefined } : made;
});

export function choose(changes: Partial<Choice>): void {
  stored.value = { file: fileName.value, choice: { ...(choice.value as Choice), ...changes } };
}

/** Makes a choice from the value that a name has in the model, unless the model has changed meanwhile. */
async function chooseAround(name: string, changes: (centre?: number) => Partial<Choice>): Promise<void> {
  const good = lastGood.value;
  if (!good) return;
  const centre = await sweeper.call((remote) => remote.centre(good.text, name));
  if (good === lastGood.value) choose(changes(centre.value));
}

export const chooseOver = (over: string): Promise<void> =>
  chooseAround(over, (centre) => {
    const { method = 'auto', by } = choice.value ?? {};
    const { time, given } = lastGood.value?.model ?? {};
    // With these a row can take seconds.
    const fewer = (time || given?.length) && { count: 5 };
    const plot = { x: undefined, y: undefined, shade: undefined };
    return {
      over,
      method,
      by: by?.name === over ? undefined : by,
      ...plot,
      ...rangeAround(centre),
      ...fewer,
    };
  });

/** Draws a curve for each of a few values of a second name, or for an empty name only one curve. */
export async function chooseBy(name: string): Promise<void> {
  if (name) await chooseAround(name, (centre) => ({ by: { name, values: valuesAround(centre) } }));
  else choose({ by: undefined });
}

/** Makes the first choice for a model: the one in its comments, or else time, or else its first name. */
export async function chooseForModel(): Promise<void> {
  const good = lastGood.value;
  if (!good || choice.value) return;
  const names = sweepable(good.model);
  const suggested = choiceInComment(good.text, good.model);
  if (suggested) choose(suggested);
  else if (names.length) await chooseOver(usualFor(good.model, names.includes('t') ? 't' : names[0]));
}

export interface Job {
  file: string;
  text: string;
  options: SweepOptions;
}

/** What there is to run. As text, so that a change of the plot alone is no change. */
export const jobKey = computed(() => {
  if (!choice.value || !lastGood.value) return undefined;
  const { method, x, y, shade, by, ...range } = choice.value;
  const { seed, cov, engine, workers } = settings.value;
  const how = method === 'none' ? { valuesOnly: true } : { method, seed, cov, engine, workers };
  const family = by && { by: { name: by.name, values: listedValues(by.values) } };
  const job = { file: fileName.value, text: lastGood.value.text, options: { ...range, ...family, ...how } };
  // A field that holds no number must still be refused as one.
  return JSON.stringify(job, (_, value) => (Number.isNaN(value) ? 'NaN' : value));
});

/** A result, whole or in part, with what it was made from. */
export interface Swept {
  key: string;
  job: Job;
  result: SweepResult;
}

const MOST_EARLIER = 8;

/** The last result of each text, the newest first, for Undo and for a fault to come back to. */
const results = signal<readonly Swept[]>([]);
/** That of the job in hand, or else the newest. Under a fault, never that of a half-typed text. */
export const shown = computed(() => {
  const fitting = results.value.filter(
    ({ job }) => job.file === fileName.value && (!fault.value || job.text === lastGood.value?.text),
  );
  return fitting.find(({ key }) => key === jobKey.value) ?? fitting.at(0);
});
/** It outlasts its model, so that two models can be compared. */
export const pin = kept<Swept | null>('pinned-sweep', null);
export const problem = signal<Fault | undefined>(undefined);
/** The rows that are done, while a sweep runs. */
export const running = signal<number | undefined>(undefined);

let turn = 0;
/** The results of runs that have ended, or that the user has stopped. One that an edit has cut short is run again. */
const ended = new WeakSet<SweepResult>();

export const hasEnded = ({ result }: Swept): boolean => ended.has(result);

export async function run(): Promise<void> {
  const key = jobKey.value;
  if (!key || fault.value) return;
  const job: Job = JSON.parse(key, (name, value) =>
    value === 'NaN' && name !== 'over' && name !== 'name' ? Number.NaN : value,
  );
  const own = ++turn;
  if (running.value !== undefined) stop();
  running.value = 0;
  const show = (result: SweepResult): void => {
    if (own !== turn || running.value === undefined) return;
    batch(() => {
      const earlier = results.value.filter(
        (one) => one.job.text !== job.text && past.value.includes(one.job.text),
      );
      results.value = [{ key, job, result }, ...earlier.slice(0, MOST_EARLIER)];
      problem.value = undefined;
      running.value = result.rows.length;
    });
  };
  const outcome = await sweeper
    .latest((remote) => remote.sweep(job.text, job.options, proxy(show)), 1000)
    .catch((error) => ({ fault: faultOf(error), value: undefined }));
  if (own !== turn) return;
  batch(() => {
    if (outcome?.value) {
      ended.add(outcome.value);
      show(outcome.value);
    }
    problem.value = outcome?.fault;
    running.value = undefined;
  });
}

export function stop(): void {
  // If the worker has gone, so has the sweep.
  sweeper.call((remote) => remote.stop()).catch(() => {});
}

/** Stops the sweep under way, and takes no more of its rows. */
export function cancel(): void {
  if (running.peek() === undefined) return;
  turn++;
  stop();
  running.value = undefined;
}

effect(() => {
  if (fault.value) cancel();
});

// From the model's text to its analytical answers, or to its fault.
import type { Fault } from '@betaproof/core';
import { batch, type Signal, signal } from '@preact/signals';
import type { Analyst, Findings, Reading } from '../workers/analyst.worker.ts';
import { type Attempt, faultOf } from '../workers/attempt.ts';
import { type Helper, workerOf } from '../workers/client.ts';

export const analyst = workerOf<Analyst>('analyst');
/** An integration over time takes seconds and is slow to stop, so the next β must not queue behind it. */
const integrator = workerOf<Analyst>('analyst');

/** A text that is a sound model. Its findings grow as the slower methods end. */
export interface Good extends Omit<Reading, 'findings'> {
  text: string;
  findings: Signal<Findings>;
}

/**
 * The sound model whose results are shown. Under a fault it is that of the last finished edit: on the way
 * to "R - Ss" lies "R", which is sound, never fails, and is nothing that the user meant.
 */
export const lastGood = signal<Good | undefined>(undefined);
/** What is wrong with the text that was read last. */
export const fault = signal<(Fault & { text: string }) | undefined>(undefined);

/** A new worker is several times slower until its code is optimised, so a busy one is worth a wait. */
const PATIENCE_MILLISECONDS = 1000;
const MOST_EARLIER = 20;

const known = new Map<string, Attempt<Good>>();
let [turn, shownTurn] = [0, 0];

/** Undefined if a newer text has come before the worker was free. */
async function readingOf(text: string): Promise<Attempt<Good> | undefined> {
  if (known.has(text)) return known.get(text);
  let answer: Attempt<Good> | undefined;
  try {
    await analyst.latest(async (remote) => {
      const { value, fault } = await remote.read(text);
      answer = value ? { value: { ...value, text, findings: signal(value.findings) } } : { fault };
      known.set(text, answer);
    }, PATIENCE_MILLISECONDS);
  } catch (error) {
    return { fault: faultOf(error) };
  }
  return answer;
}

/** The workers that are at a slower part of some text. */
const busy = new Set<Helper<Analyst>>();

async function complete({ text, model, findings }: Good): Promise<void> {
  const own = turn;
  async function add(part: 'aids' | 'whole', helper: Helper<Analyst>): Promise<void> {
    if (own !== turn) return;
    busy.add(helper);
    const more = await helper
      .latest((remote) => remote[part](text), PATIENCE_MILLISECONDS)
      .catch((error) => ({ fault: faultOf(error), value: undefined }));
    if (more?.value) findings.value = { ...findings.value, ...more.value };
    if (own !== turn) return;
    busy.delete(helper);
    if (more?.fault) fault.value ??= { ...more.fault, text };
  }
  const whole = findings.value.isFirst && add('whole', model.time ? integrator : analyst);
  if (!model.time) await whole;
  if (!findings.value.aids) await add('aids', analyst);
}

async function showFault(found: Fault, text: string, earlier: readonly string[]): Promise<void> {
  const own = turn;
  const unrefuted = earlier.filter((one) => !known.get(one)?.fault);
  batch(() => {
    fault.value = { ...found, text };
    lastGood.value = known.get(unrefuted[0])?.value;
  });
  for (const one of unrefuted) {
    const good = (await readingOf(one))?.value;
    if (own !== turn) return;
    if (!good) continue;
    lastGood.value = good;
    return void complete(good);
  }
}

/** Reads a text. `finished` has the texts that the edits before it ended with, the newest first. */
export async function read(text: string, finished: readonly string[]): Promise<void> {
  const own = ++turn;
  const earlier = finished.slice(0, MOST_EARLIER);
  for (const one of known.keys()) if (one !== text && !earlier.includes(one)) known.delete(one);
  for (const helper of busy) helper.call((remote) => remote.stop()).catch(() => {});
  busy.clear();

  const answer = await readingOf(text);
  // A text that has been overtaken is still news while a slider moves.
  if (!answer || own < shownTurn || (own !== turn && (answer.fault || fault.value))) return;
  shownTurn = own;
  if (answer.fault) return showFault(answer.fault, text, earlier);
  batch(() => {
    fault.value = undefined;
    lastGood.value = answer.value;
  });
  if (own === turn) complete(answer.value);
}

/** For another model. Nothing that is under way for this one will be shown. */
export function forget(): void {
  shownTurn = ++turn;
  lastGood.value = undefined;
  fault.value = undefined;
}

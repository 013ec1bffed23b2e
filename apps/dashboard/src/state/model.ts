import type { MethodResult } from '@betaproof/core';
import { batch, computed, signal } from '@preact/signals';
import { transfer } from 'comlink';
import type { Outline } from '../model/outline.ts';
import type { Aids } from '../workers/analyst.worker.ts';
import { workerOf } from '../workers/client.ts';
import type { CellChange, Scribe } from '../workers/scribe.worker.ts';
import { clearHistory, past, record, step } from './history.ts';
import { complain } from './notices.ts';
import { analyst, forget, lastGood, read } from './reader.ts';

export { analyst, fault, lastGood } from './reader.ts';

export const scribe = workerOf<Scribe>('scribe');

/** The model as the user wrote it. All else follows from this. Change it with `setText` or `editModel`. */
export const modelText = signal('');
export const fileName = signal('model.yaml');
/** Counts the models that have been opened, so that a view can tell another model from an edit. */
export const openings = signal(0);

/** The analytical answers for `lastGood`, if it has a limit state and a random variable. */
export const analytical = computed(() => lastGood.value?.findings.value.result);
/** These come a moment after β, and the last ones stay until then. */
let aids: Aids | undefined;
const lastAids = computed(() => {
  aids = lastGood.value && (lastGood.value.findings.value.aids ?? aids);
  return aids;
});
export const meanValues = computed(() => lastAids.value?.values);
export const shapes = computed(() => lastAids.value?.shapes);
/** The answer to quote for `lastGood`, where a simulation has been run on it. */
export const simulatedAnswer = signal<MethodResult | undefined>(undefined);
/** `lastGood` is of an earlier text. */
export const isStale = computed(() => lastGood.value?.text !== modelText.value);
/** For the tables. `broken` says that the text is no longer YAML, and that this outline is of an earlier one. */
export const outline = signal<(Outline & { broken?: true }) | undefined>(undefined);

const isWriting = signal(false);
/** From a key until its β, and for as long as there is a fault. Other work should leave the cores free. */
export const isChanging = computed(() => isWriting.value || isStale.value);

let outlining = false;
async function refreshOutline(): Promise<void> {
  if (outlining) return;
  outlining = true;
  try {
    for (
      let seen: [string, number] | undefined;
      seen?.[0] !== modelText.value || seen[1] !== openings.value;
    ) {
      seen = [modelText.value, openings.value];
      const found = await scribe.call((remote) => remote.outlineOf(modelText.value));
      if (seen[0] === modelText.value)
        outline.value = found ?? (outline.value && { ...outline.value, broken: true });
    }
  } finally {
    outlining = false;
  }
}

let reading: Promise<void> = Promise.resolve();
let outlined: Promise<void> = Promise.resolve();
let editing: Promise<void> = Promise.resolve();

/** Waits until every change so far is in `modelText`. */
export const modelWritten = (): Promise<void> => editing;

/** Waits until every change so far is in `lastGood` or in `fault`. */
export async function modelRead(): Promise<void> {
  await editing;
  for (let awaited: Promise<void> | undefined; awaited !== reading; ) {
    awaited = reading;
    await awaited;
  }
}

/** The longest that the table gives way to β. */
const OUTLINE_MILLISECONDS = 60;

const betaShown = (): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, OUTLINE_MILLISECONDS);
    reading.then(() => requestAnimationFrame(resolve));
  });

/** What `isTyped` is on the screen already, so its outline can leave the cores to the analyst. */
function show(text: string, isTyped = false): void {
  // The analyst is asked first, so that it works while the page draws.
  reading = read(text, past.value);
  modelText.value = text;
  const refreshed = isTyped ? betaShown().then(refreshOutline) : refreshOutline();
  outlined = Promise.all([outlined, refreshed]).then(() => {}, complain);
}

/** Changes with the same `edit`, from `newEdit`, are one step to undo. Only the last of them is finished. */
export function setText(text: string, edit?: number): void {
  if (text === modelText.value) return;
  record(modelText.value, edit);
  show(text, edit !== undefined);
}

export async function rewind(way: 'back' | 'forth'): Promise<void> {
  await editing;
  const text = step(way, modelText.value);
  if (text !== undefined) show(text);
}

/** Puts another model in place of this one, whose results and history go with it. */
export function replaceModel(name: string, text: string): void {
  batch(() => {
    fileName.value = name;
    forget();
    clearHistory();
    outline.value = undefined;
    openings.value++;
    show(text);
  });
}

const waiting: { changes: CellChange[]; edit?: number; opening: number }[] = [];

async function applyNext(): Promise<void> {
  const next = waiting.shift();
  try {
    while (next?.opening === openings.value) {
      const before = modelText.value;
      // The scribe's answer waits here until the key has been painted, so the analyst gets it at first hand.
      const { port1, port2 } = new MessageChannel();
      analyst.call((remote) => remote.expect(transfer(port2, [port2]))).catch(() => {});
      const after = await scribe.call((remote) =>
        remote.edit(before, next.changes, transfer(port1, [port1])),
      );
      // Where the user has typed in the editor meanwhile, the changes are made again on that text.
      if (before === modelText.value && next.opening === openings.value) return setText(after, next.edit);
    }
  } finally {
    isWriting.value = waiting.length > 0;
  }
}

function enqueue(changes: CellChange[], edit?: number): Promise<void> {
  waiting.push({ changes, edit, opening: openings.value });
  editing = editing.then(applyNext).catch(complain);
  isWriting.value = true;
  return editing.then(() => outlined);
}

/**
 * Changes values in the model's text, keeping its comments. A change with no value removes its path.
 *
 * @example editModel({ path: ['variables', 'fc'], value: { dist: 'lognormal', mean: 38, sd: 5 } })
 */
export const editModel = (...changes: CellChange[]): Promise<void> => enqueue(changes);

/** The same for one key in a cell, or one move of a slider, which is part of a longer `edit`. */
export function editOn(edit: number, change: CellChange): Promise<void> {
  // Keys come faster than a large model can be parsed, and only the last matters.
  if (waiting.at(-1)?.edit === edit) waiting.pop();
  return enqueue([change], edit);
}

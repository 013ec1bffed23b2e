import type { RunResult } from '@betaproof/analysis';
import { computed, effect } from '@preact/signals';
import { fileName } from '../../state/model.ts';
import { lastGood } from '../../state/reader.ts';
import { kept } from '../../state/storage.ts';
import { modelKey, run, shownResult } from './simulation.ts';

export interface Pin {
  name: string;
  text: string;
  /** The `modelKey` that it is of. */
  model: string;
  result: RunResult;
}

/** It outlasts its model, so that two models can be compared. */
export const pin = kept<Pin | null>('pin', null);
/** The pin, once there is something else to compare it with. */
export const otherPin = computed(() =>
  pin.value && pin.value.model !== modelKey.value ? pin.value : undefined,
);

export function pinResult(): void {
  const [result, text] = [shownResult.value, lastGood.value?.text];
  if (result && text) pin.value = { name: fileName.value, text, model: modelKey.value, result };
}

// A result that was pinned before its simulation had ended gets that too.
effect(() => {
  const [pinned, result] = [pin.peek(), shownResult.value];
  if (!pinned || !result || pinned.model !== modelKey.value) return;
  if (run.value?.phase === 'done' || result.results.length > pinned.result.results.length)
    pin.value = { ...pinned, result };
});

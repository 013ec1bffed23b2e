import type { FitTableOptions } from '@betaproof/data';
import type { FitMethod } from '@betaproof/report/fit';
import { batch, computed, effect, signal } from '@preact/signals';
import { kept } from '../../state/storage.ts';
import { faultOf } from '../../workers/attempt.ts';
import { workerOf } from '../../workers/client.ts';
import type { Fitter, Input, Outcome } from './worker.ts';

const fitter = workerOf<Fitter>('data');

/** Above this a text area is too slow to type in, so the text is held like a file. */
export const MOST_CHARACTERS = 200_000;

export const pasted = kept('data.text', '');
const opened = signal<{ name: string; content: Blob | string } | undefined>(undefined);
/** A file takes the place of the pasted text, until a link brings some. It does not last over a reload. */
export const file = computed(() => (pasted.value ? undefined : opened.value));
export const options = kept<FitTableOptions & { group?: string }>('data.options', {});
/** How the fits are shown: by which method, and which family's quantiles. */
export const display = kept<{ method?: FitMethod; family?: string }>('data.display', {});
export const outcome = signal<Outcome | undefined>(undefined);
export const isBusy = signal(false);

let inputs = 0;
const input = computed((): Input | undefined => {
  const source = file.value ?? (pasted.value.trim() ? { content: pasted.value } : undefined);
  return source && { id: ++inputs, ...source };
});

export function setOption(option: string, value: string | number | boolean | undefined): void {
  options.value = { ...options.value, [option]: value === '' || value === false ? undefined : value };
}

/** Other data: what was chosen for the last must not bend the reading of these. */
export function replaceData(text: string, other?: { name: string; content: Blob | string }): void {
  batch(() => {
    pasted.value = text;
    opened.value = other;
    options.value = {};
    outcome.value = undefined;
  });
}

export function editData(text: string): void {
  batch(() => {
    opened.value = undefined;
    pasted.value = text;
  });
}

async function refresh(data: Input | undefined, chosen: FitTableOptions): Promise<void> {
  isBusy.value = Boolean(data);
  if (!data) {
    outcome.value = undefined;
    return;
  }
  const answer = await fitter
    .latest((remote) => remote.fit(data, chosen), 1000)
    .catch((error): Outcome => ({ columns: [], fault: faultOf(error) }));
  if (!answer || data !== input.peek()) return;
  outcome.value = answer;
  isBusy.value = false;
}

// The options of a file that a reload has lost.
if (!pasted.value) options.value = {};
effect(() => void refresh(input.value, options.value));

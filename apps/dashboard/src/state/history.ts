// Undo and redo. There is one history for the table, the YAML and every view, since all of them change one text.
import { batch, computed, signal } from '@preact/signals';

const MOST_STEPS = 200;

/** The text as each finished edit left it, the newest first. */
export const past = signal<readonly string[]>([]);
const future = signal<readonly string[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
/** Counts the steps back and forth, so that a field can drop what was typed in it. */
export const rewinds = signal(0);

let edits = 0;
let underWay: number | undefined;

/** Names an edit that is made of many changes, as typing in one cell is. They are one step. */
export const newEdit = (): number => ++edits;

/** Notes that `before` is about to be changed. */
export function record(before: string, edit?: number): void {
  const goesOn = edit !== undefined && edit === underWay;
  underWay = edit;
  batch(() => {
    if (!goesOn && past.value[0] !== before) past.value = [before, ...past.value].slice(0, MOST_STEPS);
    if (future.value.length) future.value = [];
  });
}

/** The text one step from `now`, if there is one. */
export function step(way: 'back' | 'forth', now: string): string | undefined {
  const [from, to] = way === 'back' ? [past, future] : [future, past];
  // An edit can end where it began.
  const [text, ...rest] = from.value.slice(from.value[0] === now ? 1 : 0);
  underWay = undefined;
  batch(() => {
    from.value = rest;
    if (text === undefined) return;
    to.value = [now, ...to.value];
    rewinds.value++;
  });
  return text;
}

export function clearHistory(): void {
  underWay = undefined;
  past.value = [];
  future.value = [];
}

import { effect, type Signal, signal } from '@preact/signals';
import { notify } from './notices.ts';

/** The format of all that the page keeps in the browser. */
export const STORAGE_FORMAT = 1;
const PREFIX = 'betaproof.';

/** `tab` lasts over a reload, and `browser` until the user clears it. */
export type Place = 'tab' | 'browser';
const storageOf = (place: Place): Storage => (place === 'tab' ? sessionStorage : localStorage);

/** Entries that a newer version wrote. They are neither read nor overwritten. */
const newer = new Set<string>();

export function readStored<T>(place: Place, key: string): T | undefined {
  try {
    const { format, value } = JSON.parse(storageOf(place).getItem(PREFIX + key) ?? '{}');
    if (!(format > STORAGE_FORMAT)) return value;
    if (!newer.has(key)) {
      const found = `This browser holds work in storage format ${format}, and this version reads up to ${STORAGE_FORMAT}.`;
      notify(`${found} It has been left as it is: open it with a newer Betaproof.`, { isError: true });
    }
    newer.add(key);
  } catch {
    // Storage is forbidden or the entry is damaged. Either way there is nothing to restore.
  }
  return undefined;
}

/** Stores a value, or removes the entry for `undefined`. It says whether that worked. */
export function writeStored(place: Place, key: string, value: unknown): boolean {
  if (newer.has(key)) return false;
  try {
    if (value === undefined) storageOf(place).removeItem(PREFIX + key);
    else storageOf(place).setItem(PREFIX + key, JSON.stringify({ format: STORAGE_FORMAT, value }));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(place: Place): string[] {
  try {
    const keys = Object.keys(storageOf(place));
    return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Each signal that is kept for the tab, by its key. A view's are here once its code has loaded. */
export const keptSignals = signal<ReadonlyMap<string, { state: Signal<unknown>; initial: unknown }>>(
  new Map(),
);
/** Values for signals that are not made yet. Storage alone would not do, since it may be switched off. */
export const awaited = new Map<string, unknown>();

/** A value from a link may be anything. */
export const isLike = (value: unknown, model: unknown): boolean =>
  value !== undefined &&
  (model === null ||
    model === undefined ||
    (value !== null && typeof value === typeof model && Array.isArray(value) === Array.isArray(model)));

/**
 * A signal whose value, which must be JSON, survives a reload. Make it once, at the top of a module. Under
 * the key `VIEW` or `VIEW.NAME` it is a setting of that view, and goes with links and with Back.
 */
export function kept<T>(key: string, initial: T, place: Place = 'tab'): Signal<T> {
  const found = awaited.has(key) ? awaited.get(key) : readStored(place, key);
  awaited.delete(key);
  const state = signal(isLike(found, initial) ? (found as T) : initial);
  let stored = place === 'browser' ? state.value : undefined;
  effect(() => {
    if (state.value === stored) return;
    stored = state.value;
    // In a tab, an older value must not come back in place of one that is too large to keep.
    if (!writeStored(place, key, stored) && place === 'tab') writeStored(place, key, undefined);
  });
  if (place === 'tab') keptSignals.value = new Map([...keptSignals.peek(), [key, { state, initial }]]);
  // Else this tab's next change would write over what another tab has stored.
  else
    addEventListener('storage', (event) => {
      if (event.key !== PREFIX + key) return;
      stored = readStored<T>(place, key) ?? initial;
      state.value = stored;
    });
  return state;
}

// A view's settings are found by their keys, so that a view needs no code for links or for Back.
import { batch } from '@preact/signals';
import { awaited, isLike, keptSignals, readStored, storedKeys, writeStored } from './storage.ts';

export type ViewSettings = Record<string, unknown>;

const keysOf = (view: string, more: string[] = []): string[] =>
  [...new Set([...keptSignals.value.keys(), ...awaited.keys(), ...storedKeys('tab'), ...more])].filter(
    (key) => key === view || key.startsWith(`${view}.`),
  );

/** Those that the user has changed. */
export function settingsOfView(view: string): ViewSettings {
  const entries = keysOf(view).map((key) => {
    const made = keptSignals.value.get(key);
    if (made) return [key, made.state.value === made.initial ? undefined : made.state.value];
    return [key, awaited.has(key) ? awaited.get(key) : readStored('tab', key)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Gives a view these settings, and its first values for the rest. Keys that are not the view's are ignored. */
export function setView(view: string, given: unknown): void {
  const values: ViewSettings = Object(given);
  batch(() => {
    for (const key of keysOf(view, Object.keys(values))) {
      const made = keptSignals.value.get(key);
      if (made) made.state.value = isLike(values[key], made.initial) ? values[key] : made.initial;
      else {
        awaited.set(key, values[key]);
        writeStored('tab', key, values[key]);
      }
    }
  });
}

// The browser's Back and Forward. Each view and each model that the user goes to is an entry of its history.
import { batch, effect } from '@preact/signals';
import { type Current, current, reopen } from './drafts.ts';
import { type Settings, settings, settingsFrom } from './settings.ts';
import { STORAGE_FORMAT } from './storage.ts';
import { settingsOfView, setView, type ViewSettings } from './view-settings.ts';
import { currentView, moves, showView, views } from './views.ts';

interface Entry {
  format: number;
  id: string;
  /** The link that was opened last before it, if any. */
  link: string;
  model?: Current;
  view: string;
  simulation: Settings;
  views: Record<string, ViewSettings>;
}

/** Browsers refuse a page that writes its history at every key. */
const WRITE_MILLISECONDS = 400;

const newId = (): string => Math.random().toString(36).slice(2);
const entryIn = (state: unknown): Entry | undefined =>
  (state as Entry | null)?.format === STORAGE_FORMAT ? (state as Entry) : undefined;

/** Newer than the browser's copies, which cannot be written once the user has left them. */
const entries = new Map<string, Entry>();
let { id, link } = entryIn(history.state) ?? { id: newId(), link: '' };
let isArriving = false;

const addressOf = (view: string): string =>
  location.href.split('#')[0] + (view === views[0].name ? '' : `#view=${view}`);

function write(how: 'pushState' | 'replaceState'): void {
  const entry = entries.get(id);
  // A link that was refused stays in the address, to be taken to a newer version.
  const isLink = how === 'replaceState' && location.hash.startsWith('#model=');
  try {
    if (entry) history[how](entry, '', isLink ? location.href : addressOf(entry.view));
  } catch {
    // The entry is too large for the browser, or too soon. It still serves until a reload.
  }
}

/** Makes changes that belong to the entry that the browser is at, and so add none. */
export function arrive(work: () => void, by?: 'link'): void {
  isArriving = true;
  if (by) {
    link = newId();
    // Else a reload would put the link's model in place of the edits made since.
    history.replaceState(null, '', location.href.split('#')[0]);
  }
  try {
    batch(work);
  } finally {
    isArriving = false;
  }
  write('replaceState');
}

function restore(entry: Entry): void {
  const isOther = entry.model?.visit !== current.value?.visit;
  if (isOther && entry.model && !reopen(entry.model)) return;
  if (isOther) settings.value = settingsFrom(entry.simulation);
  for (const { name, holdsWork } of views) {
    // Pasted data stay, but for those that a link has replaced.
    if (holdsWork ? entry.link !== link : isOther || name === entry.view) setView(name, entry.views[name]);
  }
  link = entry.link;
  showView(entry.view);
}

export function followHistory(): void {
  let seen = moves.peek();
  effect(() => {
    const isNew = moves.value !== seen && !isArriving;
    seen = moves.value;
    if (isNew) {
      write('replaceState');
      id = newId();
    }
    entries.set(id, {
      format: STORAGE_FORMAT,
      id,
      link,
      model: current.value,
      view: currentView.value.name,
      simulation: settings.value,
      views: Object.fromEntries(views.map(({ name }) => [name, settingsOfView(name)])),
    });
    if (isNew) write('pushState');
    const timer = setTimeout(write, WRITE_MILLISECONDS, 'replaceState');
    return () => clearTimeout(timer);
  });

  addEventListener('popstate', ({ state }) => {
    const entry = entries.get(entryIn(state)?.id ?? '') ?? entryIn(state);
    id = entry?.id ?? newId();
    if (entry) arrive(() => restore(entry));
  });
}

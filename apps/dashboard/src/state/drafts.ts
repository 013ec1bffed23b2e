import { batch, effect, signal } from '@preact/signals';
import { fileName, modelText, replaceModel } from './model.ts';
import { notify } from './notices.ts';
import { readStored, storedKeys, writeStored } from './storage.ts';
import { chooseViewOnceRead, moves } from './views.ts';

/** A model that the user has edited. Each has an entry of its own, so that two tabs never overwrite each other. */
export interface Draft {
  key: string;
  name: string;
  text: string;
  /** Milliseconds since 1970. */
  time: number;
}

/** What this tab shows. Until it is edited it has no `key`, since its source still has it. */
export interface Current extends Pick<Draft, 'name' | 'text'> {
  key?: string;
  /** The same from the time that it is opened until another is. */
  visit?: string;
}

export const current = signal<Current | undefined>(undefined);
/** The browser would not keep the last edit. */
let unkept = false;

/** The newest first. */
export function drafts(): Draft[] {
  return storedKeys('browser')
    .filter((key) => key.startsWith('draft.'))
    .flatMap((key) => readStored<Draft>('browser', key) ?? [])
    .filter(({ name, text }) => typeof name === 'string' && typeof text === 'string')
    .sort((a, b) => b.time - a.time);
}

export const removeDraft = ({ key }: Draft): boolean => writeStored('browser', key, undefined);
export const restoreDraft = (draft: Draft): boolean => writeStored('browser', draft.key, draft);

const unique = (): string => `${Date.now()}.${Math.random().toString(36).slice(2, 8)}`;

function keep(name: string, text: string): void {
  const before = current.peek();
  if (!before || before.text === text) return;
  const stored = before.key && readStored<Draft>('browser', before.key);
  // Where another tab has changed the draft, this one goes on in a copy.
  const isOwn = stored && (unkept || stored.text === before.text);
  const key = isOwn ? stored.key : `draft.${unique()}`;
  current.value = { ...before, key, name, text };
  writeStored('tab', 'model', current.peek());
  const wasUnkept = unkept;
  unkept = !restoreDraft({ key, name, text, time: Date.now() });
  if (unkept && !wasUnkept)
    notify(
      'This browser cannot keep your edits: its storage is full or switched off. Save the model as a file.',
      { isError: true },
    );
}

effect(() => keep(fileName.value, modelText.value));
addEventListener('beforeunload', (event) => {
  if (unkept) event.preventDefault();
});

function show(next: Current): void {
  unkept = false;
  writeStored('tab', 'model', next);
  batch(() => {
    current.value = next;
    replaceModel(next.name, next.text);
  });
}

const mayLeave = (): boolean =>
  !unkept || confirm(`Your edits to ${current.value?.name} are not saved anywhere. Discard them?`);

/** Opens a model. Edits to the one before it stay among the drafts. It says whether the user let it. */
export function openModel({ name, text, key }: Current): boolean {
  if (!mayLeave()) return false;
  const before = unkept ? undefined : current.value;
  chooseViewOnceRead();
  batch(() => {
    moves.value++;
    show({ name, key, text: text.replace(/\r\n?/g, '\n'), visit: unique() });
  });
  if (before?.key && before.text !== text && readStored('browser', before.key)) {
    notify(`Your edits to ${before.name} are kept under My models.`, {
      action: { label: 'Go back to them', run: () => openModel(newestOf(before)) },
    });
  }
  return true;
}

/** A model with the edits that it has had since, here or in another tab. */
function newestOf(model: Current): Current {
  const text = model.key && readStored<Draft>('browser', model.key)?.text;
  return typeof text === 'string' ? { ...model, text } : model;
}

/** The same as `openModel`, for one that Back has come to. */
export function reopen(model: Current): boolean {
  if (!mayLeave()) return false;
  show(newestOf(model));
  return true;
}

/** Shows what this tab had before a reload. It says whether there was anything. */
export function restoreTab(): boolean {
  const stored = readStored<Current>('tab', 'model');
  if (typeof stored?.text !== 'string') return false;
  show(stored);
  return true;
}

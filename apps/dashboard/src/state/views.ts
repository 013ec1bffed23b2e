import { views as found } from 'found:views';
import { batch, computed, effect, signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { lastGood } from './reader.ts';
import { kept } from './storage.ts';

export const views = found.toSorted((a, b) => a.order - b.order);

/** The folder's name of the view that is shown. */
export const viewName = kept('view', views[0].name);
export const currentView = computed(() => views.find(({ name }) => name === viewName.value) ?? views[0]);

/** Counts the times that the user has gone to another view or model. */
export const moves = signal(0);

let choosing = false;

/** Goes to the view that suits the model that is being opened, once it has been read. */
export function chooseViewOnceRead(): void {
  choosing = true;
}

/** The user's own choice holds, even if the model has not been read yet. */
export function showView(name: string): void {
  choosing = false;
  if (name === viewName.value) return;
  batch(() => {
    moves.value++;
    viewName.value = name;
  });
}

effect(() => {
  const model = lastGood.value?.model;
  if (!model || !choosing) return;
  choosing = false;
  const current = currentView.peek();
  const suited = views.findLast((view) => view.suits?.(model));
  if (suited) viewName.value = suited.name;
  else if (current.suits || current.accepts) viewName.value = views[0].name;
});

const inbox = signal<{ view: string; files: File[] } | undefined>(undefined);

/** Hands files to a view that takes them, the current one first. It says whether there is one. */
export function deliver(files: File[]): boolean {
  const name = files[0].name.toLowerCase();
  const model = lastGood.value?.model;
  const takers = views.filter(
    ({ accepts, needsFiles }) =>
      accepts?.some((ending) => name.endsWith(ending)) && (!needsFiles || (model && needsFiles(model))),
  );
  const taker = takers.find((view) => view === currentView.value) ?? takers.at(0);
  if (!taker) return false;
  showView(taker.name);
  inbox.value = { view: taker.name, files };
  return true;
}

/** Calls `receive` with the files that are dropped or opened for the view in the folder `view`. */
export function useFiles(view: string, receive: (files: File[]) => void): void {
  const waiting = inbox.value;
  useEffect(() => {
    if (waiting?.view !== view) return;
    inbox.value = undefined;
    receive(waiting.files);
  }, [waiting]);
}

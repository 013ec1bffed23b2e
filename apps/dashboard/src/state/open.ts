import { examples } from 'found:examples';
import { checkModelSize, decodeText, InputError, RESULT_FORMAT } from '@betaproof/core';
import { drafts, openModel, restoreTab } from './drafts.ts';
import { adoptLabels, labels } from './labels.ts';
import { fromFragment, toFragment } from './link.ts';
import { fileName, modelRead, scribe } from './model.ts';
import { complain, notify } from './notices.ts';
import { portableText } from './portable.ts';
import { settings, settingsFrom } from './settings.ts';
import { readStored, writeStored } from './storage.ts';
import { arrive, followHistory } from './trail.ts';
import { settingsOfView, setView } from './view-settings.ts';
import { currentView, deliver, showView, views } from './views.ts';

export const MODEL_ENDINGS = ['.yaml', '.yml', '.json'];
const FIRST_EXAMPLE = 'beam-simply-supported.yaml';

function savedResultIn(text: string): { format: number; model?: object; seed?: number } | undefined {
  try {
    const value = JSON.parse(text);
    return 'version' in value && ('model' in value || value.format > RESULT_FORMAT) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Opens a model file, or the model and seed of a saved result. */
async function openModelFile(file: File): Promise<void> {
  // A result holds its model and a good deal more.
  checkModelSize(file.size / (file.name.endsWith('.json') ? 10 : 1));
  const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
  const result = savedResultIn(text);
  if (!result) {
    checkModelSize(file.size);
    openModel({ name: file.name, text });
  } else if (result.format > RESULT_FORMAT) {
    throw new Error(
      `${file.name} is a result of format ${result.format}, and this version reads up to ${RESULT_FORMAT}. Open it with a newer Betaproof.`,
    );
  } else {
    const written = await scribe.call((remote) => remote.modelOfResult(result));
    if (openModel({ name: file.name.replace(/(-result)?\.json$/i, '.yaml'), text: written }))
      settings.value = settingsFrom({ ...settings.value, seed: result.seed });
  }
}

/** Opens the model among `files`, and hands the others to the view that takes them. */
export async function openFiles(files: File[]): Promise<void> {
  const model = files.find(({ name }) => MODEL_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending)));
  const others = files.filter((file) => file !== model);
  try {
    if (model) await openModelFile(model);
    // Which view takes a table can depend on the model that came with it.
    if (model && others.length) await modelRead();
    if (others.length && !deliver(others))
      complain(`${others[0].name} was not opened. A model's name ends in .yaml, .yml or .json.`);
  } catch (error) {
    complain(error instanceof InputError ? `${model?.name}: ${error.message}` : error);
  }
}

export async function linkToModel(): Promise<string> {
  const shared = {
    name: fileName.value,
    text: await portableText(),
    settings: { ...settings.value, workers: undefined },
    view: currentView.value.name,
    viewSettings: settingsOfView(currentView.value.name),
    labels: labels.value,
  };
  return location.href.split('#')[0] + (await toFragment(shared));
}

const viewNamed = (name: unknown): string | undefined => views.find((view) => view.name === name)?.name;

const hasText = (values: unknown): boolean =>
  Object.values(Object(values)).some((value) => value && typeof value === 'string');

function takeSettings(view: string, given: unknown): void {
  if (currentView.value.holdsWork) {
    if (!hasText(given)) return;
    if (hasText(settingsOfView(view)))
      notify("The link's data have taken the place of yours. Back brings yours back.");
  }
  setView(view, given);
}

/** Opens what an address names after its "#": a model, an example or a view. It says whether that was a model. */
async function openAddress(fragment: string): Promise<boolean> {
  const words = new URLSearchParams(fragment.slice(1));
  const shared = await fromFragment(fragment).catch(complain);
  const example = words.get('example');
  const model = shared ?? examples.find(({ name }) => name === example?.split('/').at(-1));
  if (example !== null && !model)
    complain(`There is no example "${example}", so this is another model. Examples lists them all.`);
  const view = viewNamed(shared ? shared.view : words.get('view'));
  let isOpen = false;
  function open(): void {
    isOpen = Boolean(model && openModel(model));
    if (view && (isOpen || !model)) showView(view);
    if (!shared || !isOpen) return;
    settings.value = settingsFrom({ ...settingsFrom(shared.settings), workers: settings.value.workers });
    if (view) takeSettings(view, shared.viewSettings);
    adoptLabels(shared.labels);
  }
  if (model || view) arrive(open, model && 'link');
  return isOpen;
}

/** The MODEL of `betaproof dashboard MODEL`, unless this tab has opened it before and the file is unchanged. */
async function servedModel(): Promise<{ name: string; text: string } | undefined> {
  if (!document.querySelector('meta[name="betaproof-model"]')) return undefined;
  const response = await fetch('model.json');
  if (!response.ok) throw new Error(await response.text());
  const served = await response.json();
  if (readStored('tab', 'served') === served.text) return undefined;
  writeStored('tab', 'served', served.text);
  return served;
}

/** Opens the first that there is of a link, the served file, this tab's model, the last draft and an example. */
export async function openFirstModel(): Promise<void> {
  const fragment = location.hash;
  const restored = restoreTab();
  followHistory();
  // An entry that Back has come to has its state, and one that was typed or pasted has none.
  addEventListener('popstate', ({ state }) => state || openAddress(location.hash));
  const served = await servedModel().catch(complain);
  if (await openAddress(fragment)) return;
  const first =
    served ??
    (restored
      ? undefined
      : (drafts()[0] ?? examples.find(({ name }) => name === FIRST_EXAMPLE) ?? examples[0]));
  const view = viewNamed(new URLSearchParams(fragment.slice(1)).get('view'));
  arrive(() => {
    if (first) openModel(first);
    if (view) showView(view);
  });
}

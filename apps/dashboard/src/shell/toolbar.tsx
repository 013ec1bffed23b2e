import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { fileName, modelText, rewind } from '../state/model.ts';
import { complain, notify } from '../state/notices.ts';
import { linkToModel, MODEL_ENDINGS, openFiles } from '../state/open.ts';
import { portableText } from '../state/portable.ts';
import { kept } from '../state/storage.ts';
import { currentView, views } from '../state/views.ts';
import { Select } from '../ui/fields.tsx';
import { Lazy } from '../ui/lazy.tsx';
import { saveFile } from '../ui/save.ts';
import { Dialog } from './dialog.tsx';
import { Examples, MyModels, Templates } from './gallery.tsx';

const theme = kept('theme', 'system', 'browser');
effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
const THEMES = [
  ['system', 'System theme'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;

async function saveModel(): Promise<void> {
  const text = await portableText();
  saveFile(fileName.value, text, 'application/octet-stream');
  if (text !== modelText.value)
    notify('The saved model holds the rows of its tables, so it runs without their files.');
}

function LinkDialog({ link, onClose }: { link: string; onClose(): void }): JSX.Element {
  const isLocal = ['localhost', '127.0.0.1'].includes(location.hostname);
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(link).then(() => {
      onClose();
      notify('The link is on the clipboard.');
    }, complain);
  return (
    <Dialog title="Link to this model" onClose={onClose}>
      <p>
        The link holds the whole model with its comments, the simulation's settings, and the{' '}
        {currentView.value.title} view with its own{currentView.value.holdsWork && ' and its pasted data'}.
        Nothing is uploaded.
        {isLocal &&
          ' It points at this computer, so whoever opens it needs “betaproof dashboard” running on the same port.'}
        {link.length > 8000 && ' It is long, and mail programs may cut it: the model file is safer.'}
      </p>
      <div class="row">
        <input
          class="grows"
          type="text"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        {navigator.clipboard && (
          <button type="button" class="primary" onClick={copy}>
            Copy
          </button>
        )}
      </div>
    </Dialog>
  );
}

const loadHelp = (): Promise<typeof import('../help/panel.tsx')> => import('../help/panel.tsx');

const Help = ({ onClose }: { onClose(): void }): JSX.Element => (
  <Dialog title="Help" size="wide" onClose={onClose}>
    <Lazy load={loadHelp} />
  </Dialog>
);

const DIALOGS = { New: Templates, 'My models': MyModels, Examples, Help };

/** A field whose text is not the model's keeps the browser's own undo. */
function hasOwnUndo(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  if (target.closest?.('dialog')) return true;
  return (
    target.matches?.('input[type=text], input:not([type]), textarea') &&
    (!target.closest('[data-edits]') || 'ownUndo' in target.dataset)
  );
}

function onShortcut(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (key === 's') saveModel();
  else if ((key === 'z' || (key === 'y' && event.ctrlKey)) && !hasOwnUndo(event))
    rewind(key === 'y' || event.shiftKey ? 'forth' : 'back');
  else return;
  event.preventDefault();
}

export function Toolbar(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [opened, setOpened] = useState<keyof typeof DIALOGS>();
  const [link, setLink] = useState<string>();
  useEffect(() => addEventListener('keydown', onShortcut), []);
  const Opened = opened && DIALOGS[opened];
  const opener = (name: keyof typeof DIALOGS, style?: string): JSX.Element => (
    <button type="button" class={style} onClick={() => setOpened(name)}>
      {name}
    </button>
  );
  return (
    <header class="toolbar">
      <h1>
        <img src="icon.svg" alt="" width="22" height="22" /> Betaproof
      </h1>
      <span class="file-name">{fileName.value}</span>
      <nav aria-label="File">
        {opener('New')}
        {opener('My models')}
        {opener('Examples')}
        <button type="button" onClick={() => picker.current?.click()}>
          Open
        </button>
        <button type="button" onClick={saveModel}>
          Save model
        </button>
        <button type="button" onClick={() => linkToModel().then(setLink, complain)}>
          Link
        </button>
      </nav>
      {opener('Help', 'quiet help')}
      <Select
        label="Theme"
        class="theme"
        value={theme.value}
        options={THEMES}
        onChange={(value) => {
          theme.value = value;
        }}
      />
      <input
        ref={picker}
        id="open-file"
        type="file"
        hidden
        multiple
        accept={[...MODEL_ENDINGS, ...views.flatMap(({ accepts = [] }) => accepts)].join()}
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
      {Opened && <Opened onClose={() => setOpened(undefined)} />}
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </header>
  );
}

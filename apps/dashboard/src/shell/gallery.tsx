// The three lists that a model is opened from: templates, the user's own models and the examples.
import { examples } from 'found:examples';
import { capitalised } from '@betaproof/core';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  type Current,
  current,
  type Draft,
  drafts,
  openModel,
  removeDraft,
  restoreDraft,
} from '../state/drafts.ts';
import { fileName, scribe } from '../state/model.ts';
import { complain } from '../state/notices.ts';
import { TextInput } from '../ui/fields.tsx';
import { Dialog } from './dialog.tsx';
import { TEMPLATES } from './templates.ts';

type Props = { onClose(): void };

interface CardProps extends Props {
  model: Current;
  title: string;
  lines: (string | undefined)[];
  disabled?: boolean;
}

const Card = ({ model, title, lines, disabled, onClose }: CardProps): JSX.Element => (
  <button type="button" class="card" disabled={disabled} onClick={() => openModel(model) && onClose()}>
    <b>{title}</b>
    {lines.filter(Boolean).map((line) => (
      <span key={line}>{line}</span>
    ))}
  </button>
);

function useSearch(): [field: JSX.Element, matches: (model: Current) => boolean, search: string] {
  const [search, setSearch] = useState('');
  return [
    <TextInput
      key=""
      class="search"
      label="Search"
      placeholder="Search"
      value={search}
      onInput={setSearch}
    />,
    ({ name, text }) => `${name} ${text}`.toLowerCase().includes(search.trim().toLowerCase()),
    search,
  ];
}

export function Templates({ onClose }: Props): JSX.Element {
  // A chart's labels and a sweep belong to a file's name, so each new model gets its own.
  const taken = [fileName.value, ...drafts().map(({ name }) => name)];
  let name = 'model.yaml';
  for (let number = 2; taken.includes(name); number++) name = `model-${number}.yaml`;
  return (
    <Dialog title="New model" onClose={onClose}>
      <ul class="cards">
        {TEMPLATES.map(({ title, description, text }) => (
          <li key={title}>
            <Card model={{ name, text }} lines={[description]} {...{ title, onClose }} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function MyModels({ onClose }: Props): JSX.Element {
  const [own] = useState(drafts);
  const [headings, setHeadings] = useState<{ title?: string; description?: string }[]>([]);
  const [removed, setRemoved] = useState<Draft[]>([]);
  const [field, matches, search] = useSearch();
  useEffect(() => {
    scribe.call((remote) => remote.headingsOf(own.map(({ text }) => text))).then(setHeadings, complain);
  }, []);
  function toggle(draft: Draft): void {
    const isGone = removed.includes(draft);
    // Another tab may have gone on with it since this list was made.
    if (!isGone)
      Object.assign(
        draft,
        drafts().find(({ key }) => key === draft.key),
      );
    (isGone ? restoreDraft : removeDraft)(draft);
    setRemoved(isGone ? removed.filter((other) => other !== draft) : [...removed, draft]);
  }
  return (
    <Dialog title="My models" size={own.length > 5 ? 'wide' : undefined} onClose={onClose}>
      <p class="hint">
        {own.length
          ? 'Every model that you have edited is'
          : 'There is none yet. Each model that you edit will be'}{' '}
        kept in this browser. Save model gives you a file to keep for good.
      </p>
      {own.length > 0 && field}
      <ul class="cards">
        {own.map((draft, i) => {
          const { title, description } = headings[i] ?? {};
          const when = new Date(draft.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
          const facts = `${draft.name} · ${draft.key === current.value?.key ? 'open now' : when}`;
          const isGone = removed.includes(draft);
          return (
            matches(draft) && (
              <li key={draft.key} class="draft">
                <Card
                  model={draft}
                  title={title || draft.name}
                  lines={[description, facts]}
                  disabled={isGone}
                  onClose={onClose}
                />
                <button type="button" class="quiet" onClick={() => toggle(draft)}>
                  {isGone ? 'Restore' : 'Delete'}
                  <span class="unseen"> {title || draft.name}</span>
                </button>
              </li>
            )
          );
        })}
      </ul>
      {own.length > 0 && !own.some(matches) && <p class="hint">No model of yours has “{search}” in it.</p>}
    </Dialog>
  );
}

const folders = [...new Set(examples.map(({ folder }) => folder))].sort();
const headingOf = (folder: string): string =>
  folder === '.' ? 'Worked examples' : capitalised(folder.replace(/[-/]/g, ' '));

export function Examples({ onClose }: Props): JSX.Element {
  const [field, matches, search] = useSearch();
  const shown = examples.filter(matches);
  return (
    <Dialog title="Examples" size="wide" onClose={onClose}>
      {field}
      {folders
        .filter((folder) => shown.some((example) => example.folder === folder))
        .map((folder) => (
          <section key={folder}>
            <h3>{headingOf(folder)}</h3>
            <ul class="cards">
              {shown
                .filter((example) => example.folder === folder)
                .map((example) => (
                  <li key={example.name}>
                    <Card
                      model={example}
                      title={example.title}
                      lines={[example.description]}
                      onClose={onClose}
                    />
                  </li>
                ))}
            </ul>
          </section>
        ))}
      {!shown.length && <p class="hint">No example has “{search}” in it.</p>}
    </Dialog>
  );
}

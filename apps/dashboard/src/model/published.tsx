import { type PublishedModel, publishedModels } from '@betaproof/core';
import { publishedBasis, publishedFigures } from '@betaproof/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../shell/dialog.tsx';
import { editModel, outline } from '../state/model.ts';
import { SelectField, TextInput } from '../ui/fields.tsx';
import { editWithUndo, freeName } from './cells.tsx';

/** A searchable list of the published models, from which one becomes a variable. */
export function PublishedDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [search, setSearch] = useState('');
  const [replaced, setReplaced] = useState('');
  const entries = publishedModels(search);
  function use({ name, variable: { role } }: PublishedModel): void {
    const stem = name.endsWith('-model') ? 'T' : role === 'resistance' ? 'R' : role === 'load' ? 'Q' : 'X';
    const change = { path: ['variables', replaced || freeName(stem)], value: { from: name } };
    if (replaced) editWithUndo(`${replaced} is now ${name}.`, change);
    else editModel(change);
    onClose();
  }
  return (
    <Dialog title="Published models" size="wide" onClose={onClose}>
      <div class="row">
        <TextInput
          class="grows"
          label="Search"
          placeholder="Search, as for wind or concrete"
          value={search}
          onInput={setSearch}
        />
        <SelectField
          label="Use as"
          value={replaced}
          options={[['', 'a new variable'], ...(outline.value?.variables ?? []).map(({ name }) => name)]}
          onChange={setReplaced}
        />
      </div>
      {[...new Set(entries.map(({ source }) => source))].map((source) => (
        <section key={source}>
          <h3>{source}</h3>
          <ul class="cards">
            {entries
              .filter((entry) => entry.source === source)
              .map((entry) => (
                <li key={entry.name}>
                  <button type="button" class="card" onClick={() => use(entry)}>
                    <b>{entry.description}</b>
                    <code>{entry.name}</code>
                    <span>
                      {publishedFigures(entry)}. {publishedBasis(entry)}
                    </span>
                  </button>
                </li>
              ))}
          </ul>
        </section>
      ))}
      {!entries.length && <p class="hint">No published model has “{search}” in it.</p>}
    </Dialog>
  );
}

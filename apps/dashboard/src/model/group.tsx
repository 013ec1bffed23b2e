import type { Path } from '@betaproof/core';
import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TextInput } from '../ui/fields.tsx';
import { isAtFault } from './cells.tsx';

interface GroupProps<Row> {
  title: string;
  /** What one row is called. */
  noun: string;
  rows: readonly Row[];
  /** What to search in, and the row's place in the model. */
  describe(row: Row, index: number): [text: string, path: Path];
  show(row: Row, index: number): JSX.Element;
  add?(): void;
  /** What the button that adds a row is called. */
  addLabel?: string;
  head?: ComponentChildren;
  /** Further buttons beside its title. */
  actions?: ComponentChildren;
  /** What its button says while it has no rows, and is no more than that button. */
  offer?: string;
}

const PAGE = 16;

let keysMade = 0;

/** A key for each row that outlasts a new name, and that a row takes with it when it is removed. */
function useKeys(names: readonly string[]): number[] {
  const last = useRef<{ name: string; key: number }[]>([]);
  const before = last.current;
  const unused = [...before];
  last.current = names.map((name, i) => {
    if (before.length === names.length) return { name, key: before[i].key };
    const at = unused.findIndex((row) => row.name === name);
    return at < 0 ? { name, key: ++keysMade } : unused.splice(at, 1)[0];
  });
  return last.current.map(({ key }) => key);
}

/** In place of a section that the model does not use. */
export const Offer = (props: { label: string; text: string; add?(): void }): JSX.Element => (
  <button type="button" class="quiet" aria-label={props.label} disabled={!props.add} onClick={props.add}>
    + {props.text}
  </button>
);

/** A section of the model. A long one shows its first rows, any that is at fault or new, and a search field. */
export function Group<Row>({
  title,
  noun,
  rows,
  describe,
  show,
  add,
  addLabel = `Add a ${noun}`,
  head,
  actions,
  offer,
}: GroupProps<Row>): JSX.Element {
  const [search, setSearch] = useState('');
  const [most, setMost] = useState(PAGE);
  const [pinned] = useState(() => ({ from: rows.length, faulty: new Set<number>() }));
  const all = rows.map((row, index) => ({ row, index, about: describe(row, index) }));
  for (const { index, about } of all) if (isAtFault(about[1])) pinned.faulty.add(index);
  const found = all.filter(({ about }) => about[0].toLowerCase().includes(search.trim().toLowerCase()));
  const isPinned = (index: number): boolean =>
    pinned.faulty.has(index) || (index >= pinned.from && index < pinned.from + PAGE);
  const shown = found.filter(({ index }, rank) => rank < most || isPinned(index));
  const keys = useKeys(all.map(({ about }) => about[0]));
  if (offer && !rows.length)
    return (
      <>
        <Offer label={addLabel} text={offer} add={add} />
        {actions}
      </>
    );
  return (
    <section class="group" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {(rows.length > PAGE || search) && (
          <TextInput
            label={`Find a ${noun}`}
            placeholder={`Find among ${rows.length}`}
            value={search}
            onInput={setSearch}
            size={14}
          />
        )}
        {actions}
        <button type="button" class="quiet" aria-label={addLabel} disabled={!add} onClick={add}>
          + Add
        </button>
      </header>
      {shown.length > 0 && head}
      {shown.map(({ row, index }) => (
        <Fragment key={keys[index]}>{show(row, index)}</Fragment>
      ))}
      {found.length > shown.length && (
        <button type="button" class="quiet" data-repeats onClick={() => setMost(most + 2 * PAGE)}>
          Show more ({found.length - shown.length} left)
        </button>
      )}
    </section>
  );
}

import type { Path } from '@betaproof/core';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { newEdit } from '../state/history.ts';
import { editModel, editOn, modelText, outline, rewind, scribe } from '../state/model.ts';
import { complain, notify } from '../state/notices.ts';
import { inlining } from '../state/portable.ts';
import { fault } from '../state/reader.ts';
import { FaultNote, TextInput } from '../ui/fields.tsx';
import type { CellChange } from '../workers/scribe.worker.ts';

export const isAtFault = (path: Path): boolean =>
  path.every((step, i) => `${step}` === `${fault.value?.path[i]}`);

export const NEW_VARIABLE = { dist: 'normal', mean: 1, cov: 0.1 };

/** For a name that the model lacks, buttons that add it. */
export function Mends(): JSX.Element | null {
  const [, name] = /^"(.+)" is not defined\.$/.exec(fault.value?.reason ?? '') ?? [];
  if (!name) return null;
  const canBeRandom = !['constants', 'target_beta', 'correlations', 'time'].includes(
    `${fault.value?.path[0]}`,
  );
  return (
    <div class="row mends" data-names>
      {canBeRandom && (
        <button type="button" onClick={() => editModel({ path: ['variables', name], value: NEW_VARIABLE })}>
          Add {name} as a variable
        </button>
      )}
      <button type="button" onClick={() => editModel({ path: ['constants', name], value: 1 })}>
        Add {name} as a constant
      </button>
    </div>
  );
}

/** The model's fault, if it lies under `path`. */
export const FaultAt = ({ path }: { path: Path }): JSX.Element | null =>
  isAtFault(path) && fault.value ? (
    <>
      <FaultNote fault={{ ...fault.value, path: [], line: undefined }} />
      <Mends />
    </>
  ) : null;

interface CellProps {
  path: Path;
  label: string;
  value: string | undefined;
  /** It holds words, which stay text even where they look like a number or a list. */
  words?: boolean;
  /** Left empty, it is a fault. Other cells then take their key out of the model. */
  required?: boolean;
  placeholder?: string;
  wraps?: boolean;
  size?: number;
  class?: string;
  onFocus?(): void;
}

/** One value of the model. Every key goes into the model's text at once. */
export function Cell({ path, value = '', words, required, ...rest }: CellProps): JSX.Element {
  const typing = useRef<{ edit: number; before: string } | undefined>(undefined);
  const changeTo = (text: string): CellChange => (words ? { path, value: text } : { path, cell: text });
  const emptied = { path, value: required ? '' : undefined };
  function onInput(text: string): void {
    typing.current ??= { edit: newEdit(), before: value };
    const { edit, before } = typing.current;
    // A cell is often empty between two values, and its key must keep its place and its comment. It has
    // its old value meanwhile, and not the first sign of it.
    editOn(edit, text.trim() || before ? changeTo(text.trim() ? text : before) : emptied);
  }
  function onCommit(text: string): void {
    if (!text.trim() && typing.current) editOn(typing.current.edit, emptied);
    typing.current = undefined;
  }
  return (
    <TextInput
      {...rest}
      {...{ path, value, onInput, onCommit }}
      invalid={isAtFault(path)}
      // A block, such as an outside command, would become one string here.
      readOnly={!words && value.startsWith('{"')}
      onFocus={() => {
        typing.current = undefined;
        rest.onFocus?.();
      }}
    />
  );
}

/** The name of a variable, constant or `define`. Formulas follow a new name. */
export function NameCell({ section, name }: { section: string; name: string }): JSX.Element {
  async function rename(to: string): Promise<void> {
    // A file would keep the old name, so one that has it moves into the model.
    const tables = (await inlining().catch(() => [])).filter(({ value }) =>
      JSON.stringify(value)
        .split(/[^\p{L}\p{N}\p{M}_]+/u)
        .includes(name),
    );
    const text = tables.length
      ? await scribe.call((remote) => remote.edit(modelText.value, tables))
      : modelText.value;
    await editModel(...tables, ...(await scribe.call((remote) => remote.renaming(text, section, name, to))));
  }
  return (
    <TextInput
      class="name"
      label={`Name of ${name}`}
      value={name}
      onCommit={(text) => text.trim() === name || rename(text.trim()).catch(complain)}
    />
  );
}

let underWay: string | undefined;

/** Changes the model, says so, and offers to take it back. */
export async function editWithUndo(message: string, ...changes: CellChange[]): Promise<void> {
  // Until the table shows the change, a second press would take the next row by the same index.
  const key = JSON.stringify(changes);
  if (key === underWay) return;
  underWay = key;
  const before = modelText.value;
  await editModel(...changes);
  underWay = undefined;
  const after = modelText.value;
  const run = (): unknown =>
    modelText.value === after
      ? rewind('back')
      : complain('The model has changed since. Undo, above the model, goes back one step at a time.');
  if (after !== before) notify(message, { action: { label: 'Undo', run } });
}

export const removeWithUndo = (what: string, ...paths: Path[]): Promise<void> =>
  editWithUndo(`Removed ${what}.`, ...paths.map((path) => ({ path })));

export function RemoveButton({ what, path }: { what: string; path: Path }): JSX.Element {
  return (
    <button
      type="button"
      class="quiet"
      aria-label={`Remove ${what}`}
      title="Remove"
      onClick={() => removeWithUndo(what, path)}
    >
      ×
    </button>
  );
}

/** The first of X1, X2, … that the model does not use. */
export function freeName(stem: string): string {
  const { variables = [], constants = [], define = [] } = outline.value ?? {};
  const taken = new Set([
    ...variables.map(({ name }) => name),
    ...[...constants, ...define].map(([name]) => name),
  ]);
  let number = 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

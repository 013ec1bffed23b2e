import { exampleTables } from 'found:examples';
import { fileAxes, type SituationTable, type TableFiles } from '@betaproof/calibration';
import type { SituationRow } from '@betaproof/core';
import { computed, signal } from '@preact/signals';
import type { Change } from '../../model/edit.ts';
import { fileRows } from '../../model/remarks.tsx';
import { rowCells } from '../../model/study-outline.ts';
import { fileName, outline } from '../../state/model.ts';
import { notify } from '../../state/notices.ts';
import { lastGood } from '../../state/reader.ts';
import { kept } from '../../state/storage.ts';
import { calibrator } from './calibrator.ts';

/** By the name in the model: the user's file, with its bytes as one character each so that storage can hold them. */
const supplied = kept<Record<string, { source: string; bytes: string; model?: string }>>(
  'calibration-tables',
  {},
);
const MOST_BYTES = 50_000_000;

const baseName = (file: string): string => file.split(/[\\/]/).at(-1) as string;

export interface NeededTable {
  file: string;
  /** Where its content is from, in words. */
  source?: string;
  content?: Uint8Array | string;
  /** The model that the user opened it for, if that is another. */
  openedFor?: string;
}

/** A page cannot read the model's folder, so each `file:` table is one that the user opens, or an example's. */
export const neededTables = computed((): NeededTable[] => {
  const model = lastGood.value?.model;
  const files = new Set((model ? fileAxes(model) : []).map(([, { file }]) => file));
  return [...files].map((file) => {
    if (Object.hasOwn(supplied.value, file)) {
      const { source, bytes, model: owner } = supplied.value[file];
      return {
        file,
        source: `your file ${source}`,
        openedFor: owner === fileName.value ? undefined : owner,
        content: Uint8Array.from(bytes, (sign) => sign.charCodeAt(0)),
      };
    }
    if (!Object.hasOwn(exampleTables, file)) return { file };
    return { file, source: "the examples' table", content: exampleTables[file] };
  });
});

export const tableFiles = (): TableFiles =>
  Object.fromEntries(
    neededTables.value.flatMap(({ file, content }) => (content === undefined ? [] : [[file, content]])),
  );

/** The rows of the `file:` axes that can be read, by the name of the axis. */
export const readTables = signal<ReadonlyMap<string, readonly SituationRow[]>>(new Map());

/** Reads them again, and gives the first fault. */
export async function refreshTables(): Promise<string | undefined> {
  const [good, files] = [lastGood.value, tableFiles()];
  const axes = good ? fileAxes(good.model) : [];
  const outcomes = await Promise.allSettled(
    axes.map(async ([name, axis]) => {
      if (!Object.hasOwn(files, axis.file)) throw new Error(`${axis.file} has not been opened.`);
      return [
        name,
        (await calibrator.call((remote) => remote.readRows(good?.text ?? '', name, axis, files[axis.file])))
          .rows,
      ] as const;
    }),
  );
  const read = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  if (good === lastGood.value) {
    readTables.value = new Map(read);
    fileRows.value = new Map(read.map(([name, rows]) => [name, rows.map((row) => rowCells(name, row))]));
  }
  return outcomes.find((outcome) => outcome.status === 'rejected')?.reason.message;
}

export const pastedRows = (axis: string, text: string): Promise<SituationTable> =>
  calibrator.call((remote) =>
    remote.readRows(lastGood.value?.text ?? '', axis, { file: 'The pasted table' }, text),
  );

export async function inlineChanges(): Promise<Change[]> {
  const fault = await refreshTables();
  if (fault) throw new Error(fault);
  // The text may have moved on from the last sound model.
  const isFile = (name: string): boolean =>
    outline.value?.study?.axes.some((axis) => axis.name === name && axis.kind === 'file') ?? false;
  return [...readTables.value]
    .filter(([name]) => isFile(name))
    .map(([name, value]) => ({ path: ['calibration', 'situations', name], value }));
}

export async function supply(file: string, chosen: File): Promise<void> {
  if (chosen.size > MOST_BYTES)
    throw new Error(`${chosen.name} is larger than ${MOST_BYTES / 1e6} MB. Use the command line for it.`);
  const bytes = Array.from(new Uint8Array(await chosen.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  supplied.value = { ...supplied.value, [file]: { source: chosen.name, bytes, model: fileName.value } };
}

/** Matches files that were dropped on the page to the tables, by name, or to the only one that is missing. */
export async function receive(files: File[]): Promise<void> {
  for (const chosen of files) {
    const missing = neededTables.value.filter(({ content }) => content === undefined);
    const named = neededTables.value.find(
      ({ file }) => baseName(file).toLowerCase() === chosen.name.toLowerCase(),
    );
    const table = named ?? (missing.length === 1 ? missing[0] : undefined);
    if (table) await supply(table.file, chosen);
    else
      notify(
        `The model names no table ${chosen.name}. Add an axis such as "load: {file: ${chosen.name}}" first, or open it under Fit data.`,
        { isError: true },
      );
  }
}

// What the model's tables say under a row whose own cells do not tell the whole story.
import { publishedModel } from '@betaproof/core';
import { publishedFigures } from '@betaproof/report';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { outline } from '../state/model.ts';
import type { AxisOutline, RowCell } from './study-outline.ts';

/** The rows of the study's `file:` axes, by the name of the axis, once they have been read. */
export const fileRows = signal<ReadonlyMap<string, RowCell[][]>>(new Map());

export const rowsOf = (axis: AxisOutline): RowCell[][] | undefined =>
  axis.kind === 'rows' ? axis.rows : axis.kind === 'file' ? fileRows.value.get(axis.name) : undefined;

/** Says where the study puts other values in the place of this constant or variable. */
export function Overridden({ name }: { name: string }): JSX.Element | null {
  const study = outline.value?.study;
  if (study?.fields.solvefor === name)
    return <p class="hint">The study solves for {name}, and only starts from this value.</p>;
  for (const axis of study?.axes ?? []) {
    const sets = rowsOf(axis)?.map((row) => row.some(([keys]) => keys[1] === name)) ?? [axis.name === name];
    if (!sets.includes(true)) continue;
    return (
      <p class="hint overridden">
        {sets.includes(false)
          ? `Some rows of the axis “${axis.name}” replace this in the study.`
          : `No effect on the study: the axis “${axis.name}” sets it.`}
      </p>
    );
  }
  return null;
}

/** The figures that a variable takes from a published model. */
export function PublishedNote({ from = '' }: { from?: string }): JSX.Element | null {
  const entry = publishedModel(from);
  if (!entry) return null;
  const { unit } = entry.variable;
  return (
    <p class="hint" title={`${entry.description}. ${entry.source}.`}>
      As published: {publishedFigures(entry)}, {unit ? `in ${unit}` : `relative to ${entry.relativeTo}`}.
    </p>
  );
}

import { formatCount } from '@betaproof/core';
import type { TextTable } from '@betaproof/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TableExport } from './table-export.tsx';

interface TableProps {
  table: TextTable | undefined;
  /** Its name for a screen reader. */
  label: string;
  /** The rows to show at first. A button shows more. */
  most?: number;
  /** The index of a row to set in bold. */
  marked?: number;
}

export function Table({ table, label, most = 15, marked }: TableProps): JSX.Element | null {
  const [wanted, setShown] = useState(most);
  if (!table) return null;
  const { columns, rows } = table;
  // The button would take the room of the last rows.
  const shown = rows.length > wanted + 2 ? wanted : rows.length;
  const align = (i: number): string | undefined => (columns[i]?.numeric ? 'numeric' : undefined);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard */}
      <section class="scrolls" aria-label={label} tabIndex={0}>
        <table class="results">
          <thead>
            <tr>
              {columns.map(({ heading }, i) => (
                <th key={i} scope="col" class={align(i)}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, shown).map((row, at) => (
              <tr key={at} class={at === marked ? 'marked' : undefined}>
                {row.map((cell, i) => (
                  <td key={i} class={align(i)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {rows.length > shown && (
        <button type="button" class="quiet" data-repeats onClick={() => setShown(shown + 200)}>
          Show more ({formatCount(rows.length - shown)} left)
        </button>
      )}
      <TableExport title={label} table={table} />
    </>
  );
}

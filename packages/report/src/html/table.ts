// Paper does not scroll, so a table wraps its words, and is cut into parts where that is not enough.
import { splitTable, type TextTable } from '../table.ts';
import { element, escaped } from './text.ts';
import { textWidth } from './text-width.ts';

/** In the size of a table's letters, as the style sheet has them. The page is A4, which is narrower than Letter. */
const EMS = { page: 58, padding: 1.1, word: 11, short: 10 };
/** Bold letters and other fonts are wider than the estimate. */
const MARGIN = 1.1;
/** A table of up to this many rows is kept on one page. */
const FEW_ROWS = 16;

const widthOf = (text: string): number => textWidth({ fontSize: MARGIN }, text);
const isShort = (text: string): boolean => widthOf(text) <= EMS.short;

/** The least that a cell needs. A long one gets room enough to be read, and wraps. */
const needOf = (text: string): number => Math.min(widthOf(text), EMS.word);
const headingNeed = (text: string): number => Math.max(...text.split(' ').map(needOf));

function cellHtml(tag: 'th' | 'td', text: string, numeric?: boolean): string {
  const isLong = tag === 'th' ? !text.split(' ').every(isShort) : !isShort(text);
  const classes = [numeric && 'n', isLong && 'long'].filter(Boolean).join(' ');
  return `<${tag}${classes && ` class="${classes}"`}>${escaped(text)}</${tag}>`;
}

function partHtml({ columns, rows }: TextTable, caption?: string): string {
  const head = columns.map(({ heading, numeric }) => cellHtml('th', heading, numeric)).join('');
  const body = rows.map(
    (cells) => `<tr>${cells.map((cell, i) => cellHtml('td', cell, columns[i]?.numeric)).join('')}</tr>`,
  );
  return `<div class="table${rows.length <= FEW_ROWS ? ' whole' : ''}"><table>${element('caption', caption)}<thead><tr>${head}</tr></thead><tbody>${body.join('\n')}</tbody></table></div>`;
}

export function tableHtml(table: TextTable, number?: number): string {
  const needs = new Map(
    table.columns.map((column, i) => [
      column,
      EMS.padding +
        table.rows.reduce((most, row) => Math.max(most, needOf(row[i] ?? '')), headingNeed(column.heading)),
    ]),
  );
  const fits = ({ columns }: TextTable): boolean =>
    columns.reduce((sum, column) => sum + (needs.get(column) ?? 0), 0) <= EMS.page;
  return splitTable(table, fits)
    .map((part, i) => partHtml(part, number ? `Table ${number}${i ? ', continued' : ''}` : undefined))
    .join('\n');
}

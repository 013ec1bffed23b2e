import { isEmpty, type Section } from './document.ts';
import { splitTable, type TextTable } from './table.ts';

function tableLines({ columns, rows }: TextTable): string[] {
  const padded = columns.map(({ heading, numeric }, i) => {
    const cells = [heading, ...rows.map((row) => row[i] ?? '')];
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    return cells
      .map((cell) => (numeric ? cell.padStart(width) : cell.padEnd(width)))
      .toSpliced(1, 0, '-'.repeat(width));
  });
  return (padded[0] ?? []).map((_, row) => padded.map((column) => column[row]).join('  '));
}

const apart = (blocks: readonly string[][]): string[] =>
  blocks.flatMap((block, i) => (i ? ['', ...block] : block));

const splitLines = (table: TextTable, width: number): string[] =>
  apart(splitTable(table, (part) => tableLines(part)[0].length <= width).map(tableLines));

/** Breaks text between words. Lines after the first start with `indent`. */
export function wrapped(text: string | undefined, width: number, indent = ''): string[] {
  const lines: string[] = [];
  for (const word of text?.match(/\S+/g) ?? []) {
    if (lines.length && lines[lines.length - 1].length + 1 + word.length <= Math.min(100, width))
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(lines.length ? indent + word : word);
  }
  return lines;
}

function sectionLines(section: Section, width: number): string[] {
  const { heading, lead, paragraphs = [], bullets = [], notes = [], lines = [] } = section;
  const { table, most = Infinity, wide } = section;
  const shown = table && { ...table, rows: table.rows.slice(0, most) };
  const more = (table?.rows.length ?? 0) - most;
  return [
    ...(heading ? [heading] : []),
    ...[lead, ...paragraphs].flatMap((text) => wrapped(text, width)),
    ...(!shown ? [] : wide ? splitLines(shown, width) : tableLines(shown)),
    ...(more > 0 ? [`and ${more} more: --json has them all.`] : []),
    ...bullets.flatMap((text) => wrapped(`- ${text}`, width, '  ')),
    ...notes.flatMap((text) => wrapped(text, width)),
    ...lines,
  ];
}

/** Sections as lines of text, for a terminal that is `width` columns wide. */
export const terminalLines = (sections: readonly Section[], width = Infinity): string[] =>
  apart(sections.filter((section) => !isEmpty(section)).map((section) => sectionLines(section, width)));

// --table, which every command that prints tables has.
import { extname } from 'node:path';
import { listOf, quoted, refuse } from '@betaproof/core';
import { writeAtomically } from '@betaproof/jobs/files';
import {
  type ResultDocument,
  type Section,
  type TitledTable,
  tableFormatNamed,
  tablesFile,
  tablesOf,
  tablesText,
} from '@betaproof/report';
import { inputTables } from '@betaproof/report/inputs';
import type { Command } from 'commander';
import { checkOutputs, tableRequest } from './outputs.ts';
import { note, printable, show } from './terminal/output.ts';

/** Without a `file` the tables are printed, in place of the usual text. `choice` is a number, or words of a title. */
type TableRequest = (typeof tableRequest)[number];

function readRequest(text: string, earlier: TableRequest[] = []): TableRequest[] {
  // A colon may also follow a drive's letter, so each is tried in turn.
  for (const { index } of `${text}:`.matchAll(/:/g)) {
    const [target, choice] = [text.slice(0, index), text.slice(index + 1).trim() || undefined];
    const format = tableFormatNamed(extname(target).slice(1) || target);
    if (format) return [...earlier, { format, choice, ...(extname(target) && { file: target }) }];
  }
  const mend = 'Write csv, tsv, markdown or latex, or a file that ends in .csv, .tsv, .md or .tex.';
  return refuse(['--table'], `${quoted(text)} names no format.`, mend);
}

export function withTableFlag(command: Command): void {
  command
    .option(
      '--table <format|file>',
      'print the tables as csv, tsv, markdown or latex, or save them, as in factors.tex; latex:2 picks one (repeatable)',
      readRequest,
    )
    .hook('preAction', () => {
      const { table: requests, ...flags } = command.opts();
      if (!requests) return;
      const prints = flags.csv === true || flags.csv === '-';
      const other = prints ? 'csv' : ['json', 'shard', 'slurm'].find((name) => flags[name]);
      if (other) {
        const mend = ['shard', 'slurm'].includes(other)
          ? 'Give it to "betaproof merge".'
          : 'Keep one of them.';
        refuse(['--table'], `With --${other} there are no tables.`, mend);
      }
      // The commands hand their other flags on to the library.
      command.setOptionValue('table', undefined);
      tableRequest.push(...requests);
      checkOutputs(flags, command.args);
    });
}

function chosen(tables: readonly TitledTable[], choice: string | undefined): TitledTable[] {
  if (!tables.length) refuse(['--table'], 'This result has no table.', 'Leave the flag out.');
  if (choice === undefined) return [...tables];
  const titles = tables.map(({ title }) => title.toLowerCase());
  const words = choice.toLowerCase();
  const at = /^\d+$/.test(words)
    ? Number(words) - 1
    : titles.includes(words)
      ? titles.indexOf(words)
      : titles.findIndex((title) => title.includes(words));
  const known = listOf(
    tables.map(({ title }, i) => `${i + 1} (${title})`),
    'or',
  );
  return [tables[at] ?? refuse(['--table'], `There is no table ${quoted(choice)}.`, `Choose ${known}.`)];
}

/** Shows a result, and prints or saves the tables of its `parts` as --table asks. */
export function showWithTables(
  brief: readonly Section[],
  parts: () => ResultDocument['parts'],
  warnings = brief.flatMap(({ bullets = [] }) => bullets),
): void {
  const prints = tableRequest.some(({ file }) => !file);
  if (!prints) show(brief);
  if (!tableRequest.length) return;
  const all = parts();
  const tables = tablesOf(all);
  let picked: TitledTable[][];
  try {
    // The inputs are there to be chosen, and are not among all the tables of a result.
    picked = tableRequest.map(({ choice }) =>
      chosen(choice ? [...tables, ...inputTables(all)] : tables, choice),
    );
  } catch (error) {
    // A slip in the choice must not cost the result.
    if (prints) show(brief);
    throw error;
  }
  if (prints) for (const text of warnings) note(`warning: ${text}`);
  for (const [i, { file, format }] of tableRequest.entries()) {
    if (file) writeAtomically(file, tablesFile(picked[i], format));
    else process.stdout.write(tablesText(picked[i], format).replace(/[^\t\r\n]+/g, printable));
  }
}

/** The same for a whole document. */
export const showDocument = ({ brief, parts }: Pick<ResultDocument, 'brief' | 'parts'>): void =>
  showWithTables(brief, () => parts);

/** The same where a terminal shows every part, and no bullet is a warning. */
export const showParts = (parts: ResultDocument['parts']): void =>
  showWithTables(Object.values(parts).flat(), () => parts, []);

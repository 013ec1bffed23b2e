import { structuralModels } from '@betaproof/concrete';
import { quoted, refuse } from '@betaproof/core';
import { type FitResult, type FitTableOptions, fitColumn, readTable } from '@betaproof/data';
import { FIT_OPTIONS } from './fit.ts';
import { remembered } from './fitted.ts';
import { type Names, withOptions } from './options.ts';

const READING = { file: 1, encoding: 1, delimiter: 1, decimal: 1, sheet: 1, lines: 1 } as const;
const OPTIONS: Names<FitTableOptions> = { ...FIT_OPTIONS, ...READING, column: 1, list: 1, skipUnreadable: 1 };

/** One line that ends as a file's name does, or that starts as a path or an address. */
const PATH = /^[^\n\r]*\.[a-z][a-z\d]{1,4}$|^(?:\.{0,2}[/\\]|~\/|[a-z]:\\|[a-z]+:\/\/)[^\n\r]+$/i;

/**
 * As `fit`, for a file's bytes or text: CSV, TSV, one number a line, pasted cells or an xlsx workbook.
 *
 * @throws InputError with the line, the cause and, where the file is ambiguous, the option that settles it.
 * @example await fitTable(await readFile('cores.xlsx'), { column: 'Strength' })
 */
export async function fitTable(data: Uint8Array | string, options: FitTableOptions = {}): Promise<FitResult> {
  const given: unknown = data;
  const name =
    given instanceof URL ? given.href : typeof given === 'string' && given.length < 4096 ? given.trim() : '';
  if (PATH.test(name) && !/\.e\d+$/i.test(name))
    refuse(
      ['data'],
      `${quoted(name)} looks like the name of a file, and fitTable takes a file's content.`,
      `Write fitTable(await readFile(${given instanceof URL ? 'url' : JSON.stringify(name)})), with readFile from node:fs/promises.`,
    );
  if (typeof data !== 'string' && !(data instanceof Uint8Array))
    refuse(
      ['data'],
      'This is neither text nor bytes.',
      'Give the content of a file, or use fit for an array of numbers.',
    );
  const spell = (option: string, value?: string): string => `{ ${option}: ${JSON.stringify(value ?? true)} }`;
  return withOptions(
    'fitTable',
    options,
    OPTIONS,
    async (meant) =>
      remembered(fitColumn(await readTable(data, { ...meant, spell }), meant, structuralModels)),
    'column',
  );
}

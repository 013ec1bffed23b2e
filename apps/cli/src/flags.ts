import { type AnalysisOptions, METHODS } from '@betaproof/analysis';
import { type Formula, listOf, quoted, refuse } from '@betaproof/core';
import type { Command } from 'commander';

export interface ModelFlags {
  set?: Record<string, Formula>;
  encoding?: string;
  json?: boolean;
}

export type SamplingFlags = Omit<AnalysisOptions, 'signal' | 'onProgress'>;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Reads a flag's number, which may be written 1e8, 1_000_000 or 2%. Its range is the library's to check. */
export const numberFlag =
  (flag: string) =>
  (text: string): number => {
    const plain = text.trim().replaceAll('_', '').replace(/\s*%$/, 'e-2');
    if (NUMBER.test(plain)) return Number(plain);
    const mend = text.includes(',')
      ? 'Write a decimal point, and no thousands separators.'
      : 'Write one such as 0.02 or 1e8.';
    return refuse([flag], `${quoted(text)} is not a number.`, mend);
  };

function addSetting(text: string, earlier: Record<string, Formula> = {}): Record<string, Formula> {
  const [, name, value] = /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/s.exec(text) ?? [];
  if (!name) refuse(['--set'], `${quoted(text)} is not a name with a value.`, 'Write it as in --set L=4.5.');
  return { ...earlier, [name]: NUMBER.test(value) && Number.isFinite(Number(value)) ? Number(value) : value };
}

/** Adds the flags of every command that reads a model. */
export function withModelFlags(command: Command): Command {
  return command
    .option(
      '--set <name=value>',
      'change a constant or a parameter such as R.cov, or fix a variable (repeatable)',
      addSetting,
    )
    .option('--encoding <name>', "the file's code page, if it is not Unicode or windows-1252")
    .option('--json', 'print the result as JSON');
}

/** Adds the flags that choose a method and say when it stops. */
export function withSamplingFlags(command: Command): Command {
  command
    .option('--method <name>', `${listOf(METHODS, 'or')} (default: auto)`)
    .option('--samples <count>', 'run exactly this many samples, such as 1e8', numberFlag('--samples'))
    .option(
      '--cov <fraction>',
      'stop at this coefficient of variation of Pf (default: 0.02)',
      numberFlag('--cov'),
    )
    .option(
      '--max-samples <count>',
      'the budget for reaching --cov (default: 1e9, or 1e5 calls of a solver)',
      numberFlag('--max-samples'),
    );
  return withEngineFlags(command);
}

/** Adds the flags of a command that takes an outside limit state. */
export function withSolverFlags(command: Command): Command {
  return command
    .option('--allow-commands', 'let the model run the program that its limit_state names')
    .option(
      '--batch <count>',
      'the points that active learning asks for at a time (default: 4)',
      numberFlag('--batch'),
    );
}

export function withEngineFlags(command: Command): Command {
  return command
    .option('--seed <number>', 'the random seed (default: 1)', numberFlag('--seed'))
    .option('--workers <count>', 'worker threads (default: every core)', numberFlag('--workers'))
    .option(
      '--engine <name>',
      'simd, native (needs a C compiler), or the slow reference (default: auto, simd and then native)',
    );
}

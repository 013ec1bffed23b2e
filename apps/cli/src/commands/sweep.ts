import { quoted, refuse } from '@betaproof/core';
import type { Command } from 'commander';
import type { NamedRange, SweepFlags } from '../actions/sweep.ts';
import { numberFlag, withModelFlags, withSamplingFlags, withSolverFlags } from '../flags.ts';

const TWICE = {
  '--over': 'Give the second name to --by, for a curve at each of its values.',
  '--by': 'Sweep two names, and fix any other with --set.',
};

const rangeFlag =
  (flag: keyof typeof TWICE) =>
  (text: string, earlier?: NamedRange): NamedRange => {
    if (earlier) refuse([flag], 'It is given twice.', TWICE[flag]);
    const number = numberFlag(flag);
    const [, name, range = ''] = /^\s*([^=]+?)\s*=(.+)$/s.exec(text) ?? [];
    const [from, to, count, spacing, ...rest] = range.split(':');
    if (name && to === undefined) return { name, values: range.split(',').map(number) };
    if (count === undefined || rest.length || (spacing !== undefined && spacing !== 'log')) {
      const mend =
        'Write NAME=FROM:TO:COUNT, as in t=10:100:10. Add :log for equal ratios, or list values as in t=10,50,100.';
      refuse([flag], `${quoted(text)} is not a range.`, mend);
    }
    return { name, from: number(from), to: number(to), count: number(count), log: spacing === 'log' };
  };

const nameOf = (text: string): string => text.trim().normalize();
const addNames = (text: string, earlier: string[] = []): string[] => [
  ...new Set([...earlier, ...text.split(',').map(nameOf)]),
];

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('find Pf, β and every defined quantity along a parameter, and where β crosses its target')
    .argument('<model>', 'a YAML or JSON file, or - for standard input')
    .requiredOption(
      '--over <name=from:to:count>',
      'a constant, or a parameter such as R.cov; also name=from:to:count:log, or name=a,b,c',
      rangeFlag('--over'),
    )
    .option(
      '--by <name=a,b,c>',
      'a second name, with a curve for each value; its range is as for --over',
      rangeFlag('--by'),
    )
    .option('--values-only', 'work out the quantities, and no probability')
    .option('--target <beta>', "the β to find (default: the model's)", numberFlag('--target'))
    .option('--x <name>', 'the quantity to show --y against (default: the swept name)', nameOf)
    .option('--y <names>', 'the quantities to show, with commas between (default: all that change)', addNames)
    .option('--shade <lower,upper>', 'shade the chart between two quantities', addNames)
    .option('--csv [file]', 'write every row as CSV, to standard output if no file is named')
    .option('--report <file>', 'write an HTML report with charts');
  withSolverFlags(withModelFlags(withSamplingFlags(command))).action(
    async (file: string, flags: SweepFlags) => (await import('../actions/sweep.ts')).sweepFile(file, flags),
  );
}

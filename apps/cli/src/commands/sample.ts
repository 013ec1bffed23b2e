import type { Command } from 'commander';
import type { SampleFlags } from '../actions/sample.ts';
import { numberFlag, withEngineFlags, withModelFlags } from '../flags.ts';

export function addSample(program: Command): void {
  const command = program
    .command('sample')
    .description('write samples of the variables, the defined quantities and g as CSV')
    .argument('<model>', 'a YAML or JSON file, or - for standard input')
    .option('--samples <count>', 'how many to draw (default: 10000)', numberFlag('--samples'))
    .option('--failed', 'draw around the design points, and keep the failures with weights that add up to Pf')
    .option('--csv <file>', 'where to write them (default: standard output)')
    .option('--allow-commands', 'let the model run the program that its limit_state names');
  withModelFlags(withEngineFlags(command)).action(async (file: string, flags: SampleFlags) =>
    (await import('../actions/sample.ts')).sampleFile(file, flags),
  );
}

import { VERSION } from '@betaproof/core';
import { Command } from 'commander';
import { addBench } from './commands/bench.ts';
import { addCalibrate } from './commands/calibrate.ts';
import { addDashboard } from './commands/dashboard.ts';
import { addEval } from './commands/eval.ts';
import { addFit } from './commands/fit.ts';
import { addFunctions } from './commands/functions.ts';
import { addMerge } from './commands/merge.ts';
import { addPublished } from './commands/published.ts';
import { addRun } from './commands/run.ts';
import { addSample } from './commands/sample.ts';
import { addSchema } from './commands/schema.ts';
import { addSweep } from './commands/sweep.ts';
import { withTableFlag } from './table-flag.ts';

/** Each command adds itself. What only one of them needs, it imports when it runs, to keep the start quick. */
const COMMANDS = [
  addRun,
  addEval,
  addSample,
  addSweep,
  addCalibrate,
  addFit,
  addMerge,
  addDashboard,
  addFunctions,
  addPublished,
  addBench,
  addSchema,
];

const WITHOUT_TABLES = ['dashboard', 'sample', 'schema', 'slurm'];

export function createProgram(): Command {
  const program = new Command('betaproof')
    .description('Structural reliability: analytical failure probabilities, checked by simulation.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  for (const add of COMMANDS) add(program);
  for (const command of program.commands)
    if (!WITHOUT_TABLES.includes(command.name())) withTableFlag(command);
  return program;
}

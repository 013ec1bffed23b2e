import { pathToFileURL } from 'node:url';
import type * as Library from '@betaproof/library';
import type { Suite } from '../harness/index.ts';
import { repositoryPath, runPython } from '../harness/programs.ts';
import { printTable, printTargets, ratio } from '../harness/report.ts';
import { bestSeconds } from '../harness/timing.ts';

const RUNS = 1000;

const MODEL: Library.Model = {
  constants: { L: 4 },
  variables: { R: { dist: 'lognormal', mean: 40, cov: 0.18 }, P: { dist: 'gumbel', mean: 10, cov: 0.2 } },
  limit_state: 'R - P * L / 4',
};
const PAIR: Library.Model = {
  variables: { R: { dist: 'normal', mean: 5, sd: 1 }, S: { dist: 'normal', mean: 2, sd: 1 } },
};

type Client = Record<'first' | 'call' | 'vectorised' | 'pointwise' | 'numpy', number>;

/** A loop of small runs from the built library and from Python, and a limit state in Python. */
export const suite: Suite = async ({ quick }) => {
  const seconds = quick ? 0.5 : 3;
  const library: typeof Library = await import(pathToFileURL(repositoryPath('dist/index.js')).href);
  const loop = (run: typeof library.run) => async () => {
    for (let i = 0; i < RUNS; i++) await run(MODEL, { method: 'form', set: { L: 4 + i / RUNS } });
  };
  const session = library.createSession();
  const call = (run: typeof library.run) => () => run(MODEL, { method: 'form', set: { L: 5 } });
  const [kept, plain] = [
    await bestSeconds(loop(session.run), seconds),
    await bestSeconds(loop(library.run), seconds),
  ];
  const [keptCall, plainCall] = [
    await bestSeconds(call(session.run), seconds),
    await bestSeconds(call(library.run), seconds),
  ];
  session.close();
  const client = await runPython<Client>('client_python.py', ['numpy'], {
    model: MODEL,
    pair: PAIR,
    runs: RUNS,
    seconds,
  });

  printTable(
    'FORM on two variables, once warm',
    ['Through', 'One call, ms', '1,000 with other constants, s'],
    [
      ['run', 1000 * plainCall, plain],
      ['A session', 1000 * keptCall, kept],
      ['Python', client && 1000 * client.call, ''],
    ],
  );
  const millions = (rate?: number): number | undefined => ratio(rate, 1e6);
  printTable(
    'Crude Monte Carlo of R − S in Python',
    ['Limit state', 'Million points a second', 'Against NumPy alone'],
    (
      [
        ['Vectorised', client?.vectorised],
        ['A point at a time', client?.pointwise],
        ['NumPy alone, with its own samples', client?.numpy],
      ] as const
    ).map(([name, rate]) => [name, millions(rate), ratio(rate, client?.numpy)]),
  );
  printTable('Starting', ['What', 'Seconds'], [["Python's first call", client?.first]]);
  printTargets([
    { what: '1,000 FORM runs in a session', value: kept, atMost: 0.5, unit: ' s' },
    { what: 'A vectorised limit state', value: millions(client?.vectorised), atLeast: 5, unit: ' M/s' },
    {
      what: 'What Python adds to a warm call',
      value: client && 1000 * (client.call - keptCall),
      atMost: 5,
      unit: ' ms',
    },
  ]);
};

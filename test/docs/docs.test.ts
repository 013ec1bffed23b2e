// Every page of the manual is followed as a reader would: its models are read, and its commands and programs run.
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { evaluate, readModel } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { betaproof, CLI, ROOT, RUNS_ALL, scratch, start } from '../support/cli.ts';
import { anchorsOf, pages } from './pages.ts';
import { expectQuoted } from './quoted.ts';

/** What is not run, and why. The flags of such a command must still exist. */
const SKIPPED = {
  'needs a cluster': /slurm/,
  'needs a solver': /--allow-commands|allowCommands/,
  'needs Python': /python/,
  'serves until it is stopped': /^dashboard/,
  'takes a long time': /^bench|samples:? 1e([7-9]|\d\d)|^merge/,
};
/** A model with these keys takes several seconds, so its commands run only with BETAPROOF_ALL. */
const SLOW_MODEL = /^(time|given):/m;
/** So is a report written only then. Its charts take longer than most commands do. */
const REPORT = / --report \S+/;

const { path } = scratch();
/** It stands in for any model that a page leaves to the reader. */
const FIRST_MODEL = pages[0].steps.find(({ model }) => model).model;
const helps = new Map();

async function expectFlags(command) {
  const verb = /^(slurm )?\w+/.exec(command)[0];
  if (!helps.has(verb)) helps.set(verb, await betaproof([...verb.split(' '), '--help']));
  const known = helps.get(verb).stdout.match(/--[a-z-]+/g);
  for (const flag of command.replace(/ [#|].*/, '').match(/--[a-z-]+/g) ?? []) expect(known).toContain(flag);
}

/** A line's arguments, up to any comment or redirection. */
const wordsOf = (line) =>
  [...line.replace(/ [#>] .*/, '').matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);

/** With BETAPROOF_ALL, a command gets a real shell too. */
function perform({ command, program }, cwd) {
  if (command && !RUNS_ALL) return betaproof(wordsOf(command.replace(REPORT, '')), { cwd });
  // Workers would only add the time that they take to start.
  const env = { ...process.env, SLURM_CPUS_PER_TASK: '1', NODE: process.execPath, CLI };
  const line = command ? `"$NODE" "$CLI" ${command}` : '"$NODE" --input-type=module';
  return start('sh', ['-c', line], { cwd, env, input: program }).done;
}

/** Takes a page's steps in a folder of its own, and gives what each command printed. */
async function follow({ name, steps }) {
  const cwd = path(name.replace('/', '-'));
  const at = (file) => join(cwd, file);
  mkdirSync(at('node_modules'), { recursive: true });
  symlinkSync(ROOT, at('node_modules/betaproof'));
  symlinkSync(join(ROOT, 'examples'), at('examples'));
  const printed = [];

  for (const { model, file, command, program, output } of steps) {
    if (model) {
      if (file) writeFileSync(at(file), model);
      const read = readModel(model, { file: name });
      // A part of a model has no variables, or marks what it leaves out.
      if (read.variables && !model.includes('# …')) expect(evaluate(read).warnings).toEqual([]);
      continue;
    }
    const text = command ?? program;
    const models = text.match(/[\w/-]+\.yaml/g) ?? [];
    for (const own of models)
      if (!own.includes('/') && !existsSync(at(own))) writeFileSync(at(own), FIRST_MODEL);
    const isSlow = models.some((own) => SLOW_MODEL.test(readFileSync(at(own), 'utf8')));
    if ((isSlow && !RUNS_ALL) || Object.values(SKIPPED).some((rule) => rule.test(text))) {
      if (command) await expectFlags(command);
      continue;
    }
    const { status, stdout, stderr } = await perform({ command, program }, cwd);
    expect(status, `${text}\n${stderr}`).toBe(0);
    if (output) expectQuoted(output, stdout);
    printed.push(stdout);
  }
  return printed;
}

const tutorial = pages.find(({ name }) => name === 'docs/tutorial.md');

describe.skipIf(process.platform === 'win32')('the manual', () => {
  test.each(pages.filter((page) => page !== tutorial && page.steps.length))('$name can be followed', follow);

  test('the tutorial can be followed, and the figures in its text are those that come out', async () => {
    const [normal, beam, sweep, byForm, corrected] = await follow(tutorial);
    const figure = (text, pattern) => Number(pattern.exec(text)[1]);
    const pfOf = (text, row = 'Pf =') => figure(text, new RegExp(`^${row} +([\\d.e-]+)`, 'm'));
    const share = (name) => figure(beam, new RegExp(`^${name} .* ([\\d.]+)%`, 'm'));
    const needed = (cov) => figure(sweep, new RegExp(`^ ${cov} +rises .* ([\\d.]+)$`, 'm'));
    for (const words of [
      `= ${(112 / Math.hypot(18.8, 5, 12, 11.55)).toFixed(4)}`,
      `${Math.round(pfOf(beam) / pfOf(normal))} times as likely`,
      `have ${Math.round(share('S') + share('W'))}% of it`,
      `FORM alone gives β = ${figure(beam, /^FORM +\S+ +([\d.]+)/m).toFixed(2)}`,
      `a mean resistance of ${Math.round(needed(0.08))} kNm`,
      `${Math.round(100 * (needed(0.15) / needed(0.08) - 1))}% more`,
      `rises from ${figure(byForm, /gQ = ([\d.]+)/).toFixed(2)} to`,
    ])
      expect(tutorial.prose).toContain(words);
    expect(1 - pfOf(beam, 'FORM ') / pfOf(beam), 'nearly half').toBeCloseTo(0.5, 1);

    // Each simulated β has a standard error of 0.005, which moves a factor by less than 0.003.
    for (const [quoted, actual] of [
      [/to about ([\d.]+),/, /gQ = ([\d.]+)/],
      [/stays at about ([\d.]+)\./, /gG = ([\d.]+)/],
    ])
      expect(Math.abs(figure(tutorial.prose, quoted) - figure(corrected, actual))).toBeLessThan(
        0.005 + 4 * 0.003,
      );
  });
});

test('every link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap((page) =>
    [...page.prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? posix.join(posix.dirname(page.name), file) : page.name;
      const other = pages.find(({ name }) => name === target);
      const isSound =
        existsSync(join(ROOT, target)) && (!anchor || !other || anchorsOf(other).includes(anchor));
      return isSound ? [] : `${page.name}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('quoted output is refused where a figure has changed', () => {
  const table = (form, mc) => `Pf = 2.604e-3, β = 2.7939

Method             Pf       β  95% interval        Evaluations   Time  Verdict
-----------  --------  ------  ------------------  -----------  -----  -------
FORM         ${form}  2.6343                              267  22 ms  differs
Monte Carlo   ${mc}   2.799  2.47e-3 to 2.67e-3      974,848  36 ms  reference
`;
  const printed = table('4.216e-3', '2.61e-3').replace('22 ms', ' 9 ms');
  expectQuoted(table('4.216e-3', '2.57e-3'), printed);
  expect(() => expectQuoted(table('4.217e-3', '2.57e-3'), printed)).toThrow();
  expect(() => expectQuoted(table('4.216e-3', '2.20e-3'), printed)).toThrow();
});

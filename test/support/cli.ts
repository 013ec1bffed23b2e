import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

export const example = (name) => join(ROOT, 'examples', `${name}.yaml`);
export const cases = (name) => JSON.parse(readFileSync(join(ROOT, 'test/cases', `${name}.json`), 'utf8'));

/** A new folder that is removed after the calling file's tests. Call it at the top of the file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'betaproof-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    writeFileSync(path(name), content);
    return path(name);
  };
  return { folder, path, write };
}

/** Starts a program. `done` gives its status and output. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.end(options.input);
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
  return { child, output, done };
}

/** Runs the built command to its end. */
export const betaproof = (args, options) => start(process.execPath, [CLI, ...args], options).done;

/**
 * Gives a `betaproof` whose commands run one after another in one process, with one worker, since most of a small
 * command's time goes on loading and warming up. They get no standard input. Call it at the top of the file.
 */
export function sharedProcess() {
  const env = { ...process.env, SLURM_CPUS_PER_TASK: '1' };
  let child: ChildProcess | undefined;
  afterAll(() => child?.kill('SIGKILL') && once(child, 'exit'));
  return async (args, { cwd = ROOT } = {}) => {
    // What --table asks for stays set to the end of a process.
    if (args.includes('--table')) return betaproof(args, { cwd, env });
    child ??= fork(join(ROOT, 'test/support/commands.js'), { env, execArgv: [] });
    child.send({ args, cwd });
    return (await once(child, 'message'))[0];
  };
}

export async function betaproofJson(args, options) {
  const { status, stdout, stderr } = await betaproof([...args, '--json'], options);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The slowest tests run only with `BETAPROOF_ALL=1 npm test`, to keep the usual run short. */
export const RUNS_ALL = Boolean(process.env.BETAPROOF_ALL);

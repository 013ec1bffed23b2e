import { fork, spawn } from 'node:child_process';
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

/** Runs the built command to its end, in a process of its own. `cli` is another build of it. */
export const inOwnProcess = (args, { cli = CLI, ...options } = {}) =>
  start(process.execPath, [cli, ...args], options).done;

const idle = [];

/**
 * The same in a process that has run other commands, and with one worker by default, since most of a small command's
 * time goes on loading and warming up. A command with an `env` or an `input` gets its own, as all do with BETAPROOF_ALL.
 */
export async function betaproof(args, options = {}) {
  const { cli = CLI, cwd = ROOT, ...others } = options;
  // What --table asks for stays set to the end of a process.
  if (RUNS_ALL || Object.keys(others).length || args.includes('--table')) return inOwnProcess(args, options);
  const child = idle.pop() ?? fork(join(ROOT, 'test/support/commands.js'), { execArgv: [] });
  for (const handle of [child, child.channel]) handle.ref();
  child.send({ cli, args, cwd, env: { ...process.env, SLURM_CPUS_PER_TASK: '1' } });
  return new Promise((resolve, reject) => {
    const fail = (status, signal) => reject(new Error(`The shared process ended with ${signal ?? status}.`));
    child.once('exit', fail).once('message', (outcome) => {
      for (const handle of [child.off('exit', fail), child.channel]) handle.unref();
      idle.push(child);
      resolve(outcome);
    });
  });
}

export async function betaproofJson(args, options) {
  const { status, stdout, stderr } = await betaproof([...args, '--json'], options);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The slowest tests run only with `BETAPROOF_ALL=1 npm test`, to keep the usual run short. */
export const RUNS_ALL = Boolean(process.env.BETAPROOF_ALL);

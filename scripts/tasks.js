// The root's npm scripts. They need only Node and npm, on any system: the pinned pnpm comes through npm.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const [task, ...passedOn] = process.argv.slice(2);

// npm hands its own flags down as variables. Those of `npm pack` or `npm install -g` would misdirect ours.
const OUTER_FLAGS = /^npm_config_(global|location|dry_run|json|force|omit|include|prefix|local_prefix)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name))),
  TURBO_TELEMETRY_DISABLED: '1',
  BETAPROOF_INSTALLING: '1',
};

/**
 * Runs a program, and ends this process with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {Promise<void>}
 */
function execute(command, args, options) {
  const child = spawn(command, args, { cwd: root, env, stdio: 'inherit', ...options });
  /** @type {Buffer[]} */
  const held = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => held.push(data));
  // Ctrl-C reaches the child from the terminal. Stay until it has printed what it has.
  process.on('SIGINT', () => {});
  process.on('SIGTERM', () => child.kill());
  return new Promise((resolve) => {
    child.on('error', (error) => console.error(`Could not run ${command}: ${error.message}`));
    child.on('close', (status, signal) => {
      if (status === 0) return resolve();
      process.stderr.write(Buffer.concat(held));
      process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1));
    });
  });
}

/**
 * Runs the pinned pnpm. When quiet, it shows its output only if it fails.
 * @param {string[]} args
 * @param {boolean} quiet
 * @returns {Promise<void>}
 */
function pnpm(args, quiet) {
  const words = ['exec', '--yes', '--prefer-offline', `--package=${packageManager}`, '--', 'pnpm', ...args];
  /** @type {import('node:child_process').SpawnOptions} */
  const options = { stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit' };
  const npm = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'node_modules/npm/bin/npm-cli.js'))
    .concat(process.env.npm_execpath ?? [])
    .findLast((file) => file.endsWith('npm-cli.js') && existsSync(file));
  // On Windows `npm` is a batch file, which only a shell can start, so run its script with Node.
  return npm ? execute(process.execPath, [npm, ...words], options) : execute('npm', words, options);
}

/**
 * Installs, then runs turbo tasks.
 * @param {string[]} names
 * @param {boolean} quiet
 * @returns {Promise<void>}
 */
async function turbo(names, quiet) {
  if (quiet && !existsSync(join(root, 'dist'))) console.error('Installing and building Betaproof…');
  await pnpm(
    ['install', '--frozen-lockfile', '--prefer-offline', '--config.confirmModulesPurge=false'],
    quiet,
  );
  await pnpm(['exec', 'turbo', 'run', ...names, '--output-logs=errors-only'], quiet);
}

/**
 * Builds, then runs a script in the folder where the user typed the command.
 * @param {string[]} names
 * @param {string} script
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function launch(names, script, args) {
  await turbo(names, true);
  const options = { cwd: process.env.INIT_CWD ?? root, env: process.env };
  await execute(process.execPath, [join(root, script), ...args], options);
}

const EXAMPLE = ['run', join(root, 'examples/beam-simply-supported.yaml')];

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  start: () => launch(['assemble'], 'dist/cli.js', passedOn.length ? passedOn : EXAMPLE),
  dashboard: () => launch(['assemble'], 'dist/cli.js', ['dashboard', ...passedOn]),
  bench: () => launch(['assemble', 'build'], 'bench/dist/main.js', passedOn),
  build: () => turbo(['assemble'], false),
  check: () => turbo(['lint', 'typecheck', 'typecheck:scripts', 'assemble'], false),
  test: async () => {
    await tasks.check();
    await execute(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...passedOn], {
      env: process.env,
    });
  },
  // npm calls this before it packs, and when it installs from git. pnpm calls it after every install.
  prepare: async () => {
    const afterPnpmInstall =
      process.env.npm_config_user_agent?.startsWith('pnpm') && existsSync(join(root, 'node_modules/.pnpm'));
    if (!process.env.BETAPROOF_INSTALLING && !afterPnpmInstall) await turbo(['assemble'], true);
  },
};

await tasks[task]();

import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { betaproof, RUNS_ALL } from '../support/cli.ts';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

/** What store.js has kept of each release. */
export const releases = readdirSync(FIXTURES).map((version) => {
  const folder = join(FIXTURES, version);
  const json = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
  return { version, folder, ...json('manifest'), resultOf: (name) => json(`results/${name}`) };
});

/** The first release gets every test. The formats have not changed since, so of a later one these few will do. */
export const testedOf = (release, entries, ...names) =>
  RUNS_ALL || release === releases[0]
    ? entries
    : entries.filter((entry) => names.includes([entry].flat()[0]));

/** A folder to run commands in, with a copy of `from`. */
export function workplace(parent, from) {
  const cwd = mkdtempSync(join(parent, 'work-'));
  cpSync(from, cwd, { recursive: true });
  const path = (name) => join(cwd, name);
  const command = (line, cli, env) =>
    betaproof(line.split(' '), { cli, cwd, ...(env && { env: { ...process.env, ...env } }) });
  return {
    path,
    command,
    async json(line, cli) {
      const { status, stdout, stderr } = await command(`${line} --json`, cli);
      if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
      return JSON.parse(stdout);
    },
    /** The points that the solver has answered since this was last called. */
    calls() {
      const lines = existsSync(path('calls')) ? readFileSync(path('calls'), 'utf8').trim().split('\n') : [];
      rmSync(path('calls'), { force: true });
      return lines;
    },
  };
}

/** What was counted, by each simulation of a run or in each design of a calibration. */
export const countsOf = ({ results, rows }) =>
  (results ?? rows.map(({ simulation }) => simulation))
    .filter(({ samples }) => samples)
    .map(({ method, samples, failures, pf }) => ({ method, samples, failures, pf }));

import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { until, variables } from './checkpoint-support.ts';
import { betaproofJson, CLI, inOwnProcess, ROOT, scratch, start } from './support/cli.ts';

const { folder, write } = scratch();
const MC = ['--allow-commands', '--method', 'mc', '--samples', '1', '--workers', '1'];

/** A launch script's children: one that ignores SIGTERM, one in a group of its own, and one whose parent has gone. */
const CHILDREN = `sleeper='echo $$ >>ids; exec sleep 100'
sh -c "trap '' TERM; $sleeper" >/dev/null 2>&1 &
timeout 100 sh -c "$sleeper" >/dev/null 2>&1 &
(sh -c "$sleeper" >/dev/null 2>&1 &)
until [ "$(cat ids 2>/dev/null | wc -l)" -ge 3 ]; do sleep 0.02; done
`;
const HANGS = `trap 'touch cleaned; exit 1' TERM\n${CHILDREN}touch ready; sleep 100 & wait`;

function launching(script, block) {
  const home = mkdtempSync(join(folder, 'launch-'));
  const at = (name) => join(home, name);
  writeFileSync(at('launch.sh'), script);
  writeFileSync(
    at('model.json'),
    JSON.stringify({ variables, limit_state: { command: ['sh', 'launch.sh'], ...block } }),
  );
  const runs = (id) => {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  return { at, left: () => readFileSync(at('ids'), 'utf8').trim().split('\n').filter(runs) };
}

describe.runIf(process.platform === 'linux')('no child of a launch script is left', () => {
  test('after a time-out, and the script can clean up', async () => {
    const { at, left } = launching(HANGS, { timeout: 2 });
    const { stderr } = await inOwnProcess(['run', at('model.json'), ...MC]);
    expect([stderr, left(), existsSync(at('cleaned'))]).toEqual([
      expect.stringContaining('no reply within'),
      [],
      true,
    ]);
  });

  test.each([false, true])('after a run that ends well, with persistent: %s', async (persistent) => {
    const { at, left } = launching(`${CHILDREN}while read -r point; do echo 1; done`, { persistent });
    const { stdout } = await inOwnProcess(['run', at('model.json'), ...MC, '--json']);
    expect(JSON.parse(stdout).answer.samples).toBe(1);
    expect(left()).toEqual([]);
  });

  test('after Ctrl-C', async () => {
    const { at, left } = launching(HANGS);
    const { child, done } = start(process.execPath, [CLI, 'run', at('model.json'), ...MC], {
      detached: true,
    });
    await until(() => existsSync(at('ready')));
    // A terminal signals the whole group.
    process.kill(-child.pid, 'SIGINT');
    expect([(await done).status, left()]).toEqual([130, []]);
  });

  test.each(['SIGINT', 'SIGKILL'])("after %s has ended a user's own program", async (signal) => {
    const { at, left } = launching(HANGS);
    const script = `import { loadModel, run } from '${pathToFileURL(join(ROOT, 'dist/index.js'))}';
      await run(await loadModel(process.argv[1]), { allowCommands: true, workers: 1 });`;
    const { child } = start(process.execPath, ['--input-type=module', '--eval', script, at('model.json')], {
      detached: true,
    });
    await until(() => existsSync(at('ready')));
    process.kill(-child.pid, signal);
    await expect.poll(left, { timeout: 30_000 }).toEqual([]);
  });
});

test('a program that reads its input as Latin-1 finds every name', async () => {
  const script = `const lines = require('node:fs').readFileSync(0, 'latin1').trim().split('\\n');
    for (const p of lines.map((line) => JSON.parse(line))) console.log(p['σ'] + p['é']);`;
  const limit_state = { command: [process.execPath, write('latin.cjs', script)] };
  const positive = { dist: 'uniform', lower: 1, upper: 2 };
  const file = write('greek.json', JSON.stringify({ variables: { σ: positive, é: positive }, limit_state }));
  expect((await betaproofJson(['run', file, ...MC])).answer.failures).toBe(0);
});

// The Python package's own linter, type checker and tests, each on the first Python that has what it needs.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, start } from './support/cli.ts';
import { describeWith } from './support/optional.ts';

const pytest = (...args) => ['pytest', '-q', '-rs', ...args];
const [SCIPY, NOTEBOOK] = ['tests/test_scipy.py', 'tests/test_notebook.py'];
const JOBS = [
  ["Python's lint", ['flake8'], ['flake8', '--jobs=1']],
  ["Python's types", ['mypy'], ['mypy']],
  ['the Python client', ['pytest', 'pip', 'pandas'], pytest(`--ignore=${SCIPY}`, `--ignore=${NOTEBOOK}`)],
  ["SciPy's distributions", ['pytest', 'scipy'], pytest(SCIPY)],
  ['the notebook', ['pytest', 'pandas', 'nbclient', 'ipykernel'], pytest(NOTEBOOK)],
];

const PROBE = `import importlib.util, sys
assert sys.version_info >= (3, 9)
print(*filter(importlib.util.find_spec, sys.argv[1:]))`;
// The system's packages are seen only by the system's interpreter.
const pythons = [process.env.BETAPROOF_PYTHON, 'python3', '/usr/bin/python3', 'python']
  .filter(Boolean)
  .map((program) => {
    const { stdout } = spawnSync(program, ['-c', PROBE, ...JOBS.flatMap(([, modules]) => modules)]);
    return { program, modules: `${stdout ?? ''}`.trim().split(' ') };
  });

for (const [name, needs, args] of JOBS) {
  const python = pythons.find(({ modules }) => needs.every((module) => modules.includes(module)))?.program;
  describeWith(name, python, `Install Python with ${needs.join(', ')}, or set BETAPROOF_PYTHON`, () => {
    test('it passes', { timeout: 240_000 }, async () => {
      expect(python, `No Python has ${needs.join(', ')}.`).toBeDefined();
      // NumPy's idle threads would spin, and other packages' plug-ins take seconds to load.
      const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
      const { status, stdout, stderr } = await start(python, ['-m', ...args], {
        cwd: join(ROOT, 'python'),
        env,
      }).done;
      expect(status, stdout + stderr).toBe(0);
    });
  });
}

import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printSkipped } from './report.ts';

/** The full name of a file of the repository. Bundles lie in bench/dist. */
export const repositoryPath = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Peers get one core, as one worker does. */
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** Runs a program without a shell, with `input` on its standard input. It rejects if the program fails. */
export function runProgram(
  command: string,
  args: readonly string[],
  input = '',
): Promise<{ stdout: string; stderr: string }> {
  return new Promise((resolve, reject) => {
    const options = { env: { ...process.env, ...ONE_THREAD }, maxBuffer: 2 ** 28 };
    const child = execFile(command, args, options, (error, stdout, stderr) =>
      error ? reject(error) : resolve({ stdout, stderr }),
    );
    // A program may end without reading its input. Its exit status tells whether that is a fault.
    child.stdin?.on('error', () => {}).end(input);
  });
}

const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(
  "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))",
)}`;

/** Runs the built `betaproof` command. Gives what it printed, and its peak memory with all its workers. */
export async function runCommand(args: readonly string[]): Promise<{ stdout: string; megabytes: number }> {
  const cli = repositoryPath('dist/cli.js');
  const { stdout, stderr } = await runProgram(process.execPath, ['--import', REPORT_PEAK, cli, ...args]);
  return { stdout, megabytes: (1024 * Number(stderr.split('peak').at(-1))) / 1e6 };
}

/** Calls a function that the module at `url` exports, in a new process. Arguments and result are JSON. */
export async function inNewProcess<T>(url: string, name: string, ...args: unknown[]): Promise<T> {
  const [module, call] = [JSON.stringify(url), `[${JSON.stringify(name)}](...${JSON.stringify(args)})`];
  const script = `console.log(JSON.stringify(await (await import(${module}))${call}))`;
  return JSON.parse((await runProgram(process.execPath, ['--input-type=module'], script)).stdout);
}

/** Sets variables for the programs that `work` starts. */
export async function withEnvironment<T>(
  variables: Record<string, string>,
  work: () => Promise<T>,
): Promise<T> {
  const before = process.env;
  process.env = { ...before, ...variables };
  try {
    return await work();
  } finally {
    process.env = before;
  }
}

/** A system package, such as Debian's OpenTURNS, is seen only by the system's interpreter. */
const PYTHONS = [process.env.BETAPROOF_PYTHON, 'python3', 'python', '/usr/bin/python3'];

/**
 * Runs a script of bench/peers with the first Python that has all the `modules`. The script reads
 * `input` as JSON and prints JSON: see peers/harness.py. Without such a Python, it says that the peer
 * is skipped and gives `undefined`.
 */
export async function runPython<T>(
  script: string,
  modules: readonly string[],
  input: unknown,
): Promise<T | undefined> {
  const probe = ['-c', `import ${modules.join(', ')}`];
  const python = PYTHONS.find((name) => name && spawnSync(name, probe).status === 0);
  if (!python) {
    printSkipped(script, `no Python has ${modules.join(' and ')}. Set BETAPROOF_PYTHON to one that does`);
    return undefined;
  }
  const { stdout } = await runProgram(
    python,
    [repositoryPath(`bench/peers/${script}`)],
    JSON.stringify(input),
  );
  return JSON.parse(stdout);
}

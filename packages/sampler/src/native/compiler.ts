import { spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { discard, scratchFile } from './cache.ts';
import { vectorBits } from './processor.ts';

function isProgram(name: string): boolean {
  const folders = name.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.some((folder) => {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Without Apple's tools, macOS has a `cc` that opens a window to offer them. */
const isStub = (name: string): boolean =>
  process.platform === 'darwin' && !name.includes('/') && spawnSync('xcode-select', ['-p']).status !== 0;

const givenWords = (): string[] => (process.env.CC ?? '').split(/\s+/).filter(Boolean);

/** The program in CC, or else the usual one, if there is such a program. */
export function findCompiler(): string | undefined {
  const [given] = givenWords();
  const found = (given ? [given] : ['cc', 'gcc', 'clang']).find(isProgram);
  return found && !isStub(found) ? found : undefined;
}

/** The rest of CC, and then ours, which overrule it. */
export function flags(): string[] {
  const isX86 = process.arch === 'x64';
  return [
    ...(isX86 ? ['-march=native', ...(vectorBits() < 512 ? ['-mno-avx512f'] : [])] : ['-mcpu=native']),
    ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : ['-nostdlib']),
    ...['-O2', '-w', '-pipe', '-shared', '-fPIC', '-fno-strict-aliasing', '-fno-stack-protector'],
    // Every operation must round as it does in WebAssembly.
    ...['-fno-fast-math', '-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math'],
  ].toSpliced(0, 0, ...givenWords().slice(1));
}

const argumentsFor = (output: string): string[] => [...flags(), '-x', 'c', '-', '-o', output];
const LONGEST_MILLISECONDS = 300_000;

/** The binary that a module's C compiles to. It throws with the compiler's own words. */
export function compileNow(compiler: string, source: string): Uint8Array {
  const output = scratchFile();
  try {
    // Out of reach of Ctrl-C, after which the run still has to give its estimate.
    const options = {
      input: source,
      detached: true,
      encoding: 'utf8',
      timeout: LONGEST_MILLISECONDS,
    } as const;
    const { status, stderr, error } = spawnSync(compiler, argumentsFor(output), options);
    if (status !== 0)
      throw new Error(
        stderr?.trim().split('\n')[0] || (status === null && error?.message) || `exit status ${status}`,
      );
    return readFileSync(output);
  } finally {
    discard(output);
  }
}

/** The same in the background. It does not keep this process alive, and ends with it. */
export async function compile(compiler: string, source: string): Promise<Uint8Array> {
  const output = scratchFile();
  // In a group of its own, so that the compiler's own children can be ended with it.
  const child = spawn(compiler, argumentsFor(output), {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  function end(): void {
    try {
      if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid);
    } catch {
      // It has just ended.
    }
    discard(output);
  }
  const timer = setTimeout(end, LONGEST_MILLISECONDS).unref();
  process.once('exit', end);
  child.unref();
  (child.stdin as typeof child.stdin & { unref(): void })
    .on('error', () => {})
    .end(source)
    .unref();
  try {
    const status = await new Promise((resolve, reject) => child.on('error', reject).on('exit', resolve));
    if (status !== 0) throw new Error(`exit status ${status}`);
    return readFileSync(output);
  } finally {
    clearTimeout(timer);
    process.off('exit', end);
    discard(output);
  }
}

import type { Toolchain } from '../engine/toolchain.ts';
import { printModule } from '../kernel/c/print.ts';
import { digestOf, readEntry, writeEntry } from './cache.ts';
import { compile, compileNow, findCompiler, flags } from './compiler.ts';
import { load } from './load.ts';
import { processor, vectorBits } from './processor.ts';

/** Not the compiler's name: a node with no compiler can use what one of its kind has built. */
const keyOf = (source: string): string => digestOf(processor(), flags().join(' '), source);

const INSTALL =
  process.platform === 'darwin'
    ? 'Install Apple\'s with "xcode-select --install".'
    : 'Install GCC or Clang, as with "sudo apt install gcc", "sudo dnf install gcc" or "module load gcc", or name one in CC.';

/** One at a time, so that the job keeps the other cores. */
let queue: Promise<unknown> = Promise.resolve();

const toolchain: Toolchain = {
  print: (unit) => printModule(unit, vectorBits()),
  load,
  cached: (source) => readEntry(keyOf(source)),
  buildNow(source) {
    const key = keyOf(source);
    const cached = readEntry(key);
    if (cached) return cached;
    const binary = compileNow(findCompiler() ?? 'cc', source);
    writeEntry(key, binary);
    return binary;
  },
  build(source) {
    const binary = queue.then(async () => {
      const key = keyOf(source);
      const cached = readEntry(key);
      const compiler = cached ? undefined : findCompiler();
      const made = compiler ? await compile(compiler, source).catch(() => undefined) : undefined;
      if (made) writeEntry(key, made);
      return cached ?? made;
    });
    queue = binary;
    return binary;
  },
  lack() {
    const { CC } = process.env;
    const reason = CC?.trim()
      ? `CC is ${JSON.stringify(CC)}, and there is no such program.`
      : 'It needs a C compiler, and none was found.';
    return findCompiler() ? undefined : { reason, mend: INSTALL };
  },
};

/** Where the C that the kernel writes is known to fit. */
export const nativeToolchain: Toolchain | undefined =
  process.platform !== 'win32' && ['x64', 'arm64'].includes(process.arch) ? toolchain : undefined;

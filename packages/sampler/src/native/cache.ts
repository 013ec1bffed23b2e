/** Compiled code on disk. It will be run, so only what this user wrote, whole and for this key, is taken. */
import {
  closeSync,
  constants,
  fstatSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { lazy } from '../kernel/heap.ts';

// Loaded only here, so that a short run starts sooner.
const crypto = lazy((): typeof import('node:crypto') => createRequire(import.meta.url)('node:crypto'));

export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = crypto().createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

const DIGEST_LENGTH = 64;
export const MOST_BYTES = 32 * 2 ** 20;
/** A scratch file of this age has lost its process. */
const STALE_MILLISECONDS = 3_600_000;

const isOwn = ({ uid, mode }: Stats): boolean => uid === process.geteuid?.() && !(mode & 0o022);

/** Undefined if it cannot be made, or if others could write to it. */
function cacheFolder(): string | undefined {
  try {
    const { BETAPROOF_CACHE: given, XDG_CACHE_HOME: caches = '' } = process.env;
    const top = given
      ? resolve(given)
      : join(isAbsolute(caches) ? caches : join(homedir(), '.cache'), 'betaproof');
    const folder = join(top, 'native');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return isOwn(statSync(folder)) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** The name of a file to be made, in a new private folder. */
export function scratchFile(parent = cacheFolder() ?? tmpdir()): string {
  try {
    return join(mkdtempSync(join(parent, 'betaproof-')), 'module.node');
  } catch (error) {
    if (parent === tmpdir()) throw error;
    return scratchFile(tmpdir());
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A network disk keeps a file that is loaded. A later sweep takes it.
  }
}

export const discard = (scratch: string): void => remove(dirname(scratch));

/** An entry is a digest of its key and its binary, and then the binary. */
export function readEntry(key: string): Uint8Array | undefined {
  const folder = cacheFolder();
  if (!folder) return undefined;
  let file: number | undefined;
  try {
    file = openSync(join(folder, key), constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    const stats = fstatSync(file);
    if (!stats.isFile() || !isOwn(stats)) return undefined;
    const entry = readFileSync(file);
    const binary = entry.subarray(DIGEST_LENGTH);
    if (entry.toString('latin1', 0, DIGEST_LENGTH) !== digestOf(key, binary)) return undefined;
    touch(file);
    return binary;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function touch(file: number): void {
  try {
    futimesSync(file, new Date(), new Date());
  } catch {
    // On a read-only disk nothing is swept either.
  }
}

/** Drops the entries that were used longest ago, beyond the bound. Files that are not ours stay. */
function sweep(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats =
      /^([\da-f]{64}|betaproof-\w{6})$/.test(name) &&
      lstatSync(join(folder, name), { throwIfNoEntry: false });
    return stats ? [{ path: join(folder, name), stats }] : [];
  });
  let total = 0;
  for (const { path, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    const isEntry = basename(path).length === DIGEST_LENGTH;
    if (isEntry) total += stats.size;
    if (isEntry ? total > MOST_BYTES : Date.now() - stats.mtimeMs > STALE_MILLISECONDS) remove(path);
  }
}

/** An entry appears whole or not at all, so any number of processes and machines can share the folder. */
export function writeEntry(key: string, binary: Uint8Array): void {
  const folder = cacheFolder();
  if (!folder) return;
  let scratch: string | undefined;
  try {
    scratch = scratchFile(folder);
    writeFileSync(scratch, Buffer.concat([Buffer.from(digestOf(key, binary)), binary]), { mode: 0o600 });
    const entry = join(folder, key);
    if (lstatSync(entry, { throwIfNoEntry: false })?.isDirectory()) remove(entry);
    renameSync(scratch, entry);
    sweep(folder);
  } catch {
    // With a full disk, it is compiled again next time.
  } finally {
    if (scratch) discard(scratch);
  }
}

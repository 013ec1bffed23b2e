import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import type { SetOptions } from '@betaproof/analysis';
import { refuse, unlessRefused } from '@betaproof/core';
import { refuseFile, writeAtomically } from '../files.ts';
import { differenceOf, type Identity } from '../identity.ts';
import { digest } from '../stored.ts';
import { arraySize, checkSlurm, clustersInEnvironment } from './commands.ts';
import { FILES, FOLDERS, type Job, readJob, requestOf, type TaskRequest, writeJob } from './job.ts';
import { type Note, ownProgram, readScript, withOwnProgram, withRequest } from './request.ts';
import { mergeScript, shardScript } from './script.ts';

/** A run as it stood when it was submitted. Later edits to its files change nothing. */
export interface Snapshot {
  file: string;
  text: string;
  /** The content of `FILES.tables`. */
  tables?: string;
  identity: Identity;
  /** The flags that decide the result, by their names on the command line. */
  flags: Record<string, string | number | boolean | undefined>;
}

export interface JobOptions extends TaskRequest, SetOptions {
  /** The number of shards. */
  slurm?: number;
  out?: string;
  workers?: number;
  /** Nothing will be submitted, so Slurm need not be at hand. */
  printScript?: boolean;
}

const shortDigest = (value: unknown): string => Buffer.from(digest(value), 'base64url').toString('hex', 0, 4);

const withoutEngine = (flags: readonly string[]): string =>
  JSON.stringify(flags.filter((word, i) => word !== '--engine' && flags[i - 1] !== '--engine'));

/** The job that is in a folder already. It must be this one. */
function earlierJob(folder: string, job: Job): Job | undefined {
  try {
    if (!existsSync(folder) || !readdirSync(folder).length) return undefined;
  } catch (error) {
    refuseFile(folder, error);
  }
  const mend = 'Name a new folder with --out.';
  if (!existsSync(join(folder, FILES.job)))
    refuse([], 'This folder holds other files.', mend, { file: folder });
  const earlier = readJob(folder);
  const difference =
    differenceOf(earlier.identity, job.identity) ??
    (earlier.shards !== job.shards && `--slurm ${earlier.shards}`);
  if (difference)
    refuse([], `This folder holds a job that was made with ${difference}.`, mend, { file: folder });
  return earlier;
}

/** The folder of a run that was given none. Another version has named its folder for the same run differently. */
function folderFor(model: string, identity: Identity, shards: number): string {
  const own = `${model}-${shortDigest([identity, shards])}.slurm`;
  const holdsThisRun = (name: string): boolean => {
    const job = name.startsWith(`${model}-`) && name.endsWith('.slurm') && unlessRefused(() => readJob(name));
    return !!job && job.shards === shards && !differenceOf(job.identity, identity);
  };
  return existsSync(own) ? own : (readdirSync('.').find(holdsThisRun) ?? own);
}

/** Writes a job's folder. The same command finds the same folder again, with the work that is in it. */
export async function prepareJob(
  { file, text, tables, identity, flags: given }: Snapshot,
  flags: JobOptions,
  note: Note,
): Promise<{ job: Job; folder: string; script: string }> {
  const shards = flags.slurm as number;
  const folder = flags.out || folderFor(file === '-' ? 'model' : parse(file).name, identity, shards);
  const job: Job = {
    name: `betaproof-${shortDigest([identity, shards, resolve(folder)])}`,
    folder: resolve(folder),
    identity,
    shards,
    program: ownProgram(),
    flags: [
      ...Object.entries(given).flatMap(([name, value]) =>
        value === undefined ? [] : value === true ? [`--${name}`] : [`--${name}`, `${value}`],
      ),
      ...Object.entries(flags.set ?? {}).flatMap(([name, value]) => ['--set', `${name}=${value}`]),
    ],
    workers: flags.workers,
    modelFolder: identity.outside && resolve(dirname(file)),
    request: requestOf(flags),
    requestInScripts: true,
  };
  let earlier = earlierJob(folder, job);
  // Earlier versions named the engine in any case. That is no reason to write a script anew.
  if (earlier && given.engine === undefined && withoutEngine(earlier.flags) === withoutEngine(job.flags))
    job.flags = earlier.flags;
  // Its tasks may still be in the queue under that name.
  if (earlier?.folder === job.folder) job.name = earlier.name;
  job.cluster = earlier?.cluster;
  const size = await arraySize(job.cluster ?? clustersInEnvironment());
  // Without Slurm at hand, this ends it before anything is written.
  if (!flags.printScript) await checkSlurm();
  if (earlier) {
    withOwnProgram(withRequest({ ...earlier, folder: job.folder }, job.request, job.request, note));
    earlier = { ...earlier, program: job.program };
  }

  try {
    mkdirSync(folder, { recursive: true });
    writeJob(job);
    for (const name of FOLDERS) mkdirSync(join(folder, name), { recursive: true });
  } catch (error) {
    refuseFile(folder, error);
  }
  writeAtomically(join(folder, FILES.model), text);
  if (tables) writeAtomically(join(folder, FILES.tables), tables);
  for (const [name, scriptOf] of [
    [FILES.shardScript, shardScript],
    [FILES.mergeScript, mergeScript],
  ] as const) {
    const path = join(folder, name);
    if (earlier && existsSync(path)) {
      // A user's edits to a script stay, unless what it runs has changed.
      const was = scriptOf({ ...earlier, request: job.request }, size);
      if (was === scriptOf(job, size)) continue;
      if (readScript(job, name) !== was) {
        writeAtomically(`${path}.old`, readScript(job, name));
        note(`The command has changed, so ${name} is written anew. Any edits of yours are in ${path}.old.`);
      }
    }
    writeAtomically(path, scriptOf(job, size));
  }

  return { job, folder, script: readScript(job, FILES.shardScript) };
}

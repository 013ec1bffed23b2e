import { closeSync, lstatSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { refuseFile } from '@betaproof/jobs/files';

/** Text that is too long to hold. */
export interface Stream {
  /** Settles once the text is on its way, so that a slow reader holds the writer back. */
  write(text: string): unknown;
  finish(): void;
  /** Leaves what was there before, unless it is finished. */
  abandon(): void;
}

/** Writes to a file, which takes its name only when it is finished, or to standard output for `-`. */
export function openStream(file: string): Stream {
  if (file === '-')
    return {
      write: (text) => new Promise((done) => process.stdout.write(text, done)),
      finish() {},
      abandon() {},
    };

  // Renaming would replace a device or a link, where the user means to write through it.
  const isDirect = lstatSync(file, { throwIfNoEntry: false })?.isFile() === false;
  const target = isDirect ? file : `${file}.${process.pid}.tmp`;
  let descriptor: number | undefined;
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      refuseFile(file, error);
    }
  }
  function close(): void {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  }
  function abandon(): void {
    close();
    if (!isDirect) rmSync(target, { force: true });
  }
  // A second Ctrl-C ends the process at once.
  process.on('exit', abandon);
  return {
    write: (text) =>
      attempt(() => {
        descriptor ??= openSync(target, 'w');
        writeFileSync(descriptor, text);
      }),
    finish: () =>
      attempt(() => {
        close();
        if (!isDirect) renameSync(target, file);
      }),
    abandon,
  };
}

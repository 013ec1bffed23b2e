import { rmSync } from 'node:fs';
import { formatCount, refuse } from '@betaproof/core';
import { runChunks, type Steering, tallyOf } from '@betaproof/sampler';
import type { Journal } from '@betaproof/solvers';
import { differenceOf, type Edition, editionsInWords, isSameEdition } from '../identity.ts';
import { digest } from '../stored.ts';
import { type Head, readCheckpoint, removeLeftovers, type Saved, type SavedPrefix } from './file.ts';
import { type Entries, entriesOf, firstAnswers, journalOf, workIn } from './journal.ts';
import { createSaver, type Saver } from './saver.ts';
import { takeOver, usableLedger, type Wanted } from './takeover.ts';

export interface CheckpointOptions {
  /** A file that keeps the work as it is done. The same call goes on from it, to the very same result. */
  checkpoint?: string;
  /** Is told at once what the checkpoint holds, and of any trouble with it. Without it, warnings go into the result. */
  onNotice?(message: string, isWarning: boolean): void;
}

interface Messages {
  note(message: string): void;
  warn(message: string): void;
}

/** The work of one run, in memory and in its file. */
export interface Checkpoint extends Required<Omit<Steering, 'part'>> {
  ledger: Head['ledger'];
  entries: Entries;
  /** For a solver. */
  journal?: Journal;
  /** The other editions that have drawn a part of the work. */
  earlier: readonly Edition[];
  /** Says what share of the work is done, for `betaproof slurm status`. */
  reach(share: number): void;
}

function announce({ head, entries }: Saved, wanted: Wanted, file: string, { note, warn }: Messages): void {
  const samples = Object.values(head.ledger).reduce((sum, prefix) => sum + tallyOf(prefix).samples, 0);
  const count = workIn(entries);
  const kept = [
    ...(samples ? [`${formatCount(samples)} samples`] : []),
    ...(count ? [`${formatCount(count)} ${head.identity.outside ? 'evaluations' : 'designs'}`] : []),
  ];
  if (!kept.length) return;
  note(`Resuming from ${file}, which has ${kept.join(' and ')}.`);
  if (head.script !== wanted.script)
    warn(
      `The solver's script has changed since ${file} was begun, or one of its inputs has. Its earlier answers are kept: delete the checkpoint if they no longer hold.`,
    );
}

function checkpointOf(
  file: string,
  { head, entries: texts }: Saved,
  saver: Saver,
  hasNewGoal: boolean,
): Checkpoint {
  const { identity, ledger, earlier = [] } = head;
  const entries = entriesOf(texts, saver, earlier.length > 0);
  return {
    ledger,
    entries,
    earlier,
    journal: identity.outside && {
      ...journalOf(entries),
      known: () => firstAnswers(texts, head.known ?? 0),
      isFirstRelease: earlier.some(({ version }) => version === '0.1.0'),
    },
    reach(share) {
      head.done = share;
      saver.changed();
    },
    isThorough: earlier.some(({ version }) => ['0.1.0', '0.2.0'].includes(version)),
    recall: (key) => (earlier.length ? ledger[key]?.recipe : undefined),
    adopt(prefix: SavedPrefix, recipe, cutInto) {
      let { size } = recipe.chunk;
      const isBegun = tallyOf(prefix).samples > 0;
      if (isBegun && !earlier.length && prefix.plan !== digest(cutInto(size).plan)) {
        const reason =
          'This checkpoint was made with another budget, under which the pilot run came out differently.';
        if (hasNewGoal)
          refuse([], reason, 'Give the command that made it, or name another checkpoint.', { file });
        earlier.push({ version: identity.version, stream: identity.stream });
      }
      if ((isBegun || prefix.recipe) && earlier.length) size = takeOver(prefix, size, cutInto);
      prefix.plan = digest(cutInto(size).plan);
      prefix.recipe = { ...recipe, chunk: { ...recipe.chunk, size } };
      saver.changed();
      // A solver's answers are written as they come, and another version needs the recipe to use them.
      if (identity.outside) saver.saveNow();
      return size;
    },
    async extend(schedule, prefix) {
      entries.watch(Boolean(identity.outside && identity.samples));
      function onChunk(): void {
        schedule.onChunk();
        entries.counted();
        if (identity.command === 'run' && identity.samples)
          head.done = prefix.tally.samples / schedule.layout.total;
        saver.changed();
      }
      function onBatch(): void {
        saver.saveIfDue();
        schedule.onBatch();
      }
      await runChunks({ ...schedule, onChunk, onBatch }, prefix).finally(() => entries.watch(false));
    },
  };
}

/** Gives `work` what the checkpoint holds, and saves what it adds. A file that is refused is never written. */
export async function withCheckpoint<T extends { warnings: string[]; interrupted?: true }>(
  { checkpoint: file, onNotice }: CheckpointOptions,
  wanted: Wanted,
  work: (checkpoint: Checkpoint) => Promise<T>,
): Promise<T> {
  if (typeof file !== 'string' || !file || file === '-')
    refuse(['--checkpoint'], 'It needs the name of a file.', 'Give one such as run.checkpoint.');
  const warnings: string[] = [];
  const messages: Messages = {
    note: (message) => onNotice?.(message, false),
    warn: (message) => (onNotice ? onNotice(message, true) : warnings.push(message)),
  };
  const found = readCheckpoint(file);
  const last: Head = found?.head ?? { ...wanted, ledger: {} };
  const { version, stream } = last.identity;
  const isUpgrade = !isSameEdition(last.identity, wanted.identity);
  const earlier = [...(last.earlier ?? []), ...(isUpgrade ? [{ version, stream }] : [])];
  const ledger = usableLedger(last, wanted, earlier.length > 0, file);
  const hasNewGoal = differenceOf(last.identity, wanted.identity) !== undefined;
  if (found) announce(found, wanted, file, messages);
  if (isUpgrade && last.result && !hasNewGoal) {
    warnings.push(
      `${file} was finished with ${editionsInWords([last.identity])}. This is the result that it holds.`,
    );
    return { ...last.result, warnings: [...last.result.warnings, ...warnings] } as T;
  }

  const entries = found?.entries ?? new Map<string, string>();
  const head: Head = {
    ...wanted,
    script: workIn(entries) ? last.script : wanted.script,
    done: last.done,
    earlier,
    // The same run comes to the same points again. Any other would pass the saved ones by.
    known: wanted.identity.outside && (isUpgrade || hasNewGoal) ? workIn(entries) : last.known,
    ledger,
  };
  const saver = createSaver(file, { head, entries }, messages.warn);
  if (found) removeLeftovers(file);
  else saver.begin();

  async function finish(): Promise<T> {
    const result = await work(checkpointOf(file as string, { head, entries }, saver, hasNewGoal));
    if (wanted.identity.command === 'run' && !wanted.shard && !result.interrupted) {
      head.result = result;
      saver.changed();
    }
    return result;
  }
  try {
    const result = await finish().finally(saver.end);
    if (earlier.length)
      warnings.push(
        `${file} was begun with ${editionsInWords(earlier)}. Its work is kept, and any further samples are independent of it. The result may differ by chance from that of a fresh run.`,
      );
    return { ...result, warnings: [...result.warnings, ...warnings] };
  } catch (error) {
    // An empty checkpoint would only stand in the way of the mended command.
    const isEmpty = !workIn(entries) && Object.values(ledger).every((prefix) => !tallyOf(prefix).samples);
    if (!found && isEmpty) rmSync(file, { force: true });
    throw error;
  }
}

import type { Model } from '@betaproof/core';
import type { ComponentType } from 'preact';
import type { Change } from './model/edit.ts';

/**
 * A tab beside the model. Each folder of src/views exports one as `view` from its view.ts, which loads
 * with the page and so imports nothing heavy. A worker.ts beside it is bundled for `workerOf(FOLDER)`.
 */
export interface View {
  title: string;
  /** Its place among the tabs. */
  order: number;
  load(): Promise<{ Panel: ComponentType }>;
  /** The endings of the files that it takes, such as `.csv`. They reach it through `useFiles`. */
  accepts?: readonly string[];
  /** Whether the model gives it a use for such files. Left out, it always has one. */
  needsFiles?(model: Model): boolean;
  /** The changes that write those files' content into the model. It rejects if one cannot be read. */
  inline?(): Promise<Change[]>;
  /** Its settings hold what the user has typed or pasted, so Back leaves them as they are. */
  holdsWork?: boolean;
  /** Whether a model that has just been opened is best seen here. */
  suits?(model: Model): boolean;
}

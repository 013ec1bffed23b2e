// Reads and edits the model's text. A large model takes too long to parse on the page's own thread.
import type { RunResult } from '@betaproof/analysis';
import { expose } from 'comlink';
import { type Change, edited } from '../model/edit.ts';
import { outlineOf, valueOfCell } from '../model/outline.ts';
import { renaming } from '../model/rename.ts';

/** `cell` is text that the user typed, in place of a `value`. */
export type CellChange = Change & { cell?: string };

const scribe = {
  outlineOf,
  renaming,
  /** The model of a saved result, with the values that its run had set. */
  modelOfResult({ model = {}, set = {} }: Partial<Pick<RunResult, 'model' | 'set'>>): string {
    const isFree = ([name]: [string, unknown]): boolean => !Object.hasOwn(set, name);
    const { variables = {}, constants, correlations } = model;
    const whole = {
      ...model,
      ...(Object.keys(set).length > 0 && {
        constants: { ...constants, ...set },
        variables: Object.fromEntries(Object.entries(variables).filter(isFree)),
        correlations: correlations?.filter(([a, b]) => !Object.hasOwn(set, a) && !Object.hasOwn(set, b)),
      }),
    };
    return edited(
      '',
      Object.entries(whole).map(([key, value]) => ({ path: [key], value })),
    );
  },
  /** The new text also goes to `copyTo`. */
  edit(text: string, changes: readonly CellChange[], copyTo?: MessagePort): string {
    try {
      const after = edited(
        text,
        changes.map((change) =>
          change.cell === undefined ? change : { ...change, value: valueOfCell(change.cell) },
        ),
      );
      copyTo?.postMessage(after);
      return after;
    } finally {
      copyTo?.close();
    }
  },
  /** The title and the description of each text, as far as it can be read. */
  headingsOf: (texts: readonly string[]): { title?: string; description?: string }[] =>
    texts.map((text) => {
      const { title, description } = outlineOf(text)?.fields ?? {};
      return { title, description };
    }),
};
export type Scribe = typeof scribe;
expose(scribe);

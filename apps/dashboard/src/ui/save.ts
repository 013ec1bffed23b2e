import type { ResultDocument } from '@betaproof/report';
import { signal } from '@preact/signals';
import { withLabels } from '../state/labels.ts';
import { fileName, modelText } from '../state/model.ts';
import { complain } from '../state/notices.ts';
import { workerOf } from '../workers/client.ts';
import type { Painter } from '../workers/painter.worker.ts';
import type { Tabulator } from '../workers/tabulator.worker.ts';

const tabulator = workerOf<Tabulator>('tabulator');
export const painter = workerOf<Painter>('painter');

export function saveFile(name: string, content: BlobPart, type = 'text/plain'): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The file that a view is about, where that is not the model's. */
export const subject = signal<string | undefined>(undefined);

/** A file name from the model's: `beam.yaml` and "Limit state" give `beam-limit-state.svg`. */
export function nameFor(what: string, ending: string): string {
  const words = what.toLowerCase().match(/[\p{L}\p{Nd}]+/gu) ?? [];
  return `${[(subject.value ?? fileName.value).replace(/\.[^.]*$/, ''), ...words].join('-').slice(0, 120)}.${ending}`;
}

export const saveJson = (what: string, value: unknown): void =>
  saveFile(nameFor(what, 'json'), `${JSON.stringify(value, null, 2)}\n`, 'application/json');

/** Saves a self-contained HTML report. It holds the current model's text, unless it is given another. */
export function saveReport(report: ResultDocument, of = ''): Promise<void> {
  const own = { modelText: modelText.value, ...withLabels(report) };
  return tabulator
    .call((remote) => remote.withInputs(own))
    .then((whole) => painter.call((remote) => remote.htmlOf(whole)))
    .then((html) => saveFile(nameFor(`${of} report`, 'html'), html, 'text/html'), complain);
}

import type { ResultDocument, Section } from '@betaproof/report';
import { type Labels, relabelled } from '@betaproof/report/charts';
import { computed } from '@preact/signals';
import { fileName } from './model.ts';
import { kept } from './storage.ts';

const byModel = kept<Record<string, Labels>>('chart-labels', {}, 'browser');
const NONE: Labels = {};

/** The user's own words for this model's charts. One that is changed holds in all of them. */
export const labels = computed(() =>
  Object.hasOwn(byModel.value, fileName.value) ? byModel.value[fileName.value] : NONE,
);

export function setLabel(own: string, text: string): void {
  const others = Object.entries(labels.value).filter(([key]) => key !== own);
  const next = Object.fromEntries(text === own ? others : [...others, [own, text]]);
  byModel.value = { ...byModel.value, [fileName.value]: next };
}

/** Takes the labels of a link, but for those that the user has changed here. */
export function adoptLabels(given: unknown): void {
  const words = Object.entries(Object(given)).filter(([, text]) => typeof text === 'string');
  if (!words.length) return;
  const next = { ...(Object.fromEntries(words) as Labels), ...labels.value };
  byModel.value = { ...byModel.value, [fileName.value]: next };
}

export function withLabels(document: ResultDocument): ResultDocument {
  const change = (section: Section): Section => ({
    ...section,
    charts: section.charts?.map((chart) => relabelled(chart, labels.value)),
  });
  const parts = Object.entries(document.parts).map(([name, part]) => [name, [part].flat().map(change)]);
  return { ...document, parts: Object.fromEntries(parts) };
}

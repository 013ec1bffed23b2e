// The series that the user has hidden. They are a setting of the view, and so go with links and with Back.
import { fileName } from './model.ts';
import { kept } from './storage.ts';
import { currentView, views } from './views.ts';

/** By the chart's title, for the model of that file. */
type Hidden = { file?: string; series?: Record<string, string[]> };

const byView = Object.fromEntries(views.map(({ name }) => [name, kept<Hidden>(`${name}.hidden`, {})]));
const NONE: readonly string[] = [];

function inView(): Hidden['series'] {
  const { file, series } = byView[currentView.value.name].value;
  return file === fileName.value ? series : undefined;
}

export function hiddenIn(chart: string): readonly string[] {
  const names = inView()?.[chart];
  return Array.isArray(names) ? names : NONE;
}

export function hide(chart: string, names: string[]): void {
  byView[currentView.value.name].value = { file: fileName.value, series: { ...inView(), [chart]: names } };
}

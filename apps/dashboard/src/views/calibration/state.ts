import type { CurveLayout, Factors, ObjectiveSurface } from '@betaproof/calibration';
import type { Fault } from '@betaproof/core';
import type { KeptStudy } from '@betaproof/report/calibration';
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { proxy } from 'comlink';
import { fileName, openings } from '../../state/model.ts';
import { complain } from '../../state/notices.ts';
import { lastGood } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import { kept } from '../../state/storage.ts';
import { faultOf } from '../../workers/attempt.ts';
import { calibrator } from './calibrator.ts';
import { neededTables, refreshTables, tableFiles } from './tables.ts';
import type { Drawing, Overview } from './worker.ts';

/** The result on show, and which opened model it is of. */
const shown = signal<{ opening: number; text: string; overview: Overview } | undefined>(undefined);
export const overview = computed(() =>
  shown.value?.opening === openings.value ? shown.value.overview : undefined,
);
/** The text that it was solved for. */
export const solvedText = computed(() => shown.value?.text);
export const problem = signal<Fault | undefined>(undefined);
/** What the worker is doing, while it solves the study. */
export const progress = signal<string | undefined>(undefined);
/** The model has changed since the result on show. */
export const outdated = signal(false);

const tried = kept<{ of?: string; factors?: Factors }>('calibration.sliders', {});
/** The model and the factors that it states. Sliders that were moved for others do not hold. */
const studyKey = computed(
  () => overview.value && JSON.stringify([fileName.value, overview.value.adjustable]),
);
/** The sliders, once they have left the result's own factors. */
export const sliders = computed(() => {
  const { of, factors } = tried.value;
  return of === studyKey.value && Object.values(factors ?? {}).every(Number.isFinite) ? factors : undefined;
});
/** The result of simulating the sliders' factors, until they are moved again. */
export const checked = signal<Overview | undefined>(undefined);
/** Another study, laid under this one. It outlasts the model that it is of. */
export const keptStudy = kept<KeptStudy | null>('kept-study', null);
const arranged = kept<{ file?: string; layout?: CurveLayout }>('calibration.layout', {});
/** The user's own, while it fits the study. */
export const layout = computed((): CurveLayout => {
  const { file, layout: own } = arranged.value;
  const { axes = {}, layout: usual = {} } = overview.value ?? {};
  const fits =
    own && file === fileName.value && Object.values(own).every((name) => !name || Object.hasOwn(axes, name));
  return fits ? own : usual;
});
export const drawing = signal<Drawing | undefined>(undefined);
const chosenPair = kept<string[]>('calibration.pair', []);
export const surface = signal<ObjectiveSurface | undefined>(undefined);

export const tunedFactors = computed(() =>
  Object.entries(overview.value?.optimisation?.bounds ?? {}).flatMap(([name, [lower, upper]]) =>
    lower < upper ? [name] : [],
  ),
);

/** The two factors that the objective is mapped over. */
export const pair = computed((): [string, string] | undefined => {
  const [own, tuned] = [chosenPair.value, tunedFactors.value];
  const [first, second] = own.length === 2 && own.every((name) => tuned.includes(name)) ? own : tuned;
  return second === undefined ? undefined : [first, second];
});

let busy = false;
let again = false;

/** One drawing at a time, and then the newest: dragging a slider must not build up a queue. */
async function redraw(): Promise<void> {
  again = true;
  if (busy) return;
  busy = true;
  try {
    while (again) {
      again = false;
      const of = overview.value;
      const { value, fault } = await calibrator.call((remote) =>
        remote.draw(layout.value, sliders.value, keptStudy.value ?? undefined),
      );
      if (of !== overview.value) continue;
      const cautions = [{ heading: 'These factors cannot be used', bullets: [`${fault?.reason}`] }];
      drawing.value = value ?? { factors: [], panels: [], cautions };
    }
  } finally {
    busy = false;
  }
}

export function moveSliders(factors: Factors | undefined): void {
  tried.value = factors ? { of: studyKey.value, factors } : {};
}

export function compareWith(study: KeptStudy | null): void {
  keptStudy.value = study;
  redraw().catch(complain);
}

/** Gives an axis a part in the charts. It gives up any other part. */
export function arrange(part: keyof CurveLayout, axis: string | undefined): void {
  const others = Object.entries(layout.value).map(([key, name]) => [key, name === axis ? undefined : name]);
  arranged.value = { file: fileName.value, layout: { ...Object.fromEntries(others), [part]: axis } };
}

effect(() => {
  if (arranged.value && tried.value && overview.value) untracked(redraw).catch(complain);
});
effect(() => {
  if (tried.value && overview.value) checked.value = undefined;
});

export function choosePair(factors: [string, string]): void {
  chosenPair.value = factors;
}

async function mapObjective(factors: [string, string] | undefined): Promise<void> {
  surface.value = undefined;
  const answer = factors && (await calibrator.call((remote) => remote.surface(factors)));
  if (pair.value === factors) surface.value = answer?.value;
}

effect(() => {
  const factors = pair.value;
  untracked(() => mapObjective(factors)).catch(complain);
});

function show(opening: number, text: string, result: Overview): void {
  // The sliders of a link or of a reload wait for the first result, and an edit puts them back.
  if (overview.value) moveSliders(undefined);
  else drawing.value = undefined;
  shown.value = { opening, text, overview: result };
  outdated.value = false;
}

let turn = 0;

export async function solve(simulation: { verify?: true; correct?: true } = {}): Promise<void> {
  const [own, opening, text] = [++turn, openings.value, lastGood.value?.text ?? ''];
  const { seed, cov, engine, workers } = settings.value;
  const simulates = simulation.verify || simulation.correct;
  const trial = simulates && !outdated.value ? sliders.value : undefined;
  const options = { tables: tableFiles(), ...(simulates && { ...simulation, seed, cov, engine, workers }) };
  const report = (message: string): void => {
    if (own === turn && progress.value !== undefined) progress.value = message;
  };
  progress.value = 'Working…';
  const { value, fault } = await calibrator
    .call((remote) => remote.solve(text, options, proxy(report), trial))
    .catch((error) => ({ fault: faultOf(error), value: undefined }));
  if (own !== turn) return;
  batch(() => {
    progress.value = undefined;
    problem.value = fault;
    if (value && !trial) return show(opening, text, value);
    if (value && trial === sliders.value) checked.value = value;
    // Solving gave up the map of the result that stays on show.
    if (overview.value && !surface.value) mapObjective(pair.value).catch(complain);
  });
}

let solvedFor: unknown[] = [];

/** Solves the study if the model or a table has changed since the last time. */
export function follow(): void {
  const inputs = [lastGood.value?.text, neededTables.value];
  if (inputs.every((input, i) => input === solvedFor[i])) return;
  solvedFor = inputs;
  outdated.value = true;
  refreshTables();
  solve();
}

export function stop(): void {
  calibrator.call((remote) => remote.stop()).catch(complain);
}

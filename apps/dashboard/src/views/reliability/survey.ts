import type { Plane, Space, Survey } from '@betaproof/analysis/survey';
import type { Model } from '@betaproof/core';
import type { Scale } from '@betaproof/report/charts';
import { computed, effect, type Signal, signal } from '@preact/signals';
import { isChanging, openings } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { kept, readStored, writeStored } from '../../state/storage.ts';
import { currentView } from '../../state/views.ts';
import { type Remote, workerOf } from '../../workers/client.ts';
import type { Request, Surveyor } from '../../workers/surveyor.worker.ts';
import { otherPin } from './pin.ts';
import { modelKey } from './simulation.ts';

/** Lets the new β reach the screen first. */
const PAUSE_MILLISECONDS = 90;

export const surveyor = workerOf<Surveyor>('surveyor');

// Storage of format 1 may have it under this key.
const earlierSpace = readStored<Space>('tab', 'space');
export const space = kept<Space>('reliability.space', 'physical');
if (earlierSpace) space.value = earlierSpace;
writeStored('tab', 'space', undefined);
/** By the chart's title, where the user has chosen. */
export const scales = kept<Record<string, Scale>>('reliability.scales', {});
export const chosenPair = kept<string[]>('reliability.pair', []);
export const chosenVariable = kept('reliability.variable', '');

const randomIn = (model: Model | undefined): string[] =>
  Object.entries(model?.variables ?? {}).flatMap(([name, { dist }]) =>
    dist === 'deterministic' ? [] : name,
  );
const isRandom = (name: string): boolean => randomIn(lastGood.value?.model).includes(name);
/** Empty for the variables that matter most, as it is where the choice was made for another model. */
export const pair = computed(() => (chosenPair.value.every(isRandom) ? chosenPair.value : []));
const variable = computed(() => (isRandom(chosenVariable.value) ? chosenVariable.value : ''));

export interface Pictures {
  /** The `modelKey` that they are of. */
  model: string;
  survey?: Survey;
  plane?: Plane;
  error?: string;
  /** The random variables of that model. */
  names: string[];
  /** The same pictures of the pinned model, for the same pair of variables. */
  pinned?: { of: string; survey: Survey; plane?: Plane };
}

export const pictures: Signal<Pictures | undefined> = signal(undefined);

effect(() => {
  if (openings.value) pictures.value = undefined;
});

let surveyed = '';

async function pinnedPictures(
  remote: Remote<Surveyor>,
  request: Request,
  plane: Plane | undefined,
): Promise<Pictures['pinned']> {
  const { text, result } = otherPin.value ?? {};
  if (!text) return undefined;
  const names = randomIn(result?.model);
  const axes = plane?.axes.map(({ name }) => name) ?? [];
  const own = {
    ...request,
    text,
    pair: axes,
    variable: names.includes(request.variable ?? '') ? request.variable : '',
  };
  const of = JSON.stringify(own);
  if (pictures.value?.pinned?.of === of) return pictures.value.pinned;
  const hasAxes = axes.length > 0 && axes.every((name) => names.includes(name));
  return { of, survey: await remote.survey(own), plane: hasAxes ? await remote.plane(own) : undefined };
}

async function refresh(): Promise<void> {
  const [model, names] = [modelKey.value, randomIn(lastGood.value?.model)];
  const request = {
    text: lastGood.value?.text ?? '',
    space: space.value,
    pair: pair.value,
    variable: variable.value,
  };
  const key = `${model} ${request.variable}`;
  const known = key === surveyed ? pictures.value?.survey : undefined;
  const made = await surveyor
    .latest(async (remote) => {
      const survey = known ?? (await remote.survey(request));
      const plane = await remote.plane(request);
      return { survey, plane, pinned: await pinnedPictures(remote, request, plane).catch(() => undefined) };
    }, 1000)
    .catch(({ message }: Error) => ({ error: message }));
  if (!made || model !== modelKey.value) return;
  surveyed = key;
  pictures.value = { model, names, ...made };
}

const wanted = computed(
  () =>
    currentView.value.name === 'reliability' &&
    modelKey.value &&
    [openings.value, modelKey.value, space.value, pair.value, variable.value, otherPin.value?.model].join(
      ' ',
    ),
);
let asked = '';
effect(() => {
  const key = wanted.value;
  if (key === asked) return undefined;
  asked = '';
  if (!key || (isChanging.value && !fault.value)) return undefined;
  const timer = setTimeout(
    () => {
      asked = key;
      refresh();
    },
    pictures.peek() ? PAUSE_MILLISECONDS : 0,
  );
  return () => clearTimeout(timer);
});

import { VERSION } from '@betaproof/core';
import type { Ledger, Progress } from '@betaproof/sampler';
import { computed, effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { analytical, isChanging, modelRead, simulatedAnswer } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { type Settings, settings } from '../../state/settings.ts';
import { kept, readStored, writeStored } from '../../state/storage.ts';
import { currentView } from '../../state/views.ts';
import { faultOf } from '../../workers/attempt.ts';
import { workerOf } from '../../workers/client.ts';
import type { Run } from './run.ts';
import type { Simulator } from './worker.ts';

/** Long enough for the next key to come first. */
const PAUSE_MILLISECONDS = 350;
const PROGRESS_MILLISECONDS = 150;
const STOP_MILLISECONDS = 3000;
const MOST_ENDED = 12;

const simulator = workerOf<Simulator>('reliability');

/** The same for texts that differ only in comments and layout, or in words that no number depends on. */
export const modelKey = computed(() => {
  const model = analytical.value && lastGood.value?.model;
  return model ? JSON.stringify({ ...model, title: undefined, description: undefined }) : '';
});

// Another version may draw other random numbers, so its ledger cannot be continued.
const stored = readStored<{ version: string; run: Run }>('tab', 'run');
const restored = stored?.version === VERSION ? stored.run : undefined;
export const lastRun = signal(
  restored?.phase === 'done' ? restored : restored && { ...restored, phase: 'stopped' as const },
);
addEventListener('pagehide', () => {
  if (!writeStored('tab', 'run', { version: VERSION, run: lastRun.value }))
    writeStored('tab', 'run', undefined);
});

export const runsByItself = kept('runs-by-itself', true);
/** The runs of earlier models, the newest first, for Undo and for a fault to come back to. */
const ended = signal<readonly Run[]>([]);
/** The run of the model that is shown. */
export const run = computed(() =>
  [lastRun.value, ...ended.value].find((one) => one?.model === modelKey.value),
);
export const isRunning = computed(() => run.value?.phase === 'running' || run.value?.phase === 'stopping');
const simulatedResult = computed(() => run.value?.result);
/** With the simulations once they have ended, and else the analytical answers alone. */
export const shownResult = computed(() => {
  const [own, simulated] = [analytical.value, simulatedResult.value];
  return own && simulated ? { ...simulated, model: own.model } : own;
});

effect(() => {
  simulatedAnswer.value = run.value?.result?.answer;
});

// The number of workers changes no result, though a bad one is a fault.
const isAsSet = computed(() => {
  const { settings: used, fault: refused } = run.value ?? {};
  const keys = Object.keys({ ...used, ...settings.value }) as (keyof Settings)[];
  return (
    used !== undefined &&
    keys.every((key) => (key === 'workers' && !refused) || Object.is(used[key], settings.value[key]))
  );
});
export const canContinue = computed(() => isAsSet.value && run.value?.phase === 'stopped');

let id = 0;

/** Starts a run. Given the stopped one, it goes on from there to the result that it would have had. */
export async function start(from?: Run): Promise<void> {
  await modelRead();
  const text = lastGood.value?.text;
  if (!text || !modelKey.value || fault.value || (from && from.model !== modelKey.value)) return;
  cancel();
  const earlier = lastRun.value;
  if (earlier?.phase === 'done' || earlier?.phase === 'stopped')
    ended.value = [earlier, ...ended.value.filter(({ model }) => model !== earlier.model)].slice(
      0,
      MOST_ENDED,
    );
  const order = { id: ++id, text, settings: settings.value, ledger: from?.ledger ?? {} };
  let state: Run = {
    model: modelKey.value,
    settings: order.settings,
    phase: 'running',
    progress: from?.progress ?? [],
    ledger: order.ledger,
    isContinued: Boolean(from?.progress.length),
  };
  lastRun.value = state;

  let [shownAt, isOver] = [0, false];
  function onProgress(progress: Progress, ledger: Ledger): void {
    if (order.id !== id || isOver) return;
    state = {
      ...state,
      ledger,
      progress: [...state.progress.filter(({ method }) => method !== progress.method), progress],
    };
    if (progress.eta !== 0 && performance.now() - shownAt < PROGRESS_MILLISECONDS) return;
    shownAt = performance.now();
    lastRun.value = { ...state, phase: lastRun.value?.phase ?? 'running', resumes: lastRun.value?.resumes };
  }
  const outcome = await simulator
    .latest((remote) => remote.simulate(order, proxy(onProgress)), 1000)
    .catch((error) => ({ fault: faultOf(error), value: undefined, ledger: state.ledger }));
  isOver = true;
  if (!outcome || order.id !== id) return;
  // A worker that would not stop has been ended, which is no fault.
  const wasCut = lastRun.value?.phase === 'stopping' && !outcome.value;
  const phase = wasCut || outcome.value?.interrupted ? 'stopped' : 'done';
  const resumes = phase === 'stopped' && lastRun.value?.resumes;
  lastRun.value = {
    ...state,
    phase,
    resumes,
    ledger: outcome.ledger,
    result: resumes ? undefined : outcome.value,
    fault: wasCut ? undefined : outcome.fault,
  };
}

function cancel(): void {
  const stopped = id;
  if (lastRun.peek()?.phase === 'running') simulator.call((remote) => remote.stop(stopped)).catch(() => {});
}

export function stop(resumes = false): void {
  const running = lastRun.peek();
  if (running?.phase !== 'running') return;
  cancel();
  lastRun.value = { ...running, phase: 'stopping', resumes };
  const stopped = id;
  setTimeout(() => {
    if (id === stopped && lastRun.value?.phase === 'stopping') simulator.close();
  }, STOP_MILLISECONDS);
}

// The new β gets the cores, and a model with a fault has no run.
effect(() => {
  if (isChanging.value) stop(true);
});

const isPaused = computed(() => canContinue.value && Boolean(run.value?.resumes));

let isFirst = true;
effect(() => {
  if (isChanging.value || !modelKey.value) return undefined;
  const isWanted =
    runsByItself.value && currentView.value.name === 'reliability' && settings.value && !isAsSet.value;
  if (!isWanted && !isPaused.value) return undefined;
  const timer = setTimeout(start, isFirst ? 0 : PAUSE_MILLISECONDS, isWanted ? undefined : run.peek());
  isFirst = false;
  return () => clearTimeout(timer);
});

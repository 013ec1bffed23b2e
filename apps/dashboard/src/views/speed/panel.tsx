import type { BenchmarkResult } from '@betaproof/analysis';
import { type Fault, METHOD_LABELS, type MethodName } from '@betaproof/core';
import { benchmarkParts } from '@betaproof/report';
import { speedChart, timingChart } from '@betaproof/report/charts';
import { effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { analytical, isChanging, modelRead } from '../../state/model.ts';
import { lastGood, fault as modelFault } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import { kept } from '../../state/storage.ts';
import { FaultNote, NumberField } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import { inFields } from '../../ui/flags.ts';
import { saveJson } from '../../ui/save.ts';
import { SaveButtons } from '../../ui/save-buttons.tsx';
import { SectionBlock, SectionBody } from '../../ui/section.tsx';
import { faultOf } from '../../workers/attempt.ts';
import { workerOf } from '../../workers/client.ts';
import { stop as stopSimulation } from '../reliability/simulation.ts';
import type { Meter } from './worker.ts';

const meter = workerOf<Meter>('speed');
const CORES = navigator.hardwareConcurrency || 1;

const chosen = kept<{ seconds?: number }>('speed', {});
const measured = signal<{ text: string; result?: BenchmarkResult; fault?: Fault } | undefined>(undefined);
/** What is being measured. */
const step = signal<string | undefined>(undefined);

async function measure(): Promise<void> {
  await modelRead();
  const text = lastGood.value?.text;
  if (!text || modelFault.value || step.value) return;
  // A simulation would take the cores that are being measured. It can be continued afterwards.
  stopSimulation();
  step.value = 'the engines';
  const onStep = (what: string): void => {
    step.value &&= what === 'auto' ? 'the automatic choice' : (METHOD_LABELS[what as MethodName] ?? what);
  };
  const options = {
    cov: settings.value.cov,
    seed: settings.value.seed,
    seconds: chosen.value.seconds ?? undefined,
  };
  const { value, fault } = await meter
    .call((remote) => remote.measure(text, options, proxy(onStep)))
    .catch((error) => ({ value: undefined, fault: faultOf(error) }));
  measured.value = { text, result: value, fault };
  step.value = undefined;
}

function stop(): void {
  if (step.peek()) meter.call((remote) => remote.stop()).catch(() => {});
}

effect(() => {
  if (isChanging.value) stop();
});

function Results({ result }: { result: BenchmarkResult }): JSX.Element {
  // No browser has the native engine, so its lack is no news.
  const parts = useMemo(() => benchmarkParts({ ...result, withoutNative: undefined }), [result]);
  const charts = useMemo(
    () => [timingChart(result), result.rates.length ? speedChart(result.rates) : undefined],
    [result],
  );
  return (
    <>
      <section class="block">
        <div class="block-head">
          <h2>Each method's time</h2>
          <SaveButtons what="speeds" saves={{ JSON: () => saveJson('speed', result) }} />
        </div>
        {result.interrupted && <p class="warning">It was stopped. This is what it had measured.</p>}
        <SectionBody section={parts.methods} label="Times" />
        <SectionBody section={parts.notes} />
      </section>
      <div class="figures">{charts.map((chart, k) => chart && <Figure key={k} chart={chart} />)}</div>
      <SectionBlock section={{ heading: 'Crude Monte Carlo on each engine', ...parts.speeds }} level="h2" />
    </>
  );
}

export function Panel(): JSX.Element {
  const { text, result, fault } = measured.value ?? {};
  const lack = modelFault.value
    ? 'Mend the fault in the model first.'
    : !analytical.value && 'This needs a model with a limit state.';
  useEffect(() => stop, []);
  return (
    <>
      <section class="block">
        <h2>How fast this browser solves the model</h2>
        <p>
          It times each simulation method to the target CoV, and crude Monte Carlo on each engine: SIMD is
          compiled to WebAssembly, and the reference is plain JavaScript. The browser reports {CORES} logical
          core{CORES > 1 && 's'}.
        </p>
        <div class="row controls">
          <button
            type="button"
            class="primary"
            disabled={Boolean(lack) && !step.value}
            onClick={step.value ? stop : measure}
          >
            {step.value ? 'Stop' : 'Measure'}
          </button>
          <NumberField
            label="Target CoV"
            placeholder="0.02"
            value={settings.value.cov}
            onChange={(cov) => {
              settings.value = { ...settings.value, cov, samples: undefined };
            }}
          />
          <NumberField
            label="Seconds for each"
            placeholder="2"
            value={chosen.value.seconds ?? undefined}
            onChange={(seconds) => {
              chosen.value = { seconds };
            }}
          />
          <span class="check" role="status">
            {step.value ? `Measuring ${step.value}…` : lack}
          </span>
        </div>
        <FaultNote fault={inFields(fault)} />
        {result && (text !== lastGood.value?.text || modelFault.value) && (
          <p class="warning">Stale: the model has changed since this was measured.</p>
        )}
      </section>
      {result && <Results result={result} />}
    </>
  );
}

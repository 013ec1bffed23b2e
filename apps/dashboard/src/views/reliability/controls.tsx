import { capitalised, METHOD_LABELS, SIMULATION_METHODS } from '@betaproof/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fault } from '../../state/reader.ts';
import { type Settings, settings } from '../../state/settings.ts';
import { Check, FaultNote, NumberField, type Option, SelectField } from '../../ui/fields.tsx';
import { inFields } from '../../ui/flags.ts';
import { canContinue, isRunning, run, runsByItself, start, stop } from './simulation.ts';
import { statusOf } from './words.ts';

const METHODS: Option<Settings['method']>[] = [
  ['auto', 'Automatic'],
  ['all', 'Compare all methods'],
  ...([...SIMULATION_METHODS, 'active'] as const).map(
    (method) => [method, capitalised(METHOD_LABELS[method])] as const,
  ),
];
const ENGINES: Option<Settings['engine']>[] = [
  ['simd', 'SIMD'],
  ['reference', 'Reference'],
];
const LABELS = {
  cov: 'Target CoV',
  samples: 'Fixed samples',
  maxSamples: 'Most samples',
  seed: 'Seed',
  workers: 'Workers',
};

function change(part: Partial<Settings>): void {
  settings.value = { ...settings.value, ...part };
}

function Status(): JSX.Element {
  const current = run.value;
  const idle = fault.value
    ? 'Nothing is simulated while the model has a fault.'
    : runsByItself.value
      ? 'About to simulate…'
      : 'Not simulated yet.';
  return (
    <>
      <p class="progress" data-phase={current?.phase ?? 'none'}>
        {current ? statusOf(current, settings.value.seed) : idle}
      </p>
      <FaultNote fault={inFields(current?.fault, { method: 'Simulation' })} />
    </>
  );
}

export function Controls(): JSX.Element {
  const { method, engine, samples, maxSamples, workers } = settings.value;
  const stated = [samples, maxSamples, workers, engine === 'simd' ? undefined : engine].filter(
    (value) => value !== undefined,
  ).length;
  const [isOpen, setOpen] = useState(stated > 0);
  const number = (
    key: keyof typeof LABELS,
    placeholder: string,
    size: number,
    clears?: Partial<Settings>,
  ): JSX.Element => (
    <NumberField
      label={LABELS[key]}
      value={settings.value[key]}
      {...{ placeholder, size }}
      onChange={(value) => change({ ...clears, [key]: value })}
    />
  );
  const disabled = Boolean(fault.value);
  return (
    <section class="block" aria-label="Simulation and its settings">
      <div class="row controls">
        {/* One button, so that the focus stays on it from start to stop. */}
        <button
          type="button"
          class="primary"
          disabled={disabled}
          onClick={() => (isRunning.value ? stop() : start(canContinue.value ? run.peek() : undefined))}
        >
          {isRunning.value ? 'Stop' : canContinue.value ? 'Continue' : 'Start'}
        </button>
        <SelectField
          label="Simulation"
          value={method}
          options={METHODS}
          onChange={(chosen) => change({ method: chosen })}
        />
        {number('cov', samples === undefined ? '0.02' : '', 4, { samples: undefined })}
        {number('seed', '1', 3)}
      </div>
      <Status />
      <div class="block-head">
        <Check
          label="Rerun on change"
          value={runsByItself.value}
          onChange={(value) => {
            runsByItself.value = value;
          }}
        />
        {canContinue.value && (
          <button type="button" disabled={disabled} onClick={() => start()}>
            Start over
          </button>
        )}
      </div>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>More settings{stated ? ` (${stated} set)` : ''}</summary>
        <div class="row">
          {number('samples', 'no', 7, { cov: undefined, maxSamples: undefined })}
          {number('maxSamples', samples === undefined ? '1e9' : '', 7, { samples: undefined })}
          {number('workers', `${navigator.hardwareConcurrency || 1}`, 3)}
          <SelectField
            label="Engine"
            value={engine}
            options={ENGINES}
            onChange={(chosen) => change({ engine: chosen })}
          />
        </div>
      </details>
    </section>
  );
}

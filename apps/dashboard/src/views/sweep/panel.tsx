import {
  ANALYTICAL_METHODS,
  capitalised,
  type Fault,
  METHOD_LABELS,
  type Model,
  SIMULATION_METHODS,
} from '@betaproof/core';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { complain } from '../../state/notices.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import {
  Check,
  FaultNote,
  Field,
  NumberField,
  type Option,
  SelectField,
  TextInput,
} from '../../ui/fields.tsx';
import { inFields } from '../../ui/flags.ts';
import { NoResult, StaleNote } from '../../ui/states.tsx';
import { type Choice, keysOf, listedValues, sweepable, usualFor } from './choice.ts';
import { Results } from './results.tsx';
import {
  cancel,
  choice,
  choose,
  chooseBy,
  chooseForModel,
  chooseOver,
  hasEnded,
  jobKey,
  problem,
  run,
  running,
  shown,
  stop,
} from './state.ts';
import './sweep.css';

const TYPING_MILLISECONDS = 350;

const METHODS: Option<Choice['method']>[] = [
  ['auto', 'Automatic'],
  ['none', 'Values only'],
  ...[...ANALYTICAL_METHODS, ...SIMULATION_METHODS, 'active' as const].map(
    (name) => [name, capitalised(METHOD_LABELS[name])] as const,
  ),
];

const FLAGS = { over: 'Range', by: 'Curves', target: 'Target β', cov: 'Target CoV', seed: 'Seed' };

const inOwnWords = (found: Fault | undefined): Fault | undefined =>
  found && `${found.path[0]}`.startsWith('--method')
    ? { ...found, path: ['Method'], mend: 'Choose another.' }
    : inFields(found, FLAGS);

interface NameProps {
  model: Model;
  /** Those of the name's list and of its parameter's. */
  labels: [string, string];
  value: string;
  /** The other swept name, which is no choice here. An empty name then is. */
  beside?: string;
  onChange(name: string): Promise<void>;
}

/** A constant or a variable, and for a variable what to sweep of it. */
function NameFields({ model, labels, value, beside, onChange }: NameProps): JSX.Element {
  const [owner] = value.split('.');
  const partsOf = (name: string): string[] =>
    keysOf(model, name)
      .map((key) => `${name}.${key}`)
      .filter((part) => part !== beside);
  const parts = partsOf(owner).map((part): Option<string> => [part, part.split('.')[1]]);
  const names = sweepable(model).filter((name) => name !== beside);
  const change = (name: string): void => void onChange(name).catch(complain);
  // Beside another name, it is the scatter that is usually in question.
  const firstOf = (name: string): string =>
    beside
      ? (partsOf(name).find((part) => part.endsWith('.cov')) ?? partsOf(name)[0] ?? name)
      : usualFor(model, name);
  return (
    <>
      <SelectField
        label={labels[0]}
        value={owner}
        options={beside ? [['', 'none'], ...names] : names}
        onChange={(name) => change(firstOf(name))}
      />
      {parts.length > 0 && (
        <SelectField
          label={labels[1]}
          value={value}
          options={[...parts, [owner, 'fixed value']]}
          onChange={change}
        />
      )}
    </>
  );
}

function Controls({ model, chosen }: { model: Model; chosen: Choice }): JSX.Element {
  const field = (
    label: string,
    key: 'from' | 'to' | 'count' | 'target',
    size: number,
    placeholder?: string,
  ): JSX.Element => (
    <NumberField
      {...{ label, size, placeholder }}
      value={chosen[key] ?? undefined}
      onChange={(value) => choose({ [key]: value })}
    />
  );
  const setting = (label: string, key: 'cov' | 'seed', placeholder: string): JSX.Element => (
    <NumberField
      {...{ label, placeholder }}
      size={4}
      value={settings.value[key]}
      onChange={(value) => {
        settings.value = { ...settings.value, [key]: value };
      }}
    />
  );
  const done = running.value;
  const { over, by } = chosen;
  const count = (chosen.count ?? 0) * (by ? listedValues(by.values).length : 1);
  const hasMargin = model.limit_state !== undefined;
  return (
    <section class="block" aria-label="What to sweep">
      <div class="row">
        <NameFields {...{ model }} labels={['Sweep', 'Parameter']} value={over} onChange={chooseOver} />
        {field('From', 'from', 6)}
        {field('To', 'to', 6)}
        {field('Values', 'count', 3)}
        <Check label="Log steps" value={chosen.log} onChange={(log) => choose({ log })} />
      </div>
      <div class="row">
        <NameFields
          {...{ model }}
          labels={['Curves by', 'Its parameter']}
          value={by?.name ?? ''}
          beside={over}
          onChange={chooseBy}
        />
        {by && (
          <Field label="A curve for each of">
            <TextInput
              value={by.values}
              size={16}
              invalid={listedValues(by.values).some(Number.isNaN)}
              onInput={(values) => choose({ by: { ...by, values } })}
            />
          </Field>
        )}
        {hasMargin && (
          <SelectField
            label="Method"
            value={chosen.method}
            options={METHODS}
            onChange={(method) => choose({ method })}
          />
        )}
        {hasMargin && chosen.method !== 'none' && (
          <>
            {field('Target β', 'target', 4, `${model.target_beta ?? 'none'}`)}
            {setting('Target CoV', 'cov', '0.02')}
            {setting('Seed', 'seed', '1')}
          </>
        )}
        <button
          type="button"
          class="primary"
          disabled={Boolean(fault.value)}
          onClick={done === undefined ? run : stop}
        >
          {done === undefined ? 'Run' : 'Stop'}
        </button>
      </div>
      {[over, by?.name].map(
        (name) =>
          name &&
          keysOf(model, name).length > 0 && (
            <p key={name} class="hint">
              {name} is a random variable. In each row it is fixed at the value.
            </p>
          ),
      )}
      <progress
        class="sweep-progress"
        aria-label="Rows done"
        hidden={done === undefined}
        max={count + 1}
        value={done ?? 0}
      />
      <FaultNote fault={inOwnWords(problem.value)} />
    </section>
  );
}

export function Panel(): JSX.Element {
  const [good, chosen, key, last] = [lastGood.value, choice.value, jobKey.value, shown.value];
  useEffect(() => void chooseForModel().catch(complain), [good, chosen]);
  useEffect(() => {
    if (last && last.key === key && hasEnded(last)) {
      cancel();
      problem.value = undefined;
      return;
    }
    const timer = setTimeout(run, TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [key, Boolean(fault.value)]);

  if (!good) return <NoResult />;
  if (!sweepable(good.model).length)
    return <p class="block hint">The model has no constant or variable to sweep.</p>;
  return (
    <>
      {chosen && <Controls model={good.model} chosen={chosen} />}
      {last && (fault.value || (problem.value && last.key !== key)) && (
        <StaleNote since={fault.value ? undefined : 'the last change'} />
      )}
      {!last && fault.value && <NoResult />}
      {chosen && last && (
        <div class={last.key === key && !fault.value ? 'sweep-results' : 'sweep-results stale'}>
          <Results swept={last} chosen={chosen} />
        </div>
      )}
    </>
  );
}

import type { JSX } from 'preact';
import { editModel } from '../state/model.ts';
import { Field, Select } from '../ui/fields.tsx';
import { Cell, FaultAt, removeWithUndo } from './cells.tsx';
import { Offer } from './group.tsx';
import type { Outline } from './outline.ts';

const KINDS: [key: string, label: string][] = [
  ['', 'keeps its value'],
  ['renews_every', 'renews at intervals'],
  ['renewal_rate', 'renews at random'],
  ['pulse_rate', 'in pulses'],
  ['correlation_time', 'changes smoothly'],
];

/** How one variable changes in time. */
export function ProcessCells({
  name,
  process = {},
}: Pick<Outline['variables'][number], 'name' | 'process'>): JSX.Element {
  const path = ['variables', name, 'process'];
  const kind = KINDS.find(([key]) => key in process)?.[0] ?? '';
  const keys = [...new Set([...Object.keys(process), ...(kind === 'pulse_rate' ? ['duration'] : [])])];
  return (
    <div class="entry-cells">
      <div class={keys.length > 1 ? undefined : 'double'}>
        <Field label="in time">
          <Select
            label={`Process of ${name}`}
            value={kind}
            options={KINDS}
            onChange={(key) => editModel({ path, value: key ? { [key]: 1 } : undefined })}
          />
        </Field>
      </div>
      {keys.map((key) => (
        <Field key={key} label={key}>
          <Cell
            path={[...path, key]}
            label={`${key} of ${name}`}
            value={process[key]}
            required={key === kind}
            placeholder={key === 'duration' ? '0' : undefined}
          />
        </Field>
      ))}
    </div>
  );
}

export function Time({ time, variables }: Outline): JSX.Element {
  const processes = variables
    .filter(({ process }) => process)
    .map(({ name }) => ['variables', name, 'process']);
  if (!time)
    return (
      <Offer label="Add time" text="Time" add={() => editModel({ path: ['time'], value: { horizon: 50 } })} />
    );
  const remove = (): unknown => removeWithUndo('time and its processes', ...processes, ['time']);
  return (
    <section class="group" aria-label="Time">
      <header>
        <h2>Time</h2>
        <button type="button" class="quiet" aria-label="Remove time" onClick={remove}>
          Remove
        </button>
      </header>
      <div class="entry-cells">
        <Field label="horizon">
          <Cell path={['time', 'horizon']} label="Horizon" value={time.horizon} required />
        </Field>
        <Field label="period">
          <Cell path={['time', 'period']} label="Period" value={time.period} placeholder="1" />
        </Field>
        <Field label="target β is for">
          <Select
            label="The target is for"
            value={time.target_for ?? 'horizon'}
            options={[
              ['horizon', 'the horizon'],
              ['period', 'each period'],
            ]}
            onChange={(value) => editModel({ path: ['time', 'target_for'], value })}
          />
        </Field>
      </div>
      <FaultAt path={['time']} />
    </section>
  );
}

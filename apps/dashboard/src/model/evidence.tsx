import type { JSX } from 'preact';
import { editModel } from '../state/model.ts';
import { Field, Select } from '../ui/fields.tsx';
import { Cell, FaultAt, RemoveButton } from './cells.tsx';
import { Group } from './group.tsx';
import type { Outline } from './outline.ts';

/** Each kind of entry: its name, its keys, and an entry to start from. */
const KINDS: Record<string, { label: string; keys: string[]; start(name: string): unknown }> = {
  holds: { label: 'Condition', keys: ['holds'], start: (name) => `${name} > quantile(${name}, 0.05)` },
  measured: {
    label: 'Measurement',
    keys: ['measured', 'of', 'sd'],
    start: (name) => ({ measured: `mean(${name})`, of: name, sd: `sd(${name})/2` }),
  },
  tests: { label: 'Tests', keys: ['tests', 'of'], start: (name) => ({ tests: [`mean(${name})`], of: name }) },
  likelihood: {
    label: 'Likelihood',
    keys: ['likelihood'],
    start: (name) => ({ likelihood: `Phi((${name} - mean(${name}))/sd(${name}))` }),
  },
  survived: { label: 'Survival', keys: ['survived'], start: () => ({ survived: 1 }) },
};

export function Evidence({ variables, given, time }: Outline): JSX.Element {
  const random = variables.filter(({ fields }) => fields.dist !== 'deterministic' && !fields.process);
  const first = (random.find(({ fields }) => fields.role === 'resistance') ?? random[0])?.name;
  // Only a variable with a random parameter can learn from tests of others.
  const tested = random.find(({ fields }) =>
    Object.values(fields).some((cell) => random.some(({ name }) => name === cell)),
  )?.name;
  function start(kind: string, index: number): void {
    const value = KINDS[kind].start((kind === 'tests' && tested) || first);
    // A block has room for a date.
    editModel({
      path: ['given', index],
      value: time && typeof value === 'string' ? { holds: value } : value,
    });
  }
  return (
    <Group
      title="Evidence"
      noun="piece of evidence"
      offer="Evidence"
      addLabel="Add evidence"
      rows={given}
      describe={(entry, index) => [Object.values(entry).join(' '), ['given', index]]}
      add={first ? () => start('holds', given.length) : undefined}
      show={(entry, index) => {
        const path = ['given', index];
        const kind = Object.keys(KINDS).find((key) => key in entry) ?? 'holds';
        const keys =
          '' in entry
            ? ['']
            : [
                ...new Set([
                  ...KINDS[kind].keys,
                  ...(time && kind !== 'survived' ? ['at'] : []),
                  ...Object.keys(entry),
                ]),
              ];
        return (
          <div>
            <div class="entry-line">
              <div class="entry-cells">
                <Field label="kind">
                  <Select
                    label={`Kind of evidence ${index + 1}`}
                    value={kind}
                    options={Object.entries(KINDS)
                      .filter(([key]) => time || key !== 'survived' || key === kind)
                      .map(([key, { label }]): [string, string] => [key, label])}
                    onChange={(chosen) => start(chosen, index)}
                  />
                </Field>
                {keys.map((key) => (
                  <div key={key} class={key === keys[0] ? 'double' : undefined}>
                    <Field label={key || 'holds'}>
                      <Cell
                        path={key ? [...path, key] : path}
                        label={`${key || 'holds'} of evidence ${index + 1}`}
                        value={entry[key]}
                        required={key !== 'at'}
                        wraps={key === keys[0]}
                      />
                    </Field>
                  </div>
                ))}
              </div>
              <RemoveButton what={`evidence ${index + 1}`} path={path} />
            </div>
            <FaultAt path={path} />
          </div>
        );
      }}
    />
  );
}

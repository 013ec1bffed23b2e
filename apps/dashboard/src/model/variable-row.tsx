import { FAMILY_NAMES, type FamilyName, familyKeys, ownKeys, PARAMETER_KEYS } from '@betaproof/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editModel, isStale, modelRead, outline } from '../state/model.ts';
import { complain } from '../state/notices.ts';
import { analyst, lastGood } from '../state/reader.ts';
import { Field, type Option, Select } from '../ui/fields.tsx';
import { Density } from './aids.tsx';
import { Cell, FaultAt, NameCell, removeWithUndo } from './cells.tsx';
import type { Outline } from './outline.ts';
import { LIST_OF, type Restatement } from './restate.ts';
import { ProcessCells } from './time.tsx';

const LAST_KEYS = ['nominal', 'fractile', 'bias'];
const LISTS = Object.values(LIST_OF);
const KEYS = [
  'median',
  ...PARAMETER_KEYS.filter((key) => !LAST_KEYS.includes(key)),
  ...LISTS,
  ...LAST_KEYS,
  'truncate',
  'present',
  'max_of',
  'unit',
  'description',
];
const ALWAYS_OFFERED = ['unit', 'description'];
const FORMS: Record<string, string> = {
  truncate: '[lo, hi]',
  points: '[[x, density], …]',
  values: '[[value, probability], …]',
  parts: '[{weight, dist, …}, …]',
  present: 'probability',
};
const FAMILIES = FAMILY_NAMES.map(
  (dist): Option<string> => (dist === 'deterministic' ? [dist, 'fixed'] : dist),
);
const ROLES: Option<string>[] = [['', 'none'], 'resistance', 'load'];

/** The other ways in which a family can be stated with no loss. */
function waysOf(dist: FamilyName): [way: 'own' | 'sd' | 'cov', text: string][] {
  if (dist === 'deterministic') return [];
  const own = ownKeys(dist).filter((key) => key !== 'shift' || dist.endsWith('3'));
  // Two moments fix only a symmetric triangle.
  const spreads = (['cov', 'sd'] as const).filter(
    (key) => dist !== 'triangular' && familyKeys(dist).includes(key),
  );
  return [
    ...spreads.map((key): ['sd' | 'cov', string] => [key, `mean, ${key}`]),
    ...(own.length ? [['own', own.join(', ')] as ['own', string]] : []),
  ];
}

export function VariableRow({ name, fields, process }: Outline['variables'][number]): JSX.Element {
  const [open, setOpen] = useState(false);
  const [focused, setFocused] = useState<string>();
  const path = ['variables', name];
  const dist = FAMILY_NAMES.find((family) => family === fields.dist);
  const offered = [
    ...(dist ? familyKeys(dist) : []),
    ...[LIST_OF[dist ?? '']].filter(Boolean),
    ...(dist === 'deterministic' ? [] : ['truncate', 'present', 'max_of']),
    ...ALWAYS_OFFERED,
  ];
  const keys = [...new Set([...KEYS, ...Object.keys(fields)])]
    .filter((key) => !['dist', 'role', 'gamma', 'process'].includes(key))
    .filter(
      (key) =>
        (open && offered.includes(key)) || (key !== 'description' && (key in fields || key === focused)),
    );

  async function restate(to: Restatement['to']): Promise<void> {
    await modelRead();
    // The values of an earlier text would undo what has been typed since.
    const text = 'way' in to && isStale.value ? '' : (lastGood.value?.text ?? '');
    await analyst
      .call((remote) => remote.restate(text, name, { fields, to }))
      .then((changes) => editModel(...changes), complain);
  }
  function remove(): void {
    const pairs = (outline.value?.correlations ?? []).flatMap((row, i) =>
      row.slice(0, 2).includes(name) ? [['correlations', i]] : [],
    );
    removeWithUndo(name, ...pairs.reverse(), path);
  }

  return (
    <fieldset class="variable" aria-label={`Variable ${name}`}>
      <div class="variable-line">
        <NameCell section="variables" name={name} />
        <Select
          label={`Distribution of ${name}`}
          data-path={JSON.stringify([...path, 'dist'])}
          value={fields.dist ?? ''}
          options={dist ? FAMILIES : [fields.dist ?? '', ...FAMILIES]}
          onChange={(chosen) => restate({ dist: chosen as FamilyName })}
        />
        <Select
          label={`Role of ${name}`}
          data-path={JSON.stringify([...path, 'role'])}
          value={fields.role ?? ''}
          options={ROLES}
          onChange={(role) => editModel({ path: [...path, 'role'], value: role || undefined })}
        />
        <Cell path={[...path, 'gamma']} label={`Partial factor gamma of ${name}`} value={fields.gamma} />
        <button
          type="button"
          class="quiet"
          aria-label={`More about ${name}`}
          title="More parameters"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? '▴' : '▾'}
        </button>
      </div>
      {fields.description && !open && <p class="hint">{fields.description}</p>}
      <div class="parameters">
        {keys.map((key) => (
          <div
            key={key}
            class={
              LISTS.includes(key) || key === 'description' || key === 'from'
                ? 'whole'
                : (fields[key] ?? '').length > 6
                  ? 'double'
                  : undefined
            }
          >
            <Field label={key}>
              <Cell
                path={[...path, key]}
                label={`${key} of ${name}`}
                value={fields[key]}
                words={key === 'unit' || key === 'description'}
                placeholder={FORMS[key]}
                wraps={LISTS.includes(key) || key === 'description'}
                onFocus={() => setFocused(key)}
              />
            </Field>
          </div>
        ))}
        <Density name={name} />
      </div>
      {(process || (open && outline.value?.time && dist !== 'deterministic')) && (
        <ProcessCells {...{ name, process }} />
      )}
      {open && (
        <div class="variable-actions">
          {dist && waysOf(dist).length > 0 && <span class="hint">State by</span>}
          {dist &&
            waysOf(dist).map(([way, text]) => (
              <button key={way} type="button" class="quiet" onClick={() => restate({ way })}>
                {text}
              </button>
            ))}
          <button type="button" class="quiet remove" onClick={remove}>
            Remove {name}
          </button>
        </div>
      )}
      <FaultAt path={path} />
    </fieldset>
  );
}

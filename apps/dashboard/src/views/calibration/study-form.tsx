// The calibration block as a form.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Cell, editWithUndo } from '../../model/cells.tsx';
import type { StudyOutline } from '../../model/study-outline.ts';
import { editModel, outline } from '../../state/model.ts';
import { Check, Field, SelectField, TextInput } from '../../ui/fields.tsx';
import type { CellChange } from '../../workers/scribe.worker.ts';
import { Situations } from './axes.tsx';
import { Cases } from './cases.tsx';

type Props = { study: StudyOutline };

export const formIsOpen = signal(false);

const at = (...keys: (string | number)[]): (string | number)[] => ['calibration', ...keys];

function Setting({
  study,
  name,
  label,
  placeholder,
}: Props & Record<'name' | 'label', string> & { placeholder?: string }): JSX.Element {
  return (
    <Field label={label}>
      <Cell
        path={at(name)}
        {...{ label, placeholder }}
        value={study.fields[name.replaceAll('_', '')]}
        size={6}
      />
    </Field>
  );
}

function Equations({ study: { equations, isList, fields } }: Props): JSX.Element {
  const path = at('design_equation');
  const write = (all: readonly string[]): CellChange => ({ path, value: all.length > 1 ? all : all[0] });
  const remove = (i: number): Promise<void> =>
    editWithUndo(
      'Removed the design equation.',
      write(equations.toSpliced(i, 1)),
      ...(equations.length > 1 ? [] : ['optimise', 'target'].map((key) => ({ path: at(key) }))),
    );
  return (
    <>
      <h3>Design equations</h3>
      <p class="hint">
        {equations.length
          ? `Each must be at least 0, and the strictest gives ${fields.solvefor}.`
          : 'Without one, the factors are derived from the design points.'}
      </p>
      {equations.map((formula, i) => (
        <div key={i} class="equation-line">
          <Cell
            path={isList ? [...path, i] : path}
            label={`Design equation ${i + 1}`}
            value={formula}
            required
            wraps
          />
          <button
            type="button"
            class="quiet"
            aria-label={`Remove design equation ${i + 1}`}
            onClick={() => remove(i)}
          >
            ×
          </button>
        </div>
      ))}
      <div>
        <button
          type="button"
          class="quiet"
          onClick={() => editModel(write([...equations, equations.at(-1) ?? `${fields.solvefor} - 1`]))}
        >
          + Design equation
        </button>
      </div>
    </>
  );
}

const AIMS = [
  ['beta', 'a stated β'],
  ['reliability_class', 'a class of EN 1990'],
  ['target', "today's mean β"],
  ['cost', 'the least cost'],
] as const;
type Aim = (typeof AIMS)[number][0];

function Target({ study }: Props): JSX.Element {
  const { fields } = study;
  const stated = outline.value?.fields.target_beta;
  const aim = AIMS.find(([key]) => key.replace('_', '') in fields)?.[0] ?? 'beta';
  function choose(chosen: Aim): void {
    const starts = { reliability_class: 'RC2', target: 'today', cost: `1e-4*${fields.solvefor} + pf()` };
    const changes: CellChange[] = Object.entries(starts).map(([key, value]) => ({
      path: at(key),
      value: key === chosen ? value : undefined,
    }));
    if (chosen === 'beta' && !stated) changes.push({ path: ['target_beta'], value: 3.8 });
    if (chosen === 'reliability_class')
      changes.push(
        { path: ['target_beta'] },
        { path: at('reference_period'), cell: fields.referenceperiod || '50' },
      );
    editModel(...changes);
  }
  return (
    <>
      <h3>Target</h3>
      <div class="row">
        <SelectField label="Aim at" value={aim} options={AIMS} onChange={choose} />
        {aim === 'beta' && (
          <Field label="β">
            <Cell path={['target_beta']} label="β to aim at" value={stated} size={6} />
          </Field>
        )}
        {aim === 'reliability_class' && (
          <SelectField
            label="Class"
            value={fields.reliabilityclass}
            options={['RC1', 'RC2', 'RC3']}
            onChange={(value) => editModel({ path: at(aim), value })}
          />
        )}
        {aim === 'cost' && (
          <Field label="Cost, with pf() or beta()">
            <Cell path={at('cost')} label="Cost" value={fields.cost} size={26} required />
          </Field>
        )}
        <Setting {...{ study }} name="reference_period" label="Period (years)" />
        {study.equations.length > 0 && (
          <>
            <Setting {...{ study }} name="min_beta" label="Floor on β" />
            <Setting {...{ study }} name="penalty" label="Penalty below" placeholder="1" />
          </>
        )}
      </div>
    </>
  );
}

function Bounds({ study: { bounds, steps, fields } }: Props): JSX.Element | null {
  if (!bounds.length) return null;
  const stepOf = (name: string): string => (Object.hasOwn(steps, name) ? steps[name] : fields.roundto);
  function setStep(factor: string, text: string): void {
    const all = bounds
      .map(([name]) => [name, name === factor ? text.trim() : stepOf(name)])
      .filter(([, step]) => step);
    editModel({ path: at('round_to') }, ...all.map(([name, cell]) => ({ path: at('round_to', name), cell })));
  }
  return (
    <>
      <h3>Free factors</h3>
      <div class="factor-sliders">
        {bounds.map(([name, ends]) => (
          <div key={name} class="row">
            <b class="axis-name">{name}</b>
            {['Lower', 'Upper'].map((end, k) => (
              <Field key={end} label={end}>
                <Cell
                  path={at('optimise', name, k)}
                  label={`${end} bound of ${name}`}
                  value={ends[k]}
                  size={4}
                  required
                />
              </Field>
            ))}
            <Field label="Round to">
              <TextInput
                label={`Step of ${name}`}
                value={stepOf(name) ?? ''}
                placeholder="0.05"
                size={4}
                onCommit={(text) => setStep(name, text)}
              />
            </Field>
          </div>
        ))}
      </div>
    </>
  );
}

const ALPHAS = [
  ['resistance', 'α of the resistance', '0.8'],
  ['load', 'α of the load', '-0.7'],
  ['accompanying', 'Share for the others', '0.4'],
];

function DesignValues({ study: { alphas, fields } }: Props): JSX.Element {
  function setAlpha(key: string, cell: string): void {
    const path = at('fixed_alpha', key);
    const isLast = Object.keys(alphas).every((own) => own === key);
    editModel(cell ? { path, cell } : { path: isLast ? at('fixed_alpha') : path });
  }
  return (
    <>
      <h3>Design-value method</h3>
      <div class="row">
        {ALPHAS.map(([key, label, placeholder]) => (
          <Field key={key} label={label}>
            <TextInput
              {...{ placeholder }}
              value={alphas[key] ?? ''}
              size={6}
              onCommit={(text) => setAlpha(key, text.trim())}
            />
          </Field>
        ))}
        <Check
          label="Resistance factors as φ"
          value={fields.resistancefactor === 'phi'}
          onChange={(on) => editModel({ path: at('resistance_factor'), value: on ? 'phi' : undefined })}
        />
      </div>
    </>
  );
}

export function StudyForm({ study }: Props): JSX.Element {
  const constants = (outline.value?.constants ?? []).map(([name]) => name);
  const { solvefor: parameter = '', loadratio: ratio = '' } = study.fields;
  return (
    <details
      class="block calibration-details"
      open={formIsOpen.value}
      onToggle={({ currentTarget }) => {
        formIsOpen.value = currentTarget.open;
      }}
    >
      <summary>Edit the study: equations, target, situations and load cases</summary>
      {formIsOpen.value && (
        <fieldset class="study-form" data-edits disabled={outline.value?.broken}>
          <div class="row">
            <SelectField
              label="Design parameter"
              value={parameter}
              options={[...new Set([...constants, parameter])]}
              onChange={(value) => editModel({ path: at('solve_for'), value })}
            />
            <SelectField
              label="Load ratio"
              value={ratio}
              options={[['', 'none'], ...constants]}
              onChange={(value) => editModel({ path: at('load_ratio'), value: value || undefined })}
            />
          </div>
          <Equations {...{ study }} />
          <Target {...{ study }} />
          {study.equations.length ? <Bounds {...{ study }} /> : <DesignValues {...{ study }} />}
          <Situations {...{ study }} />
          <Cases {...{ study }} />
        </fieldset>
      )}
    </details>
  );
}

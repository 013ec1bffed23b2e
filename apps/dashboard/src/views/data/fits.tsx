import { isName, type Model } from '@betaproof/core';
import type { FitMethod } from '@betaproof/report/fit';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editWithUndo } from '../../model/cells.tsx';
import { DISTRIBUTION_KEYS } from '../../model/outline.ts';
import { lastGood } from '../../state/reader.ts';
import { Check, Field, Select, SelectField, Switch, TextInput } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import { TableExport } from '../../ui/table-export.tsx';
import { display, options, setOption } from './state.ts';
import type { MethodView, Shown } from './worker.ts';

/** A variable that is there keeps what the data say nothing of: its role, its factor and its characteristic fractile. */
function keptOf(model: Model | undefined, name: string): object {
  const entries = Object.entries(model?.variables?.[name] ?? {});
  return Object.fromEntries(
    entries.filter(([key]) => key === 'fractile' || !DISTRIBUTION_KEYS.includes(key)),
  );
}

function put(name: string, variable: MethodView['variables'][number], label: string): Promise<void> {
  const model = lastGood.value?.model;
  const taken = (['constants', 'define'] as const).filter((section) =>
    Object.hasOwn(model?.[section] ?? {}, name),
  );
  const old = model?.variables?.[name];
  const dropped = (['truncate', 'max_of', 'nominal'] as const).filter((key) => old?.[key] !== undefined);
  const units =
    old?.unit && variable.unit && old.unit !== variable.unit
      ? ` The data are in ${variable.unit} and the model says ${old.unit}: nothing is converted.`
      : '';
  const more = dropped.length
    ? `, without its ${dropped.join(' and ')}`
    : old || taken.length
      ? ''
      : '. Use it in the limit state';
  return editWithUndo(
    `${name} is now the ${label} fit${more}.${units}`,
    { path: ['variables', name], value: { ...variable, ...keptOf(model, name) } },
    ...taken.map((section) => ({ path: [section, name] })),
  );
}

/** Puts a fit into the model with its parameters as variables, and the data as evidence. */
function putTests(name: string, { name: own, asTests }: Shown): Promise<void> {
  const model = lastGood.value?.model;
  const renamed = (key: unknown): unknown =>
    typeof key === 'string' && Object.hasOwn(asTests?.variables ?? {}, key)
      ? name + key.slice(own.length)
      : key;
  const variables = Object.entries(asTests?.variables ?? {}).map(([key, variable]) => {
    const value = Object.fromEntries(
      Object.entries(variable).map(([field, x]) => [
        field,
        field === 'dist' || field === 'unit' ? x : renamed(x),
      ]),
    );
    return {
      path: ['variables', `${renamed(key)}`],
      value: key === own ? { ...value, ...keptOf(model, name) } : value,
    };
  });
  // The same data must not count twice.
  const given = model?.given ?? [];
  const earlier = given.findIndex(
    (entry) => typeof entry === 'object' && 'tests' in entry && entry.of === name,
  );
  const tests = {
    path: ['given', earlier < 0 ? given.length : earlier],
    value: { ...asTests?.given[0], of: name },
  };
  return editWithUndo(
    `${name} now has uncertain parameters, and the data are under Evidence.`,
    ...variables,
    tests,
  );
}

interface FitsProps {
  shown: Shown;
  method: FitMethod;
  onMethod(method: FitMethod): void;
}

/** The ranked fits, each with the button that puts it into the model. */
export function Fits({ shown, method, onMethod }: FitsProps): JSX.Element {
  const [typed, setTyped] = useState(shown.name);
  const { table, variables } = shown.methods[method];
  const name = typed.trim().normalize();
  const model = lastGood.value?.model;
  const known = Object.keys(model?.variables ?? {});
  const exists = [model?.variables, model?.constants, model?.define].some((section) =>
    Object.hasOwn(section ?? {}, name),
  );
  return (
    <>
      <div class="row">
        <SelectField
          label="Put a fit into"
          value={known.includes(name) ? name : ''}
          options={[['', 'a new variable'], ...known]}
          onChange={(chosen) =>
            setTyped(chosen || (known.includes(shown.name) ? `${shown.name}_fit` : shown.name))
          }
        />
        <Field label="Variable name">
          <TextInput value={typed} invalid={!isName(name)} size={14} onInput={setTyped} />
        </Field>
        {!shown.result.censored && (
          <Switch<FitMethod>
            label="Method"
            value={method}
            options={[
              ['likelihood', 'Maximum likelihood'],
              ['moments', 'Moments'],
            ]}
            onChange={onMethod}
          />
        )}
        <Check
          label="Also 3-parameter and Pareto fits"
          value={Boolean(options.value.allFamilies)}
          onChange={(all) => setOption('allFamilies', all)}
        />
      </div>
      {!isName(name) && (
        <p class="fault">A name starts with a letter, and goes on with letters, digits or _.</p>
      )}
      <section class="scrolls" aria-label="Fits">
        <table class="results data-fits">
          <thead>
            <tr>
              {table.columns.map(({ heading }, i) => (
                <th key={heading} scope="col" class={i ? 'numeric' : undefined} colSpan={i ? 1 : 2}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map(([family, ...figures], i) => (
              <tr key={family} class={i === 0 && method === 'likelihood' ? 'marked' : undefined}>
                <td>{family}</td>
                <td>
                  <button
                    type="button"
                    disabled={!isName(name)}
                    aria-label={`Use the ${family} fit in the model`}
                    title={exists ? `Replace ${name} in the model` : `Add ${name} to the model`}
                    onClick={() => put(name, variables[i], family)}
                  >
                    Use
                  </button>
                </td>
                {figures.map((figure, j) => (
                  <td key={j} class="numeric">
                    {figure}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {shown.asTests && (
        <button type="button" disabled={!isName(name)} onClick={() => putTests(name, shown)}>
          Add it as {shown.asTests.variables[shown.name].dist}, with its statistical uncertainty
        </button>
      )}
      <TableExport title="Fits" table={table} />
      <p class="hint">
        {method === 'likelihood' &&
          'The lowest AIC is the best, and a ΔAIC below 2 is no evidence either way. '}
        A² is the Anderson-Darling distance. The last two columns are fractiles.
        {shown.result.censored && ' The method of moments does not apply to censored values.'}
      </p>
    </>
  );
}

export function FitFigures({
  view: { table, overview, quantiles },
}: {
  view: MethodView;
}): JSX.Element | null {
  const setPlotted = (family: string): void => {
    display.value = { ...display.value, family };
  };
  const families = table.rows.map(([family]) => family);
  const at = Math.max(0, families.indexOf(display.value.family ?? ''));
  if (!families.length) return null;
  return (
    <div class="figures">
      {overview.map((chart) => (
        <Figure key={chart.title} chart={chart} />
      ))}
      <Figure
        chart={quantiles[at]}
        beside={<Select label="Family" value={families[at]} options={families} onChange={setPlotted} />}
      />
    </div>
  );
}

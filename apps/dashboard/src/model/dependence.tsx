import { COPULA_FAMILIES, InputError } from '@betaproof/core';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { editModel } from '../state/model.ts';
import { complain } from '../state/notices.ts';
import { analyst } from '../state/reader.ts';
import { Field, Select } from '../ui/fields.tsx';
import { Cell, FaultAt, RemoveButton } from './cells.tsx';
import { Group } from './group.tsx';
import type { Outline } from './outline.ts';

/** Above this many variables a name is typed, not chosen from a list. */
const MOST_CHOICES = 60;

function MatrixButton(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  async function open(file: File | undefined): Promise<void> {
    if (input.current) input.current.value = '';
    if (!file) return;
    const { value, fault } = await analyst.call((remote) => remote.matrix(file, file.name));
    if (fault) complain(new InputError(fault));
    else await editModel({ path: ['correlation_matrix'], value });
  }
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-label="Open a matrix of correlations"
        onClick={() => input.current?.click()}
      >
        + Matrix
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx"
        aria-label="Correlation matrix"
        onChange={({ currentTarget }) => open(currentTarget.files?.[0])}
      />
    </>
  );
}

export function Matrix({ matrix }: { matrix: Record<string, string> }): JSX.Element {
  const path = ['correlation_matrix'];
  return (
    <section class="group" aria-label="Correlation matrix">
      <div class="entry-line">
        <div class="entry-cells">
          {Object.keys(matrix).map((key) => (
            <div key={key} class="whole">
              <Field label={`Matrix: ${key}`}>
                <Cell
                  path={[...path, key]}
                  label={`${key} of the matrix`}
                  value={matrix[key]}
                  words={key === 'file'}
                  required
                  wraps={matrix[key].length < 2000}
                />
              </Field>
            </div>
          ))}
        </div>
        <RemoveButton what="the correlation matrix" path={path} />
      </div>
      <FaultAt path={path} />
    </section>
  );
}

export function Correlations({ variables, correlations }: Outline): JSX.Element {
  const names = variables.map(({ name }) => name);
  function add(): void {
    const taken = new Set(correlations.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
    for (const [i, a] of names.entries()) {
      const b = names.find((other, j) => j > i && !taken.has(`${a} ${other}`));
      if (b) return void editModel({ path: ['correlations', correlations.length], value: [a, b, 0] });
    }
  }
  return (
    <Group
      title="Correlations"
      noun="correlation"
      offer="Correlation"
      rows={correlations}
      describe={([a, b], index) => [`${a} ${b}`, ['correlations', index]]}
      add={correlations.length < (names.length * (names.length - 1)) / 2 ? add : undefined}
      actions={<MatrixButton />}
      show={(row, index) => (
        <div>
          <div class="correlation-line">
            {['First', 'Second'].map((which, k) => {
              const [path, label] = [
                ['correlations', index, k],
                `${which} variable of correlation ${index + 1}`,
              ];
              return names.length > MOST_CHOICES ? (
                <Cell key={k} {...{ path, label }} value={row[k]} words required />
              ) : (
                <Select
                  key={k}
                  label={label}
                  value={row[k]}
                  options={[...new Set([...names, row[k] ?? ''])]}
                  onChange={(value) => editModel({ path, value })}
                />
              );
            })}
            <span aria-hidden="true">ρ =</span>
            <Cell
              path={['correlations', index, 2]}
              label={`Correlation of ${row[0]} and ${row[1]}`}
              value={row[2]}
              required
            />
            <RemoveButton
              what={`the correlation of ${row[0]} and ${row[1]}`}
              path={['correlations', index]}
            />
          </div>
          <FaultAt path={['correlations', index]} />
        </div>
      )}
    />
  );
}

export function Copulas({ variables, correlations, copulas }: Outline): JSX.Element {
  const taken = [
    ...correlations.flat(),
    ...copulas.flatMap((copula) => copula.variables?.split(/[\s,[\]]+/) ?? []),
  ];
  const free = variables.map(({ name }) => name).filter((name) => !taken.includes(name));
  const add = (): void =>
    void editModel({
      path: ['copulas', copulas.length],
      value: { family: 'gumbel', variables: free.slice(0, 2), tau: 0.3 },
    });
  return (
    <Group
      title="Copulas"
      noun="copula"
      offer="Copula"
      rows={copulas}
      describe={(copula, index) => [copula.variables ?? '', ['copulas', index]]}
      add={free.length > 1 ? add : undefined}
      show={(copula, index) => {
        const path = ['copulas', index];
        const choose = (family: string): unknown =>
          editModel(
            { path: [...path, 'family'], value: family },
            { path: [...path, 'dof'], value: family === 'student_t' ? 4 : undefined },
          );
        const labels = { variables: 'variables', tau: "Kendall's τ", ...('dof' in copula && { dof: 'dof' }) };
        return (
          <div>
            <div class="entry-line">
              <div class="entry-cells">
                <Field label="family">
                  <Select
                    label={`Family of copula ${index + 1}`}
                    value={copula.family ?? ''}
                    options={[...new Set([...COPULA_FAMILIES, copula.family ?? ''])]}
                    onChange={choose}
                  />
                </Field>
                {Object.entries(labels).map(([key, label]) => (
                  <Field key={key} label={label}>
                    <Cell
                      path={[...path, key]}
                      label={`${key} of copula ${index + 1}`}
                      value={copula[key]}
                      required
                    />
                  </Field>
                ))}
              </div>
              <RemoveButton what={`copula ${index + 1}`} path={path} />
            </div>
            <FaultAt path={path} />
          </div>
        );
      }}
    />
  );
}

import { classTarget, convertBeta, RELIABILITY_CLASSES } from '@betaproof/calibration/periods';
import { formatProbability, normalCdf } from '@betaproof/core';
import type { JSX } from 'preact';
import { kept } from '../../state/storage.ts';
import { NumberField } from '../../ui/fields.tsx';
import { Table } from '../../ui/table.tsx';
import { faultOf } from '../../workers/attempt.ts';

const TARGETS = {
  columns: [
    { heading: 'Class in EN 1990' },
    { heading: 'β for 1 year', numeric: true },
    { heading: 'β for 50 years', numeric: true },
  ],
  rows: RELIABILITY_CLASSES.map((name) => [name, `${classTarget(name, 1)}`, `${classTarget(name, 50)}`]),
};

const given = kept<{ beta?: number; from?: number; to?: number }>('calibration.periods', {
  beta: 4.7,
  from: 1,
  to: 50,
});

function converted(beta = Number.NaN, from = Number.NaN, to = Number.NaN): string {
  if (Number.isNaN(beta + from + to)) return 'Give three numbers.';
  try {
    const result = convertBeta(beta, from, to);
    return `β = ${result.toFixed(3)}, Pf = ${formatProbability(normalCdf(-result), 3)}`;
  } catch (error) {
    return faultOf(error).reason;
  }
}

export function Periods(): JSX.Element {
  // A field that held no number is stored as null.
  const [beta, from, to] = [given.value.beta, given.value.from, given.value.to].map((x) =>
    typeof x === 'number' ? x : undefined,
  );
  const setter =
    (key: string) =>
    (value: number | undefined): void => {
      given.value = { ...given.value, [key]: value };
    };
  return (
    <details class="block calibration-details">
      <summary>Reference periods and targets</summary>
      <div class="row">
        <NumberField label="β" value={beta} onChange={setter('beta')} />
        <NumberField label="From (years)" value={from} onChange={setter('from')} />
        <NumberField label="To (years)" value={to} onChange={setter('to')} />
        <output>{converted(beta, from, to)}</output>
      </div>
      <p class="hint">This takes failures in different years as independent.</p>
      <Table label="Targets" table={TARGETS} />
    </details>
  );
}

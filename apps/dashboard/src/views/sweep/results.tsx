import type { SweepResult } from '@betaproof/analysis/sweep';
import { quantityCharts, reliabilityCharts, sweepReport } from '@betaproof/report/charts';
import { type Plot, quantityNames, splitByChange, sweepCsv, sweepDocument } from '@betaproof/report/sweep';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Check, SelectField } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import { nameFor, saveFile, saveJson, saveReport } from '../../ui/save.ts';
import { SectionBlock, SectionBody } from '../../ui/section.tsx';
import type { Choice } from './choice.ts';
import { choose, type Job } from './state.ts';

const MOST_ROWS = 25;

/** The user's plot as far as the result has its names, or else the first quantity that changes. */
function plotOf(result: SweepResult, { x, y, shade = [] }: Choice): Required<Plot> {
  const known = quantityNames(result);
  return {
    x: x !== undefined && known.includes(x) ? x : result.over,
    y: y?.filter((name) => known.includes(name)) ?? splitByChange(result).changing.slice(0, 1),
    shade: shade.length === 2 && shade.every((name) => known.includes(name)) ? shade : [],
  };
}

interface QuantitiesProps {
  result: SweepResult;
  plot: Required<Plot>;
  /** The shade as chosen, which may lack one bound still. */
  bounds?: readonly string[];
}

function Quantities({ result, plot, bounds = [] }: QuantitiesProps): JSX.Element | null {
  const charts = useMemo(() => quantityCharts(result, plot), [result, plot]);
  const { changing } = splitByChange(result);
  const extra = result.valuesOnly ? [] : ['beta', 'pf', 'g'];
  const names = [
    ...new Set([
      result.over,
      result.by ?? result.over,
      ...changing,
      ...extra,
      plot.x,
      ...plot.y,
      ...plot.shade,
    ]),
  ];
  if (!changing.length && !plot.y.length) return null;
  const toggle = (name: string, on: boolean): void =>
    choose({ y: names.filter((each) => (each === name ? on : plot.y.includes(each))) });
  return (
    <>
      <section class="block" aria-label="What to draw">
        <div class="row">
          <SelectField label="x axis" value={plot.x} options={names} onChange={(x) => choose({ x })} />
          {(result.by ? [] : ['Shade from', 'up to']).map((label, i) => (
            <SelectField
              key={label}
              label={label}
              value={bounds[i] ?? ''}
              options={[['', 'none'], ...names]}
              onChange={(name) => choose({ shade: [bounds[0] ?? '', bounds[1] ?? ''].with(i, name) })}
            />
          ))}
        </div>
        <fieldset class="sweep-names">
          <legend class="hint">y axis</legend>
          {names.map((name) => (
            <Check
              key={name}
              label={name}
              value={plot.y.includes(name)}
              onChange={(on) => toggle(name, on)}
            />
          ))}
        </fieldset>
        {!charts.length && <p class="hint">Tick a quantity that has values to draw it.</p>}
      </section>
      {charts.map((chart) => (
        <Figure key={chart.title} chart={chart} />
      ))}
    </>
  );
}

function Saves({ result, job, plot }: { result: SweepResult; job: Job; plot: Plot }): JSX.Element {
  const saves = {
    CSV: () => saveFile(nameFor('sweep', 'csv'), sweepCsv(result), 'text/csv'),
    JSON: () => saveJson('sweep', result),
    report: () => saveReport({ ...sweepReport(result, plot, job.options), modelText: job.text }, 'sweep'),
  };
  return (
    <div class="row">
      {Object.entries(saves).map(([what, save]) => (
        <button key={what} type="button" onClick={save}>
          Save {what}
        </button>
      ))}
    </div>
  );
}

interface ResultsProps {
  result: SweepResult;
  job: Job;
  chosen: Choice;
  finished: boolean;
}

export function Results({ result, job, chosen, finished }: ResultsProps): JSX.Element {
  const plot = useMemo(() => plotOf(result, chosen), [result, chosen.x, chosen.y, chosen.shade]);
  const { parts } = useMemo(() => sweepDocument(result), [result]);
  const charts = useMemo(() => reliabilityCharts(result), [result]);
  const headline = finished ? parts.answer.lead : `Sweeping: ${result.rows.length} rows so far`;
  return (
    <>
      <section class="block" aria-label="Sweep result">
        {headline && <h2 class="sweep-headline">{headline}</h2>}
        {finished && <SectionBody section={parts.answer} />}
        {finished && <SectionBody section={parts.crossings} />}
        {finished && <Saves {...{ result, job }} plot={chosen.y ? plot : {}} />}
      </section>
      {charts.length > 0 && (
        <div class="figures">
          {charts.map((chart) => (
            <Figure key={chart.title} chart={chart} />
          ))}
        </div>
      )}
      <Quantities {...{ result, plot }} bounds={chosen.shade} />
      {[parts.warnings, parts.family, parts.reliability, parts.values].map((section) => (
        <SectionBlock
          key={section.heading}
          {...{ section }}
          label={`${section.heading} by row`}
          most={MOST_ROWS}
        />
      ))}
    </>
  );
}

import type { SweepResult } from '@betaproof/analysis/sweep';
import { quantityCharts, reliabilityCharts, sweepReport } from '@betaproof/report/charts';
import {
  changeTable,
  isComparable,
  labelOf,
  type Plot,
  quantityNames,
  splitByChange,
  sweepCsv,
  sweepDocument,
  sweepHeadline,
} from '@betaproof/report/sweep';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { fault } from '../../state/reader.ts';
import { Check, SelectField } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import { JustPinned, PinButton, PinnedNote } from '../../ui/pinned.tsx';
import { nameFor, saveFile, saveJson, saveReport } from '../../ui/save.ts';
import { SaveButtons } from '../../ui/save-buttons.tsx';
import { SectionBlock, SectionBody } from '../../ui/section.tsx';
import type { Choice } from './choice.ts';
import { choose, hasEnded, pin, running, type Swept } from './state.ts';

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
  pinned?: SweepResult;
  plot: Required<Plot>;
  /** The shade as chosen, which may lack one bound still. */
  bounds?: readonly string[];
}

function Quantities({ result, pinned, plot, bounds = [] }: QuantitiesProps): JSX.Element | null {
  const charts = useMemo(() => quantityCharts(result, plot, pinned), [result, plot, pinned]);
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

function Actions({ swept, plot }: { swept: Swept; plot: Plot }): JSX.Element {
  const { result, job } = swept;
  const saves = {
    JSON: () => saveJson('sweep', result),
    CSV: () => saveFile(nameFor('sweep', 'csv'), sweepCsv(result), 'text/csv'),
    Report: () => saveReport({ ...sweepReport(result, plot, job.options), modelText: job.text }, 'sweep'),
  };
  const toggle = (): void => {
    pin.value = pin.value ? null : swept;
  };
  return (
    <span class="saves">
      <PinButton isPinned={Boolean(pin.value)} onClick={toggle} />
      <SaveButtons what="sweep" saves={saves} />
    </span>
  );
}

function Pinned({ swept, pinned: { job, result } }: { swept: Swept; pinned: Swept }): JSX.Element {
  const replace = (): void => {
    pin.value = swept;
  };
  const words = isComparable(swept.result, result)
    ? (sweepHeadline(result) ?? `${result.rows.length} rows`)
    : `It is over ${labelOf(result, result.over)}, so it is not drawn here`;
  return (
    <PinnedNote
      pinned={{ name: job.file, text: job.text, result }}
      model={swept.result.model}
      onPin={hasEnded(swept) ? replace : undefined}
    >
      {!fault.value && `${words}.`}
    </PinnedNote>
  );
}

export function Results({ swept, chosen }: { swept: Swept; chosen: Choice }): JSX.Element {
  const { result } = swept;
  const other = pin.value?.key === swept.key ? null : pin.value;
  const pinned = other?.result;
  const plot = useMemo(() => plotOf(result, chosen), [result, chosen.x, chosen.y, chosen.shade]);
  const { parts } = useMemo(() => sweepDocument(result), [result]);
  const charts = useMemo(() => reliabilityCharts(result, pinned), [result, pinned]);
  const changes = useMemo(
    () => ({ heading: 'Δβ from the pinned', table: pinned && changeTable(result, pinned) }),
    [result, pinned],
  );
  const isWhole = hasEnded(swept);
  // The result is not that of the model as it stands, so it meets no target.
  const headline = fault.value
    ? 'No verdict while the model has a fault'
    : isWhole
      ? parts.answer.lead
      : `${running.value === undefined ? 'Cut short' : 'Sweeping'}: ${result.rows.length} row${result.rows.length === 1 ? '' : 's'} so far`;
  return (
    <>
      <section class="block" aria-label="Sweep result">
        <div class="block-head">
          <h2 class="sweep-headline">{headline ?? `Sweep over ${result.over}`}</h2>
          {isWhole && <Actions swept={swept} plot={chosen.y ? plot : {}} />}
        </div>
        {isWhole && <SectionBody section={parts.answer} />}
        {isWhole && !fault.value && <SectionBody section={parts.crossings} />}
        {other ? <Pinned swept={swept} pinned={other} /> : pin.value && <JustPinned />}
      </section>
      {charts.length > 0 && (
        <div class="figures">
          {charts.map((chart) => (
            <Figure key={chart.title} chart={chart} />
          ))}
        </div>
      )}
      <Quantities {...{ result, pinned, plot }} bounds={chosen.shade} />
      {[parts.warnings, changes, parts.family, parts.reliability, parts.values].map((section) => (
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

import type { RunResult } from '@betaproof/analysis';
import type { Plane, Survey } from '@betaproof/analysis/survey';
import { isApproximate } from '@betaproof/report';
import {
  betaOverTimeChart,
  type Chart,
  dependenceChart,
  historiesChart,
  integrandChart,
  learningCharts,
  limitStateChart,
  marginChart,
  overlaid,
  posteriorCharts,
  type Scale,
  scaleFor,
  sharesOf,
  sidesChart,
  surveyedPf,
  variableChart,
} from '@betaproof/report/charts';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Select, SelectField, Switch } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import { useLasting } from '../../ui/timing.ts';
import { Precision } from './convergence.tsx';
import { otherPin } from './pin.ts';
import { modelKey } from './simulation.ts';
import { chosenPair, chosenVariable, type Pictures, pictures, scales, space } from './survey.ts';

const SCALES = [
  ['linear', 'Linear'],
  ['log', 'Log'],
] as const;
const SPACES = [
  ['physical', 'Physical'],
  ['standard', 'Standard normal'],
] as const;

interface ScaledProps {
  pictures: Pictures;
  pf?: number | null;
  /** What the user's choice of scale is kept by. */
  name: string;
  initial: Scale;
  /** Also for the pinned model, which has no `pf` to check. */
  draw(survey: Survey, scale: Scale, pf?: number | null): Chart | undefined;
}

function Scaled({ pictures: { survey, pinned }, pf, name, initial, draw }: ScaledProps): JSX.Element | null {
  const scale = SCALES.find(([own]) => own === scales.value[name])?.[0] ?? initial;
  const chart = useMemo(() => {
    const own = survey && draw(survey, scale, pf);
    return own && overlaid(own, pinned && draw(pinned.survey, scale));
  }, [survey, pinned, scale, pf]);
  if (!chart) return null;
  const choose = (chosen: Scale): void => {
    scales.value = { ...scales.value, [name]: chosen };
  };
  return (
    <Figure
      chart={chart}
      beside={
        <Switch<Scale> label={`Scale of ${chart.title}`} value={scale} options={SCALES} onChange={choose} />
      }
    />
  );
}

function LimitState({ plane, pinned, names }: Pictures & { plane: Plane }): JSX.Element {
  const chart = useMemo(
    () => overlaid(limitStateChart(plane), pinned?.plane && limitStateChart(pinned.plane)),
    [plane, pinned],
  );
  const shown = plane.axes.map(({ name }) => name);
  function choose(axis: number, name: string): void {
    chosenPair.value =
      shown.includes(name) && shown[axis] !== name ? shown.toReversed() : shown.with(axis, name);
  }
  return (
    <Figure chart={chart}>
      {['Horizontal', 'Vertical'].map((which, axis) => (
        <Select
          key={which}
          label={`${which} variable`}
          value={shown[axis]}
          options={names}
          onChange={(name) => choose(axis, name)}
        />
      ))}
      <Switch
        label="Space"
        value={space.value}
        options={SPACES}
        onChange={(chosen) => {
          space.value = chosen;
        }}
      />
    </Figure>
  );
}

/** The charts that come from the result itself, over those of a pinned one. */
function findingsOf(result: RunResult, pinned: RunResult | undefined): Chart[] {
  const chartsOf = (own: RunResult): Chart[] => [betaOverTimeChart(own) ?? [], posteriorCharts(own)].flat();
  const twins = pinned ? chartsOf(pinned) : [];
  const charts = chartsOf(result).map((chart) =>
    overlaid(
      chart,
      twins.find(({ title }) => title === chart.title),
    ),
  );
  const histories = historiesChart(result);
  return histories ? charts.toSpliced(1, 0, histories) : charts;
}

export function Figures({ result }: { result: RunResult }): JSX.Element {
  const made = pictures.value;
  const { survey, plane, error, model, names = [] } = made ?? {};
  const pinned = otherPin.value?.result;
  const shares = useMemo(
    () => sharesOf(result),
    [result.model, result.failures, result.results.some(({ alpha }) => alpha)],
  );
  const findings = useMemo(() => findingsOf(result, pinned), [result.evidence, result.time, pinned]);
  const scatters = useMemo(() => survey?.dependence.map(dependenceChart), [survey]);
  const learning = useMemo(() => learningCharts(result), [result]);
  const integrand = useMemo(() => survey && integrandChart(survey), [survey]);
  const isCurrent = model === modelKey.value;
  const isDated = useLasting(model !== undefined && !isCurrent);
  // The samples are checked against an answer that can be trusted, and only one of their own model.
  const checkedBy = useRef<number | null | undefined>(undefined);
  if (isCurrent) checkedBy.current = isApproximate(result.answer) ? undefined : surveyedPf(result);
  const pf = checkedBy.current;
  return (
    <>
      {error && <p class="fault">The distributions could not be drawn. {error}</p>}
      <div class={isDated ? 'figures dated' : 'figures'}>
        {findings.map((chart) => (
          <Figure key={chart.title} chart={chart} />
        ))}
        {made && survey && (
          <>
            <Scaled pictures={made} name="sides" initial="linear" draw={sidesChart} />
            <Scaled pictures={made} pf={pf} name="g" initial={scaleFor(survey)} draw={marginChart} />
          </>
        )}
        {learning.map((chart) => chart && <Figure key={chart.title} chart={chart} />)}
        {made && plane && <LimitState {...made} plane={plane} />}
        {shares && <Figure chart={shares} />}
        <Precision result={result} />
        {integrand && <Figure chart={integrand} />}
        {scatters?.map((chart) => (
          <Figure key={chart.title} chart={chart} />
        ))}
        {made?.survey?.variables.map(({ name }) => (
          <Scaled
            key={name}
            pictures={made}
            pf={pf}
            name={`of ${name}`}
            initial="linear"
            draw={(own, scale, checked) => {
              const profile = own.variables.find((one) => one.name === name);
              return profile && variableChart(own, profile, scale, checked);
            }}
          />
        ))}
      </div>
      {survey && names.length > survey.variables.length && (
        <div class="row">
          <SelectField
            label="Show among the failures"
            value={names.includes(chosenVariable.value) ? chosenVariable.value : ''}
            options={[['', 'The variables that matter most'], ...names]}
            onChange={(name) => {
              chosenVariable.value = name;
            }}
          />
        </div>
      )}
    </>
  );
}

import type { RunResult } from '@betaproof/analysis';
import {
  capitalised,
  finiteOrNull,
  formatNumber,
  METHOD_LABELS,
  type MethodResult,
  normalQuantile,
} from '@betaproof/core';
import {
  betaText,
  intervalText,
  isApproximate,
  methodTable,
  pfText,
  type RunDocument,
  type Section,
  tableOf,
  warningsOf,
} from '@betaproof/report';
import type { Progress } from '@betaproof/sampler';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { meanValues } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { inControls } from '../../ui/flags.ts';
import { SectionBlock, SectionBody } from '../../ui/section.tsx';
import { Table } from '../../ui/table.tsx';
import { Change, Pinned } from './pinned.tsx';
import { run, runsByItself } from './simulation.ts';
import { interimSummary } from './words.ts';

export const MOST_ROWS = 10;

type Props = { result: RunResult };

/** 2.98e-5 as it is printed in a paper. */
function Scientific({ text }: { text: string }): JSX.Element {
  const [mantissa, power] = text.split(/(?<=\d)e/);
  return (
    <>
      {mantissa.replace('-', '−')}
      {power && (
        <>
          {' × 10'}
          <sup>{power.replace('-', '−')}</sup>
        </>
      )}
    </>
  );
}

function Outcome({
  label,
  value,
  words,
}: {
  label: string;
  value: boolean | null;
  words: [string, string];
}): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      {/* The result is not that of the model as it stands, so it passes nothing. */}
      {fault.value ? (
        <dd class="word">unknown</dd>
      ) : (
        <dd class={`word ${value === null ? 'doubt' : value ? 'good' : 'bad'}`}>
          {value === null ? 'undecided' : value ? `✓ ${words[0]}` : `✗ ${words[1]}`}
        </dd>
      )}
    </div>
  );
}

export function Headline({ result, children }: Props & { children: ComponentChildren }): JSX.Element {
  const { answer, targetBeta, meetsTarget = null, check, summary, interrupted } = result;
  const interim =
    run.value && !run.value.result && answer.status !== 'failed' && interimSummary(answer, run.value);
  const unchecked = interim && run.value?.phase === 'running' ? 'being checked' : 'not checked';
  const isAwaited = answer.status === 'failed' && !run.value?.result;
  const caveat =
    answer.status === 'failed'
      ? ''
      : answer.status !== 'ok'
        ? answer.status
        : isApproximate(answer)
          ? unchecked
          : '';
  const shown = (text: string): JSX.Element =>
    answer.status === 'failed' ? <span>–</span> : <Scientific {...{ text }} />;
  return (
    <section class="block" aria-label="Answer">
      <div class="block-head">
        <dl class="readings">
          <div>
            <dt>{result.model.given?.length ? 'Pf given the evidence' : 'Failure probability Pf'}</dt>
            <dd id="pf">{shown(pfText(answer))}</dd>
          </div>
          <div>
            <dt>Reliability index β</dt>
            <dd id="beta">{shown(betaText(answer))}</dd>
          </div>
          <Change result={result} />
          {caveat && (
            <div>
              <dt>{capitalised(METHOD_LABELS[answer.method])}</dt>
              <dd class="word doubt">{caveat}</dd>
            </div>
          )}
          {/* An approximation that nothing has checked is not enough to say that a target is met. */}
          {targetBeta !== undefined && (
            <Outcome
              label={`Target β ${formatNumber(targetBeta)}${result.time?.targetFor === 'period' ? ' for each period' : ''}`}
              value={isApproximate(answer) ? null : meetsTarget}
              words={['met', 'missed']}
            />
          )}
          {check && <Outcome label="Code check" value={check.passes} words={['passes', 'fails']} />}
        </dl>
        {children}
      </div>
      <p aria-live="polite">
        {isAwaited
          ? 'No analytical method has an answer, so this takes a simulation.'
          : interim || inControls(summary)}
        {answer.ci95 && answer.pf !== null && ` The 95% interval is ${intervalText(answer)}.`}
        {interrupted && ' The simulation was stopped early.'}
      </p>
      <SectionBody section={{ bullets: warningsOf({ ...result, results: [answer] }) }} />
      <Pinned result={result} />
    </section>
  );
}

const asResult = ({ history: _, ...progress }: Progress): MethodResult => ({
  ...progress,
  status: 'ok',
  // A weighted method has no bound to give before its first failure.
  ci95: progress.pf === null && progress.ci95[1] >= 1 ? undefined : progress.ci95,
  beta: progress.pf === null ? null : finiteOrNull(-normalQuantile(progress.pf)),
  warnings: [],
});

export function Methods({ result }: Props): JSX.Element {
  const live = run.value?.result ? [] : (run.value?.progress ?? []);
  const table = methodTable({ ...result, results: [...result.results, ...live.map(asResult)] });
  // Between an edit and the end of its simulation the table keeps its height, or the charts below would jump.
  const height = useRef(0);
  const isSettled = run.value
    ? ['done', 'stopped'].includes(run.value.phase)
    : !runsByItself.value && !lastGood.value?.findings.value.isFirst;
  if (isSettled) height.current = table.rows.length;
  while (table.rows.length < height.current) table.rows.push(table.columns.map((_, i) => (i ? '' : '…')));
  return (
    <section class="block" aria-label="Each method's answer">
      <Table
        label="Methods"
        {...{ table }}
        marked={result.results.findIndex(({ method }) => method === result.answer.method)}
      />
      {warningsOf({
        ...result,
        warnings: [],
        results: result.results.filter(({ method }) => method !== result.answer.method),
      }).map((warning) => (
        <p key={warning} class="caveat">
          {inControls(warning)}
        </p>
      ))}
      {result.declined.length > 0 && (
        <details>
          <summary>Methods that do not apply</summary>
          <ul>
            {result.declined.map(({ method, declined }) => (
              <li key={method}>
                {capitalised(METHOD_LABELS[method])}: {declined}.
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

const Cards = ({ sections }: { sections: readonly Section[] }): JSX.Element => (
  <div class="tables">
    {sections.map((section) => (
      <SectionBlock key={section.heading} {...{ section }} level="h2" most={MOST_ROWS} />
    ))}
  </div>
);

type Parts = { parts: RunDocument['parts'] };

export const MainTables = ({ parts }: Parts): JSX.Element => (
  <Cards
    sections={[
      parts.time,
      parts.evidence,
      parts.branches,
      parts.failures,
      fault.value ? { heading: parts.check.heading, table: parts.check.table } : parts.check,
      parts.point,
      parts.modes,
    ]}
  />
);

/** With no `parts` there are only the values. */
export function FurtherTables({ parts }: Partial<Parts>): JSX.Element {
  const table = tableOf(Object.entries(meanValues.value ?? {}), [
    ['Quantity', ([name]) => name, 'left'],
    ['Value', ([, value]) => formatNumber(value, 6)],
  ]);
  return (
    <Cards
      sections={[
        ...(parts ? [parts.points, parts.constants] : []),
        { heading: 'Values at the means', table },
      ]}
    />
  );
}

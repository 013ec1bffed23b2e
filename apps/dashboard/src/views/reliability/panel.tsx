import type { RunResult } from '@betaproof/analysis';
import { runDocument } from '@betaproof/report';
import { runReport } from '@betaproof/report/charts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isStale, openings } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { saveJson, saveReport } from '../../ui/save.ts';
import { SaveButtons } from '../../ui/save-buttons.tsx';
import { NoResult, StaleNote } from '../../ui/states.tsx';
import { useAfterPaint, useLasting } from '../../ui/timing.ts';
import { FurtherTables, Headline, MainTables, Methods, MOST_ROWS } from './answers.tsx';
import { Controls } from './controls.tsx';
import { Convergence } from './convergence.tsx';
import { Figures } from './figures.tsx';
import { PinResult } from './pinned.tsx';
import { SamplesButton } from './samples.tsx';
import { run, shownResult } from './simulation.ts';
import { pair, surveyor } from './survey.ts';

/** The report has the text that the result is of, which is not the editor's while that has a fault. */
async function report(result: RunResult): Promise<void> {
  const request = { text: lastGood.value?.text ?? '', seed: result.seed, pair: pair.value };
  const settings = run.value?.result ? run.value.settings : { method: 'analytical only' };
  const [survey, ...planes] = await surveyor.call((remote) =>
    Promise.all([
      remote.survey(request),
      remote.plane(request),
      remote.plane({ ...request, space: 'standard' }),
    ]),
  );
  await saveReport({ ...runReport(result, settings, survey, planes), modelText: request.text });
}

/** All that is below the headline. It follows a frame later, so that the new β never waits for it. */
function Details({ result }: { result: RunResult }): JSX.Element {
  const parts = useMemo(() => runDocument(result, {}, MOST_ROWS).parts, [result]);
  return (
    <>
      <div class="simulation">
        <Controls />
        <Convergence result={result} />
      </div>
      <Methods result={result} />
      <MainTables parts={parts} />
      <Figures result={result} />
      <FurtherTables parts={parts} />
    </>
  );
}

function Results(): JSX.Element {
  const result = shownResult.value;
  const settled = useAfterPaint(result) ?? result;
  const details = useMemo(() => settled && <Details result={settled} />, [settled]);
  if (!result) {
    return (
      <>
        <div class="block">
          <p>
            There is no failure probability to find until the model has a limit state and a random variable.
          </p>
          {lastGood.value?.model.variables && <SamplesButton />}
        </div>
        <FurtherTables />
      </>
    );
  }
  return (
    <>
      <Headline result={result}>
        <span class="saves">
          <PinResult />
          <SamplesButton />
          <SaveButtons
            what="result"
            saves={{ JSON: () => saveJson('result', result), Report: () => report(result) }}
          />
        </span>
      </Headline>
      {details}
    </>
  );
}

/** The same element each time, so that it is drawn only for its own signals. */
const RESULTS = <Results />;

export function Panel(): JSX.Element {
  const isBusy = isStale.value && !fault.value;
  const isDated = useLasting(isBusy);
  if (!lastGood.value) return <NoResult />;
  return (
    <>
      {fault.value && lastGood.value.model.variables && <StaleNote />}
      <div
        key={openings.value}
        class={`answers ${fault.value ? 'stale' : isDated ? 'dated' : ''}`}
        aria-busy={isBusy}
      >
        {RESULTS}
      </div>
    </>
  );
}

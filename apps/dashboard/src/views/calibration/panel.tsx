import { SaveButtons } from '../../ui/save-buttons.tsx';
import { SectionBody } from '../../ui/section.tsx';
import './calibration.css';
import { Fragment, type JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { openings, outline } from '../../state/model.ts';
import { complain } from '../../state/notices.ts';
import { portableText } from '../../state/portable.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import { useFiles } from '../../state/views.ts';
import { FaultNote, Field, NumberField } from '../../ui/fields.tsx';
import { inFields } from '../../ui/flags.ts';
import { nameFor, saveFile, saveReport } from '../../ui/save.ts';
import { NoResult, StaleNote } from '../../ui/states.tsx';
import { useLasting } from '../../ui/timing.ts';
import { calibrator } from './calibrator.ts';
import { Cautions } from './cautions.tsx';
import { Compare } from './compare.tsx';
import { Figures } from './figures.tsx';
import { Periods } from './periods.tsx';
import { Sliders } from './sliders.tsx';
import { Start } from './start.tsx';
import {
  checked,
  follow,
  outdated,
  overview,
  pair,
  problem,
  progress,
  solve,
  solvedText,
  stop,
} from './state.ts';
import { StudyForm } from './study-form.tsx';
import { neededTables, receive, supply } from './tables.ts';
import type { Overview } from './worker.ts';

const isChecked = (): boolean => checked.value !== undefined;
const SAVES: Record<string, () => Promise<void>> = {
  JSON: async () =>
    saveText('json', await calibrator.call((remote) => remote.json(isChecked())), 'application/json'),
  CSV: async () => saveText('csv', await calibrator.call((remote) => remote.csv(isChecked())), 'text/csv'),
  async Report() {
    const report = await calibrator.call((remote) => remote.report(isChecked(), pair.value));
    // The editor's text is not the result's while it has a fault.
    const modelText = await portableText(solvedText.value);
    await saveReport({ ...report, modelText }, 'calibration');
  },
};
const saveText = (ending: string, text: string, type: string): void =>
  saveFile(nameFor('calibration', ending), text, type);

function Tables(): JSX.Element | null {
  const tables = neededTables.value;
  if (!tables.length) return null;
  const missing = tables.some(({ source }) => !source);
  const borrowed = tables.filter(({ openedFor }) => openedFor !== undefined);
  return (
    <details
      class="block calibration-details"
      open={missing || borrowed.length > 0 || problem.value?.file !== undefined}
    >
      <summary>
        Tables: {tables.map(({ file, source }) => `${file} (${source ?? 'missing'})`).join(', ')}
      </summary>
      {borrowed.map(({ file, openedFor }) => (
        <p key={file} class="warning">
          {file} was opened for {openedFor}. If this model has a table of its own by that name, open it.
        </p>
      ))}
      <div class="row">
        {tables.map(({ file }) => (
          <Field key={file} label={`Open ${file}`}>
            <input
              type="file"
              onChange={({ currentTarget }) => {
                const [chosen] = currentTarget.files ?? [];
                if (chosen) supply(file, chosen).catch(complain);
                // So that the same file can be chosen again once it is edited.
                currentTarget.value = '';
              }}
            />
          </Field>
        ))}
      </div>
    </details>
  );
}

function Controls(): JSX.Element {
  const working = progress.value !== undefined;
  function numberField(label: string, key: 'cov' | 'seed', placeholder: string): JSX.Element {
    const onChange = (value: number | undefined): void => {
      settings.value = { ...settings.value, [key]: value };
    };
    return <NumberField {...{ label, placeholder, onChange }} value={settings.value[key]} size={5} />;
  }
  return (
    <div class="row">
      {working ? (
        <button key="stop" type="button" class="primary calibration-start" onClick={stop}>
          Stop
        </button>
      ) : (
        <button
          key="start"
          type="button"
          class="primary calibration-start"
          disabled={Boolean(fault.value)}
          onClick={() => solve(outdated.value ? {} : { verify: true })}
        >
          {outdated.value ? 'Solve' : 'Verify by simulation'}
        </button>
      )}
      <button
        type="button"
        disabled={working || outdated.value || Boolean(fault.value)}
        onClick={() => solve({ correct: true })}
      >
        Correct β by simulation
      </button>
      <div class="row">
        {numberField('CoV of Pf', 'cov', '0.02')}
        {numberField('Seed', 'seed', '1')}
      </div>
      {working && <span class="progress">{progress.value}</span>}
    </div>
  );
}

/** No newer result is on its way. */
const isStale = (): boolean => Boolean(fault.value) || (outdated.value && progress.value === undefined);

function Results({ own }: { own: Overview }): JSX.Element {
  const result = checked.value ?? own;
  const isDated = useLasting(outdated.value);
  return (
    <div class={`answers ${isStale() ? 'stale' : isDated ? 'dated' : ''}`}>
      <section class="block" aria-label="Calibration result">
        <div class="block-head">
          <h2 class="calibration-headline">{result.answer.lead}</h2>
          <SaveButtons what="calibration" saves={SAVES} />
        </div>
        {checked.value && <p>This is the result of the sliders' factors. The model keeps its own.</p>}
        {result.interrupted && <p class="warning">The simulation was stopped. This is what it had done.</p>}
        <Cautions parts={result.cautions} />
        {result.main.map((part, i) => (
          <Fragment key={part.heading}>
            {(i > 0 || result.isGrouped) && <h3>{part.heading}</h3>}
            <SectionBody section={part} most={12} />
          </Fragment>
        ))}
      </section>
      <Sliders overview={own} />
      <Figures overview={own} />
      <Compare />
      {result.details.map((part, i) => (
        <details key={part.heading} class="block calibration-details" open={i === 0}>
          <summary>{part.heading}</summary>
          <SectionBody section={part} most={12} />
        </details>
      ))}
    </div>
  );
}

export function Panel(): JSX.Element {
  const good = lastGood.value;
  const studied = good?.model.calibration !== undefined;
  useFiles('calibration', (files) => receive(files).catch(complain));
  useEffect(() => (studied ? follow() : undefined), [good?.text, neededTables.value]);

  // A simulation is given up for a fault. Solving is not, since it brings back the last finished edit's result.
  useEffect(() => {
    if (fault.value && progress.value !== undefined && !outdated.value) stop();
  }, [fault.value]);

  const study = outline.value?.study;
  if (!study && !studied) {
    return good ? (
      <>
        <Start />
        <Periods />
      </>
    ) : (
      <NoResult />
    );
  }
  // A result for a half-typed text is never the one that stays under a fault.
  const isOfUnfinished = fault.value && solvedText.value !== good?.text;
  const trouble = inFields(problem.value, { cov: 'CoV of Pf', seed: 'Seed', workers: 'Workers' });
  return (
    <>
      {studied ? (
        <section class="block" aria-label="Simulation">
          <Controls />
        </section>
      ) : (
        <NoResult />
      )}
      {studied && trouble && (
        <div class="study-fault">
          <FaultNote fault={trouble} />
        </div>
      )}
      <Tables />
      {study && <StudyForm key={openings.value} study={study} />}
      {overview.value && isStale() && <StaleNote since={fault.value ? undefined : 'the last change'} />}
      {overview.value && !isOfUnfinished && <Results own={overview.value} />}
      <Periods />
    </>
  );
}

import type { Choice } from '@betaproof/data';
import type { FitMethod } from '@betaproof/report/fit';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useFiles } from '../../state/views.ts';
import { FaultNote, SelectField } from '../../ui/fields.tsx';
import { saveJson, saveReport, subject } from '../../ui/save.ts';
import { SaveButtons } from '../../ui/save-buttons.tsx';
import { SectionBlock } from '../../ui/section.tsx';
import { controlText } from './controls.ts';
import { FitFigures, Fits } from './fits.tsx';
import { Options, openData, Source } from './source.tsx';
import { display, file, isBusy, options, outcome, pasted, setOption } from './state.ts';
import type { Shown } from './worker.ts';
import './data.css';

const MOST_BUTTONS = 24;

const labelOf = ({ option, value, meaning }: Choice): string =>
  [controlText(option, value), value && meaning].filter(Boolean).join(', ');

/** What is wrong with the data, with a button for each way to settle it. */
function Doubt(): JSX.Element | null {
  const { fault, choices } = outcome.value ?? {};
  if (!fault) return null;
  return (
    <>
      <FaultNote fault={choices ? { ...fault, mend: '' } : fault} />
      <div class="row">
        {choices?.slice(0, MOST_BUTTONS).map((choice) => (
          <button
            key={labelOf(choice)}
            type="button"
            onClick={() => setOption(choice.option, choice.value ?? true)}
          >
            {labelOf(choice)}
          </button>
        ))}
      </div>
    </>
  );
}

/** The table of the groups, and the choice of the one that is shown below it. */
function Groups({ shown: { result, report } }: { shown: Shown }): JSX.Element | null {
  if (!result.groups) return null;
  const names = result.groups.map(({ group }) => group);
  return (
    <>
      <SectionBlock section={report.parts.groups} label="Groups" level="h2" />
      <div class="row">
        <SelectField
          label="Show"
          value={names.find((name) => name === options.value.group) ?? ''}
          options={[['', 'all groups together'], ...names]}
          onChange={(group) => setOption('group', group)}
        />
      </div>
    </>
  );
}

/** Options that the data seem to need, each with a button that sets it. */
function Hints({ shown }: { shown: Shown }): JSX.Element {
  return (
    <>
      {shown.result.hints?.map(({ option, value, message }) => (
        <div key={option} class="row data-sources">
          <p class="warning">{message}</p>
          <button type="button" onClick={() => setOption(option, value)}>
            {controlText(option, value)}
          </button>
        </div>
      ))}
    </>
  );
}

function Results({ shown }: { shown: Shown }): JSX.Element {
  const { result, report } = shown;
  const { answer, sample, annex } = report.parts;
  const notes = report.parts.notes.bullets ?? [];
  const { method: chosen = 'likelihood' } = display.value;
  const method = result.censored || !Object.hasOwn(shown.methods, chosen) ? 'likelihood' : chosen;
  const setMethod = (next: FitMethod): void => {
    display.value = { ...display.value, method: next };
  };
  return (
    <div class={isBusy.value ? 'data-results stale' : 'data-results'}>
      <section class="block">
        <div class="row data-heading">
          <h2>{report.title}</h2>
          <SaveButtons
            what="fits"
            saves={{ JSON: () => saveJson('fit', result), Report: () => saveReport(report, 'fit') }}
          />
        </div>
        <p>{answer.lead}</p>
        {result.fits.length > 0 && (
          <Fits key={shown.name} shown={shown} method={method} onMethod={setMethod} />
        )}
        {notes.length > 0 && (
          <ul class="data-notes warning" aria-label="Notes">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </section>
      <FitFigures view={shown.methods[method]} />
      <div class="data-tables">
        <SectionBlock section={sample} label="Summary statistics" />
        <SectionBlock section={annex} label="Characteristic and design values" />
      </div>
    </div>
  );
}

export function Panel(): JSX.Element {
  useFiles('data', openData);
  const shown = outcome.value?.shown;
  const name = file.value?.name ?? 'data';
  useEffect(() => {
    subject.value = name;
    return () => {
      subject.value = undefined;
    };
  }, [name]);
  return (
    <>
      <section class="block">
        <h2>Measurements</h2>
        <Source />
        {(file.value || pasted.value) && <Options />}
        <Doubt />
        {shown && <Hints shown={shown} />}
        {isBusy.value && !outcome.value && (
          <p class="hint" role="status">
            Reading…
          </p>
        )}
      </section>
      {shown && <Groups shown={shown} />}
      {shown && <Results shown={outcome.value?.group ?? shown} />}
    </>
  );
}

import { exampleTables } from 'found:examples';
import { formatCount } from '@betaproof/core';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Check, Field, NumberField, SelectField, TextInput } from '../../ui/fields.tsx';
import { controlText } from './controls.ts';
import { DATA_ENDINGS } from './endings.ts';
import {
  editData,
  file,
  MOST_CHARACTERS,
  options,
  outcome,
  pasted,
  replaceData,
  setOption,
} from './state.ts';

const EXAMPLES = [
  { title: 'Core strengths', name: 'core-strengths.csv', chosen: {} },
  { title: 'Annual wind maxima', name: 'annual-wind.csv', chosen: { fractile: 0.98 } },
  { title: 'Tests against a model', name: 'shear-tests.csv', chosen: { predicted: 'Predicted' } },
  {
    title: 'Fatigue with run-outs',
    name: 'fatigue-tests.csv',
    chosen: { column: 'Cycles', by: 'Stress range', censored: 'Result=runout' },
  },
];

export const openData = ([content]: ArrayLike<File> & Iterable<File>): void =>
  content && replaceData('', { name: content.name, content });

/** Text that takes the place of everything is other data. Text put in among the rest is an edit. */
function onPaste(event: ClipboardEvent): void {
  const { selectionStart, selectionEnd, value } = event.currentTarget as HTMLTextAreaElement;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const whole = value.slice(0, selectionStart) + text + value.slice(selectionEnd);
  if (whole.length > MOST_CHARACTERS) {
    event.preventDefault();
    replaceData('', { name: `Pasted text, ${formatCount(whole.length)} characters`, content: whole });
  } else if (text && whole.trim() === text.trim()) options.value = {};
}

export function Source(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      {!file.value && (
        <textarea
          class="data-text"
          aria-label="Data"
          placeholder="Paste cells from a spreadsheet, type one number a line, or drop a CSV or xlsx file."
          rows={5}
          wrap="off"
          spellcheck={false}
          value={pasted.value}
          onPaste={onPaste}
          onInput={({ currentTarget }) => editData(currentTarget.value)}
        />
      )}
      <div class="row data-sources">
        {file.value && <b class="data-name">{file.value.name}</b>}
        <button type="button" onClick={() => picker.current?.click()}>
          Open data…
        </button>
        {file.value || pasted.value ? (
          <button type="button" class="quiet" onClick={() => replaceData('')}>
            Clear
          </button>
        ) : (
          <>
            <span class="hint">Or try made-up data:</span>
            {EXAMPLES.map(({ title, name, chosen }) => (
              <button
                key={name}
                type="button"
                class="quiet"
                onClick={() => {
                  replaceData(exampleTables[name]);
                  options.value = chosen;
                }}
              >
                {title}
              </button>
            ))}
          </>
        )}
        <input
          ref={picker}
          type="file"
          hidden
          accept={DATA_ENDINGS.join()}
          onChange={({ currentTarget }) => {
            openData([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
      </div>
    </>
  );
}

function Choose({
  label,
  option,
  values,
  none = 'automatic',
}: {
  label: string;
  option: 'column' | 'by' | 'counts' | 'delimiter' | 'decimal';
  values: string[];
  none?: string;
}): JSX.Element {
  const value = `${options.value[option] ?? ''}`;
  // A choice stays in the list after an edit has removed its column, so that it can be undone.
  const all = [...new Set([...values, value])].filter(Boolean);
  return (
    <SelectField
      label={label}
      value={value}
      options={[['', none], ...all]}
      onChange={(chosen) => setOption(option, chosen)}
    />
  );
}

function Typed({
  label,
  option,
  example,
}: {
  label: string;
  option: 'sheet' | 'lines' | 'encoding' | 'where' | 'censored' | 'predicted';
  example: string;
}): JSX.Element {
  return (
    <Field label={label}>
      <TextInput
        value={`${options.value[option] ?? ''}`}
        placeholder={example}
        size={Math.max(12, example.length)}
        onCommit={(text) => setOption(option, text.trim())}
      />
    </Field>
  );
}

const FORMULA = '=';

/** A column, or else a formula that is typed beside it. */
function Predicted({ columns }: { columns: string[] }): JSX.Element {
  const [wantsFormula, setWantsFormula] = useState(false);
  const value = `${options.value.predicted ?? ''}`;
  const isFormula = value ? !columns.includes(value) : wantsFormula;
  return (
    <>
      <SelectField
        label="Predicted"
        value={isFormula ? FORMULA : value}
        options={[['', 'none'], ...columns, [FORMULA, 'a formula…']]}
        onChange={(chosen) => {
          setWantsFormula(chosen === FORMULA);
          setOption('predicted', chosen === FORMULA ? '' : chosen);
        }}
      />
      {isFormula && (
        <Typed label="Formula of columns" option="predicted" example="such as 0.2*b*d*sqrt(fc)" />
      )}
    </>
  );
}

export function Options(): JSX.Element {
  const {
    knownCov,
    fractile,
    delimiter,
    decimal,
    sheet,
    lines,
    encoding,
    skipUnreadable,
    predicted,
    column,
    where,
    by,
    counts,
    censored,
    threshold,
    list,
  } = options.value;
  const columns = outcome.value?.columns ?? [];
  const labels = outcome.value?.labels ?? [];
  const stated = [delimiter, decimal, sheet, lines, encoding, skipUnreadable, list].filter(Boolean).length;
  return (
    <>
      <div class="row">
        {(columns.length > 1 || column || predicted) && (
          <>
            <Choose label="Column" option="column" values={columns} />
            <Predicted columns={columns} />
          </>
        )}
        <NumberField
          label="Fractile"
          value={fractile}
          placeholder="0.05"
          onChange={(p) => setOption('fractile', p)}
        />
        <NumberField
          label="Known CoV"
          value={knownCov}
          placeholder="unknown"
          onChange={(cov) => setOption('knownCov', cov)}
        />
        <NumberField
          label="Threshold"
          value={threshold}
          placeholder="none"
          onChange={(level) => setOption('threshold', level)}
        />
      </div>
      {(labels.length > 0 || where || by || counts || censored) && (
        <div class="row">
          <Typed label={controlText('where')} option="where" example="such as age=28; d>100" />
          <Typed label={controlText('censored')} option="censored" example="such as status=runout" />
          {(labels.length > 1 || by || counts) && (
            <>
              <Choose label={controlText('by')} option="by" values={labels} none="none" />
              <Choose label="Counts" option="counts" values={columns} none="none" />
            </>
          )}
        </div>
      )}
      <details class="data-reading">
        <summary>How the data are read{stated ? ` (${stated} set)` : ''}</summary>
        <div class="row">
          <Choose
            label="Delimiter"
            option="delimiter"
            values={['comma', 'semicolon', 'tab', 'pipe', 'space', 'none']}
          />
          <Choose label="Decimal" option="decimal" values={['point', 'comma']} />
          <Typed label="Lines" option="lines" example="such as 5-40" />
          {file.value && <Typed label="Sheet" option="sheet" example="automatic" />}
          {file.value && <Typed label="Encoding" option="encoding" example="automatic" />}
          <Check label={controlText('list')} value={Boolean(list)} onChange={(is) => setOption('list', is)} />
          <Check
            label="Skip unreadable cells"
            value={Boolean(skipUnreadable)}
            onChange={(skip) => setOption('skipUnreadable', skip)}
          />
        </div>
      </details>
    </>
  );
}

import type { Fault } from '@betaproof/core';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { KeyLine, noteKey, noteKeyOf } from '../help/key-line.tsx';
import { canRedo, canUndo } from '../state/history.ts';
import { openings, outline, rewind } from '../state/model.ts';
import { fault } from '../state/reader.ts';
import { kept } from '../state/storage.ts';
import { FaultNote } from '../ui/fields.tsx';
import { followPress } from '../ui/focus.ts';
import { Icon } from '../ui/icon.tsx';
import { Lazy } from '../ui/lazy.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { Mends } from './cells.tsx';
import { ModelForm } from './form.tsx';

const mode = kept('mode', 'table');
const MODES = [
  { name: 'table', title: 'Table' },
  { name: 'yaml', title: 'YAML' },
];
const loadEditor = (): Promise<typeof import('../editor/panel.tsx')> => import('../editor/panel.tsx');

/** Whether a fault belongs to a row of the tables, which then shows it. */
const hasRow = ({ path: [section, entry] }: Fault): boolean =>
  ['limit_state', 'target_beta'].includes(`${section}`) ||
  (entry !== undefined && ['variables', 'constants', 'define', 'correlations'].includes(`${section}`));

function Rewind({ way, can }: { way: 'back' | 'forth'; can: boolean }): JSX.Element {
  const [name, keys] = way === 'back' ? ['Undo', 'Ctrl+Z'] : ['Redo', 'Ctrl+Shift+Z'];
  return (
    <button
      type="button"
      class="quiet"
      aria-label={`${name} an edit`}
      title={`${name} (${keys})`}
      // A button that is disabled would lose the focus at the last step.
      aria-disabled={!can}
      data-repeats
      onClick={() => rewind(way)}
    >
      <Icon name={way === 'back' ? 'undo' : 'redo'} />
    </button>
  );
}

const Rewinds = (): JSX.Element => (
  <span class="rewinds">
    <Rewind way="back" can={canUndo.value} />
    <Rewind way="forth" can={canRedo.value} />
  </span>
);

export function ModelPane(): JSX.Element {
  const choose = (name: string): void => {
    mode.value = name;
  };
  const isTable = mode.value === 'table';
  const shown = outline.value;
  useLayoutEffect(() => void noteKey(undefined), [openings.value]);
  // The study's form is drawn from the outline too, and may come after this.
  useLayoutEffect(() => queueMicrotask(followPress), [shown]);
  return (
    <>
      <div class="pane-head">
        <Tabs label="Edit as" controls="model" tabs={MODES} value={mode.value} onChange={choose} />
        <Rewinds />
      </div>
      <div
        id="model"
        class="model"
        role="tabpanel"
        aria-label={isTable ? 'Table' : 'YAML'}
        data-edits
        onFocusIn={noteKeyOf}
        onFocusOut={noteKeyOf}
      >
        {!isTable && <Lazy load={loadEditor} />}
        {isTable && shown && (
          <fieldset key={openings.value} disabled={shown.broken}>
            <ModelForm outline={shown} />
          </fieldset>
        )}
      </div>
      {fault.value && !(isTable && shown && !shown.broken && hasRow(fault.value)) && (
        <div class="model-fault">
          <FaultNote fault={fault.value} />
          <Mends />
          {isTable && (
            <button type="button" onClick={() => choose('yaml')}>
              Mend it in the YAML editor
            </button>
          )}
        </div>
      )}
      <KeyLine />
    </>
  );
}

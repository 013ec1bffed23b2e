import { METHOD_LABELS } from '@betaproof/core';
import { betaText, isApproximate, pfText } from '@betaproof/report';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ModelPane } from '../model/pane.tsx';
import { analytical, fileName, simulatedAnswer } from '../state/model.ts';
import { notice } from '../state/notices.ts';
import { openFiles } from '../state/open.ts';
import { fault, lastGood } from '../state/reader.ts';
import { setView } from '../state/view-settings.ts';
import { currentView, showView, views } from '../state/views.ts';
import { Lazy } from '../ui/lazy.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { Toolbar } from './toolbar.tsx';

function Notices(): JSX.Element {
  const shown = notice.value;
  const dismiss = (): void => {
    notice.value = undefined;
  };
  return (
    <div class="notices" role="status">
      {shown && (
        <p class={shown.isError ? 'notice error' : 'notice'}>
          <span>{shown.text}</span>
          {shown.action && (
            <button
              type="button"
              onClick={() => {
                dismiss();
                shown.action?.run();
              }}
            >
              {shown.action.label}
            </button>
          )}
          <button type="button" class="quiet" aria-label="Dismiss" onClick={dismiss}>
            ×
          </button>
        </p>
      )}
    </div>
  );
}

/** Takes files that are dropped anywhere on the page. */
function DropZone(): JSX.Element | null {
  const [over, setOver] = useState(false);
  useEffect(() => {
    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') openFiles([...event.dataTransfer.files]);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow, true);
  }, []);
  return over ? <div class="drop-zone">Drop a model, a saved result or a table of data</div> : null;
}

/** On a narrow screen the results are below the model, so the answer follows the user who edits it. */
function Glance(): JSX.Element | null {
  const answer = simulatedAnswer.value ?? analytical.value?.answer;
  if (!answer || answer.status === 'failed') return null;
  const by = isApproximate(answer) ? ` (${METHOD_LABELS[answer.method]})` : '';
  return (
    <button type="button" class="glance" onClick={() => document.getElementById('view')?.scrollIntoView()}>
      {fault.value ? 'Stale: ' : ''}β {betaText(answer)} · Pf {pfText(answer)}
      {by} <span>Results ↓</span>
    </button>
  );
}

// Back lists its entries by these titles.
effect(() => {
  document.title = `${lastGood.value?.model.title ?? fileName.value} · ${currentView.value.title} · Betaproof`;
});

export function App(): JSX.Element {
  const view = currentView.value;
  return (
    <>
      <button type="button" class="skip" onClick={() => document.getElementById('view')?.focus()}>
        Skip to the results
      </button>
      <Toolbar />
      <main>
        <section class="model-pane" aria-label="Model">
          <ModelPane />
          <Glance />
        </section>
        <section class="view-pane" aria-label="Results">
          <Tabs label="Views" controls="view" tabs={views} value={view.name} onChange={showView} />
          <div id="view" class="view" role="tabpanel" aria-label={view.title} tabIndex={-1}>
            {/* A link can hold settings that a view cannot take. */}
            <Lazy key={view.name} load={view.load} onRetry={() => view.holdsWork || setView(view.name, {})} />
          </div>
        </section>
      </main>
      <Notices />
      <DropZone />
    </>
  );
}

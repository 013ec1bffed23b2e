import type { JSX } from 'preact';
import { fileName } from '../../state/model.ts';
import { complain } from '../../state/notices.ts';
import { lastGood } from '../../state/reader.ts';
import { Field, TextInput } from '../../ui/fields.tsx';
import { SectionBody } from '../../ui/section.tsx';
import { calibrator } from './calibrator.ts';
import { compareWith, drawing, keptStudy, sliders } from './state.ts';

async function keep(): Promise<void> {
  const label = lastGood.value?.model.title ?? fileName.value;
  compareWith(await calibrator.call((remote) => remote.keep(label, sliders.value)));
}

/** Keeps one study, to lay under whichever is on show after it. */
export function Compare(): JSX.Element {
  const kept = keptStudy.value;
  return (
    <section class="block" aria-label="Compare">
      <div class="row">
        <button type="button" onClick={() => keep().catch(complain)}>
          {kept ? 'Keep this one instead' : 'Keep for comparison'}
        </button>
        {kept ? (
          <>
            <Field label="Name of the kept study">
              <TextInput
                value={kept.label}
                size={24}
                onCommit={(text) => compareWith({ ...kept, label: text.trim() || kept.label })}
              />
            </Field>
            <button type="button" class="quiet" onClick={() => compareWith(null)}>
              Stop comparing
            </button>
          </>
        ) : (
          <p class="hint grows">Then change the study or open another, and see both in the same charts.</p>
        )}
      </div>
      {kept && drawing.value?.comparison && <SectionBody section={drawing.value.comparison} />}
    </section>
  );
}

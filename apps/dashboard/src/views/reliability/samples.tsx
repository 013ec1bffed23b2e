import type { Fault } from '@betaproof/core';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Dialog } from '../../shell/dialog.tsx';
import { modelRead } from '../../state/model.ts';
import { fault, lastGood } from '../../state/reader.ts';
import { settings } from '../../state/settings.ts';
import { Check, FaultNote, NumberField } from '../../ui/fields.tsx';
import { inFields } from '../../ui/flags.ts';
import { nameFor, saveFile } from '../../ui/save.ts';
import { SectionBody } from '../../ui/section.tsx';
import { faultOf } from '../../workers/attempt.ts';
import { workerOf } from '../../workers/client.ts';
import type { Sampler } from '../../workers/samples.worker.ts';

const sampler = workerOf<Sampler>('samples');

function SamplesDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [samples, setSamples] = useState<number>();
  const [failed, setFailed] = useState(false);
  const [state, setState] = useState<{ isBusy?: true; words?: string[]; refusal?: Fault }>({});
  useEffect(() => sampler.close, []);
  const { seed, engine } = settings.value;
  const { limit_state: limitState, time } = lastGood.value?.model ?? {};

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (state.isBusy) return;
    setState({ isBusy: true });
    await modelRead();
    const { value, fault: refusal } = await sampler
      .call((remote) => remote.draw(lastGood.value?.text ?? '', { samples, failed, seed, engine }))
      .catch((error) => ({ fault: faultOf(error), value: undefined }));
    if (value) saveFile(nameFor(failed ? 'failures' : 'samples', 'csv'), value.csv, 'text/csv');
    setState({ words: value?.words, refusal });
  }
  const [outcome = '', ...warnings] = state.words ?? [];
  return (
    <Dialog title="Samples as CSV" onClose={onClose}>
      <form class="samples" onSubmit={save}>
        <p>
          Each row is one sample of the variables, the defined quantities and g, from seed {seed ?? 1}.
          Failures, and samples given evidence, have weights.
        </p>
        <div class="row">
          <NumberField label="Samples to draw" placeholder="10000" value={samples} onChange={setSamples} />
          {limitState !== undefined && !time && (
            <Check label="Only failures" value={failed} onChange={setFailed} />
          )}
          <button type="submit" class="primary" aria-disabled={state.isBusy}>
            Save
          </button>
        </div>
        <p role="status">{state.isBusy ? 'Drawing… Close gives it up.' : outcome}</p>
        <SectionBody section={{ bullets: warnings }} />
        <FaultNote fault={inFields(state.refusal, { samples: 'Samples to draw', failed: 'Only failures' })} />
      </form>
    </Dialog>
  );
}

export function SamplesButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-label="Save samples as CSV"
        disabled={Boolean(fault.value)}
        onClick={() => setOpen(true)}
      >
        Samples
      </button>
      {isOpen && <SamplesDialog onClose={() => setOpen(false)} />}
    </>
  );
}

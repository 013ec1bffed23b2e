import type { JSX } from 'preact';
import { outline } from '../state/model.ts';
import { fault } from '../state/reader.ts';

/** Says that the results under it are not those of the model as it stands. It takes no room. */
export function StaleNote({ since = 'the fault in the model' }: { since?: string }): JSX.Element {
  return (
    <div class="stale-note">
      <p class="warning">Stale: from before {since}.</p>
    </div>
  );
}

/** In place of a view, until a sound model has been read. */
export function NoResult(): JSX.Element {
  const isCommand = fault.value?.path[0] === 'limit_state' && outline.value?.isOutside;
  if (!isCommand)
    return (
      <p class="block">
        {fault.value ? 'There is no result until the fault in the model is mended.' : 'Working…'}
      </p>
    );
  return (
    <section class="block">
      <p>This limit state is an outside command, which a page never runs. Save the model, and run it with:</p>
      <pre>betaproof run MODEL --allow-commands --report report.html</pre>
    </section>
  );
}

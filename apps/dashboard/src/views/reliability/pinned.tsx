import type { RunResult } from '@betaproof/analysis';
import { capitalised, formatNumber, METHOD_LABELS } from '@betaproof/core';
import { betaText, pfText } from '@betaproof/report';
import type { JSX } from 'preact';
import { openModel } from '../../state/drafts.ts';
import { fileName, setText } from '../../state/model.ts';
import { fault } from '../../state/reader.ts';
import { changesOf, differenceOf } from './difference.ts';
import { otherPin, pin, pinResult } from './pin.ts';

const MOST_CHANGES = 6;

export const PinButton = (): JSX.Element => (
  <button
    type="button"
    class="quiet"
    disabled={Boolean(fault.value)}
    title={pin.value ? undefined : 'Keep this result, to compare the next ones with'}
    onClick={() => {
      if (pin.value) pin.value = null;
      else pinResult();
    }}
  >
    {pin.value ? 'Unpin' : 'Pin to compare'}
  </button>
);

/** Among the headline's readings. */
export function Change({ result }: { result: RunResult }): JSX.Element | null {
  if (!otherPin.value) return null;
  const { change, margin } = differenceOf(otherPin.value.result, result);
  const size = Math.abs(change ?? 0).toFixed(3);
  return (
    <div>
      <dt>Δβ from the pinned</dt>
      <dd id="change">
        {change === undefined ? '–' : `${Number(size) ? (change > 0 ? '+' : '−') : ''}${size}`}
        {change !== undefined && margin >= 5e-4 && <small> ± {margin.toFixed(3)}</small>}
      </dd>
    </div>
  );
}

/** What is pinned, and how the model differs from it. */
export function Pinned({ result }: { result: RunResult }): JSX.Element | null {
  const pinned = otherPin.value;
  if (!pinned)
    return (
      pin.value && (
        <p class="pinned">Pinned. Change the model, or open another, to see Δβ and both sets of curves.</p>
      )
    );
  const { before, after } = differenceOf(pinned.result, result);
  const isSameFile = pinned.name === fileName.value;
  const changes = isSameFile ? changesOf(pinned.result.model, result.model) : [];
  const more = changes.length > MOST_CHANGES ? `, and ${changes.length - MOST_CHANGES} more` : '';
  const methods = [...new Set([before, after].map(({ method }) => METHOD_LABELS[method]))];
  const doubts = [...new Set([before, after].map(({ status }) => status))].filter(
    (status) => status !== 'ok',
  );
  return (
    <div class="pinned">
      <p>
        <b>Pinned{isSameFile ? '' : `, ${pinned.result.model.title ?? pinned.name}`}:</b> β {betaText(before)}
        , Pf {pfText(before)}.{' '}
        {before.pf && after.pf ? `Pf is now ${formatNumber(after.pf / before.pf, 3)} times that. ` : ''}
        {methods.length > 1
          ? `${capitalised(methods[0])} then, and ${methods[1]} now`
          : `Both by ${methods[0]}`}
        {doubts.length > 0 && <span class="doubt"> ({doubts.join(', ')})</span>}.
        {changes.length > 0 && (
          <span class="changes">{changes.slice(0, MOST_CHANGES).join('; ') + more}</span>
        )}
      </p>
      <span class="saves">
        <button type="button" class="quiet" disabled={Boolean(fault.value)} onClick={pinResult}>
          Pin this instead
        </button>
        <button
          type="button"
          class="quiet"
          onClick={() => (isSameFile ? setText(pinned.text) : openModel(pinned))}
        >
          Go back to it
        </button>
      </span>
    </div>
  );
}

import type { RunResult } from '@betaproof/analysis';
import { capitalised, formatNumber, METHOD_LABELS } from '@betaproof/core';
import { betaText, pfText } from '@betaproof/report';
import type { JSX } from 'preact';
import { JustPinned, PinButton, PinnedNote } from '../../ui/pinned.tsx';
import { differenceOf } from './difference.ts';
import { otherPin, pin, pinResult } from './pin.ts';

function toggle(): void {
  if (pin.value) pin.value = null;
  else pinResult();
}

export const PinResult = (): JSX.Element => <PinButton isPinned={Boolean(pin.value)} onClick={toggle} />;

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

export function Pinned({ result }: { result: RunResult }): JSX.Element | null {
  const pinned = otherPin.value;
  if (!pinned) return pin.value && <JustPinned />;
  const { before, after } = differenceOf(pinned.result, result);
  const methods = [...new Set([before, after].map(({ method }) => METHOD_LABELS[method]))];
  const doubts = [...new Set([before, after].map(({ status }) => status))].filter(
    (status) => status !== 'ok',
  );
  return (
    <PinnedNote pinned={pinned} model={result.model} onPin={pinResult}>
      β {betaText(before)}, Pf {pfText(before)}.{' '}
      {before.pf && after.pf ? `Pf is now ${formatNumber(after.pf / before.pf, 3)} times that. ` : ''}
      {methods.length > 1
        ? `${capitalised(methods[0])} then, and ${methods[1]} now`
        : `Both by ${methods[0]}`}
      {doubts.length > 0 && <span class="doubt"> ({doubts.join(', ')})</span>}.
    </PinnedNote>
  );
}

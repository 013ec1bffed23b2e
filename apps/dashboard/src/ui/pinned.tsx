import type { Model } from '@betaproof/core';
import type { ComponentChildren, JSX } from 'preact';
import { changesOf } from '../model/changes.ts';
import { openModel } from '../state/drafts.ts';
import { fileName, setText } from '../state/model.ts';
import { fault } from '../state/reader.ts';

const MOST_CHANGES = 6;

export const PinButton = ({
  isPinned,
  disabled,
  onClick,
}: {
  isPinned: boolean;
  disabled?: boolean;
  onClick(): void;
}): JSX.Element => (
  <button
    type="button"
    class="quiet"
    disabled={disabled || Boolean(fault.value)}
    title={isPinned ? undefined : 'Keep this result, to compare the next ones with'}
    onClick={onClick}
  >
    {isPinned ? 'Unpin' : 'Pin to compare'}
  </button>
);

export const JustPinned = (): JSX.Element => (
  <p class="pinned">Pinned. Change the model, or open another, to see Δβ and both sets of curves.</p>
);

interface PinnedProps {
  pinned: { name: string; text: string; result: { model: Model } };
  /** The model that it is compared with. */
  model: Model;
  /** Left out while there is nothing to pin in its place. */
  onPin?(): void;
  /** What the pinned result was. */
  children: ComponentChildren;
}

/** What is pinned, and how the model differs from it. */
export function PinnedNote({
  pinned: { name, text, result },
  model,
  onPin,
  children,
}: PinnedProps): JSX.Element {
  const isSameFile = name === fileName.value;
  const changes = isSameFile ? changesOf(result.model, model) : [];
  const more = changes.length > MOST_CHANGES ? `, and ${changes.length - MOST_CHANGES} more` : '';
  return (
    <div class="pinned">
      <p>
        <b>Pinned{isSameFile ? '' : `, ${result.model.title ?? name}`}:</b> {children}
        {changes.length > 0 && (
          <span class="changes">{changes.slice(0, MOST_CHANGES).join('; ') + more}</span>
        )}
      </p>
      <span class="saves">
        <button type="button" class="quiet" disabled={!onPin || Boolean(fault.value)} onClick={onPin}>
          Pin this instead
        </button>
        {(!isSameFile || changes.length > 0) && (
          <button
            type="button"
            class="quiet"
            onClick={() => (isSameFile ? setText(text) : openModel({ name, text }))}
          >
            Go back to it
          </button>
        )}
      </span>
    </div>
  );
}

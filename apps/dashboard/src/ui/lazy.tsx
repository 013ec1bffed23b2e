import type { ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';

type Load = () => Promise<{ Panel: ComponentType }>;
const loaded = new Map<Load, ComponentType>();

/** A part of the page whose code is fetched when it is first shown. A fault in it leaves the rest working. */
export function Lazy({ load, onRetry }: { load: Load; onRetry?(): void }): JSX.Element {
  const [thrown, retry] = useErrorBoundary();
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  useEffect(() => {
    if (loaded.has(load)) return;
    load().then(
      ({ Panel }) => {
        loaded.set(load, Panel);
        setOutcome('loaded');
      },
      () => setOutcome('failed'),
    );
  }, [load]);

  const Panel = loaded.get(load);
  if (thrown) {
    return (
      <p class="fault" role="alert">
        This part of the page has failed: {`${thrown.message ?? thrown}`}{' '}
        <button
          type="button"
          onClick={() => {
            onRetry?.();
            retry();
          }}
        >
          Try again
        </button>
      </p>
    );
  }
  if (Panel) return <Panel />;
  if (outcome !== 'failed') return <p class="hint">Loading…</p>;
  return (
    <p class="fault" role="alert">
      This part of the page did not load. Check that its server is running, and reload.
    </p>
  );
}

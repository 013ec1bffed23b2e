import type { Path } from '@betaproof/core';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Key } from './keys.ts';

const shown = signal<Key | undefined>(undefined);
let wanted: Path | undefined;

/** Says what the key at a path is for. The schema is fetched when it is first needed. */
export async function noteKey(path: Path | undefined): Promise<void> {
  wanted = path;
  const keys = path && (await import('./keys.ts').catch(() => undefined));
  if (wanted === path) shown.value = path && keys?.keyAt(path);
}

/** The same for the cell that gets the focus. The editor speaks for itself. */
export function noteKeyOf({ type, target }: FocusEvent): void {
  const { path } = (target as HTMLElement).dataset;
  if (path) noteKey(type === 'focusin' ? JSON.parse(path) : undefined);
}

export function KeyLine(): JSX.Element {
  const key = shown.value;
  return (
    <p class="key-line hint">
      {key?.line && (
        <>
          <code>{key.path[0]}</code> {key.line}
        </>
      )}
    </p>
  );
}

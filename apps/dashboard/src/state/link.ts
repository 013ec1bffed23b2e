import { LIMITS } from '@betaproof/core';

export const LINK_FORMAT = 1;

/** What a link carries. */
export interface Shared {
  name: string;
  text: string;
  /** How to simulate. Whoever reads it must check it. */
  settings?: unknown;
  /** The name of the view that was shown, and its settings. The same holds for them. */
  view?: unknown;
  viewSettings?: unknown;
  /** The sender's own words for the charts. */
  labels?: unknown;
}

async function piped(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    // A short link can unpack to gigabytes.
    if (size > 2 * LIMITS.fileBytes) throw new RangeError('The model in this link is too large to open.');
    parts.push(part.value);
  }
  return new Blob(parts);
}

/** The part of an address from "#", which a browser never sends to a server. */
export async function toFragment(shared: Shared): Promise<string> {
  const packed = await piped(
    new TextEncoder().encode(JSON.stringify(shared)),
    new CompressionStream('deflate'),
  );
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte));
  const encoded = btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#model=${LINK_FORMAT}.${encoded}`;
}

/**
 * Undefined for a fragment that holds no model.
 *
 * @throws Error for a link that is damaged, too large, or of a newer format.
 */
export async function fromFragment(fragment: string): Promise<Shared | undefined> {
  if (!fragment.startsWith('#model=')) return undefined;
  const [, format, encoded] = /^#model=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(format) > LINK_FORMAT) {
    throw new Error(
      `This link has format ${format}, and this version reads up to ${LINK_FORMAT}. Open it with a newer Betaproof.`,
    );
  }
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), (sign) =>
      sign.charCodeAt(0),
    );
    const { name, text, settings, view, viewSettings, labels } = JSON.parse(
      await (await piped(bytes, new DecompressionStream('deflate'))).text(),
    );
    if (typeof name === 'string' && typeof text === 'string')
      return { name, text, settings, view, viewSettings, labels };
  } catch (error) {
    if (error instanceof RangeError) throw error;
  }
  throw new Error(
    'This link is damaged, perhaps cut short on its way. Ask for it again, or for the model file.',
  );
}

// A model that leaves the page takes its tables along, or it would not run where it arrives.
import type { Change } from '../model/edit.ts';
import { modelRead, modelText, modelWritten, scribe } from './model.ts';
import { complain } from './notices.ts';
import { lastGood } from './reader.ts';
import { views } from './views.ts';

/** The changes that write the content of the model's files into it. */
export async function inlining(): Promise<Change[]> {
  await modelRead();
  const model = lastGood.value?.model;
  const needy = views.filter(({ needsFiles }) => model && needsFiles?.(model));
  return (await Promise.all(needy.map(({ inline }) => inline?.() ?? []))).flat();
}

/** The model's text, or an `earlier` one, with its tables in it. Where one cannot be read, it says so and leaves them out. */
export async function portableText(earlier?: string): Promise<string> {
  await modelWritten();
  try {
    const model = lastGood.value?.model;
    const changes = views.some(({ needsFiles }) => model && needsFiles?.(model)) ? await inlining() : [];
    if (changes.length)
      return await scribe.call((remote) => remote.edit(earlier ?? modelText.value, changes));
  } catch (error) {
    complain(
      `The model goes without its tables, and needs their files beside it. ${(error as Error).message}`,
    );
  }
  return earlier ?? modelText.value;
}

import { manual } from 'found:manual';
import { functionLibrary } from '@betaproof/analysis';
import { argumentsOf, type FunctionDefinition, type Quantity } from '@betaproof/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Switch, TextInput } from '../ui/fields.tsx';
import { BUILTINS } from './builtins.ts';
import { allKeys } from './keys.ts';

interface Entry {
  term: string;
  line: string;
  /** Further words that a search finds it by. */
  also?: string;
  /** Its place in the manual. */
  page?: string;
  details?: string[];
}

const described = (name: string, { unit, description }: Quantity): string =>
  `${name}${unit ? ` (${unit})` : ''}${description ? `: ${description}` : ''}`;

function entryOf([name, definition]: [string, FunctionDefinition]): Entry {
  const all = argumentsOf(definition);
  const usage = all.map((one) => (one.default === undefined ? one.name : `${one.name} = ${one.default}`));
  return {
    term: `${name}(${usage.join(', ')})`,
    line: `${definition.description}${definition.unit ? `, in ${definition.unit}` : ''}.`,
    details: [
      ...all.map((one) => described(one.name, one)),
      ...Object.entries(definition.outputs ?? {}).map(([own, output]) => described(`.${own}`, output)),
    ],
  };
}

const TOPICS: Record<string, Entry[]> = {
  Manual: manual.map(({ file, title, about, headings }) => ({
    term: title,
    line: about,
    also: headings,
    page: file,
  })),
  Functions: [
    ...BUILTINS.map(({ names, usage, meaning }) => ({ term: usage, line: meaning, also: names.join(' ') })),
    ...Object.entries(functionLibrary).map(entryOf),
  ],
  Keys: allKeys().map(({ path, line }) => ({ term: path.join('.'), line })),
};

function Item({ term, line, page, details }: Entry): JSX.Element {
  return (
    <li>
      {page ? (
        <a href={`manual/${page}`} target="manual">
          {term}
        </a>
      ) : (
        <code>{term}</code>
      )}
      <p>{line}</p>
      {details && (
        <details>
          <summary>Arguments and outputs</summary>
          <ul>
            {details.map((detail) => (
              <li key={detail}>{detail}</li>
            ))}
          </ul>
        </details>
      )}
    </li>
  );
}

/** The manual's pages, the functions and the keys, with one search over all three. */
export function Panel(): JSX.Element {
  const [search, setSearch] = useState('');
  const [topic, setTopic] = useState('Manual');
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => row.current?.querySelector('input')?.focus(), []);
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = ({ term, line, also = '' }: Entry): boolean =>
    words.every((word) => `${term} ${line} ${also}`.toLowerCase().includes(word));
  const found = Object.entries(TOPICS)
    .map(([title, entries]) => ({ title, entries: entries.filter(matches) }))
    .filter(({ title, entries }) => (words.length ? entries.length > 0 : title === topic));
  return (
    <>
      <div class="row" ref={row}>
        <TextInput class="grows" label="Search" placeholder="Search" value={search} onInput={setSearch} />
        <Switch
          label="Topic"
          value={words.length ? '' : topic}
          options={Object.keys(TOPICS)}
          onChange={(chosen) => {
            setTopic(chosen);
            setSearch('');
          }}
        />
      </div>
      {found.map(({ title, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul class="entries">
            {entries.map((entry) => (
              <Item key={entry.term} {...entry} />
            ))}
          </ul>
        </section>
      ))}
      {!found.length && <p class="hint">No page, function or key has “{search}” in it.</p>}
    </>
  );
}

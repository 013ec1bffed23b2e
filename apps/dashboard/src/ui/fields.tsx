import { type Fault, formatPath, type Path } from '@betaproof/core';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { rewinds } from '../state/history.ts';
import { inControls } from './flags.ts';

/** A control under its label. */
export function Field({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface TextInputProps {
  value: string;
  /** Called at every key. */
  onInput?(text: string): void;
  /** Called on Enter, and on leaving the field. */
  onCommit?(text: string): void;
  /** Its name, where no `Field` gives one. */
  label?: string;
  invalid?: boolean;
  placeholder?: string;
  class?: string;
  /** In characters. */
  size?: number;
  /** It grows downwards to show a long formula. */
  wraps?: boolean;
  readOnly?: boolean;
  onFocus?(): void;
  /** The path of a cell of the model, whose every key is in the model's history. */
  path?: Path;
}

/** While it has the focus it shows what was typed, so that "0.10" does not turn into "0.1" under the cursor. */
export function TextInput({
  value,
  onInput,
  onCommit,
  label,
  invalid,
  wraps,
  size,
  path,
  ...rest
}: TextInputProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; rewinds: number; isCommitted?: true }>();
  // Undo takes the place of what was typed.
  const typed = draft && draft.rewinds === rewinds.value ? draft : undefined;
  const textOf = ({ currentTarget }: Event): string =>
    (currentTarget as HTMLInputElement).value.replaceAll('\n', ' ');
  const shared = {
    ...rest,
    value: typed?.text ?? value,
    'data-path': path && JSON.stringify(path),
    'data-own-undo': !path && typed && !typed.isCommitted ? true : undefined,
    'aria-label': label,
    'aria-invalid': invalid,
    autocomplete: 'off',
    autocapitalize: 'off' as const,
    spellcheck: false,
    onInput(event: Event): void {
      setDraft({ text: textOf(event), rewinds: rewinds.value });
      onInput?.(textOf(event));
    },
    onChange(event: Event): void {
      if (typed) setDraft({ ...typed, isCommitted: true });
      onCommit?.(textOf(event));
    },
    onBlur: () => setDraft(undefined),
  };
  if (!wraps) return <input {...shared} type="text" size={size} />;
  // The rows count only in a browser that cannot fit a field to its content.
  const rows = Math.min(5, Math.ceil(shared.value.length / 36) || 1);
  return (
    <textarea
      {...shared}
      class={`wraps ${rest.class ?? ''}`}
      rows={rows}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        shared.onChange(event);
      }}
    />
  );
}

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  /** `undefined` for an empty field, and NaN for text that is no number. */
  onChange(value: number | undefined): void;
  placeholder?: string;
  size?: number;
}

/** It reads 1e8 and 2% too. */
export function NumberField({
  label,
  value,
  onChange,
  placeholder,
  size = 7,
}: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState('');
  const invalid = Number.isNaN(value);
  const round = typeof value === 'number' && value >= 1e5 && value === Number(value.toPrecision(2));
  const shown = round ? value.toExponential().replace('+', '') : `${value ?? ''}`;
  function read(text: string): void {
    setTyped(text);
    onChange(text.trim() ? Number(text.replaceAll('_', '').replace(/\s*%\s*$/, 'e-2')) : undefined);
  }
  return (
    <Field label={label}>
      <TextInput value={invalid ? typed : shown} onInput={read} {...{ invalid, placeholder, size }} />
    </Field>
  );
}

/** A value, or a value with the text to show for it. */
export type Option<T extends string> = T | readonly [value: T, text: string];
const parts = <T extends string>(option: Option<T>): readonly [T, string] =>
  typeof option === 'string' ? [option, option] : option;

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: readonly Option<T>[];
  onChange(value: T): void;
}

/** A list to choose from, whose label only a screen reader sees. */
export function Select<T extends string>({
  label,
  value,
  options,
  onChange,
  ...rest
}: ChoiceProps<T> & { class?: string }): JSX.Element {
  return (
    <select
      {...rest}
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value as T)}
    >
      {options.map(parts).map(([own, text]) => (
        <option key={own} value={own}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField<T extends string>(props: ChoiceProps<T>): JSX.Element {
  return (
    <Field label={props.label}>
      <Select {...props} />
    </Field>
  );
}

/** A few choices side by side. */
export function Switch<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(parts).map(([own, text]) => (
        <button key={own} type="button" aria-pressed={own === value} onClick={() => onChange(own)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

/** `name` is for a screen reader, where the label alone would not tell it from others. */
export function Check(props: {
  label: string;
  name?: string;
  value: boolean;
  onChange(value: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        aria-label={props.name}
        checked={props.value}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

/** The place, the cause and the mend of bad input. */
export function FaultNote({ fault }: { fault: Fault | undefined }): JSX.Element | null {
  if (!fault) return null;
  const place = [fault.file, fault.line && `Line ${fault.line}`, formatPath(fault.path)]
    .filter(Boolean)
    .join(', ');
  return (
    <p class="fault" role="alert">
      {place && <b>{place}: </b>}
      {inControls(`${fault.reason} ${fault.mend}`)}
    </p>
  );
}

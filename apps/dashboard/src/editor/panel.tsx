import { autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { noteKey } from '../help/key-line.tsx';
import { newEdit, rewinds } from '../state/history.ts';
import { modelText, openings, outline, setText } from '../state/model.ts';
import { fault } from '../state/reader.ts';
import { completionsFor } from './completion.ts';
import { look } from './look.ts';
import { placeAt } from './place.ts';

const fromOutside = Annotation.define<true>();

/** The typing that is under way. It is finished when the cursor leaves its line. */
let typing: { edit: number; line: number } | undefined;

function follow({ docChanged, focusChanged, selectionSet, transactions, state, view }: ViewUpdate): void {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const isOwn = docChanged && !transactions.some((change) => change.annotation(fromOutside));
  if (isOwn) {
    typing ??= { edit: newEdit(), line: line.number };
    setText(state.doc.toString(), typing.edit);
  }
  let hasLines = false;
  for (const { changes } of transactions)
    changes.iterChanges((...[, , , , inserted]) => {
      hasLines ||= inserted.lines > 1;
    });
  if (focusChanged || hasLines || typing?.line !== line.number || (docChanged && !isOwn)) typing = undefined;

  if (!focusChanged && !selectionSet) return;
  // In a key, the place is that of its value.
  const rest = /^[\w-]*: ?/.exec(state.sliceDoc(head, line.to))?.[0] ?? '';
  noteKey(view.hasFocus ? placeAt(state.sliceDoc(0, head) + rest.replace(/:$/, ': '))?.path : undefined);
}

const extensions = [
  lineNumbers(),
  lintGutter(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  highlightActiveLine(),
  autocompletion({ override: [completionsFor(() => outline.peek())] }),
  yaml(),
  look,
  // Tab is left to the browser, so that the keyboard can leave the editor.
  keymap.of([...defaultKeymap, ...searchKeymap]),
  EditorView.lineWrapping,
  EditorView.domEventHandlers({
    // Left to type over several lines itself, Chrome tries to write inline styles, which the policy forbids.
    beforeinput({ inputType, data }, view) {
      const { from, to } = view.state.selection.main;
      if (inputType !== 'insertText' || data === null || to <= view.state.doc.lineAt(from).to) return false;
      view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
      return true;
    },
  }),
  EditorView.contentAttributes.of({ 'aria-label': 'Model as YAML' }),
  EditorView.updateListener.of(follow),
];

/** The least change from one text to another, so that the cursor keeps its place. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < shorter && before[from] === after[from]) from++;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

function diagnosticsIn(doc: Text): Diagnostic[] {
  if (!fault.value) return [];
  const { line = 1, column = 1, reason, mend } = fault.value;
  const row = doc.line(Math.min(line, doc.lines));
  const from = Math.min(row.from + column - 1, row.to);
  const word = /^([\p{L}\p{N}_.-]+|.?)/u.exec(doc.sliceString(from, row.to))?.[0] ?? '';
  return [{ from, to: from + word.length, severity: 'error', message: `${reason} ${mend}` }];
}

/** Kept while the table is shown, so that the cursor is where it was. */
let parked: { state: EditorState; opening: number } | undefined;

export function Panel(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const opening = openings.value;
  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    // In a shadow root the editor adopts its styles. Elsewhere it writes a style element, which the policy forbids.
    const root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    const state =
      parked?.opening === opening ? parked.state : EditorState.create({ doc: modelText.peek(), extensions });
    const view = new EditorView({ state, parent: root, root });
    let rewound = rewinds.peek();
    const stop = effect(() => {
      const [text, found] = [modelText.value, fault.value];
      // This can run within the editor's own update, where it may not start another.
      queueMicrotask(() => {
        if (text !== modelText.peek()) return;
        const shown = view.state.doc.toString();
        if (shown !== text) {
          const changes = difference(shown, text);
          // Undo shows what it has changed.
          const there = { selection: { anchor: changes.from + changes.insert.length }, scrollIntoView: true };
          view.dispatch({
            changes,
            annotations: fromOutside.of(true),
            ...(rewound !== rewinds.peek() && there),
          });
          rewound = rewinds.peek();
        }
        if (!found || found.text === text)
          view.dispatch(setDiagnostics(view.state, diagnosticsIn(view.state.doc)));
      });
    });
    // The note of a fault takes its room from the editor, and would hide a last line that is being typed.
    const resizes = new ResizeObserver(() => view.hasFocus && view.dispatch({ scrollIntoView: true }));
    resizes.observe(element);
    return () => {
      stop();
      resizes.disconnect();
      parked = { state: view.state, opening };
      view.destroy();
      noteKey(undefined);
    };
  }, [opening]);
  return <div class="editor" ref={host} />;
}

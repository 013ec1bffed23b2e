// Where the focus goes when a button has changed the model. One rule serves every table and form.

const FIELDS = 'input[type=text], textarea, select';

let pressed: { button: HTMLElement; area: HTMLElement; before: HTMLElement[] } | undefined;

const controlsIn = (area: HTMLElement): HTMLElement[] =>
  [...area.querySelectorAll<HTMLElement>(`${FIELDS}, button`)].filter(
    (control) => !control.closest('dialog'),
  );

export function watchButtons(): void {
  addEventListener(
    'click',
    (event) => {
      const button = (event.target as Element).closest?.('button');
      // After the first of two clicks, another row's Remove, or Stop, may be where the button was.
      if (button && event.detail > 1 && !('repeats' in button.dataset)) {
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      const area = button?.closest<HTMLElement>('[data-edits]');
      pressed = button && area ? { button, area, before: controlsIn(area) } : undefined;
    },
    true,
  );
  let isAfterButton = false;
  // The second press would take the focus from where the first has put it.
  addEventListener('mousedown', (event) => event.detail > 1 && isAfterButton && event.preventDefault(), true);
  addEventListener('mouseup', (event) => {
    if (event.detail === 1) isAfterButton = Boolean((event.target as Element).closest?.('button'));
  });
  for (const type of ['input', 'change']) {
    addEventListener(type, () => (pressed = undefined), true);
  }
}

/** Goes to the first field that the button has added, or else to what stands where a removed row stood. */
export function followPress(): void {
  if (!pressed) return;
  const { button, area, before } = pressed;
  pressed = undefined;
  const active = document.activeElement;
  if (active?.matches(FIELDS) && before.includes(active as HTMLElement)) return;

  const known = new Set(before);
  // Where the button has given the name, it is the value that is left to type.
  const wanted = button.closest('[data-names]')
    ? `:is(${FIELDS}):not(.name, [data-path$='"gamma"]'])`
    : FIELDS;
  const added = controlsIn(area).filter((control) => !known.has(control) && control.matches(wanted));
  const hasRemoved = /^Remove/.test(button.ariaLabel ?? button.textContent ?? '');
  const first = hasRemoved ? undefined : (added.find((field) => !field.matches('select')) ?? added.at(0));
  if (first) {
    first.focus();
    (first as HTMLInputElement).select?.();
  } else if (!active || active === document.body || active.matches(':disabled')) {
    const at = before.indexOf(button);
    const near = [...before.slice(at + 1), ...before.slice(0, at).reverse()];
    near.find((control) => control.isConnected && !control.matches(':disabled'))?.focus();
  }
}

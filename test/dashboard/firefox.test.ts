import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkTo } from '../support/browser.ts';
import { ROOT, scratch } from '../support/cli.ts';
import { answerInFirefox, firefoxPath } from '../support/firefox.ts';
import { describeWith } from '../support/optional.ts';
import { COMMON } from './controls.ts';

const { folder } = scratch();

/** This runs in Firefox, with the dashboard in a frame. */
async function useThePage(fragment) {
  const frame = Object.assign(document.createElement('iframe'), {
    src: `/site/index.html${fragment}`,
    width: 1300,
    height: 700,
  });
  document.body.append(frame);
  const errors = [];
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  frame.contentWindow.addEventListener('error', ({ message }) => errors.push(message));
  frame.contentWindow.addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));

  async function find(selector, pattern = /^/) {
    for (
      const end = Date.now() + 40_000;
      Date.now() < end;
      await new Promise((resolve) => setTimeout(resolve, 20))
    ) {
      const roots = [frame.contentDocument, frame.contentDocument.querySelector('.editor')?.shadowRoot];
      const found = roots
        .flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])])
        .find(({ textContent }) => pattern.test(textContent));
      if (found) return found;
    }
    throw new Error(`There is no ${selector} with ${pattern} in: ${frame.contentDocument.body.textContent}`);
  }
  const before = (await find('#beta')).textContent;
  const cell = await find('[aria-label="mean of R"]');
  cell.value = '15';
  cell.dispatchEvent(new Event('input', { bubbles: true }));
  await find('#beta', /^2\.0000$/);
  const summary = (await find('[aria-label=Answer] p', /Monte Carlo.* agree with it/)).textContent;
  await find('[aria-label=Convergence] svg text', /Evaluations of g/);
  (await find('[aria-label="Undo an edit"]')).click();
  (await find('[role=tab]', /YAML/)).click();
  const line = (await find('.cm-line', /mean: 10/)).textContent;
  return JSON.stringify({ before, summary, line, errors });
}

describeWith(
  'the dashboard in Firefox',
  firefoxPath,
  'Install Firefox (on Debian: apt-get install firefox-esr)',
  () => {
    test('opens a link, follows an edit, simulates, draws and undoes', async () => {
      const script = `globalThis.answer = (${useThePage})('${linkTo({ name: 'a.yaml', text: COMMON })}');`;
      const answer = await answerInFirefox(script, folder, join(ROOT, 'dist/dashboard'));
      expect(answer).toMatch(/^{/);
      expect(JSON.parse(answer)).toEqual({
        before: '1.0000',
        summary: expect.stringContaining('closed form'),
        line: '  R: { dist: normal, mean: 10, sd: 3 } # from tests',
        errors: [],
      });
    });
  },
);

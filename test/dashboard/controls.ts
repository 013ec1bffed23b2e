import { expect } from 'vitest';
import { saved } from '../support/browser.ts';

export const PATIENTLY = { timeout: 30_000, interval: 20 };
/** β = 5 / 5. */
export const COMMON = `title: Common failures
variables:
  R: { dist: normal, mean: 10, sd: 3 } # from tests
  S: { dist: normal, mean: 5, sd: 4 }
limit_state: R - S
`;

export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const shows = (page, text) => page.getByText(text).first().waitFor();
/** A locator soon looks only twice a second. */
export const has = (page, selector, text = '') =>
  page.waitForFunction(
    ([within, words]) => document.querySelector(within)?.textContent.includes(words),
    [selector, text],
    { polling: 20 },
  );
export const showsBeta = (page, beta) => has(page, '#beta', beta);
export const reaches = (page, phase) => has(page, `[data-phase=${phase}]`);
export const resultOf = async (page) => JSON.parse((await saved(page, 'Save the result as JSON')).text);

export const tab = (page, name) => page.getByRole('tab', { name }).click();
export const holds = (page, label, value) =>
  expect.poll(() => field(page, label).inputValue(), PATIENTLY).toBe(value);
export const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

export async function moreSettings(page) {
  if (!(await field(page, 'Fixed samples').isVisible())) await page.getByText('More settings').click();
}

/** The part of the page's own link from its "#". */
export async function linkOf(page) {
  await button(page, 'Link').click();
  const { hash } = new URL(await field(page, 'Link').inputValue());
  await page.keyboard.press('Escape');
  return hash;
}

export async function follow(page, link) {
  await page.evaluate((hash) => location.assign(hash), link);
  await page.waitForFunction(() => !location.hash.startsWith('#model='));
}

export async function retype(page, text) {
  await field(page, 'Model as YAML').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

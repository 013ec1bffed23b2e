import type { Fault } from '@betaproof/core';

/** What the page calls each flag of the command line, by the flag without its dashes. */
const CONTROLS: Record<string, string> = {
  samples: 'Fixed samples',
  'max-samples': 'Most samples',
  cov: 'Target CoV',
  seed: 'Seed',
  workers: 'Workers',
  engine: 'Engine',
  method: 'Method',
  target: 'Target β',
  seconds: 'Seconds for each',
  verify: 'Verify by simulation',
  correct: 'Correct β by simulation',
  'all-families': 'Also 3-parameter and Pareto fits',
  where: 'Only rows where',
  json: 'JSON',
};

/** Advice that has no control of the same name. */
const PHRASES: [RegExp, string][] = [
  [/Leave out --method/g, 'Choose “Automatic”'],
  [/--engine reference/g, 'the reference engine'],
  [/, fix fewer with --set, or use "eval" for plain values/g, ''],
];

/** The library names the command line's flags, and here they are controls. A view's own `labels` come first. */
export function inControls(text: string, labels: Record<string, string> = {}, quotes = '“”'): string {
  const known = { ...CONTROLS, ...labels };
  return PHRASES.reduce((before, [phrase, words]) => before.replace(phrase, words), text).replace(
    /(?<![\w-])--([a-z]+(?:-[a-z]+)*)\b/g,
    (flag, name: string) =>
      Object.hasOwn(known, name) ? quotes.charAt(0) + known[name] + quotes.charAt(1) : flag,
  );
}

export function inFields(fault: Fault | undefined, labels: Record<string, string> = {}): Fault | undefined {
  const named = (text: string): string =>
    inControls(text, labels).replace(/^NaN/, 'This').replace(' is NaN,', ' is not a number,');
  return (
    fault && {
      ...fault,
      path: fault.path.map((step) => (typeof step === 'string' ? inControls(step, labels, '') : step)),
      reason: named(fault.reason),
      mend: named(fault.mend),
    }
  );
}

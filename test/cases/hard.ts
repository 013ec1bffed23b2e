import type { Model } from '@betaproof/core';
import type { ReferenceProblem } from './problems.ts';

/** A problem that misleads at least one method. `pf` is from the closed form or the integral in `from`, by SciPy. */
export interface HardProblem extends ReferenceProblem {
  from: string;
}

const names = (from: number, to: number): string[] => Array.from({ length: to - from + 1 }, (_, i) => `x${from + i}`);
const each = (from: number, to: number, term: string, joiner = ' + '): string =>
  names(from, to).map((name) => term.replaceAll('#', name)).join(joiner);
/** A standard normal variable along the diagonal of these coordinates. */
const diagonal = (from: number, to: number): string => `(${each(from, to, '#')})/sqrt(${to - from + 1})`;

function standard(id: string, dimension: number, g: string, from: string, pf: number, more: Model = {}): HardProblem {
  const variables = Object.fromEntries(names(1, dimension).map((name) => [name, { dist: 'normal', mean: 0, sd: 1 } as const]));
  return { id, from, pf, model: { variables, limit_state: g, ...more } };
}

// Square roots and products keep the sums out of the convolution's reach, so that simulation has to answer.
export const hardProblems: HardProblem[] = [
  standard('sphere', 5, `sqrt(50) - sqrt(${each(1, 5, '#^2')})`, 'χ²(5) above 50', 1.3857973e-9),
  standard('shell', 100, `sqrt(200) - sqrt(${each(1, 100, '#^2')})`, 'χ²(100) above 200', 1.1784501e-8),
  standard('cube', 10, `5.2 - max(${each(1, 10, 'abs(#)', ', ')})`, '1 − (1 − 2Φ(−5.2))¹⁰', 1.9928835e-6),
  standard('sixty-modes', 60, `min(${each(1, 60, '5.5 - #', ', ')})`, '1 − Φ(5.5)⁶⁰', 1.1393731e-6),
  standard('both-tails', 100, `5.5 - abs(${diagonal(1, 100)})`, '2Φ(−5.5)', 3.7979125e-8),
  standard('hidden-jump', 40, `if(${diagonal(1, 20)} - 5 > 0, -1, 5.3 + ${diagonal(21, 40)})`, 'Φ(−5) or Φ(−5.3)', 3.4455290e-7),
  standard('indicator', 6, `if(${diagonal(1, 3)} > 3.5 and ${diagonal(4, 6)} < -3.5, -1, 1)`, 'Φ(−3.5)²', 5.4116288e-8),
  standard('island', 3, 'sqrt((x1 - 3)^2 + (x2 + 4)^2 + x3^2) - 0.5', 'non-central χ²(3, 25) below 0.25', 2.0347486e-7),
  standard('thin-band', 3, `abs(${diagonal(1, 3)} - 4.01) - 0.01`, 'Φ(−4) − Φ(−4.02)', 2.5721711e-6),
  standard('five-in-parallel', 5, `max(${each(1, 5, '2 - #', ', ')})`, 'Φ(−2)⁵', 6.0942406e-9),
  standard('convex', 50, `exp(4 + 0.03*(${each(2, 50, '#^2')})) - exp(x1)`, 'Φ(−4 − 0.03t) over χ²(49)', 6.5114394e-8),
  standard('concave', 20, `exp(8 - 0.1*(${each(2, 20, '#^2')})) - exp(x1)`, 'Φ(0.1t − 8) over χ²(19)', 1.3301369e-6),
  standard('four-corners', 4, `12.5 - abs(${diagonal(1, 2)}*${diagonal(3, 4)})`, '2∫K₀/π from 12.5', 8.0350860e-7),
  standard('stairs', 8, `ceil(5 - ${diagonal(1, 8)})`, 'Φ(−5)', 2.8665157e-7),
  standard('decoy', 12, `min(6 - ${diagonal(1, 6)}, 1000*(5 + ${diagonal(7, 12)}))`, 'Φ(−5) or Φ(−6)', 2.8763816e-7),
  standard('wavy', 4, `5.5 + sin(5*${diagonal(1, 2)}) - ${diagonal(3, 4)}`, 'Φ(−5.5 − sin 5t) over φ', 6.3318904e-7),
  standard('far-out', 3, `20 - abs(${diagonal(1, 3)})`, '2Φ(−20)', 5.5072482e-89),
  standard('failing-origin', 6, `sqrt(${each(1, 6, '#^2')}) - 0.1`, 'χ²(6) below 0.01', 2.0755364e-8),
  standard('equicorrelated', 8, `5.5 - max(${each(1, 8, '#', ', ')})`, 'one integral over the common factor', 1.4966141e-7, {
    correlations: names(1, 8).flatMap((a, i) => names(1, i).map((b) => [a, b, 0.6] as const)),
  }),
  {
    id: 'weakest-link',
    from: '1 − exp(−12 × 0.05⁶)',
    pf: 1.8749998e-7,
    model: {
      variables: Object.fromEntries(names(1, 12).map((name) => [name, { dist: 'weibull', shape: 6, scale: 100 } as const])),
      limit_state: `min(${each(1, 12, '#', ', ')}) - 5`,
    },
  },
  standard('mixed-units', 102, `min(${names(3, 102).map((name, i) => `${10 ** ((((37 * i) % 100) * 8) / 99 - 4)}*(${(4.6 + ((0.618 * i) % 1)).toFixed(6)} - 0.8*${name} - 0.36*x1 + 0.48*x2)`)})`, 'one integral over the two shared variables together', 4.3592940e-05),
  standard('three-of-ten', 12, `2.5 - (${each(3, 12, 'if(0.9*# + 0.18*x1 - 0.24*x2 > 3.5, 1, 0)')})`, 'a binomial tail over the two shared variables together', 8.3842181e-09),
  standard('thousand', 1000, `exp(5) - exp(${diagonal(1, 1000)})`, 'Φ(−5)', 2.8665157e-7),
];

/** `pf` is from the inverse Laplace transform of the sum, by SciPy. */
export const thousandGammas: ReferenceProblem = {
  id: 'thousand-gammas',
  pf: 1.0083359e-06,
  model: {
    variables: Object.fromEntries(names(1, 1000).map((name, i) => [name, { dist: 'gamma', shape: 1 + i / 250, scale: Number((0.5 + ((0.618 * i) % 1)).toFixed(4)) } as const])),
    limit_state: `3276 - (${each(1, 1000, '#')})`,
  },
};

/** Models to start from. Each is small, and has a β as it stands. */
export const TEMPLATES: readonly { title: string; description: string; text: string }[] = [
  { title: 'Blank', description: 'Nothing but a title.', text: 'title: New model\n' },
  {
    title: 'Resistance and load',
    description: 'Two variables, and failure where the load is the greater.',
    text: `title: Resistance and load
variables:
  R: { dist: lognormal, mean: 100, cov: 0.1 }
  S: { dist: gumbel, mean: 40, cov: 0.2 }
limit_state: R - S
target_beta: 3.8
`,
  },
  {
    title: 'Design with partial factors',
    description: 'A member of size z under a permanent and a variable load, with a code check.',
    text: `title: Design with partial factors
constants:
  z: 3.3 # the size of the member
variables:
  R: { dist: lognormal, nominal: 1, fractile: 0.05, cov: 0.1, role: resistance, gamma: 1.15 }
  G: { dist: normal, nominal: 1, bias: 1, cov: 0.1, role: load, gamma: 1.35 }
  Q: { dist: gumbel, nominal: 1, fractile: 0.98, cov: 0.3, role: load, gamma: 1.5 }
define:
  load: G + Q
limit_state: z*R - load
target_beta: 4.7
`,
  },
  {
    title: 'System of two modes',
    description: 'It fails when either mode does. Write max for one that needs both.',
    text: `title: System of two modes
variables:
  R1: { dist: lognormal, mean: 100, cov: 0.1 }
  R2: { dist: lognormal, mean: 120, cov: 0.18 }
  S: { dist: gumbel, mean: 40, cov: 0.2 }
define:
  bending: R1 - S
  shear: R2 - S
limit_state: min(bending, shear)
target_beta: 3.8
`,
  },
  {
    title: 'Existing structure',
    description: 'A resistance that has borne a proof load.',
    text: `title: Existing structure
constants:
  proof: 75 # the load that it has borne
variables:
  R: { dist: lognormal, mean: 90, cov: 0.2 }
  S: { dist: gumbel, mean: 40, cov: 0.2 }
given:
  - R > proof
limit_state: R - S
target_beta: 3.3
`,
  },
  {
    title: 'Over a lifetime',
    description: 'A resistance that decays, under a load that is new each year.',
    text: `title: Over a lifetime
constants:
  loss: 0.002 # the share of the resistance that goes each year
variables:
  R: { dist: lognormal, mean: 100, cov: 0.1 }
  S: { dist: gumbel, mean: 28, cov: 0.2, process: { renews_every: 1 } }
time: { horizon: 50 }
limit_state: R*(1 - loss*t) - S
target_beta: 3.8
`,
  },
];

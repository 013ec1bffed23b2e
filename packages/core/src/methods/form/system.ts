import { type Gate, isGate } from '../../graph/gates.ts';
import type { Program } from '../../graph/program.ts';
import type { Problem } from '../../model/problem.ts';
import { exp, ln } from '../../numerics/elementary.ts';
import { logNormalCdf, normalCdf, normalQuantile, ranked } from '../../numerics/index.ts';
import type { Steps } from '../../steps.ts';
import { finiteOrNull, type MethodResult } from '../result.ts';
import type { Geometry } from './geometry.ts';
import { planeAt } from './hlrf.ts';
import type { Piece } from './pieces.ts';
import { scatter } from './scatter.ts';
import { surfaceOf } from './surface.ts';
import type { SystemSearch } from './system-search.ts';
import { probabilityOfAny } from './union.ts';
import { dot, moved, norm } from './vectors.ts';

/** The nearest pieces and their first planes are each tried at so many pairs of points. */
const PROBED = { pieces: 8, planes: 8, pairs: 2 };
/** Changes in ln Pf: that of a plane, the least that can belie narrow bounds, and one to tell of in any case. */
const BEND = { none: 1e-4, slight: 0.01, clear: 0.2 };

const TOO_MANY = 'The modes can fail together in too many ways to list, so the system has no first-order Pf.';
const CURVED = "The modes are curved, and the system's Pf is that of their tangent planes.";

/** The pieces of a part's failure region. False if its cut sets are too many, and undefined if one is not known. */
function* piecesOf(system: SystemSearch, part: Gate | Program): Steps<Piece[] | false | undefined> {
  const found = new Set<Piece>();
  let unknown = false;
  const listed = yield* system.eachSet(part, 1, (search) => {
    unknown ||= search.unknown;
    for (const piece of search.pieces) found.add(piece);
  });
  return listed && (unknown ? undefined : [...found]);
}

/** Roughly the most by which ln Pf would change if the modes' surfaces took the place of their planes. */
function* bendOf(problem: Problem, system: SystemSearch, pieces: readonly Piece[]): Steps<number> {
  const sorted = ranked(pieces, ({ u }) => norm(u), { floor: 1 });
  let bend = 0;
  for (const { axes, planes, margins, u } of sorted.slice(0, PROBED.pieces)) {
    const share = exp(logNormalCdf(-norm(u)) - logNormalCdf(-norm(sorted[0].u)));
    for (const [i, { beta, normal }] of planes.slice(0, PROBED.planes).entries()) {
      const surface = surfaceOf(problem, margins[i].program, axes);
      let offsets = 0;
      for (let k = 0; k < 2 * PROBED.pairs; k++) {
        const aside = moved(
          u,
          axes.map((j) => normalQuantile(scatter(k >> 1, j))),
          k % 2 ? -1 : 1,
        );
        const onPlane = moved(aside, normal, -beta - dot(normal, aside));
        offsets += Math.min(1, Math.abs(planeAt(surface, onPlane)?.gap ?? 1));
      }
      bend = Math.max(bend, (share * (1 + norm(u)) * offsets) / (2 * PROBED.pairs));
      system.evaluations += surface.evaluations;
      yield;
    }
  }
  return bend;
}

const hasOtherKind = ({ parts }: Gate, kind: Gate['kind']): boolean =>
  parts.some(({ part }) => isGate(part) && (part.kind !== kind || hasOtherKind(part, kind)));

/** Pf and β of some pieces together. One plane keeps its own β, which holds where Pf is too small for a double. */
function* reliabilityOf(pieces: readonly Piece[] | false | undefined, effort: number) {
  if (!pieces) return { pf: null, beta: null, bounds: null };
  const { pf, bounds } = yield* probabilityOfAny(pieces, effort);
  const [only] = pieces.length === 1 && pieces[0].planes.length === 1 ? pieces[0].planes : [];
  if (only) return { pf: normalCdf(-only.beta), beta: only.beta + 0, bounds };
  return { pf, beta: finiteOrNull(-normalQuantile(pf) + 0), bounds };
}

/** The first-order Pf of each mode and of the system, with its bounds, and what to say of them. */
export function* systemForm(
  problem: Problem,
  system: SystemSearch,
  { strays }: Geometry,
): Steps<{ system: NonNullable<MethodResult['system']>; warnings: string[] }> {
  const { gate } = system;
  const modes = [];
  for (const { name, part } of gate.parts) {
    const { beta, pf } = yield* reliabilityOf(
      yield* piecesOf(system, part),
      Math.min(1, 1 / gate.parts.length),
    );
    modes.push({ name, beta, pf });
  }
  const pieces = yield* piecesOf(system, gate);
  // Where g changes sign and no plane accounts for it, the planes would leave that out.
  const complete = pieces && !(strays.length && !pieces.length);
  const whole = yield* reliabilityOf(complete && pieces, 1);
  const warnings = pieces === false ? [TOO_MANY] : [];
  if (complete) {
    const bend = yield* bendOf(problem, system, pieces);
    // The planes of a nested system are taken at many corners, where small errors in each add up.
    if (hasOtherKind(gate, gate.kind) && bend > BEND.none) whole.bounds = null;
    const [lower, upper] = whole.bounds ?? [0, Infinity];
    const room = Math.min(upper / (whole.pf ?? 0), (whole.pf ?? 0) / lower);
    if (bend > BEND.clear || (bend > BEND.slight && bend > ln(room)))
      warnings.push(
        `${CURVED} ${whole.bounds ? 'The true Pf can lie outside its bounds.' : 'They give no bounds on the true Pf.'}`,
      );
  }
  return { system: { kind: gate.kind, modes, ...whole }, warnings };
}

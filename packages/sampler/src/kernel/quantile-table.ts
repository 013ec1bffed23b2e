import { type DistributionSpec, makeDistribution, quickFromNormal } from '@betaproof/core';
import { laneOffsets, ROUNDER } from './code/idioms.ts';
import { fillGaps, mapColumns } from './columns.ts';
import { fitPiece, PIECE_SHIFT, pieceAt, TERMS, writePiece } from './functions/pieces.ts';
import { heap } from './heap.ts';
import { recentCache } from './recent.ts';
import { routine } from './routine.ts';
import { calling, type Step } from './sequence.ts';

/**
 * The map from a standard normal z to a distribution, as polynomial pieces. A piece is fitted when a
 * sample first falls in it, so a table costs nothing until it is used, and a value depends on z alone.
 */
export interface QuantileTable {
  /** A header, then one piece for each cell. A piece is NaN until fitted, and where none fits. */
  readonly image: Float64Array;
  valueAt(z: number): number;
  /** Where the piece for `z` starts in the image. */
  startOf(z: number): number;
}

/** The places in the header, which is as long as a piece. */
const [LOWER, UPPER, DENSITY, LAST_CELL] = [0, 1, 2, 3];

/**
 * Cells in a unit of z, and how far they reach. Samples in a cell with a kink take the slow way,
 * so a density with kinks gets narrow cells. Its support is bounded, and little happens far out.
 */
const gridFor = (kinks: number): [density: number, reach: number] =>
  kinks === 0 ? [8, 40] : [kinks < 8 ? 128 : 256, 8];

/** A piece may be out by what this change in z would do, plus the rounding error of the quantile itself. */
const Z_TOLERANCE = 1e-11;
const ROUNDING = 2e-14;
/** The ends and the middle are among the places where interpolation errs most. */
const CHECKS = [-0.5, -0.35, 0, 0.35, 0.5];
const MOST_HALVINGS = 10;

/** A range of z has one polynomial, or two halves that are fitted when needed. */
type Range = Float64Array | [lower?: Range, upper?: Range];

/** A table that `isOneOfMany` is fitted to interpolated quantiles, in a fifth of the time. */
function createTable(spec: DistributionSpec, isOneOfMany: boolean): QuantileTable {
  const distribution = makeDistribution(spec);
  const { toNormal, support, kinks } = distribution;
  const fromNormal = isOneOfMany ? quickFromNormal(distribution) : distribution.fromNormal;
  const breaks = distribution.breaks?.() ?? kinks.map((x) => toNormal(x));
  const [density, farthest] = gridFor(breaks.length);
  // No one variable of so many strays far, and their tables must be copied about.
  const reach = isOneOfMany ? Math.min(farthest, 10) : farthest;
  // The outermost cell on each side stays NaN, and takes all that lies beyond.
  const lastCell = reach * density + 1;
  const cellOf = (z: number): number =>
    Math.abs(z) <= reach + 1 / density ? z * density + ROUNDER - ROUNDER : lastCell;
  const startOf = (z: number): number => TERMS * (1 + lastCell + cellOf(z));
  const image = new Float64Array(TERMS * (2 + 2 * lastCell)).fill(Number.NaN);
  image.set([...support, density, lastCell]);
  const cells = new Map<number, Range>();

  function fit(centre: number, width: number): Range {
    if (breaks.some((z) => Math.abs(z - centre) < width / 2)) return [];
    const exact = (t: number): number => fromNormal(centre + t * width);
    const piece = fitPiece(exact, new Float64Array(TERMS));
    const allowed = (Z_TOLERANCE * Math.abs(piece[1])) / width + ROUNDING * Math.abs(piece[0]);
    return CHECKS.every((t) => Math.abs(pieceAt(piece, t) - exact(t)) <= allowed) ? piece : [];
  }

  function cellRange(cell: number): Range {
    let range = cells.get(cell);
    if (!range) {
      range = fit(cell / density, 1 / density);
      cells.set(cell, range);
      if (!Array.isArray(range)) image.set(range, startOf(cell / density));
    }
    return range;
  }

  function valueAt(z: number): number {
    const cell = cellOf(z);
    if (Math.abs(cell) === lastCell) return fromNormal(z);
    let range = cellRange(cell);
    let centre = cell / density;
    let width = 1 / density;
    for (let halvings = 0; Array.isArray(range); halvings++) {
      if (halvings === MOST_HALVINGS) return fromNormal(z);
      const side = z < centre ? 0 : 1;
      width /= 2;
      centre += (side - 0.5) * width;
      range = range[side] ??= fit(centre, width);
    }
    return Math.min(Math.max(pieceAt(range, (z - centre) / width), support[0]), support[1]);
  }

  return { image, valueAt, startOf };
}

export const MANY_TABLES = 256;
const tables = recentCache<QuantileTable>(MANY_TABLES);
/** Those of the last large model, for all its engines. */
const manyTables = recentCache<QuantileTable>(5000);

export const quantileTable = (spec: DistributionSpec, isOneOfMany = false): QuantileTable =>
  (isOneOfMany ? manyTables : tables)(JSON.stringify(spec), () => createTable(spec, isOneOfMany));

/** A table whose image has been copied to the heap. */
export interface PlacedTable {
  table: QuantileTable;
  address: number;
}

/** Returns other than 0 if it left any NaN. */
const lookUp = routine(
  'lookUp',
  (c, bytes, out, z, table) => {
    const [lower, upper, density, lastCell] = [LOWER, UPPER, DENSITY, LAST_CELL].map((place) =>
      c.loadSplat(table, 8 * place),
    );
    // An even origin keeps the rounding of a half the same as in `cellOf`.
    const origin = c.add(lastCell, ROUNDER + 1);
    return mapColumns(c, bytes, out, true, (load) => {
      // With the limits first, a NaN goes to the outermost cell too.
      const scaled = c.atMost(lastCell, c.atLeast(c.neg(lastCell), c.mul(load(z), density)));
      const rounded = c.add(scaled, origin);
      const t = c.sub(scaled, c.sub(rounded, origin));
      const value = writePiece(c, c.int.add(laneOffsets(c, rounded, PIECE_SHIFT), table), 0, t);
      return c.atMost(c.atLeast(value, lower), upper);
    });
  },
  { width: 2 },
);

/** Maps the column `z` to the column `out`. The pieces that this fits serve the kernel from then on. */
export function mapThrough({ table, address }: PlacedTable, out: number, z: number): Step {
  function fitted(value: number): number {
    const x = table.valueAt(value);
    const start = table.startOf(value);
    const { doubles } = heap();
    for (let k = start; k < start + TERMS; k++) doubles[address / 8 + k] = table.image[k];
    return x;
  }
  return { ...calling(lookUp, out, z, address), after: (bytes) => fillGaps(bytes, out, z, fitted) };
}

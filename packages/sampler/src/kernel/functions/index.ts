import { cos as scalarCos, sin as scalarSin } from '@betaproof/core';
import type { ColumnFunction } from '../columns.ts';
import { exp, expm1, expOfLinear, expOfLinearInRange, log, log1p, logInRange, pow } from './exponential.ts';
import { erf, erfc, erfinv, normalQuantile } from './gaussian.ts';
import { atan2, cos, sin } from './trigonometric.ts';

/** The functions that are too long to write out at each use. Each is compiled once, as a loop of its own. */
export const functions = {
  exp: { name: 'exp', write: exp },
  expm1: { name: 'expm1', write: expm1, width: 2 },
  log: { name: 'log', write: log, width: 2 },
  log1p: { name: 'log1p', write: log1p, width: 2 },
  pow: { name: 'pow', write: pow, width: 2 },
  sin: { name: 'sin', write: sin, fallback: scalarSin },
  cos: { name: 'cos', write: cos, fallback: scalarCos },
  atan2: { name: 'atan2', write: atan2, width: 2 },
  erf: { name: 'erf', write: erf, width: 2 },
  erfc: { name: 'erfc', write: erfc, width: 2 },
  erfinv: { name: 'erfinv', write: erfinv, width: 2 },
  normalQuantile: { name: 'normalQuantile', write: normalQuantile, width: 2 },
  expOfLinear: { name: 'expOfLinear', write: expOfLinear },
  /** These two make no provision for extreme arguments, which a draw cannot be. */
  expOfDraw: { name: 'expOfDraw', write: expOfLinearInRange },
  logOfDraw: { name: 'logOfDraw', write: logInRange },
} satisfies Record<string, ColumnFunction>;

export { RIVALS, sweepableKeys, sweptName } from '../parameters/names.ts';
export * from './centre.ts';
export { marginOf, meets } from './crossing.ts';
export { type SweepRange, valuesOf } from './range.ts';
export * from './result.ts';
export { type SweepOptions, type SweepProgress, sweepModel } from './sweep.ts';

export * from './centre.ts';
export { marginOf, meets } from './crossing.ts';
export { RIVALS, sweepableKeys, sweptName } from './names.ts';
export { type SweepRange, valuesOf } from './range.ts';
export * from './result.ts';
export { type SweepOptions, type SweepProgress, sweepModel } from './sweep.ts';

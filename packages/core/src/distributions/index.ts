export type * from './distribution.ts';
export { skewnessOfPower } from './extreme.ts';
export { MOST_COUNT } from './families/discrete.ts';
export { isBlend, makeDistribution } from './make.ts';
export { quickFromNormal } from './quick-quantile.ts';
export { resolveDistribution } from './resolve.ts';
export { FAMILY_NAMES, familyKeys, familyOf, LIST_KEYS, ownKeys } from './table.ts';

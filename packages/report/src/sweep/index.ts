export { changeTable, isComparable } from './comparison.ts';
export { sweepDocument } from './document.ts';
export { checkPlot, labelOf, type Plot, quantityNames, splitByChange, sweepCsv } from './quantities.ts';
export * from './warnings.ts';
export { sweepHeadline } from './words.ts';

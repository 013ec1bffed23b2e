export { sweepDocument } from './document.ts';
export { checkPlot, type Plot, quantityNames, splitByChange, sweepCsv } from './quantities.ts';
export * from './warnings.ts';

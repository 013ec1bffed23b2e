export * from './drawing.ts';
export * from './report.ts';
export * from './table.ts';

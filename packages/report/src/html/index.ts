export { withInputs } from '../inputs/sections.ts';
export * from './drawing.ts';
export * from './report.ts';

// All that a document needs to become HTML, once `withInputs` has made its tables.
export * from './html.ts';
export * from './svg.ts';

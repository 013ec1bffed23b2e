// The tables of a report's inputs need the compiler, which would slow the start of the painter.
import { type ResultDocument, withInputs } from '@betaproof/report';
import { expose } from 'comlink';

const tabulator = { withInputs: withInputs<ResultDocument> };
export type Tabulator = typeof tabulator;
expose(tabulator);

import type { ResultDocument } from '../document.ts';
import { withInputs } from '../inputs/sections.ts';
import { htmlOf } from './html.ts';

/** A document as HTML, with the tables of its inputs. The page takes the two steps in two workers. */
export const htmlReport = (document: Omit<ResultDocument, 'brief'>): Promise<string> =>
  htmlOf(withInputs(document));

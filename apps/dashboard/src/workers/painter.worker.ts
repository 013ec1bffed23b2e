// Vega runs here, so that drawing never holds up typing.
import { htmlOf, toFigure } from '@betaproof/report/html';
import { expose } from 'comlink';
import { draw } from './drawing.ts';

const painter = { draw, toFigure, htmlOf };
export type Painter = typeof painter;
expose(painter);

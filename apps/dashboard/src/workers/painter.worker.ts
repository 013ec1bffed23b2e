// Vega runs here, so that drawing never holds up typing.
import { htmlReport, toFigure } from '@betaproof/report/html';
import { expose } from 'comlink';
import { draw } from './drawing.ts';

const painter = { draw, toFigure, htmlReport };
export type Painter = typeof painter;
expose(painter);

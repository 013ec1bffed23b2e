// Vega runs here, so that drawing never holds up typing.
import { htmlOf, toFigure, toSvg } from '@betaproof/report/html';
import { expose } from 'comlink';

const painter = { toSvg, toFigure, htmlOf };
export type Painter = typeof painter;
expose(painter);

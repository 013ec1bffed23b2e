import type { View } from '../../view.ts';
import { DATA_ENDINGS } from './endings.ts';

export const view: View = {
  title: 'Fit data',
  order: 30,
  load: () => import('./panel.tsx'),
  holdsWork: true,
  accepts: DATA_ENDINGS,
};

// The manual follows the theme that was chosen in the dashboard.
import { readStored } from '../state/storage.ts';

document.documentElement.dataset.theme = readStored<string>('browser', 'theme');

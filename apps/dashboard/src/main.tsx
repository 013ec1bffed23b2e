import './styles/base.css';
import './styles/layout.css';
import './styles/model.css';
import './styles/aids.css';
import './styles/results.css';
import './styles/charts.css';
import './styles/dialogs.css';
import { render } from 'preact';
import { App } from './shell/app.tsx';
import { openFirstModel } from './state/open.ts';
import { watchButtons } from './ui/focus.ts';

watchButtons();
openFirstModel();
const root = document.getElementById('app') as HTMLElement;
root.replaceChildren();
render(<App />, root);

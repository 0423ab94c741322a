import { find } from './dom.js';
import { Viewer } from './viewer.js';

const viewerRoot = document.querySelector('.viewer');
if (viewerRoot instanceof HTMLElement) new Viewer(viewerRoot);

const printButton = find(document, '.print', HTMLButtonElement);
printButton.hidden = false;
printButton.addEventListener('click', () => window.print());

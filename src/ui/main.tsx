import './no-eval.ts';
import './plain-http.ts';
import '@fontsource-variable/geist-mono';
import './theme.css';
import './controls/controls.css';
import './layout.css';
import { createRoot } from 'react-dom/client';
import { RADIOS } from '../core/settings/two-radios.ts';
import { App } from './app.tsx';
import { soundCardAt } from './audio/sound-card.ts';
import { followLayouts } from './desk/layout-store.ts';
import { followLook } from './desk/look.ts';
import { followHub } from './hub/follow-hub.ts';
import { askBeforeClosing, listenToKeyboard } from './keys/keyboard.ts';
import { followTrial } from './set-up/guide-store.ts';

followHub();
followTrial();
followLook();
followLayouts();
listenToKeyboard(window);
askBeforeClosing();
// A browser gives no sound card to a page from another computer.
if (isSecureContext) for (const radio of RADIOS) soundCardAt(radio).startWhenInUse();
createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);

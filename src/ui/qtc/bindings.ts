import type { Binding } from '../keys/binding.ts';
import { pressQtcKey } from './commands.ts';

/** Only in the entry, since in the log and in text fields Ctrl+Z undoes. */
export const QTC_BINDING: Binding = {
  id: 'qtc',
  keys: ['Ctrl+Z'],
  inEntry: true,
  does: 'Receive QTCs; again, send them',
  run: pressQtcKey,
};

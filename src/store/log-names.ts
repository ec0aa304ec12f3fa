import { InputError } from '../core/input-error.ts';

/** Leaves room for the endings within the 255 bytes of a file name, and for the folders within Windows' 260 characters. */
const LONGEST_NAME = 60;
const WINDOWS_DEVICE = /^(?:CON|PRN|AUX|NUL|(?:COM|LPT)[\d¹²³]) *(?:\.|$)/i;

/** Windows and macOS take names that differ only so for the same file. */
export const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** What was typed, as a file name that is the same on every system. `K3MM/4` becomes `K3MM-4`. */
export function safeLogName(typed: string): string {
  const name = typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/\p{C}/gu, '')
    .replace(/[<>:"/\\|?*]/g, '-')
    .replace(/^[. -]+|[. -]+$/g, '');
  if (name === '') throw new InputError('Give the log a name.');
  if (name.length > LONGEST_NAME)
    throw new InputError(`Give the log a name of at most ${LONGEST_NAME} characters.`);
  if (WINDOWS_DEVICE.test(name))
    throw new InputError(`Windows allows no file named ${name}. Give the log another name.`);
  return name;
}

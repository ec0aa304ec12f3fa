import { messageProblem } from '../entry/macros.ts';
import { type Banks, type Message, MESSAGES_PER_BANK } from '../entry/messages.ts';
import { InputError } from '../input-error.ts';
import { MESSAGE_FILE } from '../limits.ts';
import { LONGEST_LABEL } from '../settings/messages.ts';
import { readText } from '../text/read-text.ts';
import { textKindOf, wrongKindOfText } from '../text/text-kind.ts';
import { type Family, FAMILY_MODES } from '../transmit/family.ts';

// N1MM's function-key file, `.mc`: a line for each key, Run's twelve and then S&P's.

const EMPTY: Message = { label: '', text: '' };

export interface MessageFile {
  readonly banks: Banks;
  /** Each names a line. A message that cannot be sent is kept, for the operator to mend. */
  readonly problems: readonly string[];
}

const FROM_N1MM: Record<Family, (text: string) => string> = {
  rtty: (text) => text,
  cw: (text) => text.replaceAll(']', '{SK}').replaceAll('[', '{AS}'),
  // Our recordings have no folders, and a key with nothing to say needs no silent file.
  phone: (text) =>
    text
      .replaceAll(',', ' ')
      .replace(/(\{OPERATOR\}|[\w:.-]*)[\\/](?=[\w\\/{}-]+\.wav)/gi, '')
      .replace(/\bempty\.wav/gi, '')
      .replace(/\.wav(?=\w)/gi, '.wav ')
      .trim(),
};

export function readMessageFile(bytes: Uint8Array, file: string, family: Family): MessageFile {
  const whole = readText(bytes, file, MESSAGE_FILE);
  if (textKindOf(whole)) throw wrongKindOfText(whole, 'a message file', file);
  const lines = whole
    .trimEnd()
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => !text.startsWith('#'));
  const keyLines = lines.slice(0, 2 * MESSAGES_PER_BANK);
  const odd = keyLines.find(({ text }) => text.trim() !== '' && !text.includes(','));
  if (odd)
    throw new InputError('a line of a .mc file is a label, a comma and a message.', {
      file,
      line: odd.line,
    });
  if (keyLines.every(({ text }) => text.trim() === ''))
    throw new InputError('there are no messages in it.', { file });

  const messages = keyLines.map(({ text }) => messageIn(text, family));
  const keys = Array.from({ length: MESSAGES_PER_BANK }, (_, index) => index);
  const run = keys.map((index) => messages[index] ?? EMPTY);
  const search = keys.map((index) => messages[MESSAGES_PER_BANK + index] ?? run[index] ?? EMPTY);

  const problems = keyLines.flatMap(({ line }, index) => {
    const [inRun, key] = [index < MESSAGES_PER_BANK, (index % MESSAGES_PER_BANK) + 1];
    const problem = messageProblem(
      { mode: FAMILY_MODES[family], messages: inRun ? run : search },
      key,
    );
    return problem ? [`Line ${line}, ${inRun ? 'Run' : 'S&P'} F${key}: ${problem}`] : [];
  });
  const spare = lines.slice(keyLines.length).find(({ text }) => text.trim() !== '');
  if (spare) problems.push(`Line ${spare.line} and on were not loaded: there are only 24 keys.`);
  return { banks: { run, search }, problems };
}

function messageIn(line: string, family: Family): Message {
  const [label = '', ...rest] = line.split(',');
  return {
    label: label
      .trim()
      .replace(/^F\d+\b\s*/, '')
      .replaceAll('&&', '&')
      .slice(0, LONGEST_LABEL),
    text: FROM_N1MM[family](rest.join(',')),
  };
}

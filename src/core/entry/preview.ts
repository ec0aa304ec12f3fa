import { readableCw } from '../codes/morse.ts';
import { InputError } from '../input-error.ts';
import { blankDraft } from './draft.ts';
import { type MessagePart, parseMessage } from './macros.ts';
import { messageFacts } from './message-facts.ts';
import { Over } from './over.ts';
import { bankOf, type EntryNow, exchangeToSend } from './situation.ts';

const LOGGING = ['LOG', 'FORCELOG', 'LOGTHENPOP', 'LOGTHENGRAB'];

/** The key itself is refused with the reason. */
export function partsOrNone(message: string, desk: EntryNow): MessagePart[] {
  try {
    return parseMessage(message, bankOf(desk));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** What a message would send and whether it would log, without doing either. */
export function previewOf(message: string, desk: EntryNow): { text: string; logs: boolean } {
  const over = new Over(desk.mode);
  let now = desk;
  let logs = false;
  for (const part of partsOrNone(message, desk)) {
    over.add(part, () => messageFacts(now));
    if (part.kind !== 'command' || !LOGGING.includes(part.command)) continue;
    logs = true;
    const [next] = desk.entry.stack;
    if (part.command !== 'LOGTHENPOP' || !next) continue;
    const serial = desk.log.rules.serialOf(exchangeToSend(desk)) ?? 0;
    const nextSerial = Math.max(desk.entry.nextSerial, serial + 1);
    now = {
      ...desk,
      draft: blankDraft(desk.draft.id, next),
      entry: { ...desk.entry, progress: {}, nextSerial },
    };
  }
  return { text: readableCw(over.text).replace(/\s+/g, ' ').trim(), logs };
}

/** How many serials a message would send or log: two if it goes on to the next caller. */
export function serialsNeeded(message: string, desk: EntryNow, grabCall = ''): number {
  let now = desk;
  let [qso, needed] = [1, 0];
  const needOne = (): void => void (needed = qso);
  for (const part of parseMessage(message, bankOf(desk))) {
    if (part.kind === 'text') part.say(messageFacts(now, needOne));
    if (part.kind !== 'command') continue;
    if (part.command === 'GRAB' && grabCall)
      now = { ...now, draft: { ...now.draft, call: grabCall } };
    if (!LOGGING.includes(part.command) || now.draft.call === '') continue;
    if (qso === 1) needOne();
    const next =
      part.command === 'LOGTHENPOP'
        ? desk.entry.stack[0]
        : part.command === 'LOGTHENGRAB' && grabCall;
    if (next) qso = 2;
    else if (part.command.startsWith('LOGTHEN')) break;
  }
  return needed;
}

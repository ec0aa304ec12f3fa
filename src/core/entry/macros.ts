import { CW, PROSIGNS } from '../codes/morse.ts';
import { InputError } from '../input-error.ts';
import { counted, MOST_MESSAGE_PARTS } from '../limits.ts';
import { type Alphabet, alphabetOf, sendable } from './alphabet.ts';
import type { Bank } from './messages.ts';

/** What a message can say. Asking for `sent` or `serial` reserves them for this QSO. */
export interface MessageFacts {
  readonly myCall: string;
  readonly operator: string;
  readonly grid: string;
  /** The call being worked, or the last one logged when the entry is empty. So is the exchange. */
  readonly hisCall: string;
  readonly hisName: string;
  readonly last: { readonly call: string; readonly serial: string; readonly received: string };
  readonly nowMs: number;
  readonly hz: number;
  readonly sendsSerial: boolean;
  sent(): { readonly report: string; readonly rest: string; readonly serial: string };
}

interface TextMacro {
  readonly means: string;
  say(facts: MessageFacts): string;
}

const clock = (facts: MessageFacts): string => new Date(facts.nowMs).toISOString().slice(11, 19);

export const TEXT_MACROS: Readonly<Record<string, TextMacro>> = {
  MYCALL: { means: 'my call; also *', say: (facts) => facts.myCall },
  CALL: { means: 'his call; also !', say: (facts) => facts.hisCall },
  SENTNR: { means: 'my serial; also #', say: (facts) => facts.sent().serial },
  NR: {
    means: 'my serial, if the contest has one',
    say: (facts) => (facts.sendsSerial ? facts.sent().serial : ''),
  },
  EXCH: { means: 'my exchange, without the report', say: (facts) => facts.sent().rest },
  SENTRST: { means: 'my report', say: (facts) => facts.sent().report },
  SENTRSTCUT: {
    means: 'my report as 5NN',
    say: (facts) => facts.sent().report.replaceAll('9', 'N'),
  },
  LASTCALL: { means: 'the last call logged', say: (facts) => facts.last.call },
  PREVNR: { means: 'the last serial I sent', say: (facts) => facts.last.serial },
  LASTEXCH: { means: 'the last exchange received', say: (facts) => facts.last.received },
  NAME: { means: 'his name', say: (facts) => facts.hisName },
  NAMEANDSPACE: {
    means: 'his name and a space, if known',
    say: ({ hisName }) => hisName && `${hisName} `,
  },
  OPERATOR: { means: 'the operator', say: (facts) => facts.operator },
  GRID: { means: 'my grid', say: (facts) => facts.grid },
  TIME2: { means: 'UTC as 1842', say: (facts) => clock(facts).slice(0, 5).replace(':', '') },
  TIMEGMT: { means: 'UTC as 18:42:07', say: clock },
  FREQ: { means: 'kHz, to 0.1', say: (facts) => (facts.hz / 1000).toFixed(1) },
  FREQROUND: { means: 'whole kHz', say: (facts) => (facts.hz / 1000).toFixed(0) },
  ENTER: { means: 'a new line', say: () => '\n' },
  TX: { means: 'optional: every message keys up', say: () => '' },
  RX: { means: 'optional: every message returns to receive', say: () => '' },
};

/** In CW only. */
export const CW_MACROS: Readonly<Record<string, { means: string; sends: string }>> = {
  '<': { means: '2 WPM faster, until the message ends', sends: CW.faster },
  '>': { means: '2 WPM slower', sends: CW.slower },
  '~': { means: 'half a dit more space', sends: CW.halfSpace },
  AR: { means: 'the prosign; also +', sends: '+' },
  BT: { means: 'the prosign; also =', sends: '=' },
  ...Object.fromEntries(
    Object.entries(PROSIGNS).map(([name, sends]) => [name, { means: 'the prosign', sends }]),
  ),
};

export const COMMAND_MACROS = {
  LOG: 'log the QSO',
  FORCELOG: 'log it even with the exchange incomplete',
  WIPE: 'clear the entry',
  GRAB: 'take the top call of the grab list',
  LOGTHENGRAB: 'log, then take the top call of the grab list',
  LOGTHENPOP: 'log, then take the next call of the stack',
  STACKANOTHER: 'move the call to the stack',
  SOCALLSTACK: 'swap the call with the next on the stack',
  CLRSTACK: 'empty the stack',
  DELALL: 'empty the grab list',
  CLRRX: 'clear the receive pane',
  HAMDEFAULT: 'reset the tones',
  CLEARRIT: 'clear the radio’s RIT',
  SPOTME: 'in Run, spot yourself if the contest allows it; once in 10 minutes on one frequency',
  RUN: 'go to Run',
  'S&P': 'go to S&P',
  CQ: 'count this message as a CQ',
  EXCHSENT: 'count this message as the exchange',
  JUMPRX: 'with two radios, move the keyboard to the other',
  STEREOON: 'with two radios, listen to both',
  STEREOOFF: 'listen to one',
  END: 'what follows waits until sending ends; Esc cancels it',
} as const;
export type MacroCommand = keyof typeof COMMAND_MACROS;

const TELNET_MACRO = /^\{ *TELNET(\s[^]*)?\}$/i;
const KEY_MACRO = /^F([1-9]|1[0-2])$/;

const ALIASES: Readonly<Record<string, string>> = {
  '*': 'MYCALL',
  '!': 'CALL',
  '#': 'SENTNR',
  ENTERLF: 'ENTER',
  HISCALL: 'CALL',
  SNT: 'SENTRST',
  LOGTHENNEXT: 'LOGTHENPOP',
};

export type MessagePart =
  | { readonly kind: 'text'; readonly say: TextMacro['say'] }
  | { readonly kind: 'command'; readonly command: MacroCommand }
  | { readonly kind: 'cluster'; readonly line: string }
  /** Where another key's message begins. Its parts follow. */
  | { readonly kind: 'key'; readonly key: number };

function isCommand(name: string): name is MacroCommand {
  return Object.hasOwn(COMMAND_MACROS, name);
}

/** Refuses what must not go on the air: an unknown macro, a loop, a character that the mode lacks. */
export function parseMessage(
  text: string,
  bank: Bank,
  inside: readonly number[] = [],
): MessagePart[] {
  const alphabet = alphabetOf(bank.mode);
  const inCw = bank.mode === 'CW';
  let included = 0;
  return text
    .split(inCw ? /(\{[^{}]*\}|[*!#<>~])/ : /(\{[^{}]*\}|[*!#])/)
    .flatMap((piece, index): MessagePart[] => {
      if (index % 2 === 0) return piece === '' ? [] : [literal(piece, alphabet)];
      if (TELNET_MACRO.test(piece)) return [clusterCommand(piece)];
      const spelt = piece.replace(/[{}]/g, '').trim().toUpperCase();
      const name = ALIASES[spelt] ?? spelt;
      const macro = TEXT_MACROS[name];
      if (macro) return [{ kind: 'text', say: (facts) => sendable(macro.say(facts), alphabet) }];
      const mark = inCw && CW_MACROS[name];
      if (mark) return [{ kind: 'text', say: () => mark.sends }];
      if (isCommand(name)) return [{ kind: 'command', command: name }];

      const key = Number(KEY_MACRO.exec(name)?.[1]);
      if (!key) {
        throw new InputError(unknownMacros(text, inCw));
      }
      if (inside.includes(key)) throw new InputError(`${piece} would include itself without end.`);
      const parts = parseMessage(bank.messages[key - 1]?.text ?? '', bank, [...inside, key]);
      included += 1 + parts.length;
      if (included > MOST_MESSAGE_PARTS)
        throw new InputError(
          `With ${piece} the message has over ${counted(MOST_MESSAGE_PARTS, 'parts')}.`,
        );
      return [{ kind: 'key', key }, ...parts];
    });
}

/** Names them all, so that a message from another logger is mended in one go. */
function unknownMacros(text: string, inCw: boolean): string {
  const known = [TEXT_MACROS, COMMAND_MACROS, ALIASES, inCw ? CW_MACROS : {}].flatMap((table) =>
    Object.keys(table),
  );
  const unknown = (text.match(/\{[^{}]*\}/g) ?? []).filter((piece) => {
    const name = piece.slice(1, -1).trim().toUpperCase();
    return !known.includes(name) && !KEY_MACRO.test(name) && !TELNET_MACRO.test(piece);
  });
  return `${unknown.join(', ')} ${unknown.length > 1 ? 'are not macros' : 'is not a macro'} that Stuntbox knows.`;
}

function clusterCommand(piece: string): MessagePart {
  const line = TELNET_MACRO.exec(piece)?.[1]?.trim() ?? '';
  if (/^[ -~]+$/.test(line)) return { kind: 'cluster', line };
  throw new InputError('{TELNET} needs a command of one plain line, as in {TELNET SH/DX 20}.');
}

function literal(piece: string, alphabet: Alphabet): MessagePart {
  if (/[{}]/.test(piece)) throw new InputError(`A brace has no partner in "${piece.trim()}".`);
  const text = alphabet.spelt(piece);
  const lacking = Array.from(text).find((character) => !alphabet.has(character));
  if (lacking) throw new InputError(`${alphabet.name} cannot send ${JSON.stringify(lacking)}.`);
  return { kind: 'text', say: () => text };
}

/** Why the message on this key cannot be saved. */
export function messageProblem(bank: Bank, key: number): string | undefined {
  try {
    parseMessage(`{F${key}}`, bank);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

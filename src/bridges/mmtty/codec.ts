import { z } from 'zod';
import { unsendable } from '../../core/codes/baudot.ts';
import type { Tuning } from '../../core/copy/text-engine.ts';
import { readJson } from '../../links/line-splitter.ts';

/** One Windows message of MMTTY's remote mode: wParam is the command and lParam its value. */
export interface Message {
  readonly w: number;
  readonly l: number;
}

export const TO_ENGINE = {
  handle: 0,
  askHandle: 1,
  exit: 2,
  ptt: 3,
  character: 4,
  askSettings: 7,
  baud: 8,
  mark: 9,
  space: 10,
  switches: 11,
  passFocus: 26,
  defaultTones: 27,
} as const;

export const FROM_ENGINE = {
  handle: 0x8000,
  askHandle: 0x8001,
  character: 0x8003,
  ptt: 0x8004,
  baud: 0x8006,
  mark: 0x8007,
  space: 0x8008,
  switches: 0x8009,
} as const;

export const RECEIVE_WHEN_SENT: Message = { w: TO_ENGINE.ptt, l: 1 };
export const TRANSMIT: Message = { w: TO_ENGINE.ptt, l: 2 };
export const CLEAR_UNSENT: Message = { w: TO_ENGINE.ptt, l: 4 };
export const ABORT: readonly Message[] = [CLEAR_UNSENT, { w: TO_ENGINE.ptt, l: 0 }];

/** The relay answers this by itself, so each end knows that the other is there. */
export const HEARTBEAT: Message = { w: TO_ENGINE.askHandle, l: 0 };
export const HEARTBEAT_MS = 500;
export const GONE_AFTER_MS = 5000;
export const LONGEST_LINE = 200;

const word = z
  .int()
  .min(-(2 ** 31))
  .max(2 ** 32 - 1);
const messageSchema = z.object({ w: word, l: word });

export function encodeMessages(messages: readonly Message[]): string {
  return messages.map(({ w, l }) => `${JSON.stringify({ w, l })}\n`).join('');
}

export function decodeMessage(line: string): Message | undefined {
  return messageSchema.safeParse(readJson(line)).data;
}

/** Baudot has none of MMTTY's controls and macro signs (`_ ~ [ ] % \`), and MMTTY drops `#`. */
export function sendable(ascii: string): string {
  return unsendable(ascii).length > 0 || ascii.includes('#') ? '' : ascii.toUpperCase();
}

export function characterMessages(text: string): Message[] {
  return Array.from(text.replaceAll('\n', '\r\n'), (character) => ({
    w: TO_ENGINE.character,
    l: character.charCodeAt(0),
  }));
}

/** The engine's settings as it last reported them. Its mark is the lower tone; reverse swaps them. */
export interface Panel {
  readonly baud: number;
  readonly mark: number;
  readonly space: number;
  readonly switches: number;
}
export const PANEL_PARTS = ['baud', 'mark', 'space', 'switches'] as const;

const SWITCH = {
  afc: 1 << 2,
  net: 1 << 3,
  squelch: 1 << 7,
  reverse: 1 << 8,
  unshiftOnSpace: 1 << 9,
};

export function tuningOn({ baud, mark, space, switches }: Panel): Required<Tuning> {
  const isOn = (bit: number): boolean => (switches & bit) !== 0;
  const [markHz, spaceHz] = isOn(SWITCH.reverse) ? [space, mark] : [mark, space];
  const [afc, net, squelch] = [isOn(SWITCH.afc), isOn(SWITCH.net), isOn(SWITCH.squelch)];
  const unshiftOnSpace = isOn(SWITCH.unshiftOnSpace);
  return { mode: 'RTTY', markHz, spaceHz, baud: baud / 100, afc, net, squelch, unshiftOnSpace };
}

/** With NET off the engine transmits on its default tones, so those are made the ones to hold. */
export function holdTones({ markHz, spaceHz }: Tuning): Message {
  const shiftHz = Math.round(Math.abs(spaceHz - markHz));
  return { w: TO_ENGINE.defaultTones, l: (shiftHz << 16) | Math.round(Math.min(markHz, spaceHz)) };
}

/** The switches that are not ours, such as the choice of demodulator, stay as they are. */
export function panelAfter(panel: Panel, change: Partial<Tuning>): Panel {
  const tuning = { ...tuningOn(panel), ...change };
  const { markHz, spaceHz, baud, afc, net, squelch, unshiftOnSpace } = tuning;
  let { switches } = panel;
  for (const [bit, on] of [
    [SWITCH.afc, afc],
    [SWITCH.net, net],
    [SWITCH.squelch, squelch],
    [SWITCH.unshiftOnSpace, unshiftOnSpace],
    [SWITCH.reverse, markHz > spaceHz],
  ] as const) {
    switches = (on ? switches | bit : switches & ~bit) >>> 0;
  }
  return {
    baud: Math.round(baud * 100),
    mark: Math.round(Math.min(markHz, spaceHz)),
    space: Math.round(Math.max(markHz, spaceHz)),
    switches,
  };
}

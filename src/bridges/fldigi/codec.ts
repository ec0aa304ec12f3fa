import { unsendable } from '../../core/codes/baudot.ts';
import type { Tuning } from '../../core/copy/text-engine.ts';
import type { Value } from '../../links/xml-rpc-codec.ts';

/** fldigi's modem for each of the log's modes. In any other mode it is left as it is. */
export const MODEMS: ReadonlyMap<string, string> = new Map([
  ['RTTY', 'RTTY'],
  ['PSK31', 'BPSK31'],
  ['PSK63', 'BPSK63'],
  ['PSK125', 'BPSK125'],
]);

/** In the transmit pane: return to receive here, and erase whatever follows. */
export const THEN_RECEIVE = '^r';
export const WITHDRAW_RECEIVE = '\b'.repeat(THEN_RECEIVE.length);

/** An abort alone keeps the unsent text for the next transmission. */
export const ABORT = ['main.abort', 'text.clear_tx'] as const;

export function textOf(value: Value): string {
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value);
}

/** `^` would begin a command. */
export function sendable(ascii: string, modem: string): string {
  if (modem !== 'RTTY') return ascii.replaceAll('^', '');
  return unsendable(ascii).length > 0 ? '' : ascii.toUpperCase();
}

export function carrierHzOf({ markHz, spaceHz }: Tuning): number {
  return Math.round((markHz + spaceHz) / 2);
}

/** With Rv off, fldigi's mark is the higher tone if it believes the radio on USB, else the lower. */
export function needsReverse({ markHz, spaceHz }: Tuning, sideband: string): boolean {
  return markHz < spaceHz === (sideband !== 'LSB');
}

/** What fldigi's window shows. */
export interface Panel {
  readonly modem: string;
  readonly carrierHz: number;
  readonly sideband: string;
  readonly reverse: boolean;
  readonly afc: boolean;
  readonly squelch: boolean;
  /** Its transmit frequency is held, which is NET off. */
  readonly locked: boolean;
  /** In RTTY, baud and shift: `45.45/170`. */
  readonly status: string;
}

/** The panel in our terms. Baud and shift stay ours: `adviceOn` deals with those. */
export function tuningOn(panel: Panel, ours: Tuning): Tuning | undefined {
  const [mode] = [...MODEMS].find(([, modem]) => modem === panel.modem) ?? [];
  if (!mode || !(panel.carrierHz > 0)) return undefined;
  const swapped = mode === 'RTTY' && panel.reverse !== needsReverse(ours, panel.sideband);
  const shiftHz = (ours.spaceHz - ours.markHz) * (swapped ? -1 : 1);
  const markHz = Math.round(panel.carrierHz - shiftHz / 2);
  const { afc, squelch, locked } = panel;
  return { ...ours, mode, markHz, spaceHz: markHz + shiftHz, afc, squelch, net: !locked };
}

/** What the operator must set in fldigi, since no method can. */
export function adviceOn({ modem, status }: Panel, ours: Tuning): string | undefined {
  const wantedModem = MODEMS.get(ours.mode);
  if (!wantedModem) return undefined;
  if (modem !== wantedModem) return `it is in ${modem}: choose ${wantedModem} under Op Mode.`;
  const [, baud, shiftHz] = /^\s*([\d.]+)\s*\/\s*(\d+)/.exec(status) ?? [];
  if (modem !== 'RTTY' || !baud || !shiftHz) return undefined;
  const ourShiftHz = Math.abs(ours.spaceHz - ours.markHz);
  const changes = [
    Math.abs(Number(baud) - ours.baud) > 0.1 && `Baud rate from ${Number(baud)} to ${ours.baud}`,
    Number(shiftHz) !== ourShiftHz && `Carrier shift from ${shiftHz} to ${ourShiftHz}`,
  ].filter(Boolean);
  return changes.length > 0
    ? `in its Configure > Config Dialog > Modem > TTY > Tx, change ${changes.join(' and ')}.`
    : undefined;
}

import { isLoggableCall } from '../callsign/shape.ts';
import { DAY_MS } from '../contest/calendar.ts';
import type { Rules } from '../contest/rules.ts';
import { formatKhz, readQsy } from '../radio/dial.ts';
import { bandNamed, bandOf } from './band.ts';
import { normalMode } from './mode.ts';
import { nextPaperTime, readMoment, showMoment } from './typed-time.ts';

export type PaperField = 'date' | 'band' | 'mode' | 'serial' | 'time' | 'call' | 'exchange';

/** A line of a paper log as it is typed, and the time of the line before. */
export interface PaperLine extends Readonly<Record<PaperField, string>> {
  readonly lastMs: number;
  /** False until there is a line before, from which midnight could have passed. */
  readonly follows: boolean;
}

export interface PaperContact {
  readonly time: string;
  readonly hz: number;
  readonly mode: string;
  readonly call: string;
  readonly exchange: string;
  readonly serial?: number;
}

export type PaperReading =
  | { readonly problem: string; readonly field: PaperField }
  | { readonly next: PaperLine; readonly contact?: PaperContact };

const dayOf = (timeMs: number): string => showMoment(timeMs).slice(0, 10);

export function firstPaperLine(o: {
  timeMs: number;
  follows: boolean;
  band: string;
  mode: string;
}): PaperLine {
  const { timeMs, ...rest } = o;
  const lastMs = readMoment(showMoment(timeMs)) ?? timeMs;
  return { ...rest, lastMs, date: dayOf(timeMs), serial: '', time: '', call: '', exchange: '' };
}

/** A date other than the last line's was typed, and so is meant. */
export function paperTimeOf({ date, time, lastMs, follows }: PaperLine): number | undefined {
  const dayMs = readMoment(date);
  if (dayMs === undefined) return undefined;
  const isTyped = dayOf(dayMs) !== dayOf(lastMs);
  const fromMs = isTyped ? dayMs - (dayMs % DAY_MS) + (lastMs % DAY_MS) : lastMs;
  return nextPaperTime(time.trim(), fromMs, isTyped || !follows);
}

/** From kHz, or from a band, which is logged as its lower edge. */
export function readFrequency(typed: string, nearHz: number): number | undefined {
  const { hz, band = '' } = readQsy(typed.trim(), nearHz) ?? {};
  return hz ?? bandNamed(band)?.lowHz;
}

export const FREQUENCY_WANTED = 'Give a band such as 20m, or kHz such as 14085.';

/** What Enter does. A band, kHz or mode in place of the call changes that, as in the entry. */
export function readPaperLine(line: PaperLine, { edition }: Rules): PaperReading {
  const call = line.call.trim().toUpperCase();
  const hz = readFrequency(line.band, 0);
  const qsy = readQsy(call, hz ?? 0);
  if (qsy) {
    const band = qsy.band ?? (qsy.hz === undefined ? line.band : formatKhz(qsy.hz));
    const isNewSeries =
      edition.serialPer === 'band' && bandOf(readFrequency(band, 0) ?? 0) !== bandOf(hz ?? 0);
    const serial = isNewSeries ? '' : line.serial;
    return { next: { ...line, band, serial, mode: qsy.mode ?? line.mode, call: '' } };
  }
  const timeMs = paperTimeOf(line);
  const [mode, serial] = [normalMode(line.mode), line.serial.trim()];
  if (readMoment(line.date) === undefined)
    return { field: 'date', problem: 'Give the date like 2027-01-02.' };
  if (hz === undefined || bandOf(hz) === '') return { field: 'band', problem: FREQUENCY_WANTED };
  if (!/^[\w-]{2,16}$/.test(mode)) return { field: 'mode', problem: 'Give a mode such as CW.' };
  if (!/^\d{0,6}$/.test(serial))
    return { field: 'serial', problem: 'Give the number that you sent.' };
  if (timeMs === undefined) return { field: 'time', problem: 'Give the time like 1807, 07 or +3.' };
  if (!isLoggableCall(call))
    return { field: 'call', problem: call ? `${call} is not a callsign.` : 'Give the call.' };
  const time = new Date(timeMs).toISOString();
  return {
    contact: {
      time,
      hz,
      mode,
      call,
      exchange: line.exchange,
      ...(serial && { serial: Number(serial) }),
    },
    next: {
      ...firstPaperLine({ timeMs, follows: true, band: line.band, mode }),
      serial: serial && String(Number(serial) + 1),
    },
  };
}

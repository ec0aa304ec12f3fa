import { DAY_MS, HOUR_MS, MINUTE_MS } from '../contest/calendar.ts';

/** `2027-01-02 18:05`, or undefined if the text is no such moment. The colon and the time may be left out. */
export function readMoment(text: string): number | undefined {
  const [, day, hh = '00', mm = '00'] =
    /^((?:19|2\d)\d\d-\d\d-\d\d)(?:\s+(\d\d):?(\d\d))?$/.exec(text.trim()) ?? [];
  const written = `${day}T${hh}:${mm}:00.000Z`;
  const timeMs = Date.parse(written);
  // Date.parse takes 30 February for 2 March.
  return Number.isFinite(timeMs) && new Date(timeMs).toISOString() === written ? timeMs : undefined;
}

export function showMoment(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ');
}

/** Minutes from `-90`, `+1:30` or `1d 2h 5m`. */
export function readShift(text: string): number | undefined {
  const [whole, sign, days = 0, hours = 0, minutes = 0] =
    /^([+-]?)(?:(\d{1,5})D)?(?:(\d{1,4})[H:])?(?:(\d{1,6})M?)?$/.exec(
      text.toUpperCase().replaceAll(' ', ''),
    ) ?? [];
  if (!whole || !/\d/.test(whole)) return undefined;
  return (sign === '-' ? -1 : 1) * ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes));
}

/**
 * The time of the next line of a paper log: nothing for the same minute, `7` or `07` for the next
 * time that the minutes read so, `+3`, or `1807`. A time over an hour before the last is of the next
 * day, unless the day is known.
 */
export function nextPaperTime(
  text: string,
  lastMs: number,
  dayIsKnown: boolean,
): number | undefined {
  if (/^(\+\d{1,3})?$/.test(text)) return lastMs + Number(text) * MINUTE_MS;
  if (/^[0-5]?\d$/.test(text)) {
    const timeMs = lastMs - (lastMs % HOUR_MS) + Number(text) * MINUTE_MS;
    return timeMs < lastMs ? timeMs + HOUR_MS : timeMs;
  }
  const [, hours, minutes] = /^([01]?\d|2[0-3]):?([0-5]\d)$/.exec(text) ?? [];
  if (!hours) return undefined;
  const timeMs = lastMs - (lastMs % DAY_MS) + Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  if (dayIsKnown) return timeMs;
  if (timeMs < lastMs - HOUR_MS) return timeMs + DAY_MS;
  // 2359 after 0001 is a line out of order.
  return timeMs >= lastMs + DAY_MS - HOUR_MS ? timeMs - DAY_MS : timeMs;
}

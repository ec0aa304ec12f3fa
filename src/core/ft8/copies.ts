import type { Rules } from '../contest/rules.ts';
import { SOME_DIGITAL_MODE } from '../formats/cabrillo/mode.ts';
import type { Qso } from '../log/qso.ts';
import type { ScoredLog } from '../log/scored-log.ts';

/** A repeated RR73 logs a QSO again, and an imported one bears its start time. */
const SAME_QSO_WITHIN_MS = 3 * 60_000;

export interface Sorted {
  readonly fresh: Qso[];
  /** Each with the QSO that it repeats, unless that one has been deleted. */
  readonly copies: { readonly copy: Qso; readonly original: Qso | undefined }[];
}

/** Tells QSOs that are new from those that the log has or has had. */
export function sortOutCopies(
  arrivals: readonly Qso[],
  log: ScoredLog,
  wasSeen: (id: string) => boolean,
): Sorted {
  const earlier = new Map<string, Qso[]>(arrivals.map(({ call }) => [call, []]));
  for (const qso of log.qsos) earlier.get(qso.call)?.push(qso);
  const sorted: Sorted = { fresh: [], copies: [] };
  for (const qso of arrivals) {
    const sameCall = earlier.get(qso.call) ?? [];
    const original = sameCall.find((other) => isSameQso(qso, other, log.rules));
    if (original || wasSeen(qso.id)) sorted.copies.push({ copy: qso, original });
    else sorted.fresh.push(qso);
    if (!original) sameCall.push(qso);
  }
  return sorted;
}

/** Another exchange makes another QSO, however soon: a rover has moved, or a serial has risen. */
function isSameQso(qso: Qso, other: Qso, rules: Rules): boolean {
  if (qso.id === other.id) return true;
  const differs = rules.fields.some((field) => {
    const values = [qso, other].map(({ received }) => received[field.name]);
    const [ours, theirs] = values.map((value) => field.keyOf(value) ?? value);
    return field.kind !== 'rst' && ours && theirs && ours !== theirs;
  });
  return (
    !differs &&
    qso.band === other.band &&
    [qso.mode, SOME_DIGITAL_MODE].includes(other.mode) &&
    Math.abs(Date.parse(qso.time) - Date.parse(other.time)) <= SAME_QSO_WITHIN_MS
  );
}

/** The original's received exchange with its gaps filled from a copy; undefined if it has none. */
export function mendedExchange(
  original: Qso,
  copy: Qso,
  rules: Rules,
): Qso['received'] | undefined {
  const gaps = rules.scoring.setting.boxes.flatMap((box) => {
    const field = box.filledIn(original.received) ? undefined : box.filledIn(copy.received);
    return field ? [[field.name, copy.received[field.name] ?? ''] as const] : [];
  });
  return gaps.length > 0 ? { ...original.received, ...Object.fromEntries(gaps) } : undefined;
}

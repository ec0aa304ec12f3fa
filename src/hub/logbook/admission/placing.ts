import type { HeldView } from '../../../api/log-routes.ts';
import { homeCall } from '../../../core/callsign/shape.ts';
import { Rules } from '../../../core/contest/rules.ts';
import { exchangeFields, readExchange } from '../../../core/formats/adif/exchange.ts';
import { sidesOf } from '../../../core/formats/exchange-side.ts';
import { qsoOf } from '../../../core/ft8/logged-qso.ts';
import { admit, type Admitted, underCall, whyUnsuited } from '../../../core/log/admission.ts';
import { bandOf } from '../../../core/log/band.ts';
import { adding } from '../../../core/log/change.ts';
import { named, type Qso } from '../../../core/log/qso.ts';
import type { HeldQso } from '../../../store/held-file.ts';
import type { Library } from '../../lists/library.ts';
import type { LoadedLog } from '../loaded-log.ts';
import type { Logbook } from '../logbook.ts';
import type { Step } from '../undo-history.ts';
import type { HeldList } from './held-list.ts';

interface Parts {
  readonly logbook: Logbook;
  readonly library: Library;
  readonly held: HeldList;
}

function headingOf(one: HeldQso): Pick<Qso, 'call' | 'time' | 'hz' | 'mode' | 'myCall'> {
  return 'qso' in one ? one.qso : one.logged;
}

/** Each with the log that it fits, if there is one: a contest's before a general one. */
export function heldViews(parts: Parts): HeldView[] {
  const all = parts.held.all;
  const calls = new Set(all.map((one) => homeCall(headingOf(one).myCall ?? '')));
  const { logs } =
    all.length === 0
      ? { logs: [] }
      : parts.logbook.shelf.everyLog(
          ({ station }) => calls.has('') || calls.has(homeCall(station.call)),
        );
  const isGeneral = ({ loaded }: (typeof logs)[number]): number =>
    Number(loaded.log.rules.contest.general === true);
  const fits = new Map<string, string>();
  for (const { name, loaded } of logs.toSorted((a, b) => isGeneral(a) - isGeneral(b))) {
    // Any QSO could be a dry run of a contest, so only one made during it fits its log.
    const { rules } = loaded.log;
    const open = all.filter((one) => {
      const { time, hz, mode } = headingOf(one);
      const isInContest = rules.scoring.isInContest({ band: bandOf(hz), mode });
      return !fits.has(one.id) && isInContest && rules.isDuringContest(Date.parse(time));
    });
    for (const { logged, known } of judged(parts, open, loaded))
      for (const { id } of [...logged, ...known.keys()]) fits.set(id, name);
  }
  return all.map((one) => {
    const { call, time, hz, mode } = headingOf(one);
    const { id, why } = one;
    return { id, call, why, time, band: bandOf(hz), mode, fits: fits.get(id) };
  });
}

/** Into the open log, or the one named, whatever held them. What that log has already is not added. */
export function placeHeld(parts: Parts, ids: readonly string[], name?: string): Qso[] {
  const { logbook, held } = parts;
  const entries = held.existing(ids);
  let qsos: Qso[] = [];
  const stepFor = (loaded: LoadedLog): Step => {
    qsos = judged(parts, entries, loaded).flatMap((one) => [...one.logged, ...one.held.keys()]);
    return { doing: `placing ${named(qsos)}`, changes: qsos.map(adding), held: { off: ids } };
  };
  if (name === undefined) logbook.take(stepFor(logbook.loaded));
  else logbook.takeIn(name, stepFor);
  held.move({ off: ids });
  return qsos;
}

/** A log of the first one's call, and of its contest if it was made in that. Gives the log's name. */
export function makeLogFor({ logbook, library, held }: Parts, ids: readonly string[]): string {
  const [first] = held.existing(ids);
  const call = (first && headingOf(first).myCall) || logbook.log.rules.station.call;
  const contestId = (first && contestOf(first, library)) ?? 'GENERAL';
  return logbook.shelf.make({ contestId, station: { call, sent: '', header: {} }, imported: true });
}

function contestOf(one: HeldQso, library: Library): string | undefined {
  if (!('qso' in one)) return undefined;
  const rules = rulesOf(library, one.contestId, one.qso);
  const isOfIt = rules.isDuringContest(Date.parse(one.qso.time)) && !whyUnsuited(one.qso, rules);
  return isOfIt ? rules.contest.id : undefined;
}

export function discardHeld({ logbook, held }: Parts, ids: readonly string[]): HeldQso[] {
  const entries = held.existing(ids);
  const which = named(entries.map(headingOf));
  if (logbook.isOpen) logbook.take({ doing: `discarding ${which}`, held: { off: ids } });
  held.move({ off: ids });
  return entries;
}

/** Those from WSJT-X, and those from files. */
function judged(
  { library, logbook }: Parts,
  entries: readonly HeldQso[],
  loaded: LoadedLog,
): Admitted[] {
  const { rules } = loaded.log;
  const heard = entries.flatMap((one) => ('logged' in one ? qsoOf(one.logged, rules) : []));
  const read = entries.filter((one) => 'qso' in one);
  const others = new Map<string, Rules>();
  const inThisContest = ({ qso, contestId }: (typeof read)[number]): Qso => {
    if (contestId === rules.contest.id) return qso;
    const from = others.get(contestId) ?? rulesOf(library, contestId, qso);
    others.set(contestId, from);
    return reread(qso, from, rules);
  };
  const qsos = read.map((one) => underCall(inThisContest(one), '', rules.station.call));
  const contestIds = new Map(read.map(({ id, contestId }) => [id, contestId]));
  const otherContestOf = ({ id }: Qso): string | undefined =>
    [rules.contest.id, 'GENERAL'].includes(contestIds.get(id) ?? '')
      ? undefined
      : contestIds.get(id);
  return [
    admit(
      { source: 'wsjtx', qsos: heard, wasMadeForIt: () => true, nowMs: logbook.clock.nowMs() },
      loaded,
    ),
    admit({ source: 'file', qsos, otherContestOf }, loaded),
  ];
}

function rulesOf(library: Library, contestId: string, { time, myCall = '' }: Qso): Rules {
  return new Rules({
    contest: library.find(contestId) ?? library.contest('GENERAL'),
    station: { call: myCall, sent: '', header: {} },
    countries: library.countries(),
    year: Number(time.slice(0, 4)),
  });
}

/** By way of ADIF's fields, which keep what the other contest has no place for. */
function reread(qso: Qso, from: Rules, to: Rules): Qso {
  const [theirs, ours] = [sidesOf(from), sidesOf(to)];
  const adif = {
    ...exchangeFields(qso.sent, theirs.sent, qso),
    ...exchangeFields(qso.received, theirs.received, qso),
    ...qso.adif,
  };
  const sent = ours.sent.completed(readExchange(adif, ours.sent, qso));
  return { ...qso, sent, received: readExchange(adif, ours.received, qso), adif };
}

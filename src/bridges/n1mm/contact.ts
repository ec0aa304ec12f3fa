import { createHash } from 'node:crypto';
import { wpxPrefix } from '../../core/callsign/wpx.ts';
import type { Rules } from '../../core/contest/rules.ts';
import type { Qso } from '../../core/log/qso.ts';
import type { ScoredLog } from '../../core/log/scored-log.ts';
import { newMultipliers } from './new-multipliers.ts';
import { bandMhz, modeName, tensOfHz } from './tuning.ts';
import { PROGRAM, timestampOf, xmlDocument } from './xml.ts';

export interface ContactChange {
  readonly computer: string;
  readonly logName: string;
  /** As it stands after the change. */
  readonly log: ScoredLog;
  /** None for a new QSO. */
  readonly was: Qso | undefined;
  /** None for a deleted QSO. */
  readonly now: Qso | undefined;
}

/** N1MM's field for each part of an exchange, by the part's ADIF name. Any other is `exchange1`. */
const PLACES: Readonly<Record<string, string>> = {
  RST_RCVD: 'rcv',
  SRX: 'rcvnr',
  GRIDSQUARE: 'gridsquare',
  ARRL_SECT: 'section',
  QTH: 'qth',
  NAME: 'name',
  RX_PWR: 'power',
  CQZ: 'zone',
  ITUZ: 'zone',
  PRECEDENCE: 'prec',
  CHECK: 'ck',
};

/** The datagrams that bring another program's copy of one QSO up to date. */
export function contactMessages(change: ContactChange): string[] {
  const { was, now } = change;
  if (!now) return was ? [contactDelete(change, was)] : [];
  if (!was) return [xmlDocument('contactinfo', contactFields(change, now, now))];
  const replace = xmlDocument('contactreplace', contactFields(change, now, was));
  // A receiver that finds a QSO by call, time and band would otherwise keep the busted one too.
  const isRenamed = contactDelete(change, was) !== contactDelete(change, now);
  return isRenamed ? [contactDelete(change, was), replace] : [replace];
}

function contactDelete({ computer, log, logName }: ContactChange, qso: Qso): string {
  return xmlDocument('contactdelete', {
    app: PROGRAM,
    timestamp: timestampOf(qso.time),
    mycall: qso.myCall ?? log.rules.station.call,
    band: bandMhz(qso),
    call: qso.call,
    contestnr: logNumber(logName),
    StationName: computer,
    ID: hexId(qso.id),
  });
}

function contactFields(change: ContactChange, qso: Qso, was: Qso): object {
  const { computer, log, logName } = change;
  const { rules } = log;
  const myCall = qso.myCall ?? rules.station.call;
  const { country } = rules.partyOf(qso);
  const sent = rules.sentWords(qso.sent, myCall);
  const received = receivedFields(qso, rules);
  const pools = newMultipliers(log, qso).map(({ rule }) => rule.pool.index);
  return {
    app: PROGRAM,
    contestname: rules.contest.general ? 'DX' : rules.contest.cabrilloName,
    contestnr: logNumber(logName),
    timestamp: timestampOf(qso.time),
    mycall: myCall,
    band: bandMhz(qso),
    rxfreq: tensOfHz(qso.hz),
    txfreq: tensOfHz(qso.hz),
    operator: qso.operator ?? myCall,
    mode: modeName(qso),
    call: qso.call,
    countryprefix: country?.[rules.edition.countryList === 'cq' ? 'prefix' : 'dxcc'] ?? '',
    wpxprefix: wpxPrefix(qso.call),
    stationprefix: myCall,
    continent: country?.continent ?? '',
    snt: sent.report || (qso.adif?.RST_SENT ?? ''),
    sntnr: rules.serialOf(qso.sent) ?? 0,
    rcv: received.rcv ?? '',
    rcvnr: wholeNumber(received.rcvnr),
    gridsquare: received.gridsquare ?? '',
    exchange1: received.exchange1 ?? '',
    section: received.section ?? '',
    comment: qso.note ?? '',
    qth: received.qth ?? '',
    name: received.name ?? '',
    power: received.power ?? '',
    misctext: '',
    zone: wholeNumber(received.zone),
    prec: received.prec ?? '',
    ck: wholeNumber(received.ck),
    ismultiplier1: Number(pools.includes(0)),
    ismultiplier2: Number(pools.includes(1)),
    ismultiplier3: Number(pools.some((index) => index >= 2)),
    points: Math.round(log.sheet.scoreOf(qso.id)?.points ?? 0),
    radionr: (qso.radio ?? 0) + 1,
    run1run2: 1,
    RoverLocation: '',
    RadioInterfaced: 0,
    NetworkedCompNr: 0,
    IsOriginal: 'True',
    NetBiosName: computer,
    IsRunQSO: Number(qso.running === true),
    StationName: computer,
    ID: hexId(qso.id),
    IsClaimedQso: Number(!qso.unclaimed),
    oldtimestamp: timestampOf(was.time),
    oldcall: was.call,
    SentExchange: sent.rest,
  };
}

/** What was copied, and where that is silent, what came with an imported QSO. */
function receivedFields(qso: Qso, rules: Rules): Partial<Record<string, string>> {
  const imported = Object.entries(PLACES).flatMap(([adif, place]) => {
    const value = qso.adif?.[adif];
    return value ? [[place, value] as const] : [];
  });
  const copied: Record<string, string> = {};
  for (const { name, adif = '' } of new Set(rules.fields)) {
    const [place, value] = [PLACES[adif] ?? 'exchange1', qso.received[name]];
    if (value) copied[place] = copied[place] ? `${copied[place]} ${value}` : value;
  }
  return { ...Object.fromEntries(imported), ...copied };
}

/** Receivers read these fields as integers, with 0 for none, and may drop a QSO that has text there. */
function wholeNumber(text = ''): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : 0;
}

/** N1MM numbers its logs. Ours have names, so the number comes from the name. */
function logNumber(name: string): number {
  return 1 + (createHash('sha256').update(name).digest().readUInt16BE() % 32_767);
}

function hexId(id: string): string {
  const digits = id.replaceAll('-', '');
  if (/^[\da-f]{32}$/.test(digits)) return digits;
  return createHash('sha256').update(id).digest('hex').slice(0, 32);
}

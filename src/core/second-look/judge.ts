import type { Rules } from '../contest/rules.ts';
import { type Mode, modeOf } from '../log/mode.ts';
import type { Exchange, Qso } from '../log/qso.ts';
import { readStations } from '../reading/stations.ts';
import { type CopiedStretch, linesOf } from './copied-air.ts';
import type { Difference } from './finding.ts';
import { type Rival, rivalCall, type Suspicion } from './rival-call.ts';
import { rivalValues } from './rival-exchange.ts';

/** Without `received`, only the call is judged. */
export interface Entered extends Pick<Qso, 'call' | 'mode' | 'running'> {
  readonly received: Exchange | undefined;
}

export interface Hindsight {
  readonly rules: Rules;
  /** In MASTER.SCP, or in another QSO of the log. */
  readonly isKnown: (call: string) => boolean;
  /** The stations that were logged just before and after, whose calls are in this copy too. */
  readonly neighbours: readonly string[];
}

export interface Judgement {
  /** None, where the copy agrees with the entry or cannot tell. */
  readonly differences: Difference[];
  /** The lines that they rest on, and when the audio of the first begins. */
  readonly copy: string[];
  readonly fromMs: number;
}

/** Another reading must be 20 times as likely as the entry, and more likely right than not. */
const NEEDED = { lead: Math.log(20), confidence: 0.5 };
const NEEDED_IN: Partial<Record<Mode['signal'], typeof NEEDED>> = {
  // With soft bits, a right entry is hardly ever the less likely reading.
  fsk: { ...NEEDED, lead: Math.log(1.5) },
  // PSK's reader owns up to more doubt in a fade.
  psk: { ...NEEDED, confidence: 0.3 },
  // Only its text is left where no steady carrier explains an over, as in flutter, and that is often sure and wrong.
  morse: { ...NEEDED, lead: Math.log(3000) },
};
/**
 * A fade can make a good case for the wrong letter, so it takes long odds to doubt an entry that he had from elsewhere.
 * The rival need not be sure: a fade can rule out the entry, and yet hide what is right.
 */
const LEAD_BY_SOUND: Record<Suspicion, number> = {
  cutShort: Math.log(3),
  misprinted: Math.log(10),
  none: Math.log(300),
};
const MOST_LINES_SHOWN = 4;

export function isJudged(mode: string): boolean {
  return modeOf(mode).isDecoded;
}

/** Weighs a logged call and exchange against the best other reading of the whole QSO. */
export function judge(
  qso: Entered,
  stretches: readonly CopiedStretch[],
  { rules, isKnown, neighbours }: Hindsight,
): Judgement {
  const context = { countries: rules.countries, myCall: rules.ownCall, isKnown };
  const placed = linesOf(stretches, qso.mode);
  const lines = placed.map(({ line }) => line);
  const stations = readStations(lines, context);
  const stationOf = (call: string): string => rules.mobiles.stationOf(call).replace(/\/QRP$/, '');
  const others = stations.filter(
    ({ call }) => !neighbours.includes(call) && stationOf(call) !== stationOf(qso.call),
  );
  const inQso = placed.filter(({ inThisQso }) => inThisQso).map(({ line }) => line);
  const wins = (rival: Rival): boolean => winsIn(qso.mode, rival);
  const ofCall = rivalCall(qso.call, { lines, stations, others, inQso, mode: qso.mode }, context);
  const call = ofCall && wins(ofCall) ? ofCall.heard : qso.call;
  const { received } = qso;
  const ofValues =
    received && !rules.contest.general
      ? rivalValues({ ...qso, call, received }, { lines: placed, stations }, rules)
      : [];
  const winners = [...(ofCall ? [ofCall] : []), ...ofValues].filter(wins);
  const shown = placed
    .filter(({ line }) => winners.some((rival) => rival.lines.includes(line)))
    .slice(-MOST_LINES_SHOWN);
  return {
    differences: winners.map(({ box, logged, heard }) => ({ box, logged, heard })),
    copy: shown.map(({ line }) => line.text.trim()),
    fromMs: shown[0]?.fromMs ?? 0,
  };
}

function winsIn(mode: string, { lead, confidence, bySound }: Rival): boolean {
  if (bySound) return lead >= LEAD_BY_SOUND[bySound];
  const needed = NEEDED_IN[modeOf(mode).signal] ?? NEEDED;
  return lead >= needed.lead && confidence >= needed.confidence;
}

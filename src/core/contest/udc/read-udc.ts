import { BANDS, bandNamed } from '../../log/band.ts';
import { MODES } from '../../log/mode.ts';
import type { Contest } from '../contest.ts';
import type { Condition, Limit, RuleKeys, Variant } from '../definition/schema.ts';
import { exchangeOf, type UdcLists } from './exchange.ts';
import { countriesIn, modeScope, multiplierKinds, multipliersOf } from './multipliers.ts';
import { continentNamed, hasField, pointsOf, type UdcContext } from './points.ts';
import { UdcFile } from './udc-file.ts';

const HF = ['160m', '80m', '40m', '20m', '15m', '10m'];
const WARC = ['30m', '17m', '12m'];
const VHF = BANDS.filter(({ lowHz }) => lowHz >= 50e6).map(({ name }) => name);
const MODE_SETS: ReadonlyMap<string, string[]> = new Map([
  ['CW', ['CW']],
  ['SSB', ['SSB', 'FM', 'AM']],
  ['RTTY', ['RTTY', 'PSK31', 'PSK63', 'PSK125']],
  ['DIGI', ['FT8', 'FT4', 'RTTY', 'PSK31', 'PSK63', 'PSK125']],
  ['DIGITAL', ['FT8', 'FT4', 'RTTY', 'PSK31', 'PSK63', 'PSK125']],
  ['BOTH', MODES],
]);
const POWER_CATEGORIES: ReadonlyMap<string, string> = new Map([
  ['QRP', 'QRP'],
  ['LP', 'LOW'],
  ['HP', 'HIGH'],
]);
/** Keys that shape N1MM's windows and printouts, or only hint at the dates. */
const NO_EFFECT_ON_SCORE = new RegExp(
  '^(?:Period|StartOfContest|EndOfContest|MinimumOffTime|OverlayCategory|ShowMyCountryStations|' +
    'LogInfo|ZoneType|ScoreSummaryMultNames|BandChangesPerPeriod|CabrilloVersion|' +
    'GenericPrintString(?:Header)?|SendsRTCScore|ExchangeHint)$',
  'i',
);

function bandsOf(udc: UdcFile, isVhf: boolean): string[] {
  const set = udc.whole('MultiplierBands', isVhf ? 4 : 1, 4);
  const warc = udc.flag('ShowWarcBands') || set === 2 ? WARC : [];
  const listed = udc.items('Bands').flatMap((name) => bandNamed(name)?.name ?? []);
  if (listed.length > 0) return listed;
  const wanted = set === 4 ? VHF : [...HF, ...warc, ...(set === 3 ? ['6m', '2m'] : [])];
  return BANDS.map(({ name }) => name).filter((name) => wanted.includes(name));
}

function roundsOf(udc: UdcFile): RuleKeys['rounds'] {
  const text = udc.text('MultipleSessions');
  const [, from, length] = /^(\d{1,4})\s*\/\s*(\d{1,4})$/.exec(text) ?? [];
  const minutes = Math.floor(Number(length) / 100) * 60 + (Number(length) % 100);
  if (from && minutes > 0) return { from: from.padStart(4, '0'), minutes };
  if (text) udc.cannotHonour('MultipleSessions', 'it should be like 1900/30');
  return undefined;
}

function dupeScope(context: UdcContext, hasRounds: boolean): string[] {
  const { udc, exchange } = context;
  const mode = modeScope(udc);
  const scope = [['band'], ['contest'], ['band'], ['band', mode], ['qso']][
    udc.whole('DupeType', 2, 4)
  ]!;
  const extra = udc.whole('DupeSqlString', 0);
  const field = [undefined, exchange.section, 'exchange', undefined, 'grid'][extra];
  if (extra === 3) scope.push(mode);
  else if (hasField(context, field)) scope.push(field);
  else if (extra > 0) udc.cannotHonour('DupeSqlString', 'the exchange has no such part');
  if (Number(udc.items('DupeQSOMinutesAgo')[0] ?? 0) !== 0) {
    udc.cannotHonour('DupeQSOMinutesAgo', 'a QSO repeated too soon is not marked as a dupe');
  }
  return hasRounds ? [...scope, 'round'] : scope;
}

function workableOf(context: UdcContext): Condition | undefined {
  const word = context.udc.text('IsWorkable').toUpperCase();
  if (word === '' || word === 'ANY') return undefined;
  if (word === 'MYCONTINENTONLY') return { same: 'continent' };
  if (word === 'MYCOUNTRYONLY') return { same: 'country' };
  if (word === 'EXCEPTMYCOUNTRY') return { unless: { same: 'country' } };
  const continent = continentNamed(
    word === 'OONLY' ? 'OC' : (/^(..)(?:IA)?ONLY$/.exec(word)?.[1] ?? ''),
  );
  const places = continent ? [continent] : countriesIn('IsWorkable', context);
  return places && { in: places };
}

function powerFactors(udc: UdcFile): Variant[] {
  return udc.pairs('PowerMult').flatMap(([power, factor]) => {
    const category = POWER_CATEGORIES.get(power.toUpperCase());
    if (category && /^\d{1,4}(?:\.\d+)?$/.test(factor))
      return { when: { category: [category] }, factor: Number(factor) };
    udc.cannotHonour('PowerMult', `for ${power}, declare the factor ${factor} yourself`);
    return [];
  });
}

function limitsOf(udc: UdcFile, hasRounds: boolean): Limit[] {
  const perRound = udc.flag('CountBandChangesPerPeriod') && hasRounds;
  const per = udc.flag('CountBandChangesPerContest') ? 'contest' : perRound ? 'round' : 'hour';
  const countModeChanges = udc.flag('CountBandOrModeChange');
  const classes = [
    ['SINGLE-OP', 'SingleOp', 'SO'],
    ['MULTI-OP', 'MultiOp', 'MO'],
  ] as const;
  return classes.flatMap(([category, long, short]) => {
    const most = udc.whole(`${short}BandChangeCountMax`, 0);
    const bandChanges = (udc.flag(`${long}CountableBandChange`) && most) || undefined;
    const minutesOnBand = udc.whole(`${short}BandChangeTimerDuration`, 0) || undefined;
    if (!bandChanges && !minutesOnBand) return [];
    return { category: [category], bandChanges, minutesOnBand, per, countModeChanges };
  });
}

function serialRules(
  udc: UdcFile,
  hasRounds: boolean,
): { serialPer?: 'band' | 'round'; variants: Variant[] } {
  const byBand = udc.whole('QsoNumbersByBand', 0, 2);
  const perRound = udc.flag('ResetSNEverySession') && hasRounds;
  const multiMulti: Variant = { when: { category: ['MULTI-OP UNLIMITED'] }, serialPer: 'band' };
  return {
    serialPer: perRound ? 'round' : byBand === 1 ? 'band' : undefined,
    variants: byBand === 2 ? [multiMulti] : [],
  };
}

/** Translates an N1MM User Defined Contest. Its id is its file's name, as two files may share a Name. */
export function readUdc(
  text: string,
  file: string,
  source: UdcLists & { prefixes: readonly string[] },
): Contest {
  const udc = new UdcFile(text, file);
  const name = udc.text('Name').toUpperCase();
  if (!name) throw udc.errorAt('Name', 'its [Contest] section has no Name.');
  const modes = MODE_SETS.get(udc.text('Mode').toUpperCase().replace(/\.$/, '') || 'CW');
  if (!modes) throw udc.errorAt('Mode', 'Mode should be CW, SSB, RTTY, DIGITAL or BOTH.');
  const isVhf = name.startsWith('VHF');
  const exchange = exchangeOf(udc, source, multiplierKinds(udc).includes('SECTION'));
  const context = { udc, exchange, prefixes: source.prefixes };
  const rounds = roundsOf(udc);
  const hasRounds = rounds !== undefined;
  const { serialPer, variants } = serialRules(udc, hasRounds);
  const stem = file.replace(/^.*[\\/]|\.[^.\\/]*$/g, '');
  const contest: Contest = {
    id:
      stem
        .toUpperCase()
        .replace(/[^A-Z0-9_-]+/g, '-')
        .replace(/^-+$/, '') || name,
    name: udc.text('DisplayName') || name,
    cabrilloName: udc.text('CabrilloName').toUpperCase() || name,
    aliases: [name],
    rulesUrl: /^https?:\/\/\S+$/.exec(udc.text('WebAddress'))?.[0],
    notes: udc.notes,
    bands: bandsOf(udc, isVhf),
    modes,
    exchange: exchange.received,
    sentExchange: exchange.sent,
    lists: exchange.lists,
    rounds,
    serialPer,
    countryList: udc.flag('UsesWAECountries') ? 'cq' : 'dxcc',
    workable: workableOf(context),
    workOncePer: dupeScope(context, hasRounds),
    ...pointsOf(context, isVhf),
    multipliers: multipliersOf(context, hasRounds),
    limits: limitsOf(udc, hasRounds),
    selfSpotting: udc.flag('SelfSpotAllowed'),
    variants: [...variants, ...powerFactors(udc)],
  };
  if (udc.flag('SetSentTimeForContact'))
    udc.notes.push('SetSentTimeForContact: the time is not sent.');
  if (udc.text('SpecialInstructions')) udc.notes.push(udc.text('SpecialInstructions'));
  for (const key of udc.unaskedKeys().filter((each) => !NO_EFFECT_ON_SCORE.test(each))) {
    udc.cannotHonour(key, 'it is not a key that we know, and may be misspelt');
  }
  return contest;
}

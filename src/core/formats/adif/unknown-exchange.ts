import type { Side } from '../../contest/rules.ts';
import { bandNamed } from '../../log/band.ts';
import type { AdifFields } from './scan.ts';

interface Parts {
  readonly serial: string;
  /** Fields that only a contest fills, in the order of most exchanges. */
  readonly copied: readonly string[];
  readonly grid: string;
}

const PARTS: Readonly<Record<Side, Parts>> = {
  sent: { serial: 'STX', copied: [], grid: 'MY_GRIDSQUARE' },
  received: {
    serial: 'SRX',
    copied: ['APP_N1MM_EXCHANGE1', 'APP_DXLOG_RCVD', 'CLASS', 'PRECEDENCE', 'CHECK'],
    grid: 'GRIDSQUARE',
  },
};

/** Fields that may have been the exchange, but as likely came from a callbook. */
const DOUBTFUL = [
  'GRIDSQUARE',
  'STATE',
  'VE_PROV',
  'ARRL_SECT',
  'CNTY',
  'CQZ',
  'ITUZ',
  'DARC_DOK',
  'IOTA',
  'AGE',
  'NAME',
  'RX_PWR',
];

const LOWEST_VHF_HZ = 50e6;

/** The exchange text of a contest that has no definition, with the parts that stand in other fields. */
export function withPartsOfContest(text: string, fields: AdifFields, side: Side): string {
  const { serial, copied, grid } = PARTS[side];
  // MixW puts FT8's signed report there.
  const number = /^\d+$/.test(fields[serial] ?? '') ? Number(fields[serial]) : 0;
  const words = text ? [text] : [...new Set(copied.flatMap((name) => fields[name] ?? []))];
  const hasNumber = words
    .join(' ')
    .split(/\s+/)
    .some((word) => /^\d+$/.test(word) && (text !== '' || Number(word) === number));
  if (number > 0 && !hasNumber) words.unshift(String(number).padStart(3, '0'));
  const hz = bandNamed(fields.BAND ?? '')?.lowHz ?? Number(fields.FREQ) * 1e6;
  // Below VHF, a locator beside another exchange has been looked up.
  const isGridSent =
    hz >= LOWEST_VHF_HZ || (words.length === 0 && /FT[48]|MFSK/i.test(fields.MODE ?? ''));
  if (!text && fields.CONTEST_ID && isGridSent) words.push(fields[grid] ?? '');
  return words.join(' ');
}

/** What a QSO of such a contest has that may be a part of its exchange, and was not taken for one. */
export function fieldsLeftOut(fields: AdifFields, exchange: string): string[] {
  const words = exchange.split(' ');
  return DOUBTFUL.filter((name) => fields[name] && !words.includes(fields[name].toUpperCase()));
}

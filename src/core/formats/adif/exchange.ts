import type { Box } from '../../contest/exchange/box.ts';
import { type Field, FIT } from '../../contest/exchange/field.ts';
import { asReport } from '../../contest/exchange/words.ts';
import type { Party } from '../../contest/places.ts';
import type { Side } from '../../contest/rules.ts';
import { LONGEST_QSO_LINE } from '../../limits.ts';
import type { Exchange } from '../../log/qso.ts';
import type { ExchangeSide, QsoHeading } from '../exchange-side.ts';
import type { AdifFields } from './scan.ts';

const TEXT_FIELD: Readonly<Record<Side, string>> = { sent: 'STX_STRING', received: 'SRX_STRING' };

/** A definition names the field for what is received; this is its twin for what we send. */
const SENT_FIELDS: Readonly<Record<string, string>> = {
  RST_RCVD: 'RST_SENT',
  SRX: 'STX',
  STATE: 'MY_STATE',
  ARRL_SECT: 'MY_ARRL_SECT',
  CQZ: 'MY_CQ_ZONE',
  ITUZ: 'MY_ITU_ZONE',
  GRIDSQUARE: 'MY_GRIDSQUARE',
  NAME: 'MY_NAME',
  RX_PWR: 'TX_PWR',
  DARC_DOK: 'MY_DARC_DOK',
  IOTA: 'MY_IOTA',
};

/** Where other programs put a value when they do not use the field that the definition names. */
const SPARE_FIELDS: Readonly<Record<Side, readonly string[]>> = {
  sent: ['MY_STATE', 'MY_ARRL_SECT'],
  received: [
    'APP_N1MM_EXCHANGE1',
    'APP_N1MM_HQ',
    'STATE',
    'VE_PROV',
    'ARRL_SECT',
    'APP_N1MM_MISCTEXT',
  ],
};

/** ADIF types these as numbers, and a strict reader refuses a record that has `KW` in one. */
const NUMBERS = new Set([
  'SRX',
  'STX',
  'CQZ',
  'ITUZ',
  'MY_CQ_ZONE',
  'MY_ITU_ZONE',
  'AGE',
  'RX_PWR',
  'TX_PWR',
]);

function adifName({ adif }: Field, side: Side): string | undefined {
  return side === 'sent' && adif ? SENT_FIELDS[adif] : adif;
}

/** The exchange text is what was copied, so it comes before fields that a lookup may have filled. */
export function readExchange(fields: AdifFields, side: ExchangeSide, qso: QsoHeading): Exchange {
  const sender = side.senderOf(qso);
  const fromText = readText(
    fields[TEXT_FIELD[side.name]]?.slice(0, LONGEST_QSO_LINE) ?? '',
    side,
    qso,
  );
  const exchange: Record<string, string> = {};
  for (const box of side.boxes) {
    const field = box.filledIn(fromText);
    const found = field && { field, value: fromText[field.name] ?? '' };
    const chosen = box.isReport
      ? (typedValue(box, fields, side.name, sender) ?? found)
      : (found ??
        typedValue(box, fields, side.name, sender) ??
        spareValue(box, fields, side.name, sender));
    if (chosen) exchange[chosen.field.name] = chosen.value;
  }
  return exchange;
}

function readText(text: string, side: ExchangeSide, qso: QsoHeading): Exchange {
  const words = text.toUpperCase().match(/\S+/g) ?? [];
  if (words.length === 0) return {};
  const sender = side.senderOf(qso);
  const others = side.boxes.filter((box) => !box.isReport);
  const isFree = others.some((box) => box.fields[0]?.kind === 'words');
  const fits = (box: Box, index: number): boolean =>
    words[index] === box.otherwise || box.place(words[index] ?? '', sender).fit > FIT.none;
  if (isFree || (words.length === others.length && others.every(fits))) {
    const columns = side.boxes.map((box) => (box.isReport ? '' : (words.shift() ?? '')));
    return side.fromColumns([...columns, ...words], qso);
  }
  const { exchange } = side.readFreely(text, qso);
  const report = side.boxes.find((box) => box.isReport)?.fields[0]?.name;
  const hasReport = words.some((word) => asReport(word, qso.mode));
  return Object.fromEntries(
    Object.entries(exchange).filter(([name]) => hasReport || name !== report),
  );
}

interface Found {
  readonly field: Field;
  readonly value: string;
}

function typedValue(box: Box, fields: AdifFields, side: Side, sender: Party): Found | undefined {
  const found = box.fieldsSentBy(sender).flatMap((field) => {
    const text = fields[adifName(field, side) ?? '']?.toUpperCase() ?? '';
    const word = field.kind === 'name' ? (text.split(/\s/)[0] ?? '') : text;
    // fldigi writes a serial of 000 for none.
    if (!word || (field.kind === 'serial' && /^0+$/.test(word))) return [];
    const fit = box.isReport ? FIT.good : field.fitOf(word, sender);
    const value = field.tidy(word, sender) ?? word;
    return { field, fit, value: field.kind === 'serial' ? value.padStart(3, '0') : value };
  });
  return found.find(({ fit }) => fit === FIT.good) ?? found.find(({ fit }) => fit > FIT.none);
}

function spareValue(box: Box, fields: AdifFields, side: Side, sender: Party): Found | undefined {
  for (const name of SPARE_FIELDS[side]) {
    const word = fields[name]?.toUpperCase();
    const placed = word ? box.place(word, sender) : undefined;
    const isTelling = name.startsWith('APP_') || placed?.field.list;
    if (placed?.fit === FIT.good && isTelling && placed.field.kind !== 'words') return placed;
  }
  return undefined;
}

/** The exchange as text without the report, and again in every field that ADIF has for a part. */
export function exchangeFields(
  exchange: Exchange,
  side: ExchangeSide,
  qso: QsoHeading,
): AdifFields {
  const fields: AdifFields = {};
  const words: string[] = [];
  for (const box of side.boxes) {
    const field = box.filledIn(exchange);
    const value = field && exchange[field.name];
    if (!field || !value) continue;
    if (!box.isReport) words.push(value);
    const name = adifName(field, side.name);
    if (!name) continue;
    if (NUMBERS.has(name)) {
      if (/^\d+$/.test(value) && field.accepts(value)) fields[name] = String(Number(value));
    } else if (box.isReport || field.fitOf(value.toUpperCase(), side.senderOf(qso)) === FIT.good) {
      fields[name] = value;
    }
  }
  if (words.length > 0) fields[TEXT_FIELD[side.name]] = words.join(' ');
  return fields;
}

/** Whether an imported value says all that ours does, and so need not give way: Ann Smith for ANN. */
export function saysAsMuch(imported: string, ours: string): boolean {
  const plain = (text: string): string[] =>
    text
      .toUpperCase()
      .replace(/\b0+(?=\d)/g, '')
      .split(/[\s-]+/);
  const theirs = plain(imported);
  const isGridOf = (word: string, longer: string): boolean =>
    /^[A-R]{2}\d\d$/.test(word) && longer.startsWith(word);
  return plain(ours).every((word) =>
    theirs.some((other) => other === word || isGridOf(word, other)),
  );
}

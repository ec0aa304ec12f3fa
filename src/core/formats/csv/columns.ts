import type { Box } from '../../contest/exchange/box.ts';
import type { FieldKind } from '../../contest/exchange/kinds.ts';
import type { Side } from '../../contest/rules.ts';
import { asciiLine } from '../../text/ascii.ts';
import { adifName } from '../adif/exchange.ts';
import type { Sides } from '../exchange-side.ts';
import { type Heading, headingWords } from './headings.ts';

/** Where a column goes that is not one of those that every log has. */
export type Use =
  | { readonly as: 'text'; readonly side: Side }
  | {
      readonly as: 'value';
      readonly side: Side;
      readonly box: Box;
      readonly field: string;
      /** False where the heading names no side: "Nr" may only count the rows. */
      readonly isSure: boolean;
    }
  /** To be read as this ADIF field is, which mostly means to be kept. */
  | { readonly as: 'field'; readonly field: string }
  /** What our own export had kept. */
  | { readonly as: 'kept'; readonly field: string };

const WHOLE_EXCHANGE = /^(?:EXCH(?:ANGE)?|EXC|XCHG|INFO|)$/;
const TEXT_FIELDS: Readonly<Record<string, Side>> = { STX_STRING: 'sent', SRX_STRING: 'received' };

const KIND_NAMES: Partial<Record<FieldKind, RegExp>> = {
  rst: /^(?:RST?|RPR?T|REPORT|SIGNAL(?:REPORT)?|RAPPORT)$/,
  serial: /^(?:SER(?:IAL)?(?:NR|NO|NUMBER)?|NR|NO|NUM(?:BER)?)$/,
  cqZone: /^(?:CQ)?(?:ZONE|ZN|Z)$/,
  ituZone: /^(?:ITU)?(?:ZONE|ZN|Z)$/,
  grid: /^(?:GRID(?:SQUARE|LOCATOR)?|(?:QTH)?LOC(?:ATOR)?|WWL)$/,
  grid6: /^(?:GRID(?:SQUARE|LOCATOR)?|(?:QTH)?LOC(?:ATOR)?|WWL)$/,
  name: /^(?:FIRST)?NAME$/,
  check: /^(?:CK|CHK|CHECK)$/,
  power: /^(?:POWER|PWR|WATTS)$/,
};
const PLACE =
  /^(?:QTH|LOC(?:ATION)?|ST(?:ATE)?(?:OR)?(?:PROV(?:INCE)?)?|PROV(?:INCE)?|SPC?|(?:ARRL)?SEC(?:T|TION)?)$/;

/** ADIF's names for columns that the contest has no use for. */
const ADIF_NAMES = String.raw`
  APP_\w+ MY_\w+ \w*QSL\w+ (?:QSO_DATE|TIME)_OFF BAND_RX SUBMODE RST_(?:SENT|RCVD) S[RT]X [RT]X_PWR
  NAME QTH STATE VE_PROV CNTY COUNTRY CONT DXCC CQZ ITUZ GRIDSQUARE ARRL_SECT CLASS CHECK
  PRECEDENCE AGE DARC_DOK IOTA PFX PROP_MODE SAT_\w+ SIG SIG_INFO [PS]OTA_REF NOTES EMAIL ADDRESS
  RIG DISTANCE`;
const ADIF_NAME = new RegExp(`^(?:${ADIF_NAMES.trim().split(/\s+/).join('|')})$`);
const OTHER_NAMES: readonly (readonly [
  part: RegExp | undefined,
  received: string,
  sent: string,
])[] = [
  [KIND_NAMES.grid, 'GRIDSQUARE', 'MY_GRIDSQUARE'],
  [KIND_NAMES.rst, 'RST_RCVD', 'RST_SENT'],
  [/^CQZONE$/, 'CQZ', 'MY_CQ_ZONE'],
  [/^ITUZONE$/, 'ITUZ', 'MY_ITU_ZONE'],
];

export function useOf(heading: Heading, index: number, sides: Sides): Use {
  const name = headingWords(heading.text).join('_');
  const [, kept] = /^adif_([^<>:,{}\s]{1,100})$/.exec(heading.text) ?? [];
  if (kept) return { as: 'kept', field: kept.toUpperCase() };
  const field = fieldFor(heading, name, index);
  const textSide = TEXT_FIELDS[name];
  if (textSide) return { as: 'text', side: textSide };
  for (const side of [sides.received, sides.sent]) {
    const box = side.boxes.find((each) =>
      each.fields.some((one) => adifName(one, side.name) === name),
    );
    if (box) return { as: 'value', side: side.name, box, field, isSure: true };
  }
  const side = sides[heading.side ?? 'received'];
  const box = boxFor(heading.part, side.boxes);
  const isWhole = name !== '' && WHOLE_EXCHANGE.test(heading.part);
  // A field that is called Exchange holds a part; a column that is called so may hold it all.
  if (box && (!isWhole || /^(?:sent|received)_/.test(heading.text)))
    return { as: 'value', side: side.name, box, field, isSure: heading.side !== undefined };
  const isPartOfText = side.isFreeText && heading.side && !ADIF_NAME.test(name);
  return isWhole || isPartOfText ? { as: 'text', side: side.name } : { as: 'field', field };
}

function boxFor(part: string, boxes: readonly Box[]): Box | undefined {
  const is = (text: string): boolean => headingWords(text).join('') === part;
  const having = (test: (field: Box['fields'][number]) => boolean | undefined): Box | undefined =>
    boxes.find((box) => box.fields.some(test));
  return (
    having(({ name }) => is(name)) ??
    having(({ traits }) => is(traits.label) || is(traits.meaning)) ??
    boxes.find(({ label }) => is(label)) ??
    having(({ kind }) => KIND_NAMES[kind]?.test(part)) ??
    (PLACE.test(part) ? boxes.findLast((box) => box.fields.some(({ list }) => list)) : undefined)
  );
}

function fieldFor({ side, part }: Heading, name: string, index: number): string {
  if (ADIF_NAME.test(name) && name.length <= 60 && /^\w+$/.test(name)) return name;
  const [, received, sent] = OTHER_NAMES.find(([pattern]) => pattern?.test(part)) ?? [];
  const plain = asciiLine(name).toUpperCase().replace(/\W/g, '').slice(0, 40);
  return (side === 'sent' ? sent : received) ?? `APP_STUNTBOX_COLUMN_${plain || index + 1}`;
}

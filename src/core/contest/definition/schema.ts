import * as z from 'zod';
import { BANK_NAMES, KEY_NAMES, LONGEST_LABEL, LONGEST_MESSAGE } from '../../entry/messages.ts';
import { LONGEST_PATTERN } from '../../limits.ts';
import { BANDS } from '../../log/band.ts';
import { FAMILIES } from '../../transmit/family.ts';
import { DATE, PERIOD } from '../date-spelling.ts';
import { FIELD_KINDS } from '../exchange/kinds.ts';
import { patternProblem } from '../pattern.ts';

const text = z.string().min(1);
const word = z.union([text, z.number()]);
const whole = z.int().positive();
const year = z.int().min(1900).max(2999);
const amount = z.number().min(0).max(1e6);
const band = z.enum(BANDS.map(({ name }) => name)).meta({ id: 'band' });
const oneOrMore = <T extends z.ZodType>(item: T) => z.union([item, z.array(item).min(1)]);
const maybe = <T extends z.ZodType>(type: T, description: string) =>
  type.optional().describe(description);

const pattern = text.max(LONGEST_PATTERN, { abort: true }).superRefine((source, context) => {
  const message = patternProblem(source);
  if (message) context.addIssue({ code: 'custom', message });
});
const mode = text.regex(/^[A-Z0-9]+$/, 'should be a mode in capitals, such as RTTY, CW or SSB');
const fieldName = text.regex(/^[a-z][A-Za-z0-9]*$/, 'should be one word that starts in lower case');
const places = z.array(text).min(1).meta({
  id: 'places',
  description: 'Primary prefixes (K), continents (North America), suffixes (/MM), calls (=W1AW)',
});
const category = maybe(z.array(text), 'Any of these Cabrillo categories: [LOW, MULTI-OP TWO]');
const years = { from: maybe(year, 'The first year'), until: maybe(year, 'The last year') };
const me = { meIn: places.optional(), meOutside: places.optional() };

const tests = {
  in: places.optional(),
  except: places.optional(),
  ...me,
  same: maybe(fieldName, 'We share this: country, continent, wpx or an exchange field'),
  band: oneOrMore(band).optional(),
  mode: maybe(oneOrMore(mode), 'Modes, or the classes PHONE and DIGITAL'),
  hours: maybe(text.regex(/^\d{4}-\d{4}$/, 'should be like 0000-0559'), 'UTC: 0000-0559'),
  sends: maybe(fieldName, 'The station sent a valid value in this field'),
  received: maybe(z.record(fieldName, oneOrMore(word)), 'The field holds one of these values'),
  matches: maybe(z.record(fieldName, pattern), 'The field matches this regular expression'),
};
const test = z.strictObject(tests).meta({ id: 'test' });
const conditions = { ...tests, unless: maybe(oneOrMore(test), 'None of these holds') };
const condition = z.strictObject(conditions).meta({ id: 'condition' });

const kind = z.enum(FIELD_KINDS).meta({ id: 'kind' });
const fieldKeys = {
  name: maybe(fieldName, 'What the other rules call it; its kind by default'),
  kind: kind.optional(),
  label: maybe(text, 'The caption of its box'),
  meaning: maybe(text, 'What it is, for sentences: state or province'),
  list: maybe(oneOrMore(text), 'The lists that hold its values'),
  pattern: maybe(pattern, 'A regular expression for the whole value'),
  typical: maybe(z.array(word).min(1), 'Values that practice stations send'),
  default: maybe(text, 'The report when none is given'),
  sentBy: places.optional(),
  notSentBy: maybe(z.array(text), 'Places; [] means that anyone may send it'),
  adif: maybe(
    text.regex(/^\w+$/, 'should be an ADIF field, such as STATE'),
    'The ADIF field for the received value',
  ),
  history: maybe(text, 'The call-history column'),
};
const field = z.strictObject(fieldKeys).meta({ id: 'field' });
const box = z.strictObject({
  ...fieldKeys,
  oneOf: maybe(z.array(z.union([kind, field])).min(2), 'Either/or: fields that share one box'),
  optional: z.boolean().optional(),
  otherwise: maybe(text, 'The Cabrillo column of a station that does not send this: DX'),
});
const exchange = z
  .array(z.union([kind, box]))
  .max(8)
  .meta({ id: 'exchange' });

const distance = z.strictObject({
  perKm: z.number().positive().describe('One point for each step of this length between grids'),
  round: z.enum(['down', 'up']).optional(),
  atLeast: maybe(amount, 'The fewest steps'),
  plus: amount.optional(),
  radiusKm: maybe(z.number().positive(), "The Earth's radius; 6371 by default"),
});
const points = z.union([amount, distance, fieldName]);
const pointRule = z.strictObject({ ...conditions, points }).meta({ id: 'pointRule' });
const adjustment = z.strictObject({
  ...conditions,
  set: amount.optional(),
  times: amount.optional(),
  plus: z.number().min(-1e6).max(1e6).optional(),
  round: z.enum(['down', 'up']).optional(),
});

const scope = z.enum(['contest', 'band', 'mode', 'exactMode', 'round']);
const multiplier = z.strictObject({
  of: text.describe('country, wpx, callArea, continent, call, homeCall, band, a field, my FIELD'),
  oncePer: oneOrMore(scope),
  label: maybe(text, 'Its heading. Multipliers with one label are counted together'),
  take: maybe(pattern, 'The part of the value that counts, as a regular expression'),
  as: maybe(z.union([text, z.record(z.string(), word)]), 'Count all, or some, values as another'),
  weight: maybe(z.union([amount, z.record(z.string(), amount)]), 'A number, or one for each band'),
  most: maybe(whole, 'No more than this many count'),
  separate: maybe(z.boolean(), 'Multiplies the other multipliers instead of adding to them'),
  ...conditions,
});

const limit = z.strictObject({
  category,
  hours: maybe(z.number().positive(), 'The most operating time'),
  breakMinutes: maybe(whole, 'The shortest gap that is off-time; 30 by default'),
  breaks: maybe(whole, 'The most breaks that count'),
  bandChanges: maybe(whole, 'The most band changes for one transmitter'),
  per: maybe(z.enum(['hour', 'round', 'contest']), 'Of band changes; a clock hour by default'),
  countModeChanges: z.boolean().optional(),
  minutesOnBand: maybe(whole, 'The shortest stay on a band'),
});

const messageText = z.string().max(LONGEST_MESSAGE);
const message = z.strictObject({
  text: messageText,
  label: z.string().max(LONGEST_LABEL).optional(),
  required: maybe(
    z.boolean(),
    "The rules need it, so it stands above the operator's message for all contests",
  ),
});
const each = <Key extends string, T extends z.ZodType>(keys: readonly Key[], type: T) =>
  z.strictObject(Object.fromEntries(keys.map((key) => [key, type])) as Record<Key, T>).partial();
const keys = each(KEY_NAMES, z.union([messageText, message]).meta({ id: 'message' })).meta({
  id: 'keys',
});
const messages = each(FAMILIES, each(BANK_NAMES, keys).meta({ id: 'banks' })).meta({
  id: 'messages',
});
const kHz = z.number().positive().max(100);

const ruleKeys = z
  .strictObject({
    dates: oneOrMore(
      text.regex(
        DATE,
        'should be like "2nd full weekend of Feb", "last Saturday of Jul" or "1 Jul"',
      ),
    ),
    periods: oneOrMore(text.regex(PERIOD, 'should be like "Sat 1800-Sun 2359" or "0000-2359"')),
    rounds: z.strictObject({ minutes: whole, from: text.regex(/^\d{4}$/).optional() }),
    bands: z.array(band).min(1),
    modes: z.array(mode).min(1),
    exchange: exchange.describe('What follows the call, in order'),
    sentExchange: exchange.describe('What we send, where it has other columns than we receive'),
    onAir: z
      .array(fieldName)
      .describe('The order on the air, if not that of the log; may hold call and otherwise'),
    messages: messages.describe('Function keys that differ from the usual ones'),
    mustMove: z
      .strictObject({ toCallKhz: kHz, toCqKhz: kHz })
      .describe('After a QSO in Run, how far we must move before we call anyone, or call CQ'),
    serialPer: z.enum(['contest', 'band', 'round']),
    countryList: z.enum(['dxcc', 'cq']).describe('cq adds Sicily, Shetland and four more'),
    workable: oneOrMore(condition).describe('A QSO scores only if one of these holds'),
    workOncePer: oneOrMore(text).describe('contest, band, mode, exactMode, round, qso, or a field'),
    points: z
      .union([points, z.array(pointRule).min(1)])
      .describe('The first rule that fits decides'),
    adjustPoints: z.array(adjustment).describe('Every one that fits is applied, in order'),
    multipliers: z.array(multiplier),
    leastMultiplier: whole,
    factor: amount.describe('Multiplies the score, unless the operator declares another'),
    declare: z
      .strictObject({ bonus: text.optional(), factor: text.optional() })
      .describe('What the operator should declare, in words'),
    qtc: z.strictObject({
      mostPerStation: whole,
      send: maybe(condition, 'To whom we may send'),
      receive: maybe(condition, 'From whom we may receive'),
    }),
    limits: z.array(limit),
    assistance: z
      .array(z.enum(['spots', 'multiChannel', 'cwDecoder']))
      .describe('What makes an entry assisted; all three by default'),
    selfSpotting: z.boolean().describe('Allowed; false by default'),
    lateCorrections: z
      .enum(['forbidden', 'allowed'])
      .describe('Of calls and exchanges, from recordings or databases, once the contest is over'),
  })
  .partial();

const variant = ruleKeys.extend({
  when: z.strictObject({
    ...years,
    ...me,
    meSends: maybe(fieldName, 'Our own exchange holds this field'),
    category,
  }),
});

const listGroup = z.strictObject({
  codes: text.describe('Separated by spaces'),
  in: maybe(text, 'The primary prefix of the country they are in'),
  area: maybe(oneOrMore(text), 'The call areas or prefixes that usually send them'),
  aliases: maybe(z.record(z.string(), word), 'Other spellings: { PQ: QC }'),
  ...years,
});
export const listSchema = z.union([text, z.array(listGroup).min(1)]);

const example = z.strictObject({
  me: text.describe('Our call, then the fixed part of our exchange'),
  year: year.optional(),
  category: maybe(text, 'Cabrillo category words: MULTI-OP LOW'),
  bonus: amount.optional(),
  factor: amount.optional(),
  qsos: z.array(
    z.strictObject({
      qso: text.describe('Band, mode if not the first, call, received exchange'),
      at: maybe(text.regex(/^\d\d:\d\d$/, 'should be like 18:05'), 'UTC'),
      sent: maybe(text, "What we sent, where it has changed: a rover's grid"),
      points: z.number().optional(),
      mults: z.array(word).optional(),
      dupe: z.boolean().optional(),
    }),
  ),
  qtcs: z
    .array(
      z
        .strictObject({ with: text, sent: whole.max(99), received: whole.max(99) })
        .partial({ sent: true, received: true }),
    )
    .optional(),
  score: z.number(),
});

const id = text.regex(/^[A-Za-z0-9][\w-]{0,39}$/, 'should be letters, digits and hyphens');

export const definitionSchema = z
  .strictObject({
    version: maybe(z.int().positive(), 'Of the file format, not of the rules. 1 if left out'),
    id: id.describe('The Cabrillo name, wherever that is unique'),
    name: text,
    extends: maybe(id, 'The contest whose rules apply where this file is silent'),
    cabrilloName: maybe(text, 'The id by default'),
    cabrilloModes: maybe(
      z.record(text, text.regex(/^[A-Z][A-Z0-9]*$/, 'should be a code like DG')),
      "Codes for the QSO line, where they are not Cabrillo's own: { PSK63: PM }",
    ),
    cabrilloHeader: maybe(
      z.record(text, oneOrMore(fieldName)),
      "The sponsor's own header tags, with the fields of our exchange that they hold: { X-EXCHANGE: class }",
    ),
    adifId: text.optional(),
    aliases: maybe(z.array(text), 'Other names that logs give it'),
    rulesUrl: text.regex(/^https?:\/\/\S+$/, 'should be a web address').optional(),
    notes: maybe(z.array(text), 'Shown to the operator: what is unverified or not honoured'),
    held: maybe(z.strictObject(years), 'The years in which it is held'),
    baud: maybe(z.number().positive(), 'RTTY speed, when not 45.45'),
    featured: maybe(z.boolean(), 'Offered first, and used for practice'),
    general: maybe(z.boolean(), 'The log with no contest'),
    ...ruleKeys.shape,
    variants: maybe(z.array(variant), 'Each one that fits replaces the keys it has, in order'),
    lists: z.record(z.string(), listSchema).optional(),
    sample: maybe(text.regex(/^QSO: /, 'should start with "QSO: "'), 'A Cabrillo line'),
    examples: z.array(example).optional(),
  })
  .meta({ title: 'Stuntbox contest' });

export type Definition = z.infer<typeof definitionSchema>;
export type RuleKeys = z.infer<typeof ruleKeys>;
export type Variant = z.infer<typeof variant>;
export type Condition = z.infer<typeof condition>;
export type FieldDefinition = z.infer<typeof field>;
export type BoxDefinition = z.infer<typeof exchange>[number];
export type Points = z.infer<typeof points>;
export type Adjustment = z.infer<typeof adjustment>;
export type MultiplierDefinition = z.infer<typeof multiplier>;
export type Limit = z.infer<typeof limit>;
export type ListDefinition = z.infer<typeof listSchema>;
export type Example = z.infer<typeof example>;

/** For editors' completion: contests/contest.schema.json. */
export function jsonSchema(): unknown {
  return z.toJSONSchema(definitionSchema, { target: 'draft-7' });
}

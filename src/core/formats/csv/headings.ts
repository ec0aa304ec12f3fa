import type { Side } from '../../contest/rules.ts';

const THEIR_CALL =
  '(?:HIS|THEIR|DX|WORKED|OTHER|CONTACT|RCVD|RECEIVED)?(?:CALL(?:SIGN)?|STATION)(?:WORKED|WKD|RCVD|RECEIVED)?';

/** What every log has, whatever its contest. Each is tested against a heading's words, run together. */
const ROLES = {
  call: new RegExp(`^(?:${THEIR_CALL}|WORKED|RUFZEICHEN|INDICATI[FV]O?|NOMINATIVO|ZNAK|ПОЗЫВНОЙ)$`),
  date: /^(?:(?:QSO|START)?DATE(?:ON)?|DAY|DATUM|DATA|DATO|FECHA|ДАТА)$/,
  time: /^(?:(?:QSO|START)?(?:DATE(?:AND)?)?TIME(?:ON|STAMP)?|START|UTC|GMT|ZULU|DATUM(?:UHR)?ZEIT|(?:UHR)?ZEIT|HEURE|H?ORA|TIJD|CZAS|ВРЕМЯ)$/,
  frequency:
    /^(?:(?:TX)?(?:FREQ(?:UENCY|UENZ|UENCE|UENZA)?|FRQ|QRG)(?:TX)?|FRECUENCIA|[KM]?HZ|ЧАСТОТА)$/,
  rxFrequency: /^(?:RX(?:FREQ(?:UENCY)?|QRG|[KM]HZ)|FREQ(?:UENCY)?RX|QSX)$/,
  band: /^(?:BAND[AE]?|ДИАПАЗОН)$/,
  mode: /^(?:MODE?|MODO|MO|BETRIEBSART|МОДА)$/,
  myCall: /^(?:(?:MY|OWN|OUR|STATION|SENT)CALL(?:SIGN)?|CALL(?:SIGN)?SENT|MYSTATION)$/,
  operator: /^(?:OPERATOR|OPR?)$/,
  note: /^(?:NOTES?|COMMENTS?|REMARKS?|BEMERKUNG(?:EN)?)$/,
  contest: /^CONTEST(?:ID|NAME)?$/,
  transmitter: /^TRANSMITTER$/,
  status: /^STATUS$/,
  entity: /^ENTITYOVERRIDE$/,
  /** Worked out afresh. */
  score: /^(?:(?:QSO)?(?:POINTS|PTS)|(?:NEW)?MULT(?:IPLIER)?S?|DUPE)$/,
};

export type Role = keyof typeof ROLES;

export interface Heading {
  readonly text: string;
  readonly role: Role | undefined;
  /** Of a frequency, where the heading names the unit. */
  readonly unitHz: number | undefined;
  /** Where the heading says whose exchange it is. */
  readonly side: Side | undefined;
  /** Its words run together, but for those that give the side. */
  readonly part: string;
}

const UNITS_HZ: Readonly<Record<string, number>> = { HZ: 1, KHZ: 1e3, MHZ: 1e6, GHZ: 1e9 };
/** Words that only say how a column is written. */
const MANNER = /^(?:UTC|GMT|Z|IN|[KMG]?HZ|M|METERS|METRES|(?:YY|MM|DD|HH|SS)+)$/;
const SIDES: Readonly<Record<Side, RegExp>> = {
  sent: /^(?:SENT|SNT|SEND|TX|S|OUT|MY|OUR|GIVEN)$/,
  received: /^(?:RECEIVED|RCVD?|RECV?D?|RX|R|IN|HIS|THEIR)$/,
};

export function headingWords(text: string): string[] {
  const spaced = text
    .replace(/(?<=\p{Ll})(?!Hz)(?=\p{Lu}\p{Ll})/gu, ' ')
    .replace(/['’]/g, '')
    .replace(/(?<=\p{L}) ?#/gu, ' NR');
  return (
    spaced
      .normalize('NFKD')
      .replace(/(?<=[a-z])\p{M}/giu, '')
      .normalize()
      .toUpperCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

export function readHeading(text: string): Heading {
  const words = headingWords(text);
  const bare = words.filter((word) => !MANNER.test(word));
  const roleOf = (some: readonly string[]): Role | undefined =>
    (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(some.join('')));
  // Our own export names the side first, and then a field that may be called anything.
  const [, ownSide, ownPart] = /^(sent|received)_([a-z\d]+)$/.exec(text) ?? [];
  const parted = words.flatMap(
    (word) => /^(RST|EXCH|NR)(S|R|SENT|RCVD)$/.exec(word)?.slice(1) ?? word,
  );
  const side = (['sent', 'received'] as const).find((each) =>
    ownSide ? each === ownSide : parted.some((word) => SIDES[each].test(word)),
  );
  return {
    text,
    role:
      roleOf(words) ?? roleOf(bare) ?? (bare.length === 0 ? roleOf(words.slice(0, 1)) : undefined),
    unitHz: UNITS_HZ[words.find((word) => word in UNITS_HZ) ?? ''],
    side,
    part:
      ownPart?.toUpperCase() ?? parted.filter((word) => !side || !SIDES[side].test(word)).join(''),
  };
}

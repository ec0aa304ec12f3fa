import { BAND_TOKENS } from './frequency.ts';

export interface HeaderTag {
  readonly tag: string;
  readonly label: string;
  readonly choices?: readonly string[];
  readonly multiline?: boolean;
}

const words = (text: string): string[] => text.split(' ');

/** The tags that the operator fills in, in the order in which they are written. */
export const HEADER_TAGS: readonly HeaderTag[] = [
  { tag: 'LOCATION', label: 'Location (section, state or DX)' },
  { tag: 'CATEGORY-OPERATOR', label: 'Operator', choices: words('SINGLE-OP MULTI-OP CHECKLOG') },
  { tag: 'CATEGORY-ASSISTED', label: 'Assistance', choices: words('ASSISTED NON-ASSISTED') },
  {
    tag: 'CATEGORY-BAND',
    label: 'Band',
    choices: [
      ...words('ALL 160M 80M 40M 20M 15M 10M 6M 4M 2M'),
      ...[...BAND_TOKENS.values()].slice(3),
      ...words('VHF-3-BAND VHF-FM-ONLY'),
    ],
  },
  { tag: 'CATEGORY-MODE', label: 'Mode', choices: words('CW SSB RTTY FM DIGI MIXED') },
  { tag: 'CATEGORY-POWER', label: 'Power', choices: words('HIGH LOW QRP') },
  {
    tag: 'CATEGORY-STATION',
    label: 'Station',
    choices: words(
      'FIXED MOBILE PORTABLE ROVER ROVER-LIMITED ROVER-UNLIMITED EXPEDITION HQ SCHOOL EXPLORER DISTRIBUTED',
    ),
  },
  {
    tag: 'CATEGORY-TRANSMITTER',
    label: 'Transmitters',
    choices: words('ONE TWO LIMITED UNLIMITED SWL'),
  },
  { tag: 'CATEGORY-TIME', label: 'Time', choices: words('6-HOURS 8-HOURS 12-HOURS 24-HOURS') },
  {
    tag: 'CATEGORY-OVERLAY',
    label: 'Overlay',
    choices: words('CLASSIC ROOKIE TB-WIRES YOUTH NOVICE-TECH YL LIMITED OVER-50'),
  },
  { tag: 'OPERATORS', label: 'Operators', multiline: true },
  { tag: 'CLUB', label: 'Club' },
  { tag: 'GRID-LOCATOR', label: 'Grid locator' },
  { tag: 'NAME', label: 'Name' },
  { tag: 'EMAIL', label: 'Email' },
  { tag: 'ADDRESS', label: 'Address', multiline: true },
  { tag: 'ADDRESS-CITY', label: 'City' },
  { tag: 'ADDRESS-STATE-PROVINCE', label: 'State or province' },
  { tag: 'ADDRESS-POSTALCODE', label: 'Postal code' },
  { tag: 'ADDRESS-COUNTRY', label: 'Country' },
  { tag: 'CERTIFICATE', label: 'Paper certificate', choices: words('YES NO') },
  { tag: 'OFFTIME', label: 'Off times (yyyy-mm-dd hhmm yyyy-mm-dd hhmm)', multiline: true },
  { tag: 'SOAPBOX', label: 'Soapbox', multiline: true },
];

/** What our score depends on and Cabrillo has no tag for. Robots ignore tags that start with `X-`. */
export const OWN_TAGS = {
  contest: 'X-STUNTBOX-CONTEST',
  bonus: 'X-STUNTBOX-BONUS',
  factor: 'X-STUNTBOX-FACTOR',
  entity: 'X-STUNTBOX-ENTITY',
} as const;

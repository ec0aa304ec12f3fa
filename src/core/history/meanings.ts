import type { Contest } from '../contest/contest.ts';
import type { Box } from '../contest/exchange/box.ts';
import type { Field } from '../contest/exchange/field.ts';
import type { Rules } from '../contest/rules.ts';
import { type Column, columnNamed } from './n1mm-file.ts';

/** What is true of a station in every contest, named for the column that usually holds it. */
export const SHARED_MEANINGS: readonly Column[] = [
  'Name',
  'Loc1',
  'Sect',
  'State',
  'CK',
  'BirthDate',
  'CqZone',
  'ITUZone',
  'UserText',
];

/** The ADIF field tells what a value is, whichever column a contest keeps it in. */
export const MEANINGS_BY_ADIF: ReadonlyMap<string, Column> = new Map([
  ['NAME', 'Name'],
  ['GRIDSQUARE', 'Loc1'],
  ['ARRL_SECT', 'Sect'],
  ['STATE', 'State'],
  ['CHECK', 'CK'],
  ['CQZ', 'CqZone'],
  ['ITUZ', 'ITUZone'],
]);

/** A part of the exchange that a station will send again. */
export interface Slot {
  readonly box: Box;
  readonly field: Field;
  readonly column: Column;
  readonly meaning: string;
}

/** The CW, phone and RTTY editions of a contest have one exchange. */
export function familyOf(contest: Contest): string {
  return contest.id.replace(/-(?:CW|SSB|RTTY)$/, '');
}

/** Those that we receive come first. In some contests the other side's are different. */
export function slotsOf(rules: Rules): Slot[] {
  const { boxes, sentBoxes } = rules.scoring.setting;
  return [...new Set([...boxes, ...sentBoxes])].flatMap((box) => {
    const steady = box.fields.filter(({ traits, kind }) => !traits.changes && kind !== 'words');
    const ofBox = steady.find((field) => field.history)?.history;
    return steady.map((field) => ({
      box,
      field,
      column: columnNamed(field.history ?? ofBox ?? '') ?? 'Exch1',
      meaning: MEANINGS_BY_ADIF.get(field.adif ?? '') ?? `${familyOf(rules.contest)} ${field.name}`,
    }));
  });
}

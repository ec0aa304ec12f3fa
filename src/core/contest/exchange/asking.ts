import type { Party } from '../places.ts';
import type { Field } from './field.ts';
import type { FieldKind } from './kinds.ts';

const NUMBER = ['NR', 'NUMBER', 'SERIAL'];
const ZONE = ['ZONE', 'ZN'];
const GRID = ['GRID', 'LOC'];
const PLACE = ['QTH', 'STATE', 'PROV', 'PROVINCE', 'SEC', 'SECTION', 'COUNTY'];
const BY_KIND: Partial<Record<FieldKind, readonly string[]>> = {
  rst: ['RST', 'RPRT'],
  serial: NUMBER,
  number: NUMBER,
  cqZone: ZONE,
  ituZone: ZONE,
  grid: GRID,
  grid6: GRID,
  check: ['CK', 'CHECK'],
  power: ['PWR', 'POWER'],
  prefix: PLACE,
};

/** The words that ask for this field on the air, the usual one first. */
export function wordsFor({ kind, traits }: Field): string[] {
  const label = traits.label.toUpperCase();
  const usual = BY_KIND[kind] ?? [];
  const own = /^[A-Z]{2,8}$/.test(label) && !label.startsWith('EXCH') ? [label] : [];
  return [...new Set([...usual, ...own, ...(PLACE.includes(label) ? PLACE : [])])];
}

export function wordToAsk(field: Field, sender: Party): string | undefined {
  const hasState = sender.country?.dxcc === 'K' && /\bstate\b/i.test(field.traits.meaning);
  return hasState ? 'STATE' : wordsFor(field)[0];
}

/** Of those that are sent, the one that a word asks for. `QTH?` is not for the section where there is also a QTH. */
export function fieldAskedBy(word: string, fields: readonly Field[]): Field | undefined {
  const placeOf = (field: Field): number => wordsFor(field).indexOf(word);
  return fields.filter((field) => placeOf(field) >= 0).sort((a, b) => placeOf(a) - placeOf(b))[0];
}

import type { Command } from 'commander';
import { Countries } from '../core/callsign/countries.ts';
import { isAtSeaOrAloft, plainCall } from '../core/callsign/shape.ts';
import { wpxPrefix } from '../core/callsign/wpx.ts';
import { gridCentre } from '../core/geo/grid.ts';
import { pathBetween, type Position } from '../core/geo/path.ts';
import { InputError } from '../core/input-error.ts';
import { COUNTRY_FILE } from '../core/limits.ts';
import { readTextFile } from '../hub/base/user-file.ts';
import { CountryFile } from '../hub/lists/country-file.ts';
import { dataOption } from './data-option.ts';

interface Flags {
  readonly data: string;
  readonly cty?: string;
  readonly from?: string;
  readonly json?: boolean;
}

export function register(program: Command): void {
  program
    .command('lookup')
    .description('show the country, zones and WPX prefix of calls')
    .argument('<calls...>')
    .option('--from <place>', 'a grid or a call, to add bearing and distance')
    .option('--cty <file>', 'a country file to use in place of the installed one')
    .option('--json', 'print them as JSON')
    .addOption(dataOption())
    .action(lookup);
}

function countriesFor({ cty, data }: Flags): Countries {
  if (cty !== undefined) return new Countries(readTextFile(cty, COUNTRY_FILE), cty);
  const file = new CountryFile(data);
  if (file.problem()) console.error(file.problem());
  return file.current().countries;
}

function describe(text: string, countries: Countries, from: Position | undefined) {
  const call = plainCall(text);
  if (!/^(?=.*[A-Z])[A-Z0-9]+(?:\/[A-Z0-9]+)*$/.test(call)) {
    throw new InputError(`"${text}" is not a call or a prefix.`);
  }
  const country = countries.lookup(call);
  const path = from && country && pathBetween(from, country);
  return {
    call,
    entity: country?.entity ?? null,
    prefix: country?.prefix ?? null,
    continent: country?.continent ?? null,
    cq: country?.cq ?? null,
    itu: country?.itu ?? null,
    wpx: wpxPrefix(call),
    dxcc: country?.dxcc ?? null,
    ...(path && { bearing: Math.round(path.bearingDegrees) % 360, km: Math.round(path.km) }),
  };
}

function asLine(found: ReturnType<typeof describe>): string {
  const { call, entity, prefix, continent, cq, itu, wpx, bearing, km } = found;
  const nowhere = isAtSeaOrAloft(call) ? 'At sea or in the air' : 'No known country';
  const place = entity ? `${entity} (${prefix}), ${continent}, CQ ${cq}, ITU ${itu}` : nowhere;
  return `${call.padEnd(12)} ${place}, WPX ${wpx}${km === undefined ? '' : `, ${bearing}°, ${km} km`}`;
}

function lookup(calls: readonly string[], flags: Flags): void {
  const countries = countriesFor(flags);
  const from = flags.from ? (gridCentre(flags.from) ?? countries.lookup(flags.from)) : undefined;
  if (flags.from && !from) throw new InputError(`"${flags.from}" is not a grid or a known call.`);
  const found = calls.map((call) => describe(call, countries, from));
  console.log(flags.json ? JSON.stringify(found) : found.map(asLine).join('\n'));
}

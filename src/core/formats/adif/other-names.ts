import { withPlainZeros } from '../../callsign/shape.ts';
import type { AdifFields } from './scan.ts';

/** What fldigi and others call fields for which ADIF has a name. */
const STANDARD_NAMES: ReadonlyMap<string, string> = new Map([
  ['FD_CLASS', 'CLASS'],
  ['FD_SECTION', 'ARRL_SECT'],
  ['CWSS_SERNO', 'SRX'],
  ['CWSS_PREC', 'PRECEDENCE'],
  ['CWSS_CHK', 'CHECK'],
  ['CWSS_SECTION', 'ARRL_SECT'],
]);
const CALLS = ['CALL', 'STATION_CALLSIGN', 'OWNER_CALLSIGN'];

/** Gives a record's fields ADIF's names, and its calls plain zeros. */
export function standardise(fields: AdifFields): void {
  const isBlank = (value = ''): boolean => /^0*$/.test(value);
  for (const [name, standard] of STANDARD_NAMES) {
    const value = fields[name];
    // fldigi writes a serial of 000 for none.
    if (!value || (standard === 'SRX' && isBlank(value)) || !isBlank(fields[standard])) continue;
    fields[standard] = value;
    delete fields[name];
  }
  for (const name of CALLS) if (fields[name]) fields[name] = withPlainZeros(fields[name]);
  // Many put a first name in OPERATOR, and Søren is no call.
  if (fields.OPERATOR?.includes('Ø') && !/[a-z]/.test(fields.OPERATOR))
    fields.OPERATOR = withPlainZeros(fields.OPERATOR);
}

/** The field in which a program says that this is an X-QSO, if it does. */
export function unclaimingField(fields: AdifFields): string | undefined {
  return Object.keys(fields).find((name) => {
    if (!name.endsWith('QSO')) return false;
    const value = fields[name] ?? '';
    if (/^APP_\w+_CLAIMED_?QSO$/.test(name)) return /^(?:0|N|NO|FALSE)$/i.test(value);
    return /^APP_\w+_X_?QSO$/.test(name) && /^(?:1|Y|YES|TRUE)$/i.test(value);
  });
}

import type { Rules } from '../contest/rules.ts';
import type { LogContents } from '../log/qso.ts';
import { writeAdif } from './adif/write.ts';
import { writeCabrillo } from './cabrillo/write.ts';
import { writeCsv } from './csv.ts';
import { writeSummary } from './summary.ts';
import { inTimeOrder } from './timestamp.ts';

export const EXPORT_FORMATS = ['cabrillo', 'adif', 'csv', 'json', 'summary'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportedFile {
  text: string;
  /** Without the dot. */
  extension: string;
  mediaType: string;
  /** For Cabrillo, what a sponsor's robot would refuse; for ADIF, what had to be respelled. */
  warnings: string[];
}

export function exportLog(
  format: ExportFormat,
  contents: LogContents,
  rules: Rules,
  o: { version: string; nowMs: number },
): ExportedFile {
  const log = { ...contents, qsos: inTimeOrder(contents.qsos), qtcs: inTimeOrder(contents.qtcs) };
  const file = (
    extension: string,
    type: string,
    text: string,
    warnings: string[] = [],
  ): ExportedFile => ({
    text,
    extension,
    mediaType: `${type}; charset=utf-8`,
    warnings,
  });
  switch (format) {
    case 'cabrillo': {
      const { text, warnings } = writeCabrillo(log, rules, o.version);
      return file('log', 'text/plain', text, warnings);
    }
    case 'adif': {
      const { text, warnings } = writeAdif(log, rules, o);
      return file('adi', 'text/plain', text, warnings);
    }
    case 'csv':
      return file('csv', 'text/csv', writeCsv(log, rules));
    case 'json':
      return file('json', 'application/json', `${JSON.stringify(log.qsos, undefined, 2)}\n`);
    case 'summary':
      return file('html', 'text/html', writeSummary(log, rules, o.version));
  }
}

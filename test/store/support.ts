import { join } from 'node:path';
import type { Qso, Qtc } from '../../src/core/log/qso.ts';
import { scratchFolder } from '../support/scratch.ts';
import { createLog, storedIn } from '../support/stored.ts';

export function qso(serial: number, call = `K${serial}ABC`): Qso {
  return {
    id: `qso-${serial}`,
    time: '2026-11-14T12:00:00.000Z',
    call,
    hz: 14_085_000,
    band: '20m',
    mode: 'RTTY',
    sent: { rst: '599', serial: String(serial) },
    received: { rst: '599', serial: '7' },
  };
}

export const QTC: Qtc = {
  id: 'qtc-1',
  time: '2026-11-14T12:01:00.000Z',
  hz: 14_085_000,
  band: '20m',
  mode: 'RTTY',
  call: 'DL1ABC',
  direction: 'received',
  series: '3/1',
  report: { hhmm: '1100', call: 'G4ABC', serial: '12' },
};

/** The log of a data folder, as a start finds it. A folder with none gets one. */
export function started(data = scratchFolder()) {
  const told: string[] = [];
  const { logbook, settings } = storedIn(data, (text) => told.push(text));
  if (settings.current.openLog === null) createLog({ logbook }, 'DARC-WAEDC-RTTY');
  const name = settings.current.openLog!;
  const folder = join(data, 'logs', `${name}.backups`);
  return {
    data,
    name,
    told,
    logbook,
    settings,
    folder,
    database: join(data, 'logs', `${name}.sqlite`),
    journal: join(folder, 'journal.txt'),
    add: (...qsos: Qso[]) =>
      logbook.apply(qsos.map((fields) => ({ kind: 'qso', id: fields.id, fields }))),
  };
}

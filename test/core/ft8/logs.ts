import { type LoggedQso, loggedQsoSchema, qsoOf } from '../../../src/core/ft8/logged-qso.ts';
import { ScoredLog } from '../../../src/core/log/scored-log.ts';
import { library } from '../../support/log-files.ts';

export const IN_WW_DIGI = '2024-08-24T18:00:00.000Z';

export function logged(more: object = {}) {
  const usual = { time: IN_WW_DIGI, call: 'K1ABC', hz: 14_075_000, mode: 'FT8' };
  return loggedQsoSchema.parse({ ...usual, sent: {}, received: {}, ...more });
}

export function scoredLog(contestId: string, sent: string, qsos: LoggedQso[] = []) {
  const log = new ScoredLog(
    { contestId, station: { call: 'W9XYZ', sent, header: {} }, qsos: [], qtcs: [] },
    {
      contest: library.contest(contestId),
      countries: library.countries(),
      nowMs: Date.parse(IN_WW_DIGI),
    },
  );
  log.update({ qsos: qsos.map((qso) => qsoOf(qso, log.rules)), qtcs: [], deletedIds: [] });
  return log;
}

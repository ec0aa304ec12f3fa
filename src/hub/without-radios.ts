import type { Hono } from 'hono';
import { KEYERS } from '../hardware/keyers.ts';
import { SYSTEM_CLOCK } from './base/clock.ts';
import { startThread } from './base/thread.ts';
import { openDataFolder } from './data-folder.ts';
import { reportMaker } from './finish/reports.ts';
import { finishRoutes } from './finish/standing.ts';
import { qsoRoutes } from './logbook/qso-routes.ts';
import { SerialNumbers } from './logbook/serial-numbers.ts';
import { startOldLogs } from './old-logs/old-logs.ts';
import { apiOf, type Routes } from './server/routes.ts';

const NEVER_ON_AIR = {
  change: async <T>(work: () => T | Promise<T>): Promise<T> => work(),
  afterOver: async (): Promise<void> => {},
};

/** For a command that finds no hub running: the routes of the logs, with no sound and no device. */
export async function withoutRadios(
  dataDir: string,
  work: (app: Hono) => Promise<void>,
): Promise<void> {
  const report = console.error;
  const stored = openDataFolder({ dataDir, keyers: KEYERS, clock: SYSTEM_CLOCK, report });
  try {
    const { logbook, settings } = stored;
    const serials = new SerialNumbers(logbook, settings);
    const makeReport = reportMaker({ dataDir, logbook, startThread, clock: SYSTEM_CLOCK });
    const some: Partial<Routes> = {
      ...stored.routes,
      ...startOldLogs({ dataDir, logbook, settings, startThread, offAir: NEVER_ON_AIR }).routes,
      ...qsoRoutes({ logbook, serials, makeReport }),
      ...finishRoutes(logbook),
    };
    await work(apiOf((route) => some[route]!));
  } finally {
    stored.close();
  }
}

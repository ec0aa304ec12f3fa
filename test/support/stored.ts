import { onTestFinished } from 'vitest';
import { KEYERS } from '../../src/hardware/keyers.ts';
import { SYSTEM_CLOCK } from '../../src/hub/base/clock.ts';
import { openDataFolder } from '../../src/hub/data-folder.ts';
import type { Logbook } from '../../src/hub/logbook/logbook.ts';

/** What is stored, as a start finds it. */
export function storedIn(dataDir: string, report: (text: string) => void) {
  const parts = { dataDir, clock: SYSTEM_CLOCK, report };
  const stored = openDataFolder({ ...parts, keyers: KEYERS });
  onTestFinished(() => stored.close());
  return { ...parts, ...stored };
}

export function createLog(
  { logbook }: { logbook: Logbook },
  contestId: string,
  call = 'W9XYZ',
  sent = '',
) {
  logbook.open(logbook.shelf.make({ contestId, station: { call, sent, header: {} } }));
}

import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Lamp } from '../../core/lamp.ts';
import { DISK_LAMP, REBUILT_LAMP, SECOND_FOLDER_LAMP } from '../../core/settings/backups.ts';
import { logsIn } from '../../store/log-folder.ts';
import { Supervisor } from '../base/supervisor.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { Lamps } from '../server/lamps.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { BackupCopier } from './backup-copier.ts';

const LAST_COPY_WITHIN_MS = 3000;

interface Parts {
  readonly dataDir: string;
  readonly logbook: Logbook;
  readonly settings: FollowedSettings;
  readonly lamps: Lamps;
}

/** The lamp of a disk that is failing the log, and the second folder. */
export function startBackups({
  dataDir,
  logbook,
  settings,
  lamps,
}: Parts): Feature<RoutesAt<'backups'>> {
  const logs = logsIn(dataDir);
  const copiers = new Supervisor<BackupCopier>();
  const show = (lamp?: Lamp): void => lamps.set(SECOND_FOLDER_LAMP, lamp);
  const followSettings = (): void => {
    const { secondFolder } = settings.current.backups;
    copiers.keepOne(
      secondFolder || undefined,
      (path) => new BackupCopier({ logs, path, openLog: () => logbook.name, show }),
    );
    if (!secondFolder) show();
  };
  const followDisk = (): void => {
    const { diskProblem: why, rebuilt } = logbook;
    lamps.set(REBUILT_LAMP, rebuilt === undefined ? undefined : { state: 'up', why: rebuilt });
    lamps.set(DISK_LAMP, why === undefined ? undefined : { state: 'failed', why });
    // In the next turn: the write that caused this may have a transmission waiting on it.
    if (copiers.only) setImmediate(() => void copiers.only?.update());
  };
  settings.on('change', followSettings);
  logbook.on('disk', followDisk).on('switched', followDisk);
  logbook.on('switched', () => void copiers.only?.update({ everyLog: true }));
  followSettings();
  followDisk();

  return {
    routes: { 'GET backups': () => ({ logs: resolve(logs) }) },
    async close(): Promise<void> {
      logbook.backUp();
      const late = sleep(LAST_COPY_WITHIN_MS, undefined, { ref: false });
      await Promise.race([copiers.only?.update(), late]);
      await copiers.close();
    },
  };
}

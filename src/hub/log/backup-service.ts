import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Hono } from 'hono';
import type { BackupsPlace } from '../../api/log-routes.ts';
import { DISK_LAMP, REBUILT_LAMP, SECOND_FOLDER_LAMP } from '../../core/settings/backups.ts';
import { logsIn } from '../../store/log-folder.ts';
import type { Service, Shack } from '../service.ts';
import { SecondFolderKeeper } from './second-folder-keeper.ts';

const LAST_COPY_WITHIN_MS = 3000;

/** The lamp of a disk that is failing the log, and the second folder. */
export function startBackups({ office, lamps }: Shack): Service {
  const { logbook, settings, dataDir } = office;
  let path = '';
  let keeper: SecondFolderKeeper | undefined;

  const followSettings = (): void => {
    if (path === settings.current.backups.secondFolder) return;
    path = settings.current.backups.secondFolder;
    keeper?.close();
    keeper = undefined;
    if (path === '') return lamps.set(SECOND_FOLDER_LAMP, undefined);
    keeper = new SecondFolderKeeper({
      logs: logsIn(dataDir),
      path,
      openLog: () => logbook.view()?.name,
      show: (lamp) => lamps.set(SECOND_FOLDER_LAMP, lamp),
    });
  };
  const followDisk = (): void => {
    const { diskProblem: why, rebuilt } = logbook;
    lamps.set(REBUILT_LAMP, rebuilt === undefined ? undefined : { state: 'up', why: rebuilt });
    lamps.set(DISK_LAMP, why === undefined ? undefined : { state: 'failed', why });
    // In the next turn: the write that caused this may have a transmission waiting on it.
    if (keeper) setImmediate(() => void keeper?.update());
  };
  settings.on('change', followSettings);
  logbook.on('disk', followDisk).on('switched', followDisk);
  logbook.on('switched', () => void keeper?.update({ everyLog: true }));
  followSettings();
  followDisk();

  const place = { logs: resolve(logsIn(dataDir)) } satisfies BackupsPlace;
  return {
    routes: new Hono().get('/backups', (context) => context.json(place)),
    async close() {
      logbook.backUp();
      await Promise.race([keeper?.update(), sleep(LAST_COPY_WITHIN_MS, undefined, { ref: false })]);
      keeper?.close();
    },
  };
}

import { deserialize } from 'node:v8';
import type { Arrival, ArrivedLog } from '../../api/old-logs.ts';
import { messageOf } from '../../core/input-error.ts';
import { MESSAGE_FILE } from '../../core/limits.ts';
import type { Qso } from '../../core/log/qso.ts';
import { Refusal } from '../base/refusal.ts';
import type { StartThread } from '../base/thread.ts';
import { readUserFile } from '../base/user-file.ts';
import type { Logbook } from '../logbook/logbook.ts';
import { MOST_CHANGE_BYTES } from '../logbook/long-work.ts';
import type { OffAir } from '../operating/off-air.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { News, Work } from './bring-in.ts';
import { adding, LOAN } from './growing.ts';
import { filesIn, findN1mmFolder, type FolderFile } from './n1mm-folder.ts';

interface Parts {
  readonly dataDir: string;
  readonly logbook: Logbook;
  readonly settings: FollowedSettings;
  readonly startThread: StartThread;
  /** Is told when the thread begins to write the call history and the contests, and when it has ended. */
  readonly writing?: (isWriting: boolean) => void;
  readonly offAir: Pick<OffAir, 'change' | 'afterOver'>;
}

const NONE: Arrival = {
  state: 'none',
  preview: false,
  file: '',
  share: 0,
  logs: [],
  said: [],
  problems: [],
  failures: [],
};

const sharedNumber = (): Int32Array =>
  new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Another logger's files become logs, one import at a time. */
export function startOldLogs({
  dataDir,
  logbook,
  settings,
  startThread,
  writing,
  offAir,
}: Parts): Feature<RoutesAt<'old-logs'>> {
  let arrival = NONE;
  let ended = Promise.resolve();
  let grown: Promise<unknown> = Promise.resolve();
  const [stop, loan] = [sharedNumber(), sharedNumber()];
  const add = (kind: 'said' | 'problems' | 'failures', sentences: readonly string[]): void => {
    arrival = { ...arrival, [kind]: [...arrival[kind], ...sentences] };
  };
  const grow = async (
    log: ArrivedLog,
    missing: Uint8Array | undefined,
    file: string,
  ): Promise<void> => {
    const { log: name } = log;
    try {
      if (name !== undefined && missing) {
        const take = (): void =>
          logbook.takeIn(name, ({ had }) => adding(deserialize(missing) as Qso[], had, file));
        if (missing.length > MOST_CHANGE_BYTES || name !== logbook.name) await offAir.change(take);
        else take();
      }
      arrival = { ...arrival, logs: [...arrival.logs, log] };
    } catch (error) {
      add('failures', [`${name}: ${messageOf(error)}`]);
    }
  };
  const hear = (news: News): void => {
    // While it writes to a log, it tells only of problems.
    if (news.kind !== 'problems') logbook.lend(undefined);
    if (news.kind === 'borrow') {
      Atomics.store(loan, 0, logbook.lend(news.name) ? LOAN.lent : LOAN.refused);
      Atomics.notify(loan, 0);
    } else if (news.kind === 'progress')
      arrival = { ...arrival, file: news.file, share: news.share };
    else if (news.kind !== 'log') add(news.kind, news.sentences);
    else grown = Promise.all([grown, grow(news.log, news.missing, arrival.file)]);
  };
  const start = (asked: Pick<Work, 'sources' | 'preview' | 'call'>): Arrival => {
    if (arrival.state === 'running')
      throw new Refusal(
        `${arrival.file || 'A file'} is still being read. Wait for it, or stop it.`,
      );
    Atomics.store(stop, 0, 0);
    const usualCall = logbook.isOpen ? logbook.log.rules.station.call : '';
    const work: Work = {
      ...asked,
      dataDir,
      usualCall,
      nowMs: logbook.clock.nowMs(),
      stop,
      loan,
      secondFolder: settings.current.backups.secondFolder,
    };
    if (!asked.preview) writing?.(true);
    const thread = startThread(new URL('./old-logs-worker.js', import.meta.url), work);
    arrival = { ...NONE, state: 'running', preview: asked.preview };
    const follow = async (): Promise<void> => {
      await new Promise((resolve) => {
        thread
          .on('message', hear)
          .on('error', (error) => add('failures', [`${arrival.file}: ${messageOf(error)}`]))
          .on('exit', resolve);
      });
      logbook.lend(undefined);
      await grown;
      // The open log is scored again under the new lists.
      if (!asked.preview) await offAir.afterOver();
      arrival = { ...arrival, state: Atomics.load(stop, 0) ? 'stopped' : 'done' };
      if (!asked.preview) writing?.(false);
    };
    ended = follow();
    return arrival;
  };
  const close = async (): Promise<void> => {
    Atomics.store(stop, 0, 1);
    await ended;
  };

  return {
    close,
    routes: {
      'GET old-logs': () => arrival,
      'POST old-logs': ({ upload, query }) => start({ sources: [upload], ...query }),
      'DELETE old-logs': () => close().then(() => arrival),
      'GET old-logs/folder': () => {
        const path = findN1mmFolder() ?? null;
        return { path, files: path ? filesIn(path).map(({ name, kind }) => ({ name, kind })) : [] };
      },
      'POST old-logs/folder': ({ body }) =>
        start({ sources: offered(body.names, ({ kind }) => kind !== 'messages'), preview: false }),
      'GET old-logs/keys/:name': ({ name }) => {
        const [file] = offered([name], ({ kind }) => kind === 'messages');
        const content = new Uint8Array(readUserFile(file!.path, MESSAGE_FILE));
        return { content, mediaType: 'application/octet-stream', saveAs: name };
      },
    },
  };
}

/** A request names only files that were offered, and never a path. */
function offered(names: readonly string[], suits: (file: FolderFile) => boolean): FolderFile[] {
  const folder = findN1mmFolder();
  const files = (folder ? filesIn(folder) : []).filter(
    (file) => suits(file) && names.includes(file.name),
  );
  const lacking = names.find((name) => !files.some((file) => file.name === name));
  if (lacking !== undefined)
    throw new Refusal(`N1MM's folder has no such file as ${lacking}.`, 404);
  return files;
}

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { AUDIO_SOCKET_PATH } from '../api/audio-frame.ts';
import { PAGE_SOCKET_PATH } from '../api/page-messages.ts';
import type { PracticeRequest } from '../api/routes.ts';
import { InputError, messageOf } from '../core/input-error.ts';
import type { Patch } from '../core/settings/patch.ts';
import type { Settings } from '../core/settings/settings.ts';
import { FolderLock } from '../store/folder-lock.ts';
import { openWav } from './audio/wav-file.ts';
import { officeApi, routesOf } from './http/api.ts';
import { Lamps } from './http/lamps.ts';
import { PageProtocol } from './http/page-protocol.ts';
import { Pages } from './http/pages.ts';
import {
  type KeyedAddress,
  listenForOthers,
  listenOnLoopback,
  type SocketRoutes,
} from './http/server.ts';
import { listRoutes } from './lists/routes.ts';
import { startBackups } from './log/backup-service.ts';
import { openOffice } from './office.ts';
import { startOutward } from './outward/service.ts';
import { PACKAGE_ROOT } from './package-root.ts';
import { Practice } from './practice/practice.ts';
import { qtcRoutes } from './qtc/routes.ts';
import { Position } from './radio/position.ts';
import { radioRoutes } from './radio/routes.ts';
import { settingsRoutes } from './settings/routes.ts';
import { transmitRoutes } from './transmit/routes.ts';
import { voiceRoutes } from './voice/routes.ts';
import { Transmitter } from './transmit/transmitter.ts';
import { startKeying } from './keying/service.ts';
import { startRecording } from './recording/service.ts';
import { startRotator } from './rotator/service.ts';
import { startRig } from './rig/service.ts';
import { startSharing } from './sharing/service.ts';
import { startSkimmer } from './skimmer/service.ts';
import { startSpots } from './spots/service.ts';
import { startTwoRadios } from './two-radios/service.ts';
import { startWsjtx } from './wsjtx/service.ts';

const SERVICES = [
  startBackups,
  startKeying,
  startRig,
  startTwoRadios,
  startWsjtx,
  startSkimmer,
  startSpots,
  startRecording,
  startRotator,
  startSharing,
  startOutward,
];
const PAGE_FOLDER = join(PACKAGE_ROOT, 'dist', 'ui');

export interface HubOptions {
  readonly dataDir: string;
  /** The first that is free is used; 0 is any. */
  readonly ports: readonly number[];
  /** In place of the stored settings, for this run. */
  readonly overrides?: readonly Patch<Settings>[] | undefined;
  readonly listen?: KeyedAddress | undefined;
  readonly sharingKey?: string | undefined;
  readonly audioFile?: string | undefined;
  readonly practice?: PracticeRequest | undefined;
}

export interface Hub {
  readonly url: string;
  /** With `listen`, the one for other computers. */
  readonly keyedUrl: string | undefined;
  close(): Promise<void>;
}

export async function startHub(options: HubOptions): Promise<Hub> {
  const undo: (() => void | Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    for (const step of undo.splice(0).reverse()) await step();
  };
  try {
    return { ...(await start(options, undo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Adds to `undo` how to end each thing that it begins. */
async function start(
  options: HubOptions,
  undo: (() => void | Promise<void>)[],
): Promise<Omit<Hub, 'close'>> {
  const lock = await lockFolder(options.dataDir);
  undo.push(() => lock.release());

  const pages = new Pages();
  const office = openOffice(options.dataDir, (text) => pages.report(text));
  const { settings, logbook, library } = office;
  undo.push(
    () => logbook.close(),
    () => office.held.close(),
  );
  for (const patch of options.overrides ?? []) settings.override(patch);
  const listsChanged = (): void => {
    pages.tellAll({ type: 'lists' });
    try {
      logbook.rescore();
    } catch (error) {
      office.report(`The log keeps its earlier rules: ${messageOf(error)}`);
    }
  };
  undo.push(library.watch(listsChanged));

  const transmitter = new Transmitter(() => settings.current.entry.transmitLimitSeconds);
  transmitter.on('failed', office.report).setMaxListeners(64);
  const positions = office.radios.map((radio) => new Position(radio, office, transmitter));
  undo.push(...positions.map((position) => () => position.close()));
  const [first] = positions;
  if (!first) throw new RangeError('The settings name no radio.');

  const practice = new Practice(office, positions);
  undo.push(() => practice.end());
  if (options.practice) practice.start(options.practice);
  const { audioFile } = options;
  const channel = first.radio.current.sound.channel === 'left' ? 0 : 1;
  const recording = audioFile && {
    name: basename(audioFile),
    blocks: await openWav(audioFile, channel),
  };

  const app = officeApi(office)
    .route('/api', radioRoutes(positions, office))
    .route('/api', transmitRoutes(positions, transmitter, logbook))
    .route('/api', qtcRoutes(positions, logbook))
    .route('/api', voiceRoutes(office.recordings))
    .route('/api', settingsRoutes(settings))
    .route('/api', listRoutes(office, listsChanged))
    .route('/api', practice.routes());
  const protocol = new PageProtocol({ build: pageBuild(), pages, office, positions, transmitter });
  const lamps = new Lamps(pages);
  for (const { receiver, radio } of positions)
    receiver.on(
      'lamps',
      lamps.group(() => receiver.lamps, radio.index),
    );
  app.get('/api/lamps', (context) => context.json({ audio: first.audio.lamp, ...lamps.all }));
  for (const startService of SERVICES) {
    const service = startService({
      office,
      position: first,
      positions,
      transmitter,
      pages,
      lamps,
      sharingKey: options.sharingKey,
    });
    undo.push(() => service.close());
    if (service.routes) app.route('/api', service.routes);
    await service.ready;
  }
  app.get('/api/routes', (context) => context.json(routesOf(app)));
  app.get('*', serveStatic({ root: PAGE_FOLDER }));
  const sockets: SocketRoutes = {
    [PAGE_SOCKET_PATH]: (page) => protocol.attach(page),
    [AUDIO_SOCKET_PATH]: (page, query) => {
      const position = positions[Number(query.get('radio'))];
      if (position) position.audio.pages.attach(page);
      else page.close();
    },
  };
  const keyed = options.listen && (await listenForOthers({ app, sockets }, options.listen));
  undo.push(() => keyed?.close());
  const server = await listenOnLoopback({ app, sockets }, options.ports);
  undo.push(
    () => server.close(),
    () => transmitter.close(),
  );
  const onFault = (error: unknown): void => {
    for (const position of positions) position.escape();
    console.error(error);
    pages.report(`Sending was stopped by a fault in Stuntbox: ${messageOf(error)}`);
  };
  // The log is on disk and the contest goes on, so a fault unkeys the radio and does not end the hub.
  process.on('uncaughtException', onFault);
  undo.unshift(() => void process.off('uncaughtException', onFault));
  lock.announce(server.url);
  if (recording) void first.audio.playFile(recording.name, recording.blocks);
  return { url: server.url, keyedUrl: keyed?.url };
}

async function lockFolder(dataDir: string): Promise<FolderLock> {
  const found = await FolderLock.takeOrFindHub(dataDir);
  if (found instanceof FolderLock) return found;
  throw new InputError(`Stuntbox is already running on ${dataDir}, at ${found}`);
}

/** The page's HTML names its scripts by their content, so it changes whenever they do. */
function pageBuild(): string {
  const file = join(PAGE_FOLDER, 'index.html');
  if (!existsSync(file)) throw new InputError('The page has not been built: run `npm run build`.');
  return createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 12);
}

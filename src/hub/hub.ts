import { AUDIO_SOCKET_PATH } from '../api/audio-frame.ts';
import { PAGE_SOCKET_PATH } from '../api/page-messages.ts';
import type { PracticeRequest } from '../api/routes.ts';
import { SCOPE_SOCKET_PATH } from '../api/scope.ts';
import { CLUB_LOG_URL } from '../bridges/logbooks/club-log.ts';
import { QRZ_URL } from '../bridges/logbooks/qrz.ts';
import type { Rules } from '../core/contest/rules.ts';
import type { HistoryPrefill } from '../core/history/call-history.ts';
import { historyOf } from '../core/history/portable.ts';
import { messageOf } from '../core/input-error.ts';
import type { Patch } from '../core/settings/patch.ts';
import type { Settings } from '../core/settings/settings.ts';
import type { KeyerDriver } from '../hardware/keyer-driver.ts';
import { KEYERS } from '../hardware/keyers.ts';
import { defaultOutputName, turnsSoundDown } from '../links/system-sound.ts';
import { startBackups } from './backups/backups.ts';
import { type Clock, SYSTEM_CLOCK } from './base/clock.ts';
import type { ReportProblem } from './base/refusal.ts';
import { startThread } from './base/thread.ts';
import { openDataFolder } from './data-folder.ts';
import type { AccountParts } from './finish/accounts.ts';
import { addLogsToHistory } from './finish/scoring-thread.ts';
import { startSeason } from './finish/season.ts';
import { startUploads } from './finish/uploads.ts';
import { startIqSources } from './iq/iq-sources.ts';
import { startKeying } from './keying/keying.ts';
import { startSwitchBox } from './keying/switch-box.ts';
import { StoredHistory } from './lists/history-file.ts';
import { listRoutes } from './lists/routes.ts';
import { VoiceRecordings } from './lists/voice-recordings.ts';
import { rescoreWith } from './logbook/country-updates.ts';
import { isLargeLog } from './logbook/long-work.ts';
import { startOldLogs } from './old-logs/old-logs.ts';
import { OffAir } from './operating/off-air.ts';
import { obeyOutsideMacros } from './operating/outside-macros.ts';
import { startOutward } from './outward/outward.ts';
import { type OwnParts, Practice } from './practice/practice.ts';
import { type Program, programRoutes } from './program.ts';
import { fileSource } from './radio/audio/file-source.ts';
import { RadioSound } from './radio/audio/radio-sound.ts';
import { SoundCard } from './radio/audio/sound-card.ts';
import { type Decoders, openEngine } from './radio/receive/pane.ts';
import { openRig, type OpenRig } from './rig/connection.ts';
import { startPanoramas } from './rig/panorama.ts';
import { startRigs } from './rig/rig-control.ts';
import { startRotator } from './rotator/rotator.ts';
import { Scopes } from './scope/scopes.ts';
import { Lamps } from './server/lamps.ts';
import { Pages, Screen } from './server/pages.ts';
import { apiOf, routeNames } from './server/routes.ts';
import type { Site, SocketRoutes } from './server/server.ts';
import type { Windows } from './server/windows.ts';
import { savedSetUpRoutes } from './set-up/saved-set-ups.ts';
import { Trial } from './set-up/trial.ts';
import { startSharing } from './sharing/sharing.ts';
import { startCluster } from './spots/cluster.ts';
import { openStation, type Station } from './station.ts';
import { startWsjtx } from './wsjtx/bridge.ts';

/** How the hub reaches devices and other programs. A test hands in its own. */
interface Transports extends Decoders {
  readonly keyers: readonly KeyerDriver[];
  readonly openRig: OpenRig;
  readonly logbookUrls: AccountParts['logbookUrls'];
}

export interface HubOptions {
  readonly dataDir: string;
  readonly clock?: Clock;
  readonly transports?: Partial<Transports>;
  /** Where problems go, besides the page. */
  readonly print?: ReportProblem;
  /** In place of the stored settings, for this run. */
  readonly overrides?: readonly Patch<Settings>[] | undefined;
  readonly sharingKey?: string | undefined;
  readonly audioFile?: string | undefined;
  readonly practice?: PracticeRequest | undefined;
  /** Names the page that goes with this hub. */
  readonly build?: string;
  readonly program?: Program;
}

export interface Hub extends Site {
  /** As Esc does. After a fault it says why. */
  readonly stopSending: (why?: string) => void;
  readonly windows: Windows;
  close(): Promise<void>;
}

type OnClose = (step: () => unknown) => void;

/** The whole hub, in this process. It listens on no port of its own. The caller holds the folder's lock. */
export async function createHub(options: HubOptions): Promise<Hub> {
  const steps: (() => unknown)[] = [];
  const close = async (): Promise<void> => {
    for (const step of steps.splice(0).reverse()) await step();
  };
  try {
    return { ...(await build(options, (step) => steps.push(step))), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Builds the parts from the bottom up. They are closed from the top down. */
async function build(options: HubOptions, onClose: OnClose): Promise<Omit<Hub, 'close'>> {
  const { dataDir, clock = SYSTEM_CLOCK, print = console.error, overrides, sharingKey } = options;
  const transports = { keyers: KEYERS, openRig, openEngine, startThread, ...options.transports };
  const { keyers } = transports;
  const kept = <Part extends { close(): unknown }>(part: Part): Part => {
    onClose(() => part.close());
    return part;
  };

  const pages = kept(new Pages(clock, print));
  const { common: screen, report } = pages;
  screen.publish(() => ({ type: 'hello', build: options.build ?? '' }));
  const lamps = new Lamps(screen);
  const stored = kept(openDataFolder({ dataDir, keyers, overrides, clock, report }));
  const { settings, radios, library, logbook, held, countryUpdates } = stored;
  settings.on(
    'change',
    screen.publish(() => ({ type: 'settings', settings: settings.current })),
  );
  held.on(
    'change',
    screen.publish(() => ({ type: 'held', count: held.all.length })),
  );
  const history = new StoredHistory(dataDir);
  const historyFor = (rules: Rules): HistoryPrefill => history.lazyPrefill(rules);
  const nameOf = (call: string, rules: Rules): string | undefined =>
    historyOf(call, historyFor(rules), rules)?.name;
  const voice = new VoiceRecordings(dataDir, report);

  const soundCards = radios.map(
    (radio) => new SoundCard(() => radio.current.sound.output !== null),
  );
  const file = options.audioFile
    ? kept(await fileSource(options.audioFile, radios[0]!))
    : undefined;
  const sounds = soundCards.map((card, radio) => {
    const own = new RadioSound(radios[radio]!, card);
    return { source: radio === 0 && file ? file : own, output: own, speakers: card.speakers };
  });
  const inThreads = { dataDir, logbook, startThread: transports.startThread, clock };
  const ofBoth = {
    listsDir: dataDir,
    chosen: settings,
    library,
    nameOf,
    historyFor,
    scoring: inThreads,
    soundCards,
    decoders: transports,
    clock,
    report,
  };
  const real = kept(
    openStation({
      ...ofBoth,
      dataDir,
      settings,
      logbook,
      radios,
      sounds,
      voice,
      wiring: {},
      lamps,
    }),
  );
  const { positions, transmitter, serials, qtcNumbers, focus, bandMap } = real;

  // Only the real station is handed to the parts that reach outside.
  const backups = kept(startBackups({ dataDir, logbook, settings, lamps }));
  const keying = kept(startKeying({ keyers, positions, transmitter, lamps, report }));
  const rigs = kept(
    startRigs({
      openRig: transports.openRig,
      catCable: keying.catCable,
      screen: real.screen,
      positions,
      transmitter,
      logbook,
      settings,
      clock,
      lamps,
      report,
    }),
  );
  kept(startIqSources({ radios, soundCards, startThread: transports.startThread, clock, lamps }));
  kept(startSwitchBox({ radios, focus, transmitter, settings, lamps, report }));
  const trial = kept(
    new Trial({ settings, positions, transmitter, screen: real.screen, lamps, clock }),
  );
  const shown = { settings, logbook, screen, lamps, report };
  const wsjtx = kept(
    startWsjtx({
      ...shown,
      screen: real.screen,
      position: positions[0]!,
      transmitter,
      held,
      history,
    }),
  );
  const offAir = new OffAir({ ...real, armedProgram: wsjtx.armedProgram });
  const cluster = kept(startCluster({ ...shown, dataDir, positions, bandMap, clock }));
  const rotator = kept(startRotator({ settings, screen, lamps }));
  const sharing = kept(
    startSharing({
      ...shown,
      dataDir,
      sharingKey,
      air: offAir,
      positions,
      transmitter,
      serials,
      qtcNumbers,
      library,
      bandMap,
    }),
  );
  await sharing.ready;
  obeyOutsideMacros({ positions, routes: { ...rotator.routes, ...sharing.routes }, report });
  const outward = kept(startOutward({ ...shown, dataDir, positions, transmitter, clock }));

  const scopes = kept(new Scopes({ clock, startThread: transports.startThread }));
  const { logbookUrls = { clubLog: CLUB_LOG_URL, qrz: QRZ_URL } } = transports;
  const uploads = kept(startUploads({ ...shown, dataDir, logbookUrls }));

  const openPractice = (own: OwnParts): Station =>
    openStation({ ...ofBoth, ...own, lamps: new Lamps(new Screen()) });
  const practice = kept(
    new Practice({
      openStation: openPractice,
      startWsjtx,
      voice,
      radios,
      logbook,
      settings,
      library,
      scopes,
      clock,
      report,
    }),
  );
  const inUse = (): Station => practice.station ?? real;
  const isAway = (): boolean => inUse() !== real;
  kept(startPanoramas({ ...shown, positions, bandMap, historyFor, isAway, clock }));
  practice.on('change', () => {
    focus.stopAlternating();
    for (const position of positions) position.stop();
    if (practice.station) void trial.abandon();
    // WSJT-X may be on the air all the same.
    practice.station?.positions[0]?.on('escape', () => positions[0]?.escape());
    pages.show(inUse().screen);
    scopes.show(inUse().positions);
  });
  // The alarm is on the real station's screen.
  transmitter.on('change', () => transmitter.state.stuck && practice.end());
  pages.show(real.screen);
  scopes.show(positions);
  if (options.practice) practice.start(options.practice);

  const listsChanged = (): string | undefined => {
    screen.tellAll({ type: 'lists' });
    try {
      logbook.rescore();
      practice.station?.logbook.rescore();
      return countryUpdates.follow();
    } catch (error) {
      report(`The log keeps its earlier rules: ${messageOf(error)}`);
      return undefined;
    }
  };
  onClose(
    library.watch(() => {
      const said = listsChanged();
      if (said) report(said);
    }),
  );
  const rules = (): Rules => inUse().logbook.log.rules;
  const rescore = (): string => rescoreWith(library.countryFile.current(), inUse().logbook);
  const lists = { dataDir, library, history, voice, clock };
  const writing = (isWriting: boolean): void => {
    history.lend(isWriting);
    if (!isWriting) listsChanged();
  };
  const oldLogs = kept(startOldLogs({ ...inThreads, settings, writing, offAir }));
  onClose(() => offAir.close());

  const all = offAir.guard({
    ...stored.routes,
    ...listRoutes({
      ...lists,
      rules,
      addPastLogs: () => addLogsToHistory(inThreads),
      rescore,
      hasLargeLog: () => isLargeLog(logbook),
      changed: listsChanged,
    }),
    ...real.routes,
    ...backups.routes,
    ...keying.routes,
    ...rigs.routes,
    ...trial.routes,
    ...savedSetUpRoutes({ settings, positions, focus, transmitter }),
    ...wsjtx.routes,
    ...cluster.routes,
    ...rotator.routes,
    ...sharing.routes,
    ...outward.routes,
    ...uploads.routes,
    ...kept(startSeason({ ...inThreads, report })).routes,
    ...oldLogs.routes,
    ...practice.routes,
    ...programRoutes(options.program),
    'GET lamps': () => ({ audio: inUse().positions[0]!.source.lamp, ...lamps.all }),
    'GET sound': async () => ({
      defaultOutput: await defaultOutputName(),
      turnsSoundDown: await turnsSoundDown(),
    }),
    'GET routes': routeNames,
  });
  const app = apiOf((route) => practice.answererOf(route, all));
  const sockets: SocketRoutes = {
    [PAGE_SOCKET_PATH]: (page) => pages.add(page),
    [SCOPE_SOCKET_PATH]: (page, query) => scopes.attach(page, Number(query.get('radio'))),
    [AUDIO_SOCKET_PATH]: (page, query) => {
      const card = soundCards[Number(query.get('radio'))];
      if (card) card.attach(page);
      else page.close();
    },
  };
  // First of all, while the devices are still open.
  onClose(() => transmitter.close());
  file?.start(clock);
  const stopSending = (why?: string): void => {
    for (const position of inUse().positions) position.escape();
    if (why) report(why);
  };
  return { app, sockets, stopSending, windows: pages.windows };
}

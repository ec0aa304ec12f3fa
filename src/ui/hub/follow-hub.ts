import type { HubMessage, OpenLog } from '../../api/page-messages.ts';
import { Countries } from '../../core/callsign/countries.ts';
import type { HistoryPrefill } from '../../core/history/call-history.ts';
import { messageOf } from '../../core/input-error.ts';
import { ScoredLog } from '../../core/log/scored-log.ts';
import { RADIOS } from '../../core/settings/two-radios.ts';
import { RECEIVING, transmitterAt } from '../../core/transmit/state.ts';
import { entryAt } from '../entry/entry-store.ts';
import { applyWsjtx } from '../ft8/ft8-store.ts';
import { applyRotator } from '../map/rotator.ts';
import { applyQtc } from '../qtc/qtc-store.ts';
import { copyAt } from '../receive/copy-store.ts';
import { applyRig } from '../radio/rig-store.ts';
import { applySkimmer } from '../channels/skimmer-store.ts';
import { applySpot } from '../spots/spot-store.ts';
import { applySharing } from '../sharing/sharing-store.ts';
import { followFocus, moveKeyboard } from '../two-radios/focus.ts';
import { openChannel } from './channel.ts';
import { ask, respond } from './request.ts';
import { type HubState, showProblem, useHub } from './state.ts';

const set = (change: Partial<HubState>): void => useHub.setState(change);
const report = (error: unknown): void => showProblem(messageOf(error));
let build: string | undefined;

/** Messages are handled strictly in order, also behind one that has to fetch something. */
export function followHub(): void {
  let handled = Promise.resolve();
  const inTurn = (work: () => void | Promise<void>): void => {
    handled = handled.then(work).catch(report);
  };
  openChannel(
    (message) => inTurn(() => handle(message)),
    () => inTurn(loseHub),
  );
}

function loseHub(): void {
  set({ link: 'down', transmitter: RECEIVING });
  for (const radio of RADIOS) entryAt(radio).abandonAction();
}

function handle(message: HubMessage): void | Promise<void> {
  switch (message.type) {
    case 'hello':
      if ((build ??= message.build) === message.build) return fetchLists();
      window.onbeforeunload = null;
      return location.reload();
    case 'lists':
      return fetchLists();
    case 'log':
      return openLog(message.log);
    case 'logUpdate': {
      const { log } = useHub.getState();
      log?.scored.update(message.update);
      for (const radio of RADIOS) copyAt(radio).forgetWorked(message.update.qsos);
      return set({ log: log && { ...log } });
    }
    case 'draft':
      return entryAt(message.radio).adoptDraft(message.draft, message);
    case 'acted':
      return entryAt(message.radio).finishAction(message.draft);
    case 'copy':
      return copyAt(message.radio).apply(message.pane, message.edit);
    case 'panes':
      return copyAt(message.radio).setPanes(message.panes);
    case 'clear':
      return copyAt(message.radio).clear(message.what);
    case 'audio':
      return useHub.at(message.radio).setState({ audio: message });
    case 'problem':
      return showProblem(message.text);
    case 'wsjtx':
      return applyWsjtx(message);
    case 'qtc':
      return applyQtc(message);
    case 'rig':
      return applyRig(message);
    case 'skimmer':
      return applySkimmer(message);
    case 'spot':
      return applySpot(message);
    case 'rotator':
      return applyRotator(message);
    case 'sharing':
      return applySharing(message);
    case 'held':
      return set({ held: message });
    case 'lamps':
      return set({ lamps: message.lamps });
    case 'settings':
      return set({ settings: message.settings });
    case 'entry':
      return useHub.at(message.radio).setState({ entry: message.entry });
    case 'receiver':
      return useHub.at(message.radio).setState({ receiver: message.receiver });
    case 'transmitter':
      for (const radio of RADIOS)
        useHub.at(radio).setState({ transmitter: transmitterAt(message.transmitter, radio) });
      return;
    case 'focus':
      return followFocus(message.focus);
    case 'moveKeyboard':
      return moveKeyboard(message);
  }
}

/** A log cannot be scored without the countries. The known calls may come when they come. */
async function fetchLists(): Promise<void> {
  ask<string[]>('GET', 'known-calls').then((calls) => set({ knownCalls: new Set(calls) }), report);
  set({ countries: new Countries(await (await respond('GET', 'countries')).text()) });
}

function openLog(open: OpenLog | null): void {
  const { countries } = useHub.getState();
  if (!open || !countries) return set({ link: 'up', log: undefined, history: {} });
  const { name, practice, contest, contents, lastEntered } = open;
  const scored = new ScoredLog(contents, { contest, countries, nowMs: Date.now(), lastEntered });
  set({ link: 'up', log: { name, practice, scored }, history: {} });
  // Simulated stations do not send what their real namesakes do.
  if (practice) return;
  ask<HistoryPrefill>('GET', 'history/prefill').then((history) => {
    if (useHub.getState().log?.scored === scored) set({ history });
  }, report);
}

import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { join as joinPath } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SharingState } from '../../api/sharing.ts';
import { messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';
import type { LogUpdate } from '../../core/log/change.ts';
import { SHARING_LAMP, USUAL_SHARING_PORT } from '../../core/settings/sharing.ts';
import { Refusal } from '../base/refusal.ts';
import { setDetails } from '../logbook/entrant.ts';
import type { Lamps } from '../server/lamps.ts';
import type { Screen } from '../server/pages.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import { Passwords } from '../settings/passwords.ts';
import type { Network, NetworkOptions } from './network.ts';
import type { SharingParts } from './shared-log.ts';

const SITE = 'sharing';
const MOST_CLOCK_ERROR_SECONDS = 2;

interface Parts extends SharingParts {
  readonly dataDir: string;
  /** From `--key`, in place of the stored one. */
  readonly sharingKey: string | undefined;
  readonly screen: Screen;
  readonly lamps: Lamps;
}

/** Several stations, one log. */
export function startSharing(
  parts: Parts,
): Feature<RoutesAt<'sharing'>> & { readonly ready: Promise<void> } {
  const { dataDir, settings, logbook, screen, lamps, report } = parts;
  const passwords = new Passwords(joinPath(dataDir, 'sharing-key.json'), report);
  let key = parts.sharingKey ?? passwords.get(SITE);
  let network: Network | undefined;
  let applied: NetworkOptions | undefined;
  let switching = Promise.resolve();

  const state = (): SharingState => ({
    hasKey: key !== '',
    addresses: network?.ownAddresses ?? [],
    stations: network?.shared?.others.stations ?? [],
    problems: network?.problems ?? [],
    cutOff: network?.shared?.cutOff ?? [],
  });
  let shown = state();
  const publishState = screen.publish(() => ({ type: 'sharing', state: shown }));
  const publishChat = screen.publish(() => ({
    type: 'chat',
    lines: network?.shared?.chat ?? [],
  }));
  const show = (): void => {
    const before = shown;
    shown = state();
    lamps.set(SHARING_LAMP, settings.current.sharing.enabled ? lampOf(shown, parts) : undefined);
    if (!isDeepStrictEqual(before, shown)) publishState();
  };

  const connect = async (
    options: NetworkOptions | undefined,
    isLeaving: boolean,
  ): Promise<void> => {
    const before = network;
    network = undefined;
    await before?.removeAllListeners().close({ isLeaving });
    // Loaded only now, so that a lone station starts without Yjs.
    network = options && new (await import('./network.ts')).Network(parts, options);
    network?.on('change', show).on('chat', publishChat);
    show();
    publishChat();
  };
  const apply = (options: NetworkOptions | undefined, isStopping = false): Promise<void> => {
    const isLeaving = isStopping || (options !== undefined && options.name !== applied?.name);
    applied = options;
    switching = switching
      .then(() => connect(options, isLeaving))
      .catch((error: unknown) => report(`Sharing failed: ${messageOf(error)}`));
    return switching;
  };
  const follow = (): void => {
    const { enabled, name, share, join } = settings.current.sharing;
    // Two hubs may run on one computer, and a station's serials and rate go by its name.
    if (enabled && name === '')
      return settings.change({
        sharing: {
          name: `${hostname().split('.')[0]?.slice(0, 12)}-${randomBytes(2).toString('hex')}`,
        },
      });
    const wanted =
      enabled && key
        ? { share: share || (join ? '' : `0.0.0.0:${USUAL_SHARING_PORT}`), join, key, name }
        : undefined;
    if (!isDeepStrictEqual(wanted, applied)) void apply(wanted);
    else if (!network) show();
  };
  settings.on('change', follow);
  follow();
  logbook.on('updated', (update, origin) => origin === 'here' && warnOfPlainQso(parts, update));

  return {
    routes: {
      'GET sharing': () => ({ ...state(), chat: network?.shared?.chat ?? [] }),
      'PUT sharing': ({ body }) => {
        if (body.serials) setDetails(logbook, 'choosing the series', { serials: body.serials });
        if (body.key !== undefined) {
          passwords.set(SITE, body.key);
          key = body.key;
          follow();
        }
        return state();
      },
      'DELETE sharing/stations/:name': ({ name }) => {
        network?.shared?.leave(name);
        return state();
      },
      'POST sharing/chat': ({ body: line }) => {
        if (!network?.shared) throw new Refusal('The log is not being shared (Programs, Sharing).');
        if (line.text || line.pass) network.shared.say(line);
      },
    },
    ready: switching,
    close: () => {
      settings.off('change', follow);
      return apply(undefined, true);
    },
  };
}

function lampOf({ hasKey, stations, problems }: SharingState, { settings }: Parts): Lamp {
  if (!hasKey) return { state: 'failed', why: 'give the key that all stations share.' };
  const [trouble] = [
    ...problems,
    ...stations.flatMap(({ name, logsAgree, clockAheadSeconds: ahead }) => [
      ...(logsAgree ? [] : [`${name}'s log differs from ours.`]),
      ...(Math.abs(ahead) > MOST_CLOCK_ERROR_SECONDS
        ? [`${name}'s clock is ${Math.abs(ahead)} s ${ahead > 0 ? 'ahead of' : 'behind'} ours.`]
        : []),
      ...(name === settings.current.sharing.name
        ? [`another station is also called ${name}.`]
        : []),
    ]),
  ];
  if (trouble) return { state: 'failed', why: trouble };
  if (stations.length === 0)
    return { state: 'connecting', why: 'no other station is connected. Logging goes on.' };
  return {
    state: 'up',
    why: `sharing the log with ${stations.map(({ name }) => name).join(', ')}.`,
  };
}

/** A multiplier station may work only new multipliers. */
function warnOfPlainQso({ settings, logbook, report }: Parts, { qsos }: LogUpdate): void {
  const [qso] = qsos;
  const isJustLogged =
    qso && qsos.length === 1 && logbook.clock.nowMs() - Date.parse(qso.time) < 2000;
  if (!isJustLogged || settings.current.sharing.role !== 'mult') return;
  if (logbook.log.sheet.scoreOf(qso.id)?.mults.length === 0)
    report(`${qso.call} is logged, but is no new multiplier, and this is the multiplier station.`);
}

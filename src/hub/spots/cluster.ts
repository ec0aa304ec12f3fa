import { CLUSTER_LAMP, type ConsoleLine, MOST_CONSOLE_LINES } from '../../api/spot-messages.ts';
import { spotCommand } from '../../bridges/cluster/codec.ts';
import type { Clock } from '../base/clock.ts';
import type { ReportProblem } from '../base/refusal.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { Position } from '../operating/position.ts';
import type { Lamps } from '../server/lamps.ts';
import type { Screen } from '../server/pages.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { BandMap } from './band-map.ts';
import { obeyClusterMacros } from './macros.ts';
import { Nodes } from './nodes.ts';

const BATCH_MS = 250;

interface Parts {
  readonly dataDir: string;
  readonly positions: readonly Pick<Position, 'radio' | 'entry'>[];
  readonly bandMap: Pick<BandMap, 'addOutside'>;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly screen: Screen;
  readonly lamps: Lamps;
  readonly clock: Clock;
  readonly report: ReportProblem;
}

/** The cluster nodes, which bring most of the band map's spots. */
export function startCluster(parts: Parts): Feature<RoutesAt<'cluster' | 'spots/send'>> {
  const { positions, bandMap, settings, logbook, screen, lamps, clock } = parts;
  const nodes = new Nodes(parts).on('spot', (spot) => bandMap.addOutside(spot));
  for (const each of positions) obeyClusterMacros(each, nodes, parts);

  nodes.on(
    'status',
    screen.publish(() => ({ type: 'nodes', nodes: nodes.statuses })),
  );
  nodes.on('status', () => lamps.set(CLUSTER_LAMP, nodes.lamp));
  const timer = clock.setInterval(publishConsole(nodes, screen), BATCH_MS);
  const review = (): void => nodes.review();
  settings.on('change', review);
  logbook.on('switched', review).on('rescored', review);
  review();

  return {
    routes: {
      'POST spots/send': ({ radio, body }) => {
        const { listenHz, current } = positions[radio]!.radio;
        const { call, hz = listenHz, mode = current.mode, comment = mode } = body;
        const text = spotCommand({ call, hz, comment });
        return { text, address: nodes.command(text) };
      },
      'GET cluster': () => nodes.statuses,
      'POST cluster/command': ({ body }) => ({
        address: nodes.command(body.text, body.address?.toLowerCase()),
      }),
      'PUT cluster/password': ({ body }) => {
        nodes.setPassword(body.address, body.password);
        return nodes.statuses;
      },
    },
    close(): Promise<void> {
      timer.cancel();
      return nodes.close();
    },
  };
}

/** The function that it returns tells the pages of the lines that have come since. */
function publishConsole(nodes: Nodes, screen: Screen): () => void {
  let told: readonly ConsoleLine[] = [];
  const untold: ConsoleLine[] = [];
  let id = 0;
  nodes.on('line', (line) => {
    if (untold.push({ ...line, id: ++id }) > MOST_CONSOLE_LINES) untold.shift();
  });
  screen.publish(() => ({ type: 'console', afresh: true, lines: told }));
  return () => {
    const lines = untold.splice(0);
    if (lines.length === 0) return;
    told = [...told, ...lines].slice(-MOST_CONSOLE_LINES);
    screen.tellAll({ type: 'console', afresh: false, lines });
  };
}

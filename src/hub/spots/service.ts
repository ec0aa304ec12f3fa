import { isDeepStrictEqual } from 'node:util';
import { CLUSTER_LAMP, type ConsoleLine, MOST_CONSOLE_LINES } from '../../api/spot-messages.ts';
import type { Pages } from '../http/pages.ts';
import type { Service, Shack } from '../service.ts';
import { Collector } from './collector.ts';
import { obeyClusterMacros } from './macros.ts';
import { Nodes } from './nodes.ts';
import { spotRoutes } from './routes.ts';

const BATCH_MS = 250;
const SWEEP_MS = 5000;

/** The band map's spots, and the cluster nodes that bring most of them. */
export function startSpots({ office, positions, pages, lamps }: Shack): Service {
  const { settings, logbook } = office;
  const collector = new Collector(office, positions);
  const { board } = collector;
  const nodes = new Nodes(office).on('spot', (spot) => collector.addOutside(spot));
  for (const each of positions) obeyClusterMacros(each, nodes, office);

  pages.publish(() => ({
    type: 'spot',
    kind: 'spots',
    afresh: true,
    spots: board.all,
    goneKeys: [],
  }));
  const publishNodes = pages.publish(() => ({
    type: 'spot',
    kind: 'nodes',
    nodes: nodes.statuses,
  }));
  nodes.on('status', () => {
    publishNodes();
    lamps.set(CLUSTER_LAMP, nodes.lamp);
  });
  const flushConsole = publishConsole(nodes, pages);
  const flush = (): void => {
    const changes = board.takeChanges();
    if (changes) pages.tellAll({ type: 'spot', kind: 'spots', afresh: false, ...changes });
    flushConsole();
  };
  const timers = [setInterval(flush, BATCH_MS), setInterval(() => collector.sweep(), SWEEP_MS)];

  let applied = settings.current.spots;
  settings.on('change', () => {
    // Every turn of the dial is a change of settings.
    if (isDeepStrictEqual(applied, settings.current.spots)) return;
    applied = settings.current.spots;
    nodes.review();
    collector.sweep();
  });
  logbook.on('switched', () => nodes.review()).on('rescored', () => nodes.review());
  nodes.review();

  return {
    routes: spotRoutes(collector, nodes, positions),
    close() {
      timers.forEach(clearInterval);
      return nodes.close();
    },
  };
}

/** The function that it returns tells the pages of the lines that have come since. */
function publishConsole(nodes: Nodes, pages: Pages): () => void {
  let told: readonly ConsoleLine[] = [];
  const untold: ConsoleLine[] = [];
  let id = 0;
  nodes.on('line', (line) => {
    if (untold.push({ ...line, id: ++id }) > MOST_CONSOLE_LINES) untold.shift();
  });
  pages.publish(() => ({ type: 'spot', kind: 'console', afresh: true, lines: told }));
  return () => {
    const lines = untold.splice(0);
    if (lines.length === 0) return;
    told = [...told, ...lines].slice(-MOST_CONSOLE_LINES);
    pages.tellAll({ type: 'spot', kind: 'console', afresh: false, lines });
  };
}

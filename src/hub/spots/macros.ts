import { spotCommand } from '../../bridges/cluster/codec.ts';
import { messageOf } from '../../core/input-error.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import type { EntryDesk } from '../entry/entry-desk.ts';
import type { Office } from '../office.ts';
import type { Radio } from '../radio/radio.ts';
import type { Nodes } from './nodes.ts';

/** So that {SPOTME} can stand in a repeating CQ without flooding the cluster. */
const SPOT_AGAIN_AFTER_MS = 10 * 60_000;
const SAME_FREQUENCY_HZ = 500;

/** Carries out {SPOTME} and {TELNET}. What cannot be sent is told, and the message still goes on the air. */
export function obeyClusterMacros(
  { desk, radio }: { desk: EntryDesk; radio: Radio },
  nodes: Pick<Nodes, 'command'>,
  { logbook, report }: Office,
): void {
  let spotted: { call: string; hz: number; atMs: number } | undefined;
  let refused: { why: string; atMs: number } | undefined;
  const isRecent = ({ atMs }: { atMs: number }): boolean =>
    performance.now() - atMs < SPOT_AGAIN_AFTER_MS;

  const spotMe = (): void => {
    if (!desk.state.running) throw new Error('Not sent: {SPOTME} spots you only in Run.');
    const { call } = logbook.log.rules.station;
    const hz = frequenciesOf(radio.current).sendHz;
    const isSame = spotted?.call === call && Math.abs(hz - spotted.hz) <= SAME_FREQUENCY_HZ;
    if (spotted && isSame && isRecent(spotted)) return;
    nodes.command(spotCommand({ call, hz, comment: radio.current.mode }));
    spotted = { call, hz, atMs: performance.now() };
  };
  const attempt = (deed: () => unknown): void => {
    if (logbook.isPractice) return;
    try {
      deed();
    } catch (error) {
      const why = messageOf(error);
      if (refused?.why === why && isRecent(refused)) return;
      refused = { why, atMs: performance.now() };
      report(`Cluster: ${why}`);
    }
  };
  desk.on('spotMe', () => attempt(spotMe));
  desk.on('clusterCommand', (line) => attempt(() => nodes.command(line)));
}

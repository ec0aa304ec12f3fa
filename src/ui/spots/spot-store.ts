import { create } from 'zustand';
import {
  type ConsoleLine,
  MOST_CONSOLE_LINES,
  type NodeStatus,
  type SpotMessage,
} from '../../api/spot-messages.ts';
import type { Spot } from '../../core/spots/spot.ts';

interface SpotStore {
  /** On every band, in no order. */
  readonly spots: readonly Spot[];
  readonly nodes: readonly NodeStatus[];
  readonly console: readonly ConsoleLine[];
}

export const useSpots = create<SpotStore>(() => ({ spots: [], nodes: [], console: [] }));

const byKey = new Map<string, Spot>();

export function applySpot(message: SpotMessage): void {
  if (message.kind === 'nodes') return useSpots.setState({ nodes: message.nodes });
  if (message.kind === 'console') {
    const before = message.afresh ? [] : useSpots.getState().console;
    return useSpots.setState({ console: [...before, ...message.lines].slice(-MOST_CONSOLE_LINES) });
  }
  if (message.afresh) byKey.clear();
  for (const key of message.goneKeys) byKey.delete(key);
  for (const spot of message.spots) byKey.set(spot.key, spot);
  useSpots.setState({ spots: [...byKey.values()] });
}

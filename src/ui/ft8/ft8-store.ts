import { create } from 'zustand';
import type { WsjtxMessage, WsjtxView } from '../../api/wsjtx-messages.ts';

export const useWsjtx = create<WsjtxView>(() => ({
  instances: [],
  chosen: null,
  periods: [],
  warnings: [],
}));

export function applyWsjtx({ instances, chosen, periods, warnings }: WsjtxMessage): void {
  useWsjtx.setState({ instances, chosen, periods, warnings });
}

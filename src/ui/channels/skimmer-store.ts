import type { SkimmerMessage, SkimmerView } from '../../api/skimmer-messages.ts';
import { radioStore } from '../hub/per-radio.ts';

export const useSkimmer = radioStore<SkimmerView>(() => ({
  barred: null,
  problem: null,
  channels: [],
}));

export function applySkimmer({ radio, barred, problem, channels }: SkimmerMessage): void {
  useSkimmer.at(radio).setState({ barred, problem, channels });
}

import type { ChannelView } from '../../api/skimmer-messages.ts';

/** A station that keeps on sending is spotted this often. */
const RESPOT_MS = 30_000;

/** Chooses the channels that have news for the band map. */
export class ChannelSpots {
  #spotted = new Map<number, { readonly news: string; readonly atMs: number }>();

  due(channels: readonly ChannelView[], nowMs: number): (ChannelView & { call: string })[] {
    const before = this.#spotted;
    this.#spotted = new Map();
    return channels.flatMap((channel) => {
      const { id, call, callsCq, snrDb, sent } = channel;
      const [last, news] = [before.get(id), JSON.stringify([call, sent?.at(-1)])];
      const isDue = last?.news !== news || (snrDb !== null && nowMs > last.atMs + RESPOT_MS);
      if (last) this.#spotted.set(id, last);
      // A caller is gone after one QSO, and has no place on the band map.
      if (!call || !callsCq || !isDue) return [];
      this.#spotted.set(id, { news, atMs: nowMs });
      return [{ ...channel, call }];
    });
  }
}

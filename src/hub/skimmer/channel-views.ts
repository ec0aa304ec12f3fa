import type { ChannelView } from '../../api/skimmer-messages.ts';
import type { CallContext } from '../../core/copy/calls.ts';
import { finalText } from '../../core/copy/copy-event.ts';
import { stationsIn } from '../../core/reading/trusted-calls.ts';
import { meanHz } from '../../decoders/mean-hz.ts';
import type { ChannelCharacter } from '../../decoders/skimmer/channel.ts';
import type { ChannelCopy } from '../../decoders/skimmer/skimmer.ts';

const SHOWN_CHARACTERS = 80;
/** A character and a shift in RTTY, or a long character in PSK31. */
const BESIDE_CUT_SECONDS = 0.5;
const MOST_CUTS = 50;

type Station = Pick<ChannelView, 'call' | 'callsCq'>;

/** Turns copy into rows for the page. It reads a channel's calls again only after a new word. */
export class ChannelViews {
  readonly #context: () => CallContext;
  #read = new Map<number, { readonly words: string; readonly station: Station }>();
  #cutsSeconds: number[] = [];

  constructor(context: () => CallContext) {
    this.#context = context;
  }

  /** The audio broke off here, as it does whenever we transmit. */
  cutAt(seconds: number): void {
    this.#cutsSeconds = [...this.#cutsSeconds, seconds].slice(-MOST_CUTS);
  }

  of(channels: readonly ChannelCopy[]): ChannelView[] {
    const before = this.#read;
    this.#read = new Map();
    return channels.map(({ characters, snrDb, ...channel }) => {
      // A word that is still printing may be the beginning of a longer call.
      const lastGap = characters.findLastIndex(({ text }) => !text.trim());
      const ended = snrDb === undefined ? characters : characters.slice(0, lastGap + 1);
      const whole = this.#withoutCutWords(ended);
      const words = finalText(whole).slice(-SHOWN_CHARACTERS);
      const known = before.get(channel.id);
      const station = known?.words === words ? known.station : this.#stationOf(channel.mode, whole);
      this.#read.set(channel.id, { words, station });
      return {
        ...channel,
        ...station,
        hz: Math.round(meanHz(characters) ?? 0),
        snrDb: snrDb === undefined ? null : Math.round(snrDb),
        text: finalText(characters).replace(/\s+/g, ' ').trim().slice(-SHOWN_CHARACTERS),
      };
    });
  }

  /** Part of a call is often another call, and as clearly copied. */
  #withoutCutWords(characters: ChannelCopy['characters']): ChannelCopy['characters'] {
    const words: ChannelCharacter[][] = [[]];
    for (const character of characters) {
      if (character.text.trim()) words.at(-1)?.push(character);
      else words.push([character], []);
    }
    const isAtCut = ({ text, atSeconds }: ChannelCharacter): boolean =>
      text.trim() !== '' &&
      this.#cutsSeconds.some((cut) => Math.abs(atSeconds - cut) < BESIDE_CUT_SECONDS);
    return words.filter((word) => !word.some(isAtCut)).flat();
  }

  #stationOf(mode: string, characters: ChannelCopy['characters']): Station {
    const stations = stationsIn(characters, { ...this.#context(), mode });
    const runner = stations.find(({ role }) => role === 'cq');
    const station = runner ?? stations.find(({ role }) => role === 'calling');
    return { call: station?.call ?? null, callsCq: runner !== undefined };
  }
}

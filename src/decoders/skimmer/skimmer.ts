import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import { Channel, REPLAY_SECONDS, type ChannelCharacter } from './channel.ts';
import { RecentAudio } from './recent-audio.ts';
import type { RttySought } from './rtty-keying.ts';
import type { Sighting } from './sighting.ts';
import { Survey } from './survey.ts';

export const MOST_CHANNELS = 24;
export const USUAL_RTTY: RttySought = { shiftHz: 170, bauds: [45.45, 75] };

/** A channel listens on for this long after its signal, and so copies callers too weak to find. */
const LINGER_SECONDS = 25;
/** A channel that has not been sighted for this long may be put to sleep to make room. */
const YIELD_SECONDS = 1.5;
/** One that has copy is given longer, as it may only be between overs. */
const YIELD_WITH_COPY_SECONDS = 5;
/** Less copy than this, each character counting by its confidence, may be noise. */
const LEAST_COPY = 5;

export interface SkimmerSettings extends RttySought {
  /** How much of each channel's copy is kept, and for how long after it falls silent. */
  readonly keptCharacters: number;
  readonly keptSeconds: number;
}

/** What one channel has copied. */
export interface ChannelCopy {
  readonly id: number;
  readonly mode: string;
  readonly baud: number;
  /** From mark up to space, so negative for a reversed signal. 0 in PSK. */
  readonly shiftHz: number;
  readonly characters: readonly ChannelCharacter[];
  /** While a signal is being copied. */
  readonly snrDb: number | undefined;
}

/** Finds the RTTY and PSK signals in audio at 8 kHz, and copies them all. */
export class Skimmer {
  readonly #settings: SkimmerSettings;
  readonly #recent = new RecentAudio(REPLAY_SECONDS * SAMPLE_RATE_HZ);
  #survey: Survey;
  #channels: Channel[] = [];
  #opened = 0;

  constructor(settings: SkimmerSettings) {
    this.#settings = settings;
    this.#survey = new Survey(settings);
  }

  /** From the lowest up. The last few seconds of each may still change. */
  get channels(): ChannelCopy[] {
    return this.#channels
      .toSorted((a, b) => a.tuning.centreHz - b.tuning.centreHz)
      .flatMap((channel) => {
        const characters = channel.copy(this.#channels);
        if (!hasCopy(characters)) return [];
        const { mode, baud, shiftHz } = channel.tuning;
        const status = channel.decoder?.status;
        const snrDb = status?.signal ? status.snrDb : undefined;
        return { id: channel.id, mode, baud, shiftHz, characters, snrDb };
      });
  }

  /** How much audio it has heard. The characters' times are on this clock. */
  get seconds(): number {
    return this.#recent.end / SAMPLE_RATE_HZ;
  }

  process(samples: Float32Array): void {
    for (let at = 0; at < samples.length;) {
      const piece = samples.subarray(at, at + this.#survey.samplesWanted);
      at += piece.length;
      this.#recent.add(piece);
      for (const channel of this.#channels) channel.hear(piece);
      const sightings = this.#survey.hear(piece);
      if (sightings) this.#review(sightings);
    }
  }

  /** The audio does not continue from here. The channels stay, as their stations may well. */
  flush(): void {
    for (const channel of this.#channels) channel.flush();
    this.#recent.forget();
    this.#survey = new Survey(this.#settings);
  }

  #review(sightings: readonly Sighting[]): void {
    const { seconds } = this;
    const { keptCharacters, keptSeconds } = this.#settings;
    // The channels that are awake go first, so that none of them is taken for idle.
    for (const sighting of sightings) {
      const channel = this.#channelFor(sighting);
      if (channel?.decoder) channel.sighted(seconds);
    }
    for (const sighting of sightings)
      if (!this.#channelFor(sighting)?.decoder) this.#open(sighting);
    this.#channels = this.#channels.filter((channel) => {
      channel.settle(seconds, this.#channels, keptCharacters);
      const idleSeconds = seconds - channel.busySeconds;
      if (idleSeconds < LINGER_SECONDS) return true;
      if (channel.decoder) channel.sleep(seconds);
      return idleSeconds < keptSeconds && hasCopy(channel.copy([]));
    });
  }

  #channelFor(sighting: Sighting): Channel | undefined {
    const apartHz = ({ tuning }: Channel): number => Math.abs(tuning.centreHz - sighting.centreHz);
    return this.#channels
      .filter((channel) => channel.serves(sighting))
      .sort((a, b) => Number(!a.decoder) - Number(!b.decoder) || apartHz(a) - apartHz(b))[0];
  }

  #open(sighting: Sighting): void {
    if (!this.#makeRoom()) return;
    const channel = this.#channelFor(sighting) ?? new Channel(++this.#opened, sighting);
    if (!this.#channels.includes(channel)) this.#channels.push(channel);
    channel.sighted(this.seconds);
    channel.wake(sighting, this.#recent);
  }

  #makeRoom(): boolean {
    const awake = this.#channels.filter(({ decoder }) => decoder);
    if (awake.length < MOST_CHANNELS) return true;
    const [idlest] = awake
      .filter(
        (channel) =>
          this.seconds - channel.seenSeconds >
          (hasCopy(channel.copy([])) ? YIELD_WITH_COPY_SECONDS : YIELD_SECONDS),
      )
      .sort((a, b) => a.seenSeconds - b.seenSeconds);
    idlest?.sleep(this.seconds);
    return idlest !== undefined;
  }
}

function hasCopy(characters: readonly ChannelCharacter[]): boolean {
  let weight = 0;
  for (const { text, confidence } of characters) {
    if (text.trim()) weight += confidence;
    if (weight >= LEAST_COPY) return true;
  }
  return false;
}

import { EventEmitter } from 'node:events';
import type { Awareness } from 'y-protocols/awareness';
import { type OtherStation, type Presence, presenceSchema } from '../../api/sharing.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { Position } from '../operating/position.ts';
import type { Transmitter } from '../radio/transmit/transmitter.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { LogDigest } from './log-digest.ts';

const BEAT_MS = 2000;
const GONE_AFTER_MS = 7000;
/** While QSOs pour in, two logs are seldom equal at one instant. */
const AGREE_WITHIN_MS = 10_000;
const HOUR_MS = 3_600_000;

interface Seen {
  readonly presence: Presence;
  readonly atMs: number;
  /** The last few readings. Delay only ever lowers one, so the highest is the truest. */
  readonly aheadMs: readonly number[];
  agreedAtMs: number;
}

export interface StandingParts {
  readonly positions: readonly Pick<Position, 'radio' | 'entry' | 'isOnAir'>[];
  readonly transmitter: Transmitter;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
}

/** Tells the other stations how we stand, and knows how they do. */
export class OtherStations extends EventEmitter<{ change: [] }> {
  readonly #parts: StandingParts;
  readonly #awareness: Awareness;
  readonly #digest: LogDigest;
  readonly #seen = new Map<number, Seen>();
  readonly #beat = setInterval(() => this.#tell({ evenIfSame: true }), BEAT_MS);
  readonly #onChange = (): void => this.#tell();
  /** Our own recent digests: another station's tells of a moment ago. */
  readonly #digestsAtMs = new Map<number, number>();
  #onAir: Presence['onAir'];
  #told = '';

  constructor(parts: StandingParts, awareness: Awareness, digest: LogDigest) {
    super();
    this.#parts = parts;
    this.#awareness = awareness;
    this.#digest = digest;
    awareness.on('update', ({ added, updated }: Record<string, number[]>) => {
      for (const id of [...(added ?? []), ...(updated ?? [])])
        if (id !== awareness.clientID) this.#hear(id);
      this.emit('change');
    });
    for (const { radio } of parts.positions) radio.on('change', this.#onChange);
    parts.logbook.on('updated', this.#noteDigest);
    parts.transmitter.on('change', this.#onChange);
    this.#tell();
  }

  get stations(): OtherStation[] {
    const nowMs = performance.now();
    for (const [id, { atMs }] of this.#seen) {
      if (nowMs - atMs > GONE_AFTER_MS || !this.#awareness.getStates().has(id))
        this.#seen.delete(id);
    }
    return Array.from(this.#seen, ([id, seen]) => {
      const { digest, clockMs: _, ...presence } = seen.presence;
      if (this.#digestsAtMs.has(digest)) seen.agreedAtMs = nowMs;
      const logsAgree = nowMs - seen.agreedAtMs < AGREE_WITHIN_MS;
      return {
        ...presence,
        id,
        logsAgree,
        clockAheadSeconds: Math.round(Math.max(...seen.aheadMs) / 1000),
      };
    }).sort((a, b) => a.name.localeCompare(b.name));
  }

  /** The station that is on the air on this band. With `beforeUs`, only if it began before we did. */
  onBand(band: string, { beforeUs = false } = {}): OtherStation | undefined {
    const ourSinceMs = this.#onAir?.sinceMs ?? Infinity;
    // Both ends compare the same two numbers, so exactly one gives way, however wrong a clock is.
    const isFirst = ({ id, onAir }: OtherStation): boolean =>
      onAir?.sinceMs === ourSinceMs
        ? id < this.#awareness.clientID
        : (onAir?.sinceMs ?? 0) < ourSinceMs;
    return this.stations.find(
      (other) => other.onAir?.band === band && (!beforeUs || isFirst(other)),
    );
  }

  close(): void {
    clearInterval(this.#beat);
    for (const { radio } of this.#parts.positions) radio.off('change', this.#onChange);
    this.#parts.logbook.off('updated', this.#noteDigest);
    this.#parts.transmitter.off('change', this.#onChange);
  }

  readonly #noteDigest = (): void => {
    const nowMs = performance.now();
    this.#digestsAtMs.delete(this.#digest.value);
    this.#digestsAtMs.set(this.#digest.value, nowMs);
    for (const [digest, atMs] of this.#digestsAtMs) {
      if (nowMs - atMs < 2 * BEAT_MS) break;
      this.#digestsAtMs.delete(digest);
    }
  };

  #hear(id: number): void {
    const { data: presence } = presenceSchema.safeParse(this.#awareness.getStates().get(id));
    if (!presence) return;
    const before = this.#seen.get(id);
    const atMs = performance.now();
    const aheadMs = [
      ...(before?.aheadMs ?? []),
      presence.clockMs - this.#parts.logbook.clock.nowMs(),
    ].slice(-5);
    this.#seen.set(id, { presence, atMs, aheadMs, agreedAtMs: before?.agreedAtMs ?? atMs });
  }

  #tell({ evenIfSame = false } = {}): void {
    const { logbook, settings, positions, transmitter } = this.#parts;
    const { name, operator, role } = settings.current.sharing;
    const sending = positions.find((position) => position.isOnAir) ?? positions[0];
    const band =
      transmitter.state.transmitting && sending ? bandOf(sending.radio.sendHz) : undefined;
    if (band !== this.#onAir?.band)
      this.#onAir =
        band === undefined ? undefined : { band, sinceMs: this.#parts.logbook.clock.nowMs() };
    const inUse = positions.filter(({ radio }) => radio.isInUse);
    const radios = inUse.map(({ radio, entry }) => ({
      hz: radio.sendHz,
      mode: radio.current.mode,
      running: entry.state.running,
    }));
    const standing = { name, operator, role, radios, onAir: this.#onAir };
    const told = JSON.stringify(standing);
    if (told === this.#told && !evenIfSame) return;
    this.#told = told;

    this.#noteDigest();
    const { qsos } = logbook.log;
    const hourAgo = new Date(this.#parts.logbook.clock.nowMs() - HOUR_MS).toISOString();
    const rate = qsos
      .slice(qsos.findLastIndex(({ time }) => time < hourAgo) + 1)
      .filter(({ station }) => station === name).length;
    this.#awareness.setLocalState({
      ...standing,
      rate,
      qsos: qsos.length,
      digest: this.#digest.value,
      clockMs: this.#parts.logbook.clock.nowMs(),
    } satisfies Presence);
  }
}

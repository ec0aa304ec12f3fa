import { EventEmitter } from 'node:events';
import type { Awareness } from 'y-protocols/awareness';
import { type OtherStation, type Presence, presenceSchema } from '../../api/sharing.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Shack } from '../service.ts';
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

/** Tells the other stations how we stand, and knows how they do. */
export class Company extends EventEmitter<{ change: [] }> {
  readonly #shack: Shack;
  readonly #awareness: Awareness;
  readonly #digest: LogDigest;
  readonly #seen = new Map<number, Seen>();
  readonly #beat = setInterval(() => this.#tell({ evenIfSame: true }), BEAT_MS);
  readonly #onChange = (): void => this.#tell();
  /** Our own recent digests: another station's tells of a moment ago. */
  readonly #digestsAtMs = new Map<number, number>();
  #onAir: Presence['onAir'];
  #told = '';

  constructor(shack: Shack, awareness: Awareness, digest: LogDigest) {
    super();
    this.#shack = shack;
    this.#awareness = awareness;
    this.#digest = digest;
    awareness.on('update', ({ added, updated }: Record<string, number[]>) => {
      for (const id of [...(added ?? []), ...(updated ?? [])])
        if (id !== awareness.clientID) this.#hear(id);
      this.emit('change');
    });
    shack.office.settings.on('change', this.#onChange);
    shack.office.logbook.on('updated', this.#noteDigest);
    shack.transmitter.on('change', this.#onChange);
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
    this.#shack.office.settings.off('change', this.#onChange);
    this.#shack.office.logbook.off('updated', this.#noteDigest);
    this.#shack.transmitter.off('change', this.#onChange);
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
    const aheadMs = [...(before?.aheadMs ?? []), presence.clockMs - Date.now()].slice(-5);
    this.#seen.set(id, { presence, atMs, aheadMs, agreedAtMs: before?.agreedAtMs ?? atMs });
  }

  #tell({ evenIfSame = false } = {}): void {
    const { office, positions, transmitter } = this.#shack;
    const { name, operator, role } = office.settings.current.sharing;
    const sending = positions.find((position) => position.isOnAir) ?? positions[0];
    const band =
      transmitter.state.transmitting && sending ? bandOf(sending.radio.signalHz) : undefined;
    if (band !== this.#onAir?.band)
      this.#onAir = band === undefined ? undefined : { band, sinceMs: Date.now() };
    const inUse = positions.filter(({ radio }) => radio.isInUse);
    const radios = inUse.map(({ radio, desk }) => ({
      hz: radio.signalHz,
      mode: radio.current.mode,
      running: desk.state.running,
    }));
    const standing = { name, operator, role, radios, onAir: this.#onAir };
    const told = JSON.stringify(standing);
    if (told === this.#told && !evenIfSame) return;
    this.#told = told;

    this.#noteDigest();
    const { qsos } = office.logbook.log;
    const hourAgo = new Date(Date.now() - HOUR_MS).toISOString();
    const rate = qsos
      .slice(qsos.findLastIndex(({ time }) => time < hourAgo) + 1)
      .filter(({ station }) => station === name).length;
    this.#awareness.setLocalState({
      ...standing,
      rate,
      qsos: qsos.length,
      digest: this.#digest.value,
      clockMs: Date.now(),
    } satisfies Presence);
  }
}

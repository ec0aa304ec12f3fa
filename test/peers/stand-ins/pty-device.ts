import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

/**
 * A device at the far end of a pseudo-terminal. Its clock runs `pace` times as fast as ours, and
 * whatever the real one would not put up with fails the test.
 */
export abstract class PtyDevice {
  readonly path = join(scratchFolder(), 'tty');
  /** The text of each transmission. */
  overs: string[] = [];
  /** Every byte that it has been sent. */
  received = '';
  /** It neither hears nor answers, as if switched off. */
  isDead = false;
  pace: number;
  readonly #violations: string[] = [];
  readonly #timers = new Set<NodeJS.Timeout>();
  #socat: ChildProcessWithoutNullStreams | undefined;

  constructor(pace: number) {
    this.pace = pace;
    onTestFinished(async () => {
      await this.unplug();
      expect(this.#violations).toEqual([]);
    });
  }

  get port() {
    return { path: this.path, serialNumber: '' };
  }

  get onAir(): string {
    return this.overs.join('');
  }

  async plugIn(): Promise<this> {
    this.#socat = spawn('socat', ['-', `pty,link=${this.path},rawer`]);
    this.#socat.stdin.on('error', () => {});
    this.#socat.stdout.on('data', (bytes: Buffer) => {
      this.received += bytes.toString('latin1');
      if (!this.isDead && this.#socat) for (const byte of bytes) this.take(byte);
    });
    await vi.waitUntil(() => existsSync(this.path), { timeout: 30_000, interval: 5 });
    return this;
  }

  async unplug(): Promise<void> {
    const socat = this.#socat;
    this.#socat = undefined;
    this.cancelTimers();
    this.powerOff();
    if (socat?.kill()) await once(socat, 'exit');
  }

  say(bytes: string | number): void {
    const text = typeof bytes === 'number' ? String.fromCharCode(bytes) : bytes;
    if (!this.isDead) this.#socat?.stdin.write(Buffer.from(text, 'latin1'));
  }

  protected abstract take(byte: number): void;
  protected abstract powerOff(): void;

  protected violate(what: string): void {
    this.#violations.push(what);
  }

  protected air(text: string): void {
    this.overs[this.overs.length - 1] += text;
  }

  protected after(ms: number, work: () => void): void {
    const timer = setTimeout(() => this.#timers.delete(timer) && work(), ms / this.pace);
    this.#timers.add(timer);
  }

  protected cancelTimers(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
  }
}

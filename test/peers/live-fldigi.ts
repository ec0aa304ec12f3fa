import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import type { Argument } from '../../src/links/xml-rpc-codec.ts';
import { XmlRpcLink } from '../../src/links/xml-rpc-link.ts';
import { freeAddress } from '../links/loopback.ts';
import { sampleBytes } from '../support/wav.ts';

const SCRIPT = fileURLToPath(new URL('run-live-fldigi.sh', import.meta.url));
const PATIENCE = { timeout: 80_000, interval: 50 };

/**
 * The real fldigi as an operator meets it: in real time, at a fixed address, on its factory modem.
 * Needs Xvfb and a C compiler.
 */
export class LiveFldigi {
  readonly address: { host: string; port: number };
  readonly #link: XmlRpcLink;
  #run?: { folder: string; pid: number; takenBytes: number; ended: Promise<unknown> };

  static async start(): Promise<LiveFldigi> {
    const fldigi = new LiveFldigi(await freeAddress());
    await fldigi.launch();
    return fldigi;
  }

  private constructor(address: LiveFldigi['address']) {
    this.address = address;
    this.#link = new XmlRpcLink(address);
  }

  async launch(): Promise<void> {
    const folder = mkdtempSync(join(tmpdir(), 'stuntbox-fldigi-'));
    const ports = [this.address.port, (await freeAddress()).port].map(String);
    const script = spawn('bash', [SCRIPT, folder, ...ports], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const ended = once(script, 'exit');
    const [pid] = await Promise.race([once(createInterface(script.stdout), 'line'), ended]);
    if (typeof pid !== 'string') throw new Error('fldigi needs Xvfb and cc.');
    this.#run = { folder, pid: Number(pid), takenBytes: 0, ended };
    await vi
      .waitFor(() => this.call('text.get_rx_length'), PATIENCE)
      .catch(async (error) => {
        await this.kill();
        throw error;
      });
  }

  async kill(): Promise<void> {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    this.#link.close();
    process.kill(run.pid, 'SIGKILL');
    await run.ended;
    rmSync(run.folder, { recursive: true, force: true });
  }

  /** As the operator would in its window. */
  call(method: string, ...args: Argument[]) {
    return this.#link.call(method, ...args);
  }

  /** Returns up to 4 s before the end has been heard, which is what a FIFO holds. */
  async play(audio: Float32Array): Promise<void> {
    await writeFile(join(this.#run!.folder, 'hears'), sampleBytes([audio]));
  }

  /** What it has put on the air since the last call, once it is receiving again. */
  async transmitted(): Promise<Float32Array> {
    await vi.waitUntil(async () => (await this.call('main.get_trx_state')) === 'RX', PATIENCE);
    const run = this.#run!;
    const bytes = readFileSync(join(run.folder, 'sends')).subarray(run.takenBytes);
    run.takenBytes += bytes.length;
    return new Float32Array(Uint8Array.from(bytes).buffer);
  }
}

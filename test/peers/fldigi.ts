import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import type { RttyTones } from '../../src/decoders/rtty/tones.ts';
import { freePort } from '../support/free-port.ts';
import { silence } from '../support/rtty-air.ts';
import { sampleBytes } from '../support/wav.ts';
import { processorSeconds } from './processor-time.ts';

const SHIM = fileURLToPath(new URL('fldigi-shim.c', import.meta.url));
const BAUD_MENU = [45, 45.45, 50, 56, 75];
const CUSTOM_SHIFT = 10;
/** No dialogs, PulseAudio for sound, and nothing that reaches for the network. */
const SETTINGS = {
  MYCALL: 'N0CALL',
  AUDIOIO: 2,
  STARTATSWEETSPOT: 0,
  CONFIRMEXIT: 0,
  SLOWCPU: 0,
  CHECK_FOR_UPDATES: 0,
  PSKREP_AUTOSTART: 0,
  USEPSKREP: 0,
  PSKREPAUTO: 0,
  PSKREPLOG: 0,
  PSKREPHOST: '127.0.0.1',
  DXC_AUTO_CONNECT: 0,
  CLIENT_TO_FLRIG: 0,
  RECEIVERSID: 0,
  REPORTWHENVISIBLE: 1,
};
const PREFERENCES =
  '; FLTK preferences file format 1.0\n;\n;\n[.]\nversion:4.1.23\ndual_channels:YES\nshow_channels:0\n';
/** Asking for text after every 2 s of audio keeps fldigi's decoder from outrunning its display. */
const FEED_BYTES = 32_000;
/** Pushes the last of the audio through the FIFO and the decoder. */
const TRAILING_SECONDS = 10;
const PATIENCE_MS = 80_000;

/** A mode with one carrier. */
export interface FldigiMode {
  /** As fldigi spells it: `BPSK31`, `CW`... */
  readonly modem: string;
  readonly carrierHz: number;
  readonly afc?: boolean;
  /** By their tags in fldigi_def.xml. */
  readonly settings?: Readonly<Record<string, number>>;
}

type Setup = FldigiMode & { readonly reverse?: boolean };

/** fldigi takes the higher tone for mark, and is tuned midway between the two. */
function rttySetup({ markHz, spaceHz, baud }: RttyTones): Setup {
  return {
    modem: 'RTTY',
    carrierHz: (markHz + spaceHz) / 2,
    reverse: spaceHz > markHz,
    settings: {
      RTTYBAUD: BAUD_MENU.indexOf(baud),
      RTTYSHIFT: CUSTOM_SHIFT,
      RTTYCUSTOMSHIFT: Math.abs(spaceHz - markHz),
    },
  };
}

/** The real fldigi, without screen or sound card. Needs Xvfb and a C compiler. */
export class Fldigi {
  readonly #folder = mkdtempSync(join(tmpdir(), 'stuntbox-fldigi-'));
  readonly #children: ChildProcess[] = [];
  #port = 0;

  static async start(mode: RttyTones | FldigiMode): Promise<Fldigi> {
    const setup = 'modem' in mode ? mode : rttySetup(mode);
    const fldigi = new Fldigi();
    try {
      await fldigi.#launch(setup);
      await fldigi.#tune(setup);
    } catch (error) {
      await fldigi.stop();
      throw error;
    }
    return fldigi;
  }

  /** What it prints, with the squelch off. It hears as fast as it can decode. */
  async copy(audio: Float32Array): Promise<string> {
    const bytes = sampleBytes([joinSamples([audio, silence(TRAILING_SECONDS)])]);
    await this.#call('rx.get_data');
    const fifo = await open(this.#path('hears'), 'w');
    let text = '';
    for (let at = 0; at < bytes.length; at += FEED_BYTES) {
      await fifo.writeFile(bytes.subarray(at, at + FEED_BYTES));
      text += Buffer.from(await this.#call('rx.get_data'), 'base64').toString('latin1');
    }
    await fifo.close();
    return text;
  }

  /** The audio that it transmits. */
  async send(text: string): Promise<Float32Array> {
    const file = this.#path('sends');
    writeFileSync(file, '');
    await this.#call('text.add_tx', `${text}^r`);
    await this.#call('main.tx');
    await until('transmit', async () => readFileSync(file).length > 0);
    await until('return to receive', async () => (await this.#call('main.get_trx_state')) === 'RX');
    return new Float32Array(Uint8Array.from(readFileSync(file)).buffer);
  }

  /** The processor time that it has used, in all its threads. */
  get processorSeconds(): number {
    return processorSeconds(this.#children.at(-1)!.pid!).own;
  }

  async stop(): Promise<void> {
    for (const child of this.#children.toReversed()) {
      // Xvfb must be left to remove its socket; fldigi may ignore a polite request.
      const signal = child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL';
      if (child.kill(signal)) await once(child, 'exit');
    }
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #launch(setup: Setup): Promise<void> {
    const settings = Object.entries({ ...SETTINGS, ...setup.settings }).map(
      ([tag, value]) => `<${tag}>${value}</${tag}>\n`,
    );
    writeFileSync(
      this.#path('fldigi_def.xml'),
      `<FLDIGI_DEFS>\n${settings.join('')}</FLDIGI_DEFS>`,
    );
    writeFileSync(this.#path('fldigi.prefs'), PREFERENCES);
    execFileSync('cc', ['-O2', '-shared', '-fPIC', '-o', this.#path('shim.so'), SHIM]);
    execFileSync('mkfifo', [this.#path('hears')]);

    const screen = await this.#spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {});
    const [display] = (await once(screen.stdout!, 'data')) as [Buffer];
    this.#port = await freePort();
    const options = Object.entries({
      'home-dir': this.#folder,
      'config-dir': this.#folder,
      'xmlrpc-server-address': '127.0.0.1',
      'xmlrpc-server-port': this.#port,
      'arq-server-address': '127.0.0.1',
      'arq-server-port': await freePort(),
    }).flatMap(([name, value]) => [`--${name}`, String(value)]);
    const fldigi = await this.#spawn('fldigi', options, {
      HOME: this.#folder,
      DISPLAY: `:${display.toString().trim()}`,
      LD_PRELOAD: this.#path('shim.so'),
      FLDIGI_HEARS: this.#path('hears'),
      FLDIGI_SENDS: this.#path('sends'),
    });
    fldigi.stdout!.resume();
    await until('start', () =>
      this.#call('rx.get_data').then(
        () => true,
        () => false,
      ),
    );
  }

  async #tune({ modem, carrierHz, afc = false, reverse = false }: Setup): Promise<void> {
    await this.#call('modem.set_by_name', modem);
    await until(`choose ${modem}`, async () => (await this.#call('modem.get_name')) === modem);
    await this.#call('main.set_afc', afc);
    await this.#call('main.set_squelch', false);
    await this.#call('main.set_reverse', reverse);
    await this.#call('modem.set_carrier', Math.round(carrierHz));
  }

  async #spawn(
    command: string,
    args: string[],
    env: Record<string, string>,
  ): Promise<ChildProcess> {
    const child = spawn(command, args, {
      env: { PATH: process.env.PATH, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    await once(child, 'spawn');
    this.#children.push(child);
    return child;
  }

  /** XML-RPC, as far as one plain argument and one plain result need it. */
  async #call(method: string, argument?: string | number | boolean): Promise<string> {
    const type = { string: 'string', number: 'int', boolean: 'boolean' }[typeof argument as string];
    const value =
      typeof argument === 'string'
        ? argument.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
        : Number(argument);
    const params = type ? `<param><value><${type}>${value}</${type}></value></param>` : '';
    const body = `<?xml version="1.0"?><methodCall><methodName>${method}</methodName><params>${params}</params></methodCall>`;
    const headers = { 'Content-Type': 'text/xml', 'Content-length': Buffer.byteLength(body) };
    const asking = request({
      host: '127.0.0.1',
      port: this.#port,
      path: '/RPC2',
      method: 'POST',
      headers,
      agent: false,
    });
    const [response] = (await once(asking.end(body), 'response')) as [IncomingMessage];
    const answer = await textOf(response);
    const result = answer.replace(/<[^>]*>/g, '').trim();
    if (answer.includes('<fault>')) throw new Error(`fldigi refused ${method}: ${result}`);
    return result;
  }

  #path(name: string): string {
    return join(this.#folder, name);
  }
}

async function until(deed: string, done: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await done())) {
    if (Date.now() > deadline) throw new Error(`fldigi did not ${deed}.`);
    await delay(50);
  }
}

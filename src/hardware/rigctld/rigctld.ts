import { setTimeout as delay } from 'node:timers/promises';
import type { Address } from '../../core/address.ts';
import { messageOf } from '../../core/input-error.ts';
import {
  dialHzIn,
  NO_SPLIT_IN_SO2V,
  type PttOrder,
  type Reading,
  type Rig,
  type RigKeyers,
  Unsupported,
  type VfoName,
} from '../../core/radio/rig.ts';
import { RIG_MODES, type RigMode } from '../../core/settings/rig.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { CatPtt } from '../cat-ptt.ts';
import { causeOf, encodeCommand, isUnsupported, rawCommand } from './codec.ts';
import { HamlibLink } from './hamlib-link.ts';
import { YaesuKeyer } from './yaesu-keyer.ts';

/** Hamlib keeps no copy of RIT, and swaps the VFOs of some radios to read the other one. */
const READS_PER_FULL_READ = 5;
const PTT_CODES: Readonly<Record<PttOrder, number>> = { off: 0, on: 1, dataInput: 3 };
const END_OF_CI_V = 0xfd;
/** An Icom answers on the same wire, and the next command must not collide with that. */
const CI_V_ANSWERS_WITHIN_MS = 50;
const CLOSE_WITHIN_MS = 1000;
const KEEP_FILTER = -1;
/** A daemon started with --vfo would otherwise want a VFO named in every command. */
const GREETING = '\\set_vfo_opt 0';
export const UNKEY = [GREETING, `T ${PTT_CODES.off}`].map(encodeCommand).join('');
const TUNING_COMMAND = /^[fFmM]\b/;
const SPELLINGS: ReadonlyMap<string, RigMode> = new Map([
  ...RIG_MODES.map((mode) => [mode, mode] as const),
  ['FMN', 'FM'],
  ['PKTFM', 'FM'],
  ['FM-D', 'FM'],
  ['CWN', 'CW'],
  ...[1, 2, 3].flatMap((data) => [
    [`USBD${data}`, 'PKTUSB'] as const,
    [`LSBD${data}`, 'PKTLSB'] as const,
  ]),
]);

function unlessUnsupported(error: unknown): undefined {
  if (error instanceof Unsupported) return undefined;
  throw error;
}

/** A radio behind Hamlib's daemon, which other programs may be using too. */
export class Rigctld implements Rig {
  readonly route: string;
  readonly #link: HamlibLink;
  readonly #ptt: CatPtt;
  /** In SO2V: the VFO that is ours, and a connection on which commands name one. */
  readonly #own: { readonly vfo: VfoName; readonly link: HamlibLink } | undefined;
  #splitHz: number | null = null;
  #ritHz = 0;
  #readsToFull = 0;
  #model: number | undefined;
  /** The connection on which it was asked for: on the next, rigctld may have another radio. */
  #modelIsOf: number | undefined;
  #yaesu: YaesuKeyer | undefined;
  #stops = 0;

  readonly keyers: RigKeyers = {
    setWpm: (wpm) => this.#key(`L KEYSPD ${wpm}`, 'set the CW speed'),
    sendMorse: (text) => this.#sendMorse(text),
    stopMorse: () => this.#stopMorse(),
    playMemory: (memory) => this.#key(`\\send_voice_mem ${memory}`, `play memory ${memory}`),
    stopMemory: () => this.#stopMemory(),
    isOnAir: async () => (await this.#ask('t', 'give its PTT state'))[0] !== '0',
  };

  constructor(
    address: Address,
    { hint = 'Is rigctld running?', vfo }: { hint?: string; vfo?: VfoName } = {},
  ) {
    this.route = `rigctld on ${describeAddress(address)}`;
    this.#link = new HamlibLink(address, { hint, greeting: GREETING });
    this.#ptt = new CatPtt({ by: 'tcp', address, text: UNKEY }, (ptt) =>
      this.#key(`T ${PTT_CODES[ptt]}`, ptt === 'off' ? 'unkey' : 'key'),
    );
    this.#own = vfo && {
      vfo,
      link: new HamlibLink(address, { hint, greeting: '\\set_vfo_opt 1' }),
    };
  }

  async read(): Promise<Reading> {
    const problems: string[] = [];
    const note = (error: unknown): undefined => {
      if (!(error instanceof Unsupported)) problems.push(messageOf(error));
    };
    const isFull = this.#readsToFull-- <= 0;
    if (isFull) this.#readsToFull = READS_PER_FULL_READ - 1;
    // The mode first: programs set it last, so a new mode is never seen with the old frequency.
    const [name = ''] = (await this.#ask('m', 'give its mode').catch(note)) ?? [];
    const hz = dialHzIn((await this.#ask('f', 'give its frequency'))[0]);
    if (!this.#own) await this.#readSplit(isFull).catch(note);
    // Hamlib gives the last frequency that it had for an Icom that has fallen silent.
    const [problem, second] = problems;
    if (second) throw new Error(problem);
    // RIT is never logged, and many radios cannot tell it.
    if (isFull && this.#own?.vfo !== 'B') await this.#readRit().catch(() => {});
    return { hz, mode: SPELLINGS.get(name), splitHz: this.#splitHz, ritHz: this.#ritHz, problem };
  }

  setHz(hz: number): Promise<void> {
    return this.#set(`F ${hz}`, 'take that frequency');
  }

  /** A radio with no data modes takes its audio in the plain sideband. */
  async setMode(mode: RigMode): Promise<void> {
    const set = (name: string): Promise<void> =>
      this.#set(`M ${name} ${KEEP_FILTER}`, `go to ${mode}`);
    await set(mode).catch((error: unknown) => {
      if (error instanceof Unsupported && mode.startsWith('PKT')) return set(mode.slice(3));
      throw error;
    });
  }

  async setSplit(split: { hz: number; mode: RigMode } | null): Promise<void> {
    if (this.#own) throw new Unsupported(NO_SPLIT_IN_SO2V);
    const [inUse] = (await this.#ask('v', 'name its VFO').catch(unlessUnsupported)) ?? [];
    const [receive, transmit] = inUse === 'VFOB' ? ['VFOB', 'VFOA'] : ['VFOA', 'VFOB'];
    if (!split) return this.#set(`S 0 ${receive}`, 'leave split');
    await this.#set(`S 1 ${transmit}`, 'work split');
    await this.#set(`I ${split.hz}`, 'take that transmit frequency');
    await this.#set(`X ${split.mode} ${KEEP_FILTER}`, `send in ${split.mode}`).catch(
      unlessUnsupported,
    );
  }

  sendOn(vfo: VfoName): Promise<void> {
    return this.#key(vfo === 'A' ? 'S 0 VFOA' : 'S 1 VFOB', `transmit on VFO ${vfo}`);
  }

  async setRit(hz: number): Promise<void> {
    if (this.#own?.vfo === 'B') throw new Unsupported('RIT is for VFO A only.');
    if (hz !== 0) await this.#set('U RIT 1', 'switch RIT on').catch(unlessUnsupported);
    await this.#set(`J ${hz}`, 'set its RIT');
    this.#ritHz = hz;
  }

  async sendRaw(bytes: readonly number[]): Promise<void> {
    await this.#ask(rawCommand(bytes), 'take it', { fenced: true });
    this.#readsToFull = 0;
    if (bytes.at(-1) === END_OF_CI_V) await delay(CI_V_ANSWERS_WITHIN_MS);
  }

  setPtt(ptt: PttOrder): Promise<void> {
    return this.#ptt.set(ptt);
  }

  async close(): Promise<void> {
    this.#ptt.close();
    await Promise.race([this.#yaesu?.close(), delay(CLOSE_WITHIN_MS, undefined, { ref: false })]);
    await Promise.all([this.#link.close(), this.#own?.link.close()]);
  }

  async #sendMorse(text: string): Promise<void> {
    const stops = this.#stops;
    const isWanted = (): boolean => stops === this.#stops;
    if (this.#modelIsOf !== this.#link.connections) await this.#learnModel();
    if (this.#yaesu) await this.#yaesu.send(text, isWanted);
    // With a space after the `b`, rigctld has the radio send that space.
    else if (isWanted()) await this.#key(`b${text}`, 'send CW');
  }

  async #learnModel(): Promise<void> {
    const o = { urgent: true, fenced: true } as const;
    const model = Number((await this.#link.ask('\\dump_state', o)).values[1]);
    this.#modelIsOf = this.#link.connections;
    if (Object.is(model, this.#model)) return;
    this.#model = model;
    this.#yaesu = YaesuKeyer.of(model, {
      tell: (command) => this.#ask(rawCommand([...Buffer.from(command)]), 'send CW', o),
      ask: async (command) => (await this.#ask(`W ${command} ;`, 'send CW', o))[0] ?? '',
      isOnAir: () => this.keyers.isOnAir(),
    });
  }

  #stopMorse(): Promise<void> {
    this.#stops++;
    return this.#key('\\stop_morse', 'stop its CW');
  }

  /** Hamlib 4.5 passes over the command in silence. There memory 0 stops an Icom or a Yaesu. */
  async #stopMemory(): Promise<void> {
    const { code, isFence } = await this.#link.ask('\\stop_voice_mem', {
      urgent: true,
      fenced: true,
    });
    if (code !== 0 || isFence) await this.#key('\\send_voice_mem 0', 'stop its voice memory');
  }

  async #readSplit(isFull: boolean): Promise<void> {
    const [split] = await this.#ask('s', 'give its split');
    if (split !== '1') this.#splitHz = null;
    else if (isFull || this.#splitHz === null)
      this.#splitHz = dialHzIn((await this.#ask('i', 'give its transmit frequency'))[0]);
  }

  async #readRit(): Promise<void> {
    const [isOn] = (await this.#ask('u RIT', 'give its RIT').catch(unlessUnsupported)) ?? [];
    const [hz] = isOn === '0' ? [0] : await this.#ask('j', 'give its RIT');
    this.#ritHz = Math.round(Number(hz)) || 0;
  }

  async #set(command: string, doing: string): Promise<void> {
    await this.#ask(command, doing);
    this.#readsToFull = 0;
  }

  async #key(command: string, doing: string): Promise<void> {
    await this.#ask(command, doing, { urgent: true });
  }

  async #ask(
    command: string,
    doing: string,
    o?: { urgent?: true; fenced?: true },
  ): Promise<readonly string[]> {
    const own = TUNING_COMMAND.test(command) ? this.#own : undefined;
    const { code, values } = await (own
      ? own.link.ask(command.replace(TUNING_COMMAND, `$& VFO${own.vfo}`), o)
      : this.#link.ask(command, o));
    if (code === 0) return values;
    const why = `the radio did not ${doing}: ${causeOf(code)}`;
    throw isUnsupported(code) ? new Unsupported(why) : new Error(why);
  }
}

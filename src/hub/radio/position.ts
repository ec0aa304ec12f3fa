import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { readableCw } from '../../core/codes/morse.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import type { Tuning } from '../../core/copy/text-engine.ts';
import { messageOf } from '../../core/input-error.ts';
import { bandOf } from '../../core/log/band.ts';
import { isPsk, modeOf } from '../../core/log/mode.ts';
import { retunedModem, spaceHzOf, transmitMarkHz } from '../../core/radio/tones.ts';
import { BUILT_IN_PANE, ENGINES } from '../../core/settings/panes.ts';
import { pttSchema } from '../../core/settings/sending.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { type Family, familyOf } from '../../core/transmit/family.ts';
import type { Sender } from '../../core/transmit/keyer.ts';
import { memoryScript, voiceScript } from '../../core/voice/script.ts';
import type { RttyTones } from '../../decoders/rtty/tones.ts';
import { AudioSwitch } from '../audio/audio-switch.ts';
import { EntryDesk } from '../entry/entry-desk.ts';
import { OperatorKeys } from '../entry/operator-keys.ts';
import type { Office } from '../office.ts';
import type { PracticeBand } from '../practice/practice-band.ts';
import { QtcDesk } from '../qtc/qtc-desk.ts';
import { Receiver } from '../receive/receiver.ts';
import { Refusal } from '../refusal.ts';
import { RadioTransmitter } from '../transmit/radio-transmitter.ts';
import { Senders } from '../transmit/senders.ts';
import { offerSoundCardKeyers } from '../transmit/sound-card-keyers.ts';
import type { Transmitter } from '../transmit/transmitter.ts';
import type { Radio } from './radio.ts';

/** Nothing reaches a real keyer, a PTT line or another program. */
const IN_PRACTICE: Partial<RadioSettings> = {
  panes: [BUILT_IN_PANE],
  rttySender: 'afsk',
  cwSender: 'sidetone',
  phoneSender: 'voice',
  ptt: pttSchema.parse({}),
};

/** A change to any of these ends the message in progress. */
const SENDING_SETTINGS = [
  'rttySender',
  'cwSender',
  'phoneSender',
  'ptt',
  'devices',
  'panes',
] as const;

/** Further than this from our last CQ, we are on somebody else's frequency. */
const RUN_TOLERANCE_HZ = 300;

interface PositionEvents {
  escape: [];
  /** A transmission of ours has ended, with this much of it sent. */
  over: [text: string];
  /** One of our decoders, or WSJT-X, has copied a station. `hz` is the signal's. */
  heard: [{ call: string; hz: number; mode: string; source: string }];
}

/** Everything that belongs to one radio, wired together. */
export class Position extends EventEmitter<PositionEvents> {
  readonly radio: Radio;
  readonly audio = new AudioSwitch();
  readonly receiver = new Receiver();
  readonly senders = new Senders();
  readonly desk: EntryDesk;
  readonly keys: OperatorKeys;
  readonly qtc: QtcDesk;
  readonly transmitter: RadioTransmitter;
  readonly #office: Office;
  readonly #shared: Transmitter;
  #setup: string;
  #applied: RadioSettings;
  #running = true;
  #closed = false;

  constructor(radio: Radio, office: Office, shared: Transmitter) {
    super();
    const { settings, logbook, report } = office;
    this.#office = office;
    this.radio = radio;
    this.#shared = shared;
    this.#setup = settings.current.twoRadios.setup;
    const transmitter = (this.transmitter = new RadioTransmitter(shared, radio.index));
    this.desk = new EntryDesk({ ...office, radio });
    this.keys = new OperatorKeys({
      desk: this.desk,
      radio,
      transmitter,
      sender: () => this.sender(familyOf(radio.current.mode)),
      spoken: (text) => this.spoken(text),
      report,
    });
    this.qtc = new QtcDesk(office, this);

    this.audio.on('samples', (samples) => this.receiver.hear(samples));
    offerSoundCardKeyers(this, office.recordings);
    for (const program of ['fldigi', 'mmtty'] as const) {
      const problem = `${ENGINES[program].name} is to send, but has no pane (Programs, Decoders).`;
      this.senders.offer('rtty', program, () => this.receiver.keyerOf(program) ?? problem);
    }
    this.audio.on('gap', () => this.receiver.flush());
    this.receiver.on('retuned', (change) => {
      try {
        this.#followProgram(change);
      } catch (error) {
        report(
          `The main pane's program is tuned where Stuntbox cannot follow: ${messageOf(error)}`,
        );
      }
    });
    shared.on('keyed', (by) => this.#isKeyedBy(by) && this.receiver.mute(true));
    shared.on('unkeyed', () => this.#isKeyedBy(shared.onAir) || this.receiver.mute(false));
    transmitter.on('sent', (text) => this.receiver.showSent(readableCw(text)));
    transmitter.on('unkeyed', ({ text, aborted }) => {
      this.emit('over', readableCw(text));
      this.keys.afterTransmission({ aborted });
    });

    this.#applied = this.#inForce();
    this.#configurePanes();
    settings.on('change', () => this.#followSettings());
    this.desk.on(
      'change',
      () => this.desk.state.running === this.#running || this.#configurePanes(),
    );
    logbook
      .on('switched', () => this.#configurePanes())
      .on('rescored', () => this.#configurePanes());
  }

  get isOnAir(): boolean {
    return this.#shared.onAir === this.radio.index;
  }

  /** By us or by another program, and in SO2V on either VFO. */
  get isKeyed(): boolean {
    return this.#isKeyedBy(this.#shared.state.radio);
  }

  /** With a practice band, no other program is connected and no sound card is played to. */
  usePracticeBand(band: PracticeBand | undefined): void {
    this.stop();
    this.audio.usePracticeBand(band);
    this.#applied = this.#inForce();
    this.#configurePanes({ afresh: true });
  }

  /** Esc, which also stops the programs that transmit by themselves. */
  escape(): void {
    this.#shared.abort();
    this.stop();
    this.emit('escape');
  }

  /** Ends our own sending, and whatever was to follow it. */
  stop(): void {
    this.keys.cancelPending();
    this.transmitter.abort();
  }

  /** The keyer and PTT for a family of modes, to be handed to the transmitter. */
  sender(family: Family): Sender {
    if (!this.radio.isInUse) throw new Refusal('Not sent: the second radio is switched off.');
    for (const interlock of this.#office.interlocks) {
      const why = this.isOnAir ? undefined : interlock(this.radio);
      if (why) throw new Refusal(`Not sent: ${why}`);
    }
    const radio = this.#inForce();
    // Of the RTTY keyers only fldigi and the sound card can send PSK.
    const needsSoundCard = isPsk(radio.mode) && radio.rttySender !== 'fldigi';
    return this.senders.chosen(needsSoundCard ? { ...radio, rttySender: 'afsk' } : radio, family);
  }

  /** The part of an SSB message that there are recordings for, as the keyer takes it. */
  spoken(message: string): string {
    const { settings, recordings, report } = this.#office;
    const byRadio = this.#inForce().phoneSender === 'radio';
    const { text, missing } = byRadio
      ? memoryScript(message, settings.current.voice.memories)
      : voiceScript(message, (name) => recordings.get(name) !== undefined);
    const files = missing.map((name) => `${name}.wav`).join(', ');
    if (files)
      report(
        `Not said: there is no ${byRadio ? 'memory for' : 'recording'} ${files} (Settings, Voice).`,
      );
    return text;
  }

  transmitTones(): RttyTones {
    const { modem } = this.radio.current;
    const { afcOffsetHz } = this.receiver;
    const markHz = transmitMarkHz(modem, { running: this.desk.state.running, afcOffsetHz });
    return { markHz, spaceHz: spaceHzOf({ ...modem, markHz }), baud: modem.baud };
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.stop();
    this.desk.removeAllListeners();
    this.desk.saveNow();
    this.qtc.close();
    this.audio.close();
    await this.receiver.close();
  }

  #isKeyedBy(radio: number | undefined): boolean {
    return radio !== undefined && (radio === this.radio.index || this.radio.vfo !== undefined);
  }

  #inForce(): RadioSettings {
    const { current, isInUse } = this.radio;
    if (!isInUse) return { ...current, panes: [] };
    return this.audio.practiceBand ? { ...current, ...IN_PRACTICE } : current;
  }

  #followSettings(): void {
    const [was, now] = [this.#applied, this.#inForce()];
    this.#applied = now;
    const movedOn = now.mode !== was.mode || bandOf(now.hz) !== bandOf(was.hz);
    const [setupBefore, { setup }] = [this.#setup, this.#office.settings.current.twoRadios];
    this.#setup = setup;
    const rewired = SENDING_SETTINGS.some((name) => !isDeepStrictEqual(now[name], was[name]));
    // Before the panes change, so that a message is stopped by the keyer that began it.
    if (movedOn || rewired || setup !== setupBefore) this.stop();
    // A radio that is switched off keeps no serial back.
    if (movedOn || (setup !== setupBefore && !this.radio.isInUse)) this.desk.startOver();
    else this.#followDial(was.hz, now);
    this.#configurePanes();
  }

  /** Tuning off the run frequency is S&P, and coming back is Run. */
  #followDial(wasHz: number, { hz, mode }: RadioSettings): void {
    const { runHz, runMode } = this.desk.state;
    if (runHz === undefined || runMode !== mode || bandOf(runHz) !== bandOf(hz)) return;
    const isRunHz = (dialHz: number): boolean => Math.abs(dialHz - runHz) <= RUN_TOLERANCE_HZ;
    if (isRunHz(hz) === isRunHz(wasHz)) return;
    this.keys.cancelPending();
    this.desk.change({ running: isRunHz(hz) });
  }

  #configurePanes({ afresh = false } = {}): void {
    if (this.#closed) return;
    const { logbook } = this.#office;
    const barred = logbook.isOpen ? barredBecause(logbook.log.rules, 'cwDecoder') : undefined;
    this.#running = this.desk.state.running;
    this.receiver.configure(this.#applied, { running: this.#running, afresh, barred });
  }

  #followProgram(change: Partial<Tuning>): void {
    const { modem, mode, panes } = this.radio.current;
    if (!panes[0]?.followsTuning) return;
    // While we are in CW or FT8, a program left running in the background has no say.
    const sharesMode = modeOf(mode).isPrinted;
    this.radio.change({
      modem: retunedModem(modem, change),
      mode: sharesMode ? (change.mode ?? mode) : mode,
    });
  }
}

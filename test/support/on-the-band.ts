import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setImmediate as turn, setTimeout as nextTimer } from 'node:timers/promises';
import { expect } from 'vitest';
import { decodeFrame, encodeFrame, FRAME } from '../../src/api/audio-frame.ts';
import { blankDraft } from '../../src/core/entry/draft.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { hubHere } from './hub-here.ts';

const RADIO_MARK_HZ = 2125;
const LEADING_MARK_SAMPLES = [200, 400];

/** A radio that takes a moment over each command. Its dial shows mark in FSK. */
function slowRadio() {
  const vfo = { hz: 14_085_000, mode: 'RTTY', splitHz: null as number | null, ritHz: 0 };
  const set = async (change: object) => {
    await turn();
    Object.assign(vfo, change);
  };
  const rig = {
    route: 'a test',
    read: async () => ({ ...vfo }),
    setHz: (hz: number) => set({ hz }),
    setMode: (mode: string) => set({ mode }),
    setSplit: (split) => set({ splitHz: split?.hz ?? null }),
    setRit: (ritHz: number) => set({ ritHz }),
    sendOn: async () => {},
    setPtt: async () => {},
    close: async () => {},
  };
  return { vfo, rig };
}

/** Of a steady tone, in which each sample follows from its neighbours. */
function pitchHz(tone: Float32Array) {
  const inner = tone.subarray(1, -1);
  const across = inner.reduce((sum, sample, at) => sum + sample * (tone[at]! + tone[at + 2]!), 0);
  const power = inner.reduce((sum, sample) => sum + sample * sample, 0);
  return (SAMPLE_RATE_HZ * Math.acos(across / (2 * power))) / (2 * Math.PI);
}

/** The hub writes to its pages from a timer, which is due before this one. */
const pagesAreTold = () => nextTimer();

export interface Over {
  /** Worked out from the radio and the sound alone. */
  readonly hz: number;
  readonly text: string;
}

/** An operator at a hub that keys a stand-in radio by AFSK or FSK. */
export async function onTheBand({
  keying = 'afsk',
  isControlled = true,
  contest = 'ARRL-RTTY',
  sent = 'IL',
  ...again
}: { keying?: string; isControlled?: boolean; contest?: string; sent?: string } & Pick<
  NonNullable<Parameters<typeof hubHere>[0]>,
  'data' | 'clock'
> = {}) {
  const { vfo, rig } = slowRadio();
  if (keying === 'afsk') Object.assign(vfo, { hz: 14_085_000 + RADIO_MARK_HZ, mode: 'PKTLSB' });
  const onAir: Over[] = [];
  const last = (type: string) =>
    page.heard.findLast((message) => message.type === type && !message.radio);
  const record = (toneHz: number) => {
    const hz = Math.round((vfo.splitHz ?? vfo.hz) - toneHz);
    const over = { hz, text: '' };
    onAir.push(over);
    void hub.api('GET', 'transmitter').then(({ unsent }) => (over.text = unsent.trim()));
  };
  const hub = await hubHere({
    ...again,
    radio: {
      rig: { kind: isControlled ? 'rigctld' : 'none' },
      sound: { output: { id: 'radio', name: 'The radio' } },
      ...(keying === 'afsk' && { rttySender: 'afsk' }),
    },
    transports: { openRig: () => ({ rig }) },
    onKeyed: () => record(0),
  });
  const page = hub.connect();

  let playing = { counter: 0, samples: 0, played: 0 };
  const card = Object.assign(new EventEmitter(), {
    bufferedAmount: 0,
    send(data: string | ArrayBuffer) {
      const frame = typeof data === 'string' ? undefined : decodeFrame(new Uint8Array(data));
      if (frame?.kind !== FRAME.transmit) return;
      if (frame.counter !== playing.counter) {
        playing = { counter: frame.counter, samples: 0, played: 0 };
        record(pitchHz(frame.samples.subarray(...LEADING_MARK_SAMPLES)));
      }
      playing.samples += frame.samples.length;
    },
  });
  hub.clock.setInterval(() => {
    if (playing.played === playing.samples) return;
    const samples = (playing.played = Math.min(playing.played + SAMPLE_RATE_HZ, playing.samples));
    const report = { type: 'played', transmission: playing.counter, samples, latencyMs: 0 };
    card.emit('message', JSON.stringify(report));
  }, 1000);
  hub.sockets['/ws/audio']!(card, new URLSearchParams('radio=0'));
  card.emit('message', JSON.stringify({ type: 'devices' }));

  if (isControlled) await expect.poll(async () => (await hub.api('GET', 'rig')).vfo).not.toBeNull();
  if (!again.data) {
    const header = { 'CATEGORY-POWER': 'LOW', 'CATEGORY-ASSISTED': 'ASSISTED' };
    await hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent, header });
    await hub.api('PUT', 'radio', { signalHz: 14_085_000 });
  }

  await pagesAreTold();
  let [typed, typedAt] = [blankDraft(randomUUID()), page.heard.length];
  /** As the page would show it. */
  const draft = () =>
    page.heard.slice(typedAt).findLast((one) => ['acted', 'draft'].includes(one.type) && !one.radio)
      ?.draft ?? typed;
  const type = (call: string, freeText = '') => {
    [typed, typedAt] = [{ ...draft(), call, freeText }, page.heard.length];
    page.say({ type: 'draft', radio: 0, draft: typed });
  };
  /** A string is a message. */
  const press = async (key: string | object = { kind: 'enter' }, waitMs = 12_000) => {
    const action = typeof key === 'string' ? { kind: 'message', text: key } : key;
    keys++;
    page.say({ type: 'act', radio: 0, draft: draft(), action });
    await wait(waitMs);
  };
  const wait = async (ms: number) => {
    // A turn for each command that the radio may have been given.
    for (let turns = 0; turns < 10; turns++) await turn();
    await hub.clock.advance(ms);
    await pagesAreTold();
  };
  let [keys, captured] = [0, 0];
  const hear = (samples: Float32Array) => {
    card.emit(
      'message',
      Buffer.from(encodeFrame({ kind: FRAME.captured, counter: captured, samples })),
      true,
    );
    captured += samples.length;
  };
  return {
    ...hub,
    api: (...asked: Parameters<typeof hub.api>) => hub.api(...asked).finally(pagesAreTold),
    vfo,
    rig,
    page,
    onAir,
    draft,
    type,
    press,
    wait,
    hear,
    last,
    click: (target: object, waitMs = 0) => press({ kind: 'goTo', target }, waitMs),
    isActing: () => page.heard.filter(({ type }) => type === 'acted').length < keys,
    entry: () => last('entry').entry,
    modem: () => last('radio').state.modem,
    problems: () => page.heard.flatMap((one) => (one.type === 'problem' ? one.text : [])),
    logged: () => hub.api('GET', 'qsos'),
  };
}

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { decodeMessage, encodeMessage } from '../../src/bridges/wsjtx/codec.ts';
import type { Body, Message, MessageType } from '../../src/bridges/wsjtx/messages.ts';
import { freePort } from './free-port.ts';
import { type RunningHub, startHub } from './hub.ts';

export const RECORDINGS = new URL('../fixtures/wsjtx/', import.meta.url);
export const WW_DIGI = { contest: 'WW-DIGI', call: 'W9XYZ', sent: 'EN52' };
export const GENERAL = { contest: 'GENERAL', call: 'W9XYZ' };

export function recording(name: string) {
  const lines = readFileSync(new URL(`${name}.jsonl`, RECORDINGS), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => {
    const { from, hex, decoded } = JSON.parse(line);
    return { from: from as string, bytes: Buffer.from(hex, 'hex'), decoded: decoded as Message };
  });
}

export function eventually<T>(read: () => T | Promise<T>, timeout = 30_000) {
  return expect.poll(read, { timeout, interval: 30 });
}

/** A socket on loopback that keeps what it is sent. It closes with the test. */
export async function udpPort(port = 0) {
  const socket = createSocket('udp4');
  const received: { bytes: Buffer; port: number }[] = [];
  socket.on('message', (bytes, from) => received.push({ bytes, port: from.port }));
  await once(socket.bind(port, '127.0.0.1'), 'listening');
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= new Promise((resolve) => socket.close(() => resolve())));
  onTestFinished(close);
  const send = (bytes: Uint8Array, to: number) =>
    new Promise((resolve) => socket.send(bytes, to, '127.0.0.1', resolve));
  const echoTo = (to: number) => socket.on('message', (bytes) => void send(bytes, to));
  return { port: socket.address().port, received, send, echoTo, close };
}

export async function lampOf(hub: RunningHub) {
  return (await hub.api('GET', 'lamps'))['WSJT-X'];
}

/** A hub that listens for WSJT-X, with a new log open if one is given. */
export async function startListening(
  log?: object,
  o: { udp?: number; data?: string; asProgram?: boolean } = {},
) {
  const udp = o.udp ?? (await freePort());
  const hub = await startHub({
    data: o.data,
    asProgram: o.asProgram,
    args: ['--wsjtx', `127.0.0.1:${udp}`],
  });
  await eventually(async () => (await lampOf(hub)).why).toMatch(/^(listening|hearing)/);
  if (log) await hub.api('POST', 'logs', log);
  const qsos = (): Promise<Record<string, unknown>[]> => hub.api('GET', 'qsos');
  return {
    ...hub,
    udp,
    qsos,
    calls: async () => (await qsos()).map(({ call }) => call),
    view: () => hub.api('GET', 'wsjtx'),
    warnings: async (): Promise<string> => (await hub.api('GET', 'wsjtx')).warnings.join('\n'),
  };
}

/** The start of the latest FT8 period of this parity to have begun, since midnight. */
export function periodMs(parity: 0 | 1) {
  const slot = Math.floor(Date.now() / 15_000);
  return ((slot - ((slot + parity) % 2)) * 15_000) % 86_400_000;
}

function recorded<Type extends MessageType>(type: Type) {
  const found = recording('ww-digi').find(({ decoded }) => decoded.type === type);
  return found!.decoded as Message<Type>;
}

/** Speaks as the recorded WSJT-X does: W9XYZ on 20 m FT8, set for WW Digi. It obeys nothing. */
export async function fakeWsjtx(hub: { udp: number }, id = 'WSJT-X') {
  const socket = await udpPort();
  const send = (body: Body) => socket.send(encodeMessage({ ...body, schema: 3, id }), hub.udp);
  const requests = <Type extends MessageType>(type: Type) =>
    socket.received
      .map(({ bytes }) => decodeMessage(bytes))
      .filter((message) => message?.type === type) as Message<Type>[];
  let status = { ...recorded('Status'), dialFrequency: 14_074_000, specialOperationMode: 5 };
  const [decode, logged] = [recorded('Decode'), recorded('QSOLogged')];
  const timeMs = periodMs(0);
  return {
    ...socket,
    send,
    requests,
    sendBytes: (bytes: Uint8Array) => socket.send(bytes, hub.udp),
    status: (change: Partial<Body<'Status'>> = {}) => send((status = { ...status, ...change })),
    decode: (message: string, more: Partial<Body<'Decode'>> = {}) =>
      send({ ...decode, timeMs, message, ...more }),
    log: (dxCall: string, more: Partial<Body<'QSOLogged'>> = {}) =>
      send({ ...logged, dxCall, ...more }),
    /** Returns once the hub has dealt with everything sent before. */
    heartbeat: async () => {
      const answers = () => requests('Heartbeat').filter((answer) => answer.id === id).length;
      const before = answers();
      await send(recorded('Heartbeat'));
      await eventually(answers).toBeGreaterThan(before);
    },
  };
}

// Runs inside a network namespace, and prints what two members of a multicast group heard.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { WsjtxClient } from '../../src/bridges/wsjtx/client.ts';
import { decodeMessage, encodeMessage } from '../../src/bridges/wsjtx/codec.ts';
import type { Body } from '../../src/bridges/wsjtx/messages.ts';

const GROUP = { host: '239.255.0.0', port: 2237 };
const [LOOPBACK, LAN] = ['127.0.0.1', '192.0.2.1'];

async function until(isSo: () => unknown) {
  while (!isSo()) await setTimeout(20);
}

await until(() => networkInterfaces().lan);
const heard: string[][] = [[], []];
const members = heard.map((types) =>
  new WsjtxClient(GROUP, []).on('message', (_, { type }) => types.push(type)),
);
await until(() => members.every(({ lamp }) => lamp.why.startsWith('listening')));

const answers: unknown[] = [];
const wsjtx = createSocket('udp4', (bytes) => answers.push(decodeMessage(bytes)?.type));
await once(wsjtx.bind(0), 'listening');
async function send(body: Body, ...interfaces: string[]) {
  const bytes = encodeMessage({ ...body, schema: 2, id: 'WSJT-X' });
  for (const address of interfaces) {
    wsjtx.setMulticastInterface(address);
    await new Promise((resolve) => wsjtx.send(bytes, GROUP.port, GROUP.host, resolve));
  }
  await until(() => heard.every((types) => types.includes(body.type)));
}
await send({ type: 'Heartbeat', maxSchema: 3 }, LOOPBACK, LAN);
await send({ type: 'Clear' }, LOOPBACK);
await send({ type: 'Location', location: 'EN52' }, LAN);
await until(() => answers.length >= members.length);

console.log(JSON.stringify({ heard, answers }));
for (const each of [...members, wsjtx]) each.close();

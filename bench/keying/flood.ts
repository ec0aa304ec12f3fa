// One program that sends as fast as it can, in a process of its own. Prints its address.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { encodeMessage } from '../../src/bridges/wsjtx/codec.ts';
import { pick } from '../../src/core/random.ts';
import { activeCalls, random, spotLine } from '../check/weekend.ts';

const DATAGRAMS_EACH_MS = 20;

function pour(socket: Socket, line: () => string): void {
  const text = Array.from({ length: 20_000 }, line).join('');
  const more = (): boolean => socket.write(text, () => socket.destroyed || more());
  more();
}

const [kind, udpPort] = process.argv.slice(2);
if (kind === 'datagrams') {
  const socket = createSocket('udp4');
  const decodes = Array.from({ length: 5000 }, (_, count) =>
    encodeMessage({
      type: 'Decode',
      schema: 3,
      id: 'WSJT-X',
      new: true,
      timeMs: 15_000 * Math.floor(count / 300),
      snr: -10,
      deltaTime: 0.1,
      deltaFrequency: 200 + (count % 2500),
      mode: '~',
      message: `CQ ${pick(random, activeCalls)} FN42`,
    }),
  );
  let sent = 0;
  setInterval(() => {
    for (let count = 0; count < DATAGRAMS_EACH_MS; count++)
      socket.send(decodes[sent++ % decodes.length]!, Number(udpPort), '127.0.0.1');
  }, 1);
  console.log(`127.0.0.1:${udpPort}`);
} else {
  const server = createServer((socket) => {
    socket.on('error', () => {});
    if (kind === 'text') return pour(socket, () => `CQ TEST ${pick(random, activeCalls)} CQ\n`);
    socket.write('Please enter your call: ');
    socket.once('data', () => pour(socket, spotLine));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  console.log(`127.0.0.1:${(server.address() as AddressInfo).port}`);
}

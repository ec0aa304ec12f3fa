import { lookup } from 'node:dns/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readAddress } from '../../src/core/address.ts';
import { UdpSender } from '../../src/links/udp-sender.ts';
import { eventually, startReceiver } from '../support/outward.ts';

vi.mock('node:dns/promises', () => ({
  lookup: vi.fn(async () => ({ address: '127.0.0.1', family: 4 })),
}));

function destinationAt(address: string) {
  const destination = new UdpSender(readAddress(address)!, undefined, () => {});
  onTestFinished(() => destination.close());
  return destination;
}

test('messages to a named computer arrive in order, even the last before closing', async () => {
  const receiver = await startReceiver();
  const destination = destinationAt(`shack:${receiver.port}`);
  const numbers = Array.from({ length: 20 }, (_, n) => String(n));
  for (const n of numbers) void destination.send(`<a><n>${n}</n></a>`);
  destination.close();
  await eventually(() => expect(receiver.heard().map(({ n }) => n)).toEqual(numbers));
});

test('a name that is not found is a problem until it is found', async () => {
  const receiver = await startReceiver();
  const destination = destinationAt(`shack:${receiver.port}`);
  vi.mocked(lookup).mockRejectedValueOnce({ code: 'ENOTFOUND', syscall: 'getaddrinfo' });
  void destination.send('<a/>');
  await eventually(() => expect(destination.problem).toMatch(/shack:\d+ \(no computer has that/));
  void destination.send('<b/>');
  await receiver.hears({ root: 'b' });
  await eventually(() => expect(destination.problem).toBeUndefined());
});

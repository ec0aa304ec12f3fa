import { expect, onTestFinished, test, vi } from 'vitest';
import { ClusterClient } from '../../../src/bridges/cluster/client.ts';
import type { Address } from '../../../src/core/address.ts';
import type { Lamp } from '../../../src/core/lamp.ts';
import { dribble, eventually, serveTcp } from '../../links/loopback.ts';
import { clusterNode, DIALECTS, spotLine } from '../../support/cluster.ts';

function logIn(address: Address, password = '') {
  const seen = { calls: [] as string[], lines: [] as string[] };
  let onLamp: ((lamp: Lamp) => void) | undefined;
  const client = new ClusterClient(
    { address, login: 'W9XYZ', password },
    {
      lamp: (lamp) => {
        onLamp?.(lamp);
      },
      loggedIn: () => client.send('SET/SKIMMER'),
      spot: ({ call }) => seen.calls.push(call),
      line: (text) => seen.lines.push(text),
    },
  );
  onTestFinished(() => {
    vi.useRealTimers();
    return client.close();
  });
  const next = (state: Lamp['state']) =>
    new Promise<string>(
      (resolve) => (onLamp = (lamp) => lamp.state === state && resolve(lamp.why)),
    );
  return { ...seen, next };
}

const useFakeTimers = () =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });

test.each(Object.entries(DIALECTS))('logs in to %s and takes its spots', async (_, dialect) => {
  const node = await clusterNode({ dialect });
  const { calls } = logIn(node.address);
  await node.say(spotLine(14085, 'K1ABC'));
  await eventually(() => calls).toEqual(['K1ABC']);
  await eventually(() => node.heard.slice(0, 2)).toEqual(['W9XYZ', 'SET/SKIMMER']);
});

test('a session may arrive in scraps, with an endless line in it', async () => {
  const server = await serveTcp();
  const { calls } = logIn(server.address);
  const socket = await server.connection();
  let heard = '';
  socket.on('data', (text) => (heard += text));
  await dribble(socket, Buffer.from(DIALECTS['Skimmer Server'].prompt, 'latin1'));
  await eventually(() => heard).toContain('W9XYZ\r\n');
  await dribble(socket, spotLine(14085, 'K1ABC'));
  socket.write('x'.repeat(1e6));
  await dribble(socket, `\r\n${spotLine(14086, 'G4ABC')}`);
  await eventually(() => calls).toEqual(['K1ABC', 'G4ABC']);
});

test('the password is given once, before any command, and never shown', async () => {
  useFakeTimers();
  const node = await clusterNode({ password: 'sesame' });
  const { lines, calls, next } = logIn(node.address, 'sesame');
  await next('up');
  vi.useRealTimers();
  await node.say('To ALL de N0AAA: password:\r\n', spotLine(14085, 'K1ABC'));
  await eventually(() => calls).toEqual(['K1ABC']);
  await eventually(() => node.heard).toEqual(['W9XYZ', 'sesame', 'SET/SKIMMER']);
  expect(lines).toContain('••••');
  expect(lines.join()).not.toContain('sesame');
});

test.each([
  ['', 'asks for a password'],
  ['wrong', 'hung up on the login of W9XYZ'],
])('with the password "%s" the lamp says that the node %s', async (password, why) => {
  useFakeTimers();
  const node = await clusterNode({ password: 'sesame' });
  expect(await logIn(node.address, password).next('failed')).toContain(why);
});

test('a node that keeps throwing us out is called ever less often, until it has been steady', async () => {
  useFakeTimers();
  const node = await clusterNode();
  const { next } = logIn(node.address);
  const waits: number[] = [];
  for (const stayMs of [...Array<number>(10).fill(0), 60_000]) {
    await next('up');
    vi.advanceTimersByTime(stayMs);
    node.hangUp();
    waits.push(Number(/after (\d+) s/.exec(await next('failed'))![1]));
    vi.advanceTimersByTime(waits.at(-1)! * 1000);
  }
  expect(waits).toEqual([1, 2, 4, 8, 16, 32, 64, 128, 180, 180, 1]);
});

test('something that never asks for a call is given up on', async () => {
  useFakeTimers();
  const { next } = logIn((await serveTcp()).address);
  await next('connecting');
  vi.advanceTimersByTime(30_000);
  expect(await next('failed')).toContain('did not ask for a call');
});

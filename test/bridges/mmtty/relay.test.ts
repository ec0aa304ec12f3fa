import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runEngine } from '../../../src/bridges/mmtty/run-engine.ts';
import { dribble, eventually, until } from '../../links/loopback.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { RELAY_WINDOW, startRelay } from './stand-in.ts';

const TRANSMIT = '{"w":3,"l":2}\n';
const ABORT = [
  { w: 3, l: 4 },
  { w: 3, l: 0 },
];

function clientOf(address) {
  const socket = connect({ ...address, noDelay: true }).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  let heard = '';
  socket.on('data', (text) => (heard += text));
  return { socket, heard: () => heard, dropped: () => until(() => socket.closed) };
}

async function relaying() {
  const started = await startRelay();
  started.mmtty.start();
  await until(() => started.relay.hasEngine);
  return { ...started, ...clientOf(started.address) };
}

test('it makes the handshake, leaves the engine the keyboard, and passes on all but a client’s handle and exit', async () => {
  const { mmtty, socket, heard } = await relaying();
  await dribble(socket, '{"w":0,"l":99}\n{"w":2,"l":0}\n{"w":9,"l":915}\r\n');
  await eventually(heard).toContain('{"w":32775,"l":915}\n');
  expect(mmtty.posted).toEqual([
    { w: 0, l: RELAY_WINDOW },
    { w: 26, l: 0 },
    { w: 9, l: 915 },
  ]);
});

test.each([
  ['hangs up', (socket) => socket.end('{"w":4,')],
  ['is killed', (socket) => socket.resetAndDestroy()],
  ['falls silent', () => {}],
  ['talks rubbish', (socket) => socket.write('\0\xff\n')],
  ['sends an endless line', (socket) => socket.write('x'.repeat(2 ** 22))],
])('the engine is unkeyed when the client %s', async (_, vanish) => {
  const { mmtty, socket } = await relaying();
  socket.write(`${TRANSMIT}{"w":4,"l":65}\n`);
  await eventually(() => mmtty.unsent).toBe('A');
  vanish(socket);
  await eventually(() => [mmtty.transmitting, mmtty.unsent]).toEqual([false, '']);
});

test('an HTTP request keys nothing, whatever its body', async () => {
  const { mmtty, socket, dropped } = await relaying();
  socket.write(`POST /${'a'.repeat(500)} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n${TRANSMIT}`);
  await dropped();
  expect(mmtty.overs).toEqual([]);
});

test('a second client is turned away, and the first one’s over goes on', async () => {
  const { mmtty, socket, address } = await relaying();
  socket.write(TRANSMIT);
  await until(() => mmtty.transmitting);
  await clientOf(address).dropped();
  expect(mmtty.transmitting).toBe(true);
});

describe.skipIf(process.platform === 'win32')('the engine’s process', () => {
  /** A script that notes its flags, then ends with the code that it finds in the file `end`. */
  async function running(name: string, flags: string[] = []) {
    const started = await startRelay();
    const folder = scratchFolder();
    const file = join(folder, name);
    const script = 'echo "$@" >>starts; until [ -s end ]; do sleep 0.05; done; code=$(cat end)';
    writeFileSync(file, `#!/bin/sh\n${script}; rm end; exit $code\n`, { mode: 0o755 });
    const stopper = new AbortController();
    const { relay } = started;
    const options = { flags, relay, windowHandle: RELAY_WINDOW, say: () => {} };
    const ended = runEngine({ ...options, file, stop: stopper.signal });
    onTestFinished(async () => {
      stopper.abort();
      await Promise.allSettled([ended]);
    });
    const log = join(folder, 'starts');
    return {
      ...started,
      ended,
      stopper,
      starts: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []),
      end: (code: number) => writeFileSync(join(folder, 'end'), String(code)),
      answer: () => (started.mmtty.start(), until(() => relay.hasEngine)),
    };
  }

  test('is started again after a crash, but not after the operator closes it', async () => {
    const { starts, end, answer, ended } = await running('MMTTY.EXE');
    await answer();
    end(3);
    await eventually(starts).toEqual(['-r -Z -a -h1A2B', '-r -Z -a -h1A2B']);
    await answer();
    end(0);
    await ended;
    expect(starts()).toHaveLength(2);
  });

  test('is unkeyed and told to exit when the relay stops, and ended if it stays', async () => {
    const { mmtty, starts, answer, stopper, ended } = await running('2Tone.exe');
    await answer();
    await eventually(starts).toEqual(['-h1A2B']);
    stopper.abort();
    await ended;
    expect(mmtty.posted.slice(-3)).toEqual([...ABORT, { w: 2, l: 0 }]);
  });

  test('that never answers is refused by name', async () => {
    const { starts, end, ended } = await running('notepad.exe', ['-m']);
    end(0);
    await expect(ended).rejects.toThrow(/notepad.exe: it ended without answering/);
    expect(starts()).toEqual(['-m -h1A2B']);
  });

  test('that is not there is refused by name', async () => {
    const { relay } = await startRelay();
    const file = join(scratchFolder(), 'MMTTY.EXE');
    const stop = new AbortController().signal;
    await expect(
      runEngine({ file, flags: [], windowHandle: 1, relay, stop, say: () => {} }),
    ).rejects.toThrow(`${file}: there is no such program.`);
  });

  test('is not started on a system other than Windows', async () => {
    const { code, stderr } = await stuntbox('mmtty-relay', 'MMTTY.EXE');
    expect(code).toBe(1);
    expect(stderr).toMatch(/^stuntbox: MMTTY and 2Tone are Windows programs: .*Wine\.\n$/);
  });
});

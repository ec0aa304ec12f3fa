import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage } from '../../src/bridges/wsjtx/codec.ts';
import { readWholeWav } from '../../src/core/formats/wav.ts';
import { writeWav } from '../../src/core/formats/write-wav.ts';
import { InputError } from '../../src/core/input-error.ts';
import { recording, startListening, udpPort, fakeWsjtx, WW_DIGI } from '../support/wsjtx.ts';
import { damaged, damagedBytes, fuzzing } from './damage.ts';
import { FILE_READERS, STREAM_READERS } from './readers.ts';

/** The one way in which a file may fail: a short sentence that names it. */
function readOrRefused(read: () => void) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.place.file).toBeTruthy();
    expect(error.message).toMatch(/^[^\n]{10,900}$/);
  }
}

test.each(Object.entries(FILE_READERS))('damaged %s is read soundly or refused', (_, reader) => {
  reader.use(reader.sample);
  fc.assert(
    fc.property(damaged(reader.sample), (text) => readOrRefused(() => reader.use(text))),
    fuzzing(40),
  );
});

test.each(Object.entries(STREAM_READERS))('a damaged reply from %s is survived', (_, reader) => {
  fc.assert(
    fc.property(damaged(reader.sample), (text) => reader.use(text)),
    fuzzing(200),
  );
});

test('a damaged WAV file gives finite samples or is refused', () => {
  const wav = writeWav(new Float32Array(50).fill(0.5), 8000);
  fc.assert(
    fc.property(damagedBytes(wav, 48), (bytes) =>
      readOrRefused(() => {
        const { samples } = readWholeWav(bytes, 'cq.wav');
        expect(samples.length).toBeLessThan(wav.length);
        expect(samples.every(Number.isFinite)).toBe(true);
      }),
    ),
    fuzzing(500),
  );
});

test('damaged WSJT-X datagrams leave the hub without a fault, and its log fit to export', async () => {
  const hub = await startListening(WW_DIGI);
  const [wsjtx, stranger] = [await fakeWsjtx(hub), await udpPort()];
  const kinds = new Map(recording('ww-digi').map(({ decoded, bytes }) => [decoded.type, bytes]));
  const datagrams = fc.sample(
    fc.oneof(...[...kinds.values()].map((bytes) => damagedBytes(bytes))),
    fuzzing(300),
  );
  // The number of programs is limited, and damage to the name would use them all up.
  const named = datagrams.filter((bytes) => (decodeMessage(bytes)?.id ?? 'WSJT-X') === 'WSJT-X');
  const witness = await fakeWsjtx(hub, 'WSJT-X - witness');
  for (const [index, bytes] of named.entries()) {
    await (index % 9 ? wsjtx.sendBytes(bytes) : stranger.send(bytes, hub.udp));
    if (index % 100 === 99) await witness.heartbeat();
  }
  await witness.heartbeat();
  expect((await hub.qsos()).length).toBeGreaterThan(0);
  for (const path of ['wsjtx', 'score', 'radio', 'export?to=cabrillo', 'export?to=adif'])
    expect((await hub.request('GET', path)).status).toBe(200);
  expect(hub.stderr()).not.toMatch(/Error|fault/);
});

import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../../../src/bridges/wsjtx/codec.ts';
import type { Message } from '../../../src/bridges/wsjtx/messages.ts';
import { recording, RECORDINGS } from '../../support/wsjtx.ts';

const all = readdirSync(RECORDINGS).flatMap((file) => recording(file.replace('.jsonl', '')));
const first = (type: string) => all.find(({ decoded }) => decoded.type === type)!;
const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const header = (type: string) => `adbccbda 00000003 000000${type} 00000001 57`;

test('all 546 recorded datagrams decode to their recorded values, and encode to their bytes', () => {
  expect(all).toHaveLength(546);
  for (const { bytes, decoded } of all) {
    expect(decodeMessage(bytes)).toStrictEqual(decoded);
    expect(encodeMessage(decoded)).toEqual(bytes);
  }
});

test.each([
  [
    `${header('0a')} 01 0001d4c0 ffffffec 3fe0000000000000 0000000269fb2000 ffffffff 00000002 4b31 ffffffff 00000025 00`,
    { type: 'WSPRDecode', snr: -20, deltaTime: 0.5, frequency: 10_368_000_000, drift: -1, dBm: 37 },
  ],
  [`${header('10')} 00000002 4b31 01 00000007`, { type: 'AnnotationInfo', sortOrder: 7 }],
  [`${header('32')} 000005dc`, { type: 'SetTxDeltaFreq', txDf: 1500 }],
  [`${header('33')} 00000002 4458 01`, { type: 'TriggerCQ', direction: 'DX', send: true }],
  [`${header('63')} 0102`, { type: 'Unknown', id: 'W' }],
])('a message that no recording has is read: %s', (bytes, expected) => {
  expect(decodeMessage(hex(bytes))).toMatchObject(expected);
});

test("JTDX's Tx-first flag is not taken for a contest mode", () => {
  const status = { ...first('Status').decoded, specialOperationMode: 1, id: 'XXXX' } as Message;
  const bytes = Buffer.from(encodeMessage({ ...status, frequencyTolerance: undefined } as Message));
  bytes.write('JTDX', 16);
  expect(decodeMessage(bytes)).toMatchObject({ id: 'JTDX', deCall: 'W9XYZ', txFirst: true });
  expect(decodeMessage(bytes)).not.toHaveProperty('specialOperationMode');
});

test('an older version stops early, and a newer one says more', () => {
  const { bytes, decoded } = first('QSOLogged');
  const older = decodeMessage(encodeMessage({ ...decoded, exchangeSent: undefined } as Message));
  expect(older).toMatchObject({ dxCall: 'K1ABC', myGrid: 'EN52' });
  expect(older).not.toHaveProperty('exchangeReceived');
  const newer = Buffer.concat([bytes, hex('00000002 5351 ffffffff 00000000 c0ffee')]);
  const satellite = { satellite: 'SQ', satelliteMode: null, rxFrequency: '' };
  expect(decodeMessage(newer)).toEqual({ ...decoded, ...satellite });
});

test('a time with an offset from UTC is read as UTC', () => {
  const time = '0000000000253d8c 006ddd00 02 00000e10';
  const rest = 'ffffffff ffffffff 0000000000000000 ffffffff ffffffff ffffffff';
  expect(decodeMessage(hex(`${header('05')} ${time} ${rest}`))).toMatchObject({
    timeOff: '1970-01-01T01:00:00.000Z',
  });
});

test('a datagram cut inside a field, or one that claims gigabytes, is no message', () => {
  expect(decodeMessage(first('QSOLogged').bytes.subarray(0, -6))).toBeUndefined();
  expect(decodeMessage(hex(`${header('0c')} 7fffffff 41`))).toBeUndefined();
  expect(decodeMessage(Buffer.from('<call:5>K1ABC <eor>'))).toBeUndefined();
});

test('no damage to a datagram makes the decoder throw', () => {
  const damage = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...all), damage, fc.nat(400), ({ bytes }, changes, length) => {
      const damaged = Uint8Array.from(bytes.subarray(0, length));
      for (const [at, value] of changes) damaged[at] = value;
      expect(() => decodeMessage(damaged)).not.toThrow();
    }),
    { seed: 1, numRuns: 2000 },
  );
});

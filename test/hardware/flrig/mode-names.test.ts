import { expect, test } from 'vitest';
import { nameOf, rigModeNamed } from '../../../src/hardware/flrig/mode-names.ts';

test.each([
  ['CW', ['CW', 'CW-U']],
  ['CWR', ['CW-R', 'CWR', 'CW-L']],
  ['RTTY', ['RTTY', 'FSK', 'RTTY-L', 'RTTY(L)']],
  ['RTTYR', ['RTTY-R', 'FSK-R', 'RTTY-U']],
  ['PKTUSB', ['USB-D', 'USB-D1', 'D-USB', 'DATA-U', 'PKT(U)', 'DATA', 'DIG', 'DIGU', 'USER-U']],
  ['PKTLSB', ['LSB-D', 'D-LSB', 'DATA-L', 'PKT-L', 'DATA-R', 'DIGL']],
  ['FM', ['FM', 'FM-N', 'DATA-FM']],
  [undefined, ['PSK', 'DV', '']],
])("%s by each maker's name", (mode, names) => {
  expect(names.map(rigModeNamed)).toEqual(names.map(() => mode));
});

test('a radio with no data mode is put in the plain sideband', () => {
  expect(nameOf('PKTLSB', ['LSB', 'USB', 'LSB-D'])).toBe('LSB-D');
  expect(nameOf('PKTLSB', ['LSB', 'USB'])).toBe('LSB');
  expect(nameOf('RTTY', ['LSB', 'USB'])).toBeUndefined();
});

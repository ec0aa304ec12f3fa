import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { currentPath, linuxPorts, portProblem, portsListed } from '../../src/links/serial-ports.ts';
import { scratchFolder } from '../support/scratch.ts';

test('Linux ports are listed from sysfs, each channel of an adapter with a number of its own', async () => {
  const sys = scratchFolder();
  const files = {
    'usb/1-1/manufacturer': 'FTDI',
    'usb/1-1/product': 'Dual RS232',
    'usb/1-1/serial': 'FT12',
    'usb/1-1/idVendor': '0403',
    'usb/1-1/idProduct': '6010',
    'usb/1-1/1-1.0/bInterfaceNumber': '00',
    'usb/1-1/1-1.0/ttyUSB0/uevent': '',
    'usb/1-1/1-1.1/bInterfaceNumber': '01',
    'usb/1-1/1-1.1/ttyUSB1/uevent': '',
    'usb/1-2/product': 'Uno',
    'usb/1-2/idVendor': '2341',
    'usb/1-2/idProduct': '0043',
    'usb/1-3/serial': 'E4',
    'usb/1-3/idVendor': '1608',
    'usb/1-3/idProduct': '0201',
    'usb/1-3/1-3.0/bInterfaceNumber': '00',
    'usb/1-3/1-3.0/ttyUSB2/port_number': '0',
    'usb/1-3/1-3.0/ttyUSB3/port_number': '1',
    'usb/1-2/1-2.0/bInterfaceNumber': '00',
    'tty/ttyS0/type': '4',
    'tty/ttyS1/type': '0',
    'tty/tty1/uevent': '',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(sys, path)), { recursive: true });
    writeFileSync(join(sys, path), `${text}\n`);
  }
  for (const [tty, device] of Object.entries({
    ttyUSB0: 'usb/1-1/1-1.0/ttyUSB0',
    ttyUSB1: 'usb/1-1/1-1.1/ttyUSB1',
    ttyUSB2: 'usb/1-3/1-3.0/ttyUSB2',
    ttyUSB3: 'usb/1-3/1-3.0/ttyUSB3',
    ttyACM0: 'usb/1-2/1-2.0',
    ttyS0: 'usb',
    ttyS1: 'usb',
  })) {
    mkdirSync(join(sys, 'tty', tty), { recursive: true });
    symlinkSync(join(sys, device), join(sys, 'tty', tty, 'device'), 'junction');
  }
  const ports = await linuxPorts(join(sys, 'tty'));
  expect(ports.toSorted((a, b) => (a.path < b.path ? -1 : 1))).toEqual([
    { path: '/dev/ttyACM0', name: 'Uno', serialNumber: '', usbId: '2341:0043', channel: 0 },
    { path: '/dev/ttyS0', name: '', serialNumber: '', usbId: '', channel: 0 },
    {
      path: '/dev/ttyUSB0',
      name: 'FTDI Dual RS232',
      serialNumber: 'FT12',
      usbId: '0403:6010',
      channel: 0,
    },
    {
      path: '/dev/ttyUSB1',
      name: 'FTDI Dual RS232',
      serialNumber: 'FT12/1',
      usbId: '0403:6010',
      channel: 1,
    },
    { path: '/dev/ttyUSB2', name: '', serialNumber: 'E4', usbId: '1608:0201', channel: 0 },
    { path: '/dev/ttyUSB3', name: '', serialNumber: 'E4/1', usbId: '1608:0201', channel: 1 },
  ]);
});

const FTDI = 'FTDIBUS\\VID_0403+PID_';

test.each([
  ['a CP2105', 'USB\\VID_10C4&PID_EA70&MI_00\\6&2A&0&0000', 'S1', 'S1', 0],
  ['its second port', 'USB\\VID_10C4&PID_EA70&MI_01\\6&2A&0&0001', 'S1', 'S1/1', 1],
  ['an FT232', `${FTDI}6001+A50285BA\\0000`, 'A50285B', 'A50285B', 0],
  ['an FT2232', `${FTDI}6010+FT12A\\0000`, 'FT12', 'FT12', 0],
  ['its second port', `${FTDI}6010+FT12B\\0000`, 'FT12', 'FT12/1', 1],
  ['that port, numbered from its id alone', `${FTDI}6010+FT12B\\0000`, 'FT12B', 'FT12/1', 1],
  ['the fourth port of an FT4232', `${FTDI}6011+FT34D\\0000`, 'FT34', 'FT34/3', 3],
  [
    'a second port with no number',
    `${FTDI}6010+5&2D0A&0&2&2\\0000`,
    '5&2d0a&0&2',
    '5&2d0a&0&2/1',
    1,
  ],
  ['a port on the board', 'ACPI\\PNP0501\\0', undefined, '', 0],
])('Windows tells apart %s', (_, pnpId, listedAs, serialNumber, channel) => {
  expect(portsListed([{ path: 'COM3', pnpId, serialNumber: listedAs }])).toMatchObject([
    { serialNumber, channel },
  ]);
});

test.each([
  [
    ['usbserial-S10', 'usbserial-S11'],
    ['S1', 'S1/1'],
    [0, 1],
  ],
  [
    ['usbserial-S1A', 'usbserial-S1B'],
    ['S1', 'S1/1'],
    [0, 1],
  ],
  [
    ['usbmodem14201', 'usbmodem14203'],
    ['S1', 'S1/2'],
    [0, 2],
  ],
  [['usbserial-S1'], ['S1'], [0]],
  [
    ['SLAB_USBtoUART', 'SLAB_USBtoUART5'],
    ['S1', 'S1'],
    [null, null],
  ],
  [
    ['SLAB_USBtoUART', 'usbserial-S1'],
    ['S1', 'S1'],
    [null, null],
  ],
])('macOS’s %j are told apart, or known not to be', (names, serialNumbers, channels) => {
  const chip = { serialNumber: 'S1', locationId: '14200000', vendorId: '10C4', productId: 'EA70' };
  const ports = portsListed(names.map((name) => ({ path: `/dev/tty.${name}`, ...chip })));
  expect(ports).toMatchObject(
    names.map((_, at) => ({
      serialNumber: serialNumbers[at],
      channel: channels[at],
      usbId: '10c4:ea70',
    })),
  );
});

test('an adapter is followed to its new path, and another in its place is never opened', async () => {
  const ours = { path: 'COM3', serialNumber: 'A1' };
  const at = (path: string, serialNumber: string) => ({ path, serialNumber, name: '' });
  expect(await currentPath(ours, [at('COM3', 'B2'), at('COM4', 'A1')])).toBe('COM4');
  expect(await currentPath(ours, [at('COM2', 'A1'), at('COM3', 'A1')])).toBe('COM3');
  expect(await currentPath(ours, [])).toBe('COM3');
  expect(await currentPath({ ...ours, serialNumber: '' }, [at('COM3', 'B2')])).toBe('COM3');
  await expect(currentPath(ours, [at('COM3', 'B2')])).rejects.toThrow(/another adapter/);
  await expect(currentPath(ours, [at('COM3', '')])).rejects.toThrow(/another adapter/);
});

test.each([
  ['Error: No such file or directory, cannot open COM3', /is not there/],
  ['Opening COM3: File not found', /is not there/],
  ['Error Resource temporarily unavailable Cannot lock port', /in use by another program/],
  ['Opening COM3: Access denied', /in use by another program/],
  ['Error: Permission denied, cannot open COM3', /dialout/],
])('"%s" is put in the operator’s words', (words, advice) => {
  expect(portProblem(new Error(words), 'COM3')).toMatch(advice);
});

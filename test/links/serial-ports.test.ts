import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { currentPath, linuxPorts, portProblem } from '../../src/links/serial-ports.ts';
import { scratchFolder } from '../support/command.ts';

test('Linux ports are listed from sysfs, each channel of an adapter with a number of its own', async () => {
  const sys = scratchFolder();
  const files = {
    'usb/1-1/manufacturer': 'FTDI',
    'usb/1-1/product': 'Dual RS232',
    'usb/1-1/serial': 'FT12',
    'usb/1-1/1-1.0/bInterfaceNumber': '00',
    'usb/1-1/1-1.0/ttyUSB0/uevent': '',
    'usb/1-1/1-1.1/bInterfaceNumber': '01',
    'usb/1-1/1-1.1/ttyUSB1/uevent': '',
    'usb/1-2/product': 'Uno',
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
    ttyACM0: 'usb/1-2/1-2.0',
    ttyS0: 'usb',
    ttyS1: 'usb',
  })) {
    mkdirSync(join(sys, 'tty', tty), { recursive: true });
    symlinkSync(join(sys, device), join(sys, 'tty', tty, 'device'), 'junction');
  }
  const ports = await linuxPorts(join(sys, 'tty'));
  expect(ports.toSorted((a, b) => (a.path < b.path ? -1 : 1))).toEqual([
    { path: '/dev/ttyACM0', name: 'Uno', serialNumber: '' },
    { path: '/dev/ttyS0', name: '', serialNumber: '' },
    { path: '/dev/ttyUSB0', name: 'FTDI Dual RS232', serialNumber: 'FT12' },
    { path: '/dev/ttyUSB1', name: 'FTDI Dual RS232', serialNumber: 'FT12/1' },
  ]);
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

import { access, constants, readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf } from '../core/input-error.ts';
import type { FoundPort, Port } from '../core/settings/devices.ts';
import { serialBinding } from './serial-binding.ts';

/** Opens none of them, and gives what it can: a system that cannot list has no ports to show. */
export async function listPorts(): Promise<FoundPort[]> {
  const listing = process.platform === 'linux' ? linuxPorts('/sys/class/tty') : otherPorts();
  const ports = await listing.catch(() => []);
  return ports.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}

async function otherPorts(): Promise<FoundPort[]> {
  const binding = await serialBinding();
  return portsListed(await binding.list());
}

/** As serialport lists a port on Windows and macOS. */
interface Listed {
  readonly path: string;
  readonly manufacturer?: string | undefined;
  readonly serialNumber?: string | undefined;
  readonly pnpId?: string | undefined;
  readonly vendorId?: string | undefined;
  readonly productId?: string | undefined;
  readonly locationId?: string | undefined;
}

export function portsListed(all: readonly Listed[]): FoundPort[] {
  return all.map((port) => {
    const { path, manufacturer = '', vendorId, productId } = port;
    const { serialNumber, channel } = port.pnpId ? onWindows(port) : onMac(port, all);
    const usbId = vendorId && productId ? `${vendorId}:${productId}`.toLowerCase() : '';
    return {
      path,
      name: manufacturer,
      usbId,
      channel,
      serialNumber: withChannel(serialNumber, channel),
    };
  });
}

type Identity = Pick<FoundPort, 'serialNumber' | 'channel'>;

/** FTDI's driver names no interface. It ends the serial number with a letter, or the socket's name with a figure. */
function onWindows({ pnpId = '', serialNumber = '' }: Listed): Identity {
  const [, serial, letter] = /^FTDIBUS\\.*\+([^&+]+)([A-D])\\/.exec(pnpId) ?? [];
  if (serial && letter)
    return {
      serialNumber: serialNumber.slice(0, serial.length) || serial,
      channel: 'ABCD'.indexOf(letter),
    };
  const figure = /^FTDIBUS\\VID_0403\+PID_601[01]\+.*&([1-4])\\/.exec(pnpId)?.[1];
  if (figure) return { serialNumber, channel: Number(figure) - 1 };
  return { serialNumber, channel: Number.parseInt(/&MI_(\w\w)/i.exec(pnpId)?.[1] ?? '0', 16) };
}

/**
 * Apple's drivers end the path of each port of one chip with its interface: a modem's with that of its
 * data, which is the next. A maker's driver numbers them as they come, and so tells nothing.
 */
function onMac({ path, serialNumber = '', locationId }: Listed, all: readonly Listed[]): Identity {
  const onChip = all.filter((other) => locationId && other.locationId === locationId);
  if (onChip.length < 2) return { serialNumber, channel: 0 };
  const [, stem = '', kind, last = ''] = /^(.*\.usb(serial|modem).+)([\dA-D])$/.exec(path) ?? [];
  if (!kind || onChip.filter((other) => other.path.slice(0, -1) === stem).length < 2)
    return { serialNumber, channel: null };
  const number = /\d/.test(last) ? Number(last) : 'ABCD'.indexOf(last);
  return { serialNumber, channel: kind === 'modem' ? number - 1 : number };
}

/** From sysfs, because serialport's own lister needs `udevadm`, which small systems lack. */
export async function linuxPorts(ttyFolder: string): Promise<FoundPort[]> {
  const ports = (await readdir(ttyFolder)).map(async (tty): Promise<FoundPort[]> => {
    const device = await realpath(join(ttyFolder, tty, 'device')).catch(() => undefined);
    // Type 0 is a place that the kernel keeps for a UART which is not there.
    if (!device || (await attribute(join(ttyFolder, tty), 'type')) === '0') return [];
    return [{ path: `/dev/${tty}`, ...(await usbIdentity(device)) }];
  });
  return (await Promise.all(ports)).flat();
}

async function usbIdentity(device: string): Promise<Omit<FoundPort, 'path'>> {
  for (const usbInterface of [device, dirname(device)]) {
    const number = await attribute(usbInterface, 'bInterfaceNumber');
    if (!number) continue;
    const read = (name: string): Promise<string> => attribute(dirname(usbInterface), name);
    // Some adapters, such as the Edgeport, have all their ports on one interface.
    const channel = Number.parseInt(number, 16) + Number(await attribute(device, 'port_number'));
    return {
      name: `${await read('manufacturer')} ${await read('product')}`.trim(),
      serialNumber: withChannel(await read('serial'), channel),
      usbId: `${await read('idVendor')}:${await read('idProduct')}`,
      channel,
    };
  }
  return { name: '', serialNumber: '', usbId: '', channel: 0 };
}

async function attribute(folder: string, name: string): Promise<string> {
  return (await readFile(join(folder, name), 'utf8').catch(() => '')).trim();
}

/** The ports of a dual adapter have one serial number between them. */
function withChannel(serialNumber: string, channel: number | null): string {
  return serialNumber && channel ? `${serialNumber}/${channel}` : serialNumber;
}

/** The entry for a path, which may be a link such as those in /dev/serial/by-id. */
export async function portAt(
  path: string,
  found: readonly FoundPort[],
): Promise<FoundPort | undefined> {
  const target = await realpath(path).catch(() => path);
  return found.find((port) => port.path === path || port.path === target);
}

/** Where the port is now. It throws rather than name another adapter, whose lines might key a radio. */
export async function currentPath(port: Port, found: readonly FoundPort[]): Promise<string> {
  const there = await portAt(port.path, found);
  if (!port.serialNumber || there?.serialNumber === port.serialNumber) return port.path;
  const [moved, twin] = found.filter(({ serialNumber }) => serialNumber === port.serialNumber);
  if (moved && !twin) return moved.path;
  if (!there) return port.path;
  throw new Error('another adapter has that name now. Plug ours in, or choose the port again');
}

/** Why a port could not be opened, found without opening it. */
export async function accessProblem(port: Port): Promise<string | undefined> {
  try {
    const found = await listPorts();
    const path = await currentPath(port, found);
    if (!(await portAt(path, found)) || process.platform !== 'win32')
      await access(path, constants.R_OK | constants.W_OK);
    return undefined;
  } catch (error) {
    return portProblem(error, port.path);
  }
}

/** A lamp's sentence. serialport's errors carry no code, only the system's words. */
export function portProblem(error: unknown, path: string): string {
  const words = messageOf(error);
  if (/no such (?:file|device)|not found|does not exist/i.test(words))
    return `${path} is not there. Is it plugged in?`;
  if (/lock|busy|access denied/i.test(words))
    return `${path} is in use by another program, such as rigctld or another logger. Close that.`;
  if (/permission denied/i.test(words))
    return `you may not open ${path}. On Linux, join the group dialout (or uucp) and log in again.`;
  return `${path}: ${words.replace(/^Error:? /, '')}.`;
}

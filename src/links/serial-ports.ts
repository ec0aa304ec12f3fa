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
  return (await binding.list()).map(({ path, manufacturer, serialNumber, pnpId }) => ({
    path,
    name: manufacturer ?? '',
    serialNumber: withChannel(serialNumber ?? '', /&MI_(\w\w)/.exec(pnpId ?? '')?.[1] ?? ''),
  }));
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
    const channel = await attribute(usbInterface, 'bInterfaceNumber');
    if (!channel) continue;
    const read = (name: string): Promise<string> => attribute(dirname(usbInterface), name);
    return {
      name: `${await read('manufacturer')} ${await read('product')}`.trim(),
      serialNumber: withChannel(await read('serial'), channel),
    };
  }
  return { name: '', serialNumber: '' };
}

async function attribute(folder: string, name: string): Promise<string> {
  return (await readFile(join(folder, name), 'utf8').catch(() => '')).trim();
}

/** The ports of a dual adapter have one serial number between them. */
function withChannel(serialNumber: string, channel: string): string {
  return serialNumber && Number(channel) > 0 ? `${serialNumber}/${Number(channel)}` : serialNumber;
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

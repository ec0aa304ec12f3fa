import { FAMILIES, type Family } from '../transmit/family.ts';
import { type Devices, isSamePort } from './devices.ts';
import type { RadioSettings } from './settings.ts';

export type DeviceKind = keyof Devices;
type SerialKind = Exclude<DeviceKind, 'cwdaemon'>;

/** As on their lamps. */
export const DEVICE_NAMES: Readonly<Record<DeviceKind, string>> = {
  winkeyer: 'WinKeyer',
  tinyfsk: 'TinyFSK',
  fsk: 'FSK',
  cwLine: 'CW key',
  pttLine: 'PTT',
  cwdaemon: 'cwdaemon',
};

/** These need only a port's lines, and so can share one. */
export const LINE_KINDS = ['fsk', 'cwLine', 'pttLine'] as const;
export type LineKind = (typeof LINE_KINDS)[number];

export function isLineKind(kind: DeviceKind): kind is LineKind {
  return LINE_KINDS.some((one) => one === kind);
}

type Senders = Readonly<Record<string, DeviceKind>>;
export const DEVICE_OF_SENDER: Readonly<Record<Family, Senders>> = {
  rtty: { tinyfsk: 'tinyfsk', uart: 'fsk', line: 'fsk', winkeyer: 'winkeyer' },
  cw: { winkeyer: 'winkeyer', cwdaemon: 'cwdaemon', line: 'cwLine' },
  phone: {},
};

/** In any mode: a port stays open, because on Linux and macOS every opening raises its lines. */
export function devicesInUse(radio: RadioSettings): DeviceKind[] {
  const senders = FAMILIES.flatMap(
    (family) => DEVICE_OF_SENDER[family][radio[`${family}Sender`]] ?? [],
  );
  const keysByLine = FAMILIES.some((family) => ['rts', 'dtr'].includes(radio.ptt[family].method));
  return [...new Set(senders), ...(keysByLine ? (['pttLine'] as const) : [])];
}

/** Why the settings do not let this device be opened. */
export function deviceProblem(radio: RadioSettings, kind: DeviceKind): string | undefined {
  if (kind === 'cwdaemon') return undefined;
  const { port } = radio.devices[kind];
  if (!port.path) return 'no port is chosen (Shack, Keying).';
  const rival = rivalFor(radio, kind);
  if (rival) return `${port.path} is also chosen for ${rival}, and they cannot share a port.`;
  if (kind !== 'cwLine' && (kind !== 'fsk' || radio.rttySender === 'uart')) return undefined;
  const { line } = radio.devices[kind];
  const { method } = radio.ptt[kind === 'fsk' ? 'rtty' : 'cw'];
  return method === line && isSamePort(port, radio.devices.pttLine.port)
    ? `${line.toUpperCase()} of ${port.path} is also chosen for PTT. Give each its own line.`
    : undefined;
}

function rivalFor(radio: RadioSettings, kind: SerialKind): string | undefined {
  const { port } = radio.devices[kind];
  if (radio.panes.some((pane) => pane.engine === 'tnc' && isSamePort(pane.tnc.port, port)))
    return 'the TNC';
  if (radio.rig.kind === 'hamlib' && isSamePort(radio.rig.hamlib.port, port)) return 'CAT';
  const rival = devicesInUse(radio).find(
    (other) =>
      other !== kind &&
      other !== 'cwdaemon' &&
      !(isLineKind(kind) && isLineKind(other)) &&
      isSamePort(radio.devices[other].port, port),
  );
  return rival && DEVICE_NAMES[rival];
}

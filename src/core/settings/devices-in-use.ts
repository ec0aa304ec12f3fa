import { FAMILIES, type Family } from '../transmit/family.ts';
import { isSamePort, type Port } from './devices.ts';
import type { DeviceSettings, KeyerDescription } from './keyers.ts';
import type { RadioSettings } from './settings.ts';

/** These need only a port's lines, and so can share one. The names are those on their lamps. */
const LINE_NAMES = { fsk: 'FSK', cwLine: 'CW key', pttLine: 'PTT' } as const;
export type LineKind = keyof typeof LINE_NAMES;

const LINE_SENDERS: Readonly<Record<Family, Readonly<Record<string, LineKind>>>> = {
  rtty: { uart: 'fsk', line: 'fsk' },
  cw: { line: 'cwLine' },
  phone: {},
};

type Keyers = readonly KeyerDescription[];

/** Any other kind of device is a keyer's id. */
export function isLineKind(kind: string): kind is LineKind {
  return Object.hasOwn(LINE_NAMES, kind);
}

export function deviceName(kind: string, keyers: Keyers): string {
  return isLineKind(kind) ? LINE_NAMES[kind] : (keyers.find(({ id }) => id === kind)?.name ?? kind);
}

export function deviceSettingsOf({ devices }: RadioSettings, kind: string): DeviceSettings {
  return (Reflect.get(devices, kind) as DeviceSettings | undefined) ?? {};
}

/** By the sender's name, for those that need a device. */
export function devicesOfSenders(family: Family, keyers: Keyers): ReadonlyMap<string, string> {
  const able = keyers.filter(({ sends }) => sends[family]).map(({ id }) => [id, id] as const);
  return new Map([...able, ...Object.entries(LINE_SENDERS[family])]);
}

/** In any mode: a port stays open, because on Linux and macOS every opening raises its lines. */
export function devicesInUse(radio: RadioSettings, keyers: Keyers): string[] {
  const senders = FAMILIES.flatMap(
    (family) => devicesOfSenders(family, keyers).get(radio[`${family}Sender`]) ?? [],
  );
  const keysByLine = FAMILIES.some((family) => ['rts', 'dtr'].includes(radio.ptt[family].method));
  return [...new Set(senders), ...(keysByLine ? ['pttLine'] : [])];
}

/** Why the settings do not let this device be opened. */
export function deviceProblem(
  radio: RadioSettings,
  kind: string,
  keyers: Keyers,
): string | undefined {
  const { port } = deviceSettingsOf(radio, kind);
  if (!port) return undefined;
  if (!port.path) return 'no port is chosen (Shack, Keying).';
  const rival = rivalFor(radio, kind, port, keyers);
  if (rival) return `${port.path} is also chosen for ${rival}, and they cannot share a port.`;
  if (kind !== 'cwLine' && (kind !== 'fsk' || radio.rttySender === 'uart')) return undefined;
  const { line } = radio.devices[kind];
  const { method } = radio.ptt[kind === 'fsk' ? 'rtty' : 'cw'];
  return method === line && isSamePort(port, radio.devices.pttLine.port)
    ? `${line.toUpperCase()} of ${port.path} is also chosen for PTT. Give each its own line.`
    : undefined;
}

function rivalFor(
  radio: RadioSettings,
  kind: string,
  port: Port,
  keyers: Keyers,
): string | undefined {
  if (radio.panes.some((pane) => pane.engine === 'tnc' && isSamePort(pane.tnc.port, port)))
    return 'the TNC';
  if (radio.rig.kind === 'hamlib' && isSamePort(radio.rig.hamlib.port, port)) return 'CAT';
  const rival = devicesInUse(radio, keyers).find((other) => {
    const { port: its } = deviceSettingsOf(radio, other);
    return (
      other !== kind && !(isLineKind(kind) && isLineKind(other)) && its && isSamePort(its, port)
    );
  });
  return rival && deviceName(rival, keyers);
}

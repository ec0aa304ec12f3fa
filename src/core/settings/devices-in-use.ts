import { FAMILIES, type Family } from '../transmit/family.ts';
import { isSamePort, type Line, type Port } from './devices.ts';
import type { DeviceSettings, KeyerDescription } from './keyers.ts';
import type { HamlibSettings } from './rig.ts';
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
  const clash = isLineKind(kind) && isCatPort(radio, port) && clashWithCat(radio, kind);
  if (clash) return `${port.path} also carries CAT, so ${clash}`;
  if (kind !== 'cwLine' && (kind !== 'fsk' || radio.rttySender === 'uart')) return undefined;
  const { line } = radio.devices[kind];
  const { method } = radio.ptt[kind === 'fsk' ? 'rtty' : 'cw'];
  return method === line && isSamePort(port, radio.devices.pttLine.port)
    ? `${line.toUpperCase()} of ${port.path} is also chosen for PTT. Give each its own line.`
    : undefined;
}

/** One of the devices that key by a line of the CAT port. */
export function lineBesideCat(radio: RadioSettings, keyers: Keyers): LineKind | undefined {
  return devicesInUse(radio, keyers)
    .filter(isLineKind)
    .find(
      (kind) => isCatPort(radio, radio.devices[kind].port) && !deviceProblem(radio, kind, keyers),
    );
}

export function linesHeldUp({ lines }: HamlibSettings): Line[] {
  if (lines === 'both') return ['rts', 'dtr'];
  return lines === 'rts' ? ['rts'] : [];
}

function isCatPort({ rig }: RadioSettings, port: Port): boolean {
  return rig.kind === 'hamlib' && isSamePort(rig.hamlib.port, port);
}

function clashWithCat(radio: RadioSettings, kind: LineKind): string | undefined {
  const { lines } = radio.rig.hamlib;
  if (kind === 'fsk' && radio.rttySender === 'uart')
    return 'its UART is taken. Choose FSK by a toggled line, on RTS or DTR.';
  const keyed: string[] =
    kind === 'pttLine'
      ? FAMILIES.map((family) => radio.ptt[family].method)
      : [radio.devices[kind].line];
  if (keyed.includes('txd')) return 'its TxD is taken. Choose RTS or DTR.';
  const isHeld = linesHeldUp(radio.rig.hamlib).some((line) => keyed.includes(line));
  return isHeld || lines === 'pttRts' || lines === 'pttDtr'
    ? 'leave its lines to the keying: under Shack, Radio, set RTS and DTR to Both low.'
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
  if (!isLineKind(kind) && isCatPort(radio, port)) return 'CAT';
  const rival = devicesInUse(radio, keyers).find((other) => {
    const { port: its } = deviceSettingsOf(radio, other);
    return (
      other !== kind && !(isLineKind(kind) && isLineKind(other)) && its && isSamePort(its, port)
    );
  });
  return rival && deviceName(rival, keyers);
}

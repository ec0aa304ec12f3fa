import { deviceSettingsOf, devicesInUse, isLineKind } from '../settings/devices-in-use.ts';
import type { Port } from '../settings/devices.ts';
import type { KeyerDescription } from '../settings/keyers.ts';
import type { Patch } from '../settings/patch.ts';
import type { PttMethod } from '../settings/sending.ts';
import type { RadioSettings, Settings } from '../settings/settings.ts';
import { radiosInUse } from '../radio/two-radios.ts';
import type { Preset, Purpose } from './preset.ts';

const NO_PORT: Port = { path: '', serialNumber: '' };
/** Any other sender is a keyer or a program that the operator has set up himself. */
const PRESETS_SENDERS = ['afsk', 'line', 'radio', 'sidetone', 'none'];

/** How one radio is joined to the computer. */
export interface Wiring {
  readonly preset: Preset;
  /** Hamlib's. Null with TCI, and for an interface with no CAT. */
  readonly model: number | null;
  readonly tci?: Pick<RadioSettings['rig'], 'tci' | 'tciReceiver'> | undefined;
  readonly catPort: Port | undefined;
  readonly keyPort: Port | undefined;
  /** The radio's settings when the set-up began. */
  readonly before: RadioSettings;
}

export type Senders = Pick<RadioSettings, 'rttySender' | 'cwSender'>;

export function isControlled({ model, tci }: Wiring): boolean {
  return model !== null || tci !== undefined;
}

/** The ways in which it can send, the best first. Those of the keyers that have a port of their own come last. */
export function waysOf(
  { preset, keyPort, before, tci }: Wiring,
  keyers: readonly KeyerDescription[] = [],
): Record<keyof Senders, string[]> {
  const ways = (family: 'rtty' | 'cw', ofPreset: readonly string[]): string[] => {
    const own = [before[`${family}Sender`]].filter((sender) => !PRESETS_SENDERS.includes(sender));
    const able = keyers.filter((keyer) => keyer.sends[family] && hasPort(keyer));
    return [...new Set([...own, ...ofPreset, ...able.map(({ id }) => id)])];
  };
  const cw = preset.cw === 'radio' ? ['radio'] : preset.cw && keyPort ? ['line'] : [];
  return {
    // TCI has no FSK.
    rttySender: tci ? ['afsk'] : ways('rtty', [...(preset.fsk && keyPort ? ['line'] : []), 'afsk']),
    cwSender: ways('cw', [...cw, 'sidetone']),
  };
}

function hasPort({ fields }: KeyerDescription): boolean {
  return fields.flat().some(({ kind }) => kind === 'port');
}

/** Those whose ports the set-up must ask for. */
export function keyersOf(
  { rttySender, cwSender }: Senders,
  keyers: readonly KeyerDescription[],
): KeyerDescription[] {
  return keyers.filter((keyer) => [rttySender, cwSender].includes(keyer.id) && hasPort(keyer));
}

export function lacksKeyerPort(radio: RadioSettings, keyers: readonly KeyerDescription[]): boolean {
  return keyersOf(radio, keyers).some(({ id }) => !deviceSettingsOf(radio, id).port?.path);
}

/** A keyer that was not in use forgets its port: something else may be there now, and opening it could key that. */
export function changeOfSenders(
  wiring: Wiring,
  from: Senders,
  to: Senders,
  keyers: readonly KeyerDescription[],
): Patch<RadioSettings> {
  const keying = keyingOf(wiring, to);
  const inUse = [from, wiring.before].flatMap((senders) => keyersOf(senders, keyers));
  const added = keyersOf(to, keyers).filter((keyer) => !inUse.includes(keyer));
  const ports = Object.fromEntries(added.map(({ id }) => [id, { port: NO_PORT }]));
  return { ...keying, devices: { ...keying.devices, ...ports } };
}

/** Without its keying port, a radio is keyed by CAT. */
function pttOf({ preset, model, keyPort }: Wiring): PttMethod {
  if (preset.ptt !== 'rts' || keyPort) return preset.ptt;
  return model === null ? 'vox' : 'cat';
}

export function keyingOf(wiring: Wiring, senders: Senders): Patch<RadioSettings> {
  const { preset, before } = wiring;
  const { path, serialNumber } = wiring.keyPort ?? NO_PORT;
  const port = { path, serialNumber };
  const method = (family: 'rtty' | 'cw', usual: PttMethod): { method: PttMethod } => {
    const isOwn = !PRESETS_SENDERS.includes(senders[`${family}Sender`]);
    return { method: isOwn && before.ptt[family].method === 'keyer' ? 'keyer' : usual };
  };
  const ptt = pttOf(wiring);
  return {
    ...senders,
    ptt: {
      rtty: method('rtty', ptt),
      cw: method('cw', preset.cwPtt ?? ptt),
      // A radio's line keys it only in the modes whose menus say so.
      phone: { method: preset.model ? 'cat' : ptt },
    },
    devices: {
      pttLine: { port },
      cwLine: { port, line: preset.cw === 'rts' ? 'rts' : 'dtr' },
      fsk:
        senders.rttySender === 'uart'
          ? before.devices.fsk
          : { port, line: preset.fsk ?? 'dtr', invert: false },
    },
  };
}

/** The speed that worked before comes first. */
export function baudsOf({ preset, model, before }: Wiring): number[] {
  const { hamlib } = before.rig;
  return [...new Set([...(hamlib.model === model ? [hamlib.baud] : []), ...preset.bauds])];
}

export function controlOf(wiring: Wiring): Patch<RadioSettings> {
  const { preset, model, catPort = NO_PORT, before } = wiring;
  if (wiring.tci) {
    const modes = { rttyMode: 'auto', pskMode: 'auto', afskDialShowsMark: false } as const;
    return { rig: { kind: 'tci', ...wiring.tci, tciAudio: true, ...modes } };
  }
  if (model === null) return { rig: { kind: 'none' } };
  const { path, serialNumber } = preset.address ? { ...NO_PORT, path: preset.address } : catPort;
  const isSameRadio = before.rig.hamlib.model === model;
  return {
    rig: {
      kind: 'hamlib',
      hamlib: {
        model,
        port: { path, serialNumber },
        baud: baudsOf(wiring)[0],
        lines: preset.catLines,
        civAddress: isSameRadio ? before.rig.hamlib.civAddress : '',
      },
      rttyMode: 'auto',
      pskMode: isSameRadio ? before.rig.pskMode : 'auto',
      afskDialShowsMark: false,
      pttDataInput: preset.pttDataInput || (isSameRadio && before.rig.pttDataInput),
    },
  };
}

/** Which of the preset's menu settings this way of keying needs. */
export function purposesOf({ preset, keyPort }: Wiring, senders: Senders): Purpose[] {
  const needs: [Purpose, boolean][] = [
    ['sound', true],
    ['ptt', preset.ptt !== 'rts' || keyPort !== undefined],
    ['fsk', senders.rttySender === 'line'],
    ['cw', ['line', 'radio'].includes(senders.cwSender)],
    ['breakIn', senders.cwSender !== 'sidetone'],
  ];
  return needs.flatMap(([purpose, isNeeded]) => (isNeeded ? purpose : []));
}

/** The ports that the set-up of this radio leaves to others: the other radio's, the keyers' and the switch's. */
export function portsTaken(
  settings: Settings,
  radio: number,
  keyers: readonly KeyerDescription[],
): Port[] {
  const { radios, twoRadios } = settings;
  const inUse = twoRadios.setup === 'so2v' ? [0] : radiosInUse(settings);
  const ports = inUse.flatMap((index) => {
    const one = radios[index]!;
    const isOther = index !== radio;
    return [
      isOther && one.rig.kind === 'hamlib' ? one.rig.hamlib.port : undefined,
      ...devicesInUse(one, keyers)
        .filter((kind) => isOther || !isLineKind(kind))
        .map((kind) => deviceSettingsOf(one, kind).port),
      ...one.panes.map((pane) => (pane.engine === 'tnc' ? pane.tnc.port : undefined)),
    ];
  });
  return [...ports, twoRadios.setup === 'so2r' ? twoRadios.otrsp.port : undefined].flatMap((port) =>
    port?.path ? port : [],
  );
}

/** Whether anything has been set up yet. */
export function hasRadio({ radios }: Settings): boolean {
  return radios.some(({ rig, sound }) => rig.kind !== 'none' || sound.input || sound.output);
}

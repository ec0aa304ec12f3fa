import { cardsOf, deviceIdOf, type Direction, type SoundSystem } from '../radio/sound-cards.ts';
import { type FoundPort, isSamePort, type Port } from '../settings/devices.ts';
import type { SoundCard } from '../settings/sound.ts';
import { matches, type PortSign, type Preset } from './preset.ts';

/** What the system lists, none of which has been opened. */
export interface PortsInView {
  readonly ports: readonly FoundPort[];
  /** By other devices of the station. */
  readonly taken: readonly Port[];
  /** The paths of those that have appeared while the operator watched. */
  readonly pluggedIn: readonly string[];
  readonly presets: readonly Preset[];
}

function fitting(sign: PortSign | undefined, { ports, taken, presets }: PortsInView): FoundPort[] {
  const free = ports.filter((port) => !taken.some((other) => isSamePort(other, port)));
  if (!sign) return free;
  const namesARadio = ({ serialNumber }: FoundPort): boolean =>
    presets
      .flatMap(({ cat, keys }) => [cat, keys])
      .some((one) => typeof one === 'object' && one.serial && matches(one.serial, serialNumber));
  return free.filter(
    (port) =>
      port.usbId === sign.usb &&
      port.channel === (sign.channel ?? port.channel) &&
      (sign.serial ? matches(sign.serial, port.serialNumber) : !namesARadio(port)),
  );
}

function sole<T>(some: readonly T[]): T | undefined {
  return some.length === 1 ? some[0] : undefined;
}

/** The port to propose. Undefined where the operator must choose, or plug the radio in. */
export function catPortOf({ cat }: Preset, view: PortsInView, before: Port): FoundPort | undefined {
  const isNew = ({ path }: FoundPort): boolean => view.pluggedIn.includes(path);
  const fit = fitting(cat, view);
  return (
    sole(fit.filter(isNew)) ??
    fit.find((port) => isSamePort(port, before)) ??
    (cat && sole(fit)) ??
    sole(fitting(undefined, view).filter(isNew))
  );
}

/** The ports of one radio differ only in how their serial numbers end. */
function stemOf({ serialNumber }: Port): string {
  return serialNumber.replace(/[ _][AB]$|\/\d+$/i, '');
}

/** The keying port of the same radio as this CAT port. */
export function keyPortOf(
  { keys }: Preset,
  cat: FoundPort,
  view: PortsInView,
): FoundPort | undefined {
  if (typeof keys !== 'object') return keys && cat;
  return sole(
    fitting(keys, view).filter((port) => port.path !== cat.path && stemOf(port) === stemOf(cat)),
  );
}

/** The card to propose: the one chosen before if it fits, or the only free one that does. */
export function cardOf(
  { sound }: Preset,
  kind: Direction,
  all: SoundSystem,
  { before, taken }: { before: SoundCard; taken: SoundCard },
): SoundCard {
  const sign = sound?.[kind === 'audioinput' ? 'input' : 'output'];
  if (!sign) return null;
  const [beforeId, takenId] = [before, taken].map((card) => deviceIdOf(card, kind, all));
  const fit = cardsOf(all.devices, kind).filter(({ label }) => matches(sign, label));
  const found =
    fit.find(({ deviceId }) => deviceId === beforeId) ??
    sole(fit.filter(({ deviceId }) => deviceId !== takenId));
  return found ? { id: found.deviceId, name: found.label } : null;
}

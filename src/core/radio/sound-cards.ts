import type { Settings } from '../settings/settings.ts';
import type { SoundCard } from '../settings/sound.ts';

/** Browsers' stand-ins for whichever device the system prefers. */
const ALIASES = ['', 'default', 'communications'];

export type Direction = 'audioinput' | 'audiooutput';

/** As a browser lists it. The input and the output of one card are in one group. */
export interface SoundDevice {
  readonly kind: string;
  readonly deviceId: string;
  readonly groupId: string;
  readonly label: string;
}

/** What is plugged in, and what has been chosen of it. */
export interface SoundSystem {
  readonly devices: readonly SoundDevice[];
  readonly settings: Pick<Settings, 'radios'>;
}

export function cardsOf(devices: readonly SoundDevice[], kind: Direction): SoundDevice[] {
  return devices.filter((device) => device.kind === kind && !ALIASES.includes(device.deviceId));
}

/**
 * The chosen card's id today, '' for the system's default, or undefined while it is missing.
 * Many radios have the same chip, so a name finds a card only where it can mean no other.
 */
export function deviceIdOf(
  card: SoundCard,
  kind: Direction,
  { devices, settings }: SoundSystem,
): string | undefined {
  if (!card) return '';
  const cards = cardsOf(devices, kind);
  if (cards.some(({ deviceId }) => deviceId === card.id)) return card.id;
  const taken = settings.radios.flatMap(({ sound }) => [sound.input?.id, sound.output?.id]);
  const [named, twin] = cards.filter(({ label }) => label === card.name);
  return named && !twin && !taken.includes(named.deviceId) ? named.deviceId : undefined;
}

function groupOf(id: string, kind: Direction, { devices }: SoundSystem): string {
  const device = devices.find((one) => one.kind === kind && one.deviceId === (id || 'default'));
  return device?.groupId || id;
}

/** Also when the output is named only as the default. */
function isOnCard(outputId: string, card: SoundCard, kind: Direction, all: SoundSystem): boolean {
  const id = card ? deviceIdOf(card, kind, all) : undefined;
  return id !== undefined && groupOf(id, kind, all) === groupOf(outputId, 'audiooutput', all);
}

/** Every sound that the computer makes then reaches the radio. `defaultName` is the system's own word. */
export function isDefaultOutput(
  card: SoundCard,
  all: SoundSystem,
  defaultName?: string | null,
): boolean {
  return isOnCard('', card, 'audiooutput', all) || (card !== null && card.name === defaultName);
}

/** On Linux the browser does not say which card the default is. */
function isDefaultKnown(all: SoundSystem): boolean {
  const group = groupOf('', 'audiooutput', all);
  return cardsOf(all.devices, 'audiooutput').some(({ groupId }) => groupId === group);
}

export const UNFIT_SPEAKERS =
  'To listen, choose speakers that are plugged in and are not the output to the radio (Shack, Sound).';

/** Undefined where what is meant for the operator's ears could key either radio, or would go nowhere. */
export function speakersIdOf(speakers: SoundCard, all: SoundSystem): string | undefined {
  const id = deviceIdOf(speakers, 'audiooutput', all);
  if (id === undefined) return undefined;
  const mayReach = (card: SoundCard, kind: Direction): boolean =>
    id === '' && !isDefaultKnown(all)
      ? Boolean(deviceIdOf(card, kind, all))
      : isOnCard(id, card, kind, all);
  // A radio that is plugged in often becomes the system's default, before it is chosen as an output.
  const leadsToRadio = all.settings.radios.some(({ sound: { input, output } }) =>
    output ? mayReach(output, 'audiooutput') : !speakers && mayReach(input, 'audioinput'),
  );
  return leadsToRadio ? undefined : id;
}

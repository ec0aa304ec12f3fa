import type { Sound, SoundCard } from '../../core/settings/sound.ts';

/** Browsers' stand-ins for whichever device the system prefers. */
const ALIASES = ['', 'default', 'communications'];

export type Direction = 'audioinput' | 'audiooutput';

export function cardsOf(devices: readonly MediaDeviceInfo[], kind: Direction): MediaDeviceInfo[] {
  return devices.filter((device) => device.kind === kind && !ALIASES.includes(device.deviceId));
}

/** The chosen card's id today, '' for the system's default, or undefined while it is missing. */
export function deviceIdOf(
  card: SoundCard,
  devices: readonly MediaDeviceInfo[],
  kind: Direction,
): string | undefined {
  if (!card) return '';
  const cards = cardsOf(devices, kind);
  const found =
    cards.find(({ deviceId }) => deviceId === card.id) ??
    cards.find(({ label }) => label === card.name);
  return found?.deviceId;
}

/** Whether two outputs are one card, also when one of them is named only as the default. */
function isSameOutput(a: string, b: string, devices: readonly MediaDeviceInfo[]): boolean {
  const groupOf = (id: string): string =>
    devices.find(({ kind, deviceId }) => kind === 'audiooutput' && deviceId === (id || 'default'))
      ?.groupId || id;
  return groupOf(a) === groupOf(b);
}

export const UNFIT_SPEAKERS =
  'To listen, choose speakers that are plugged in and are not the output to the radio (Shack, Sound).';

/** Undefined where what is meant for the operator's ears could key the radio, or would go nowhere. */
export function speakersIdOf(
  { speakers, output }: Sound,
  devices: readonly MediaDeviceInfo[],
): string | undefined {
  const deviceId = deviceIdOf(speakers, devices, 'audiooutput');
  const toRadio = output ? deviceIdOf(output, devices, 'audiooutput') : undefined;
  const leadsToRadio =
    deviceId !== undefined && toRadio !== undefined && isSameOutput(deviceId, toRadio, devices);
  return leadsToRadio ? undefined : deviceId;
}

export async function openInput(deviceId: string): Promise<MediaStream> {
  // Left on, these treat tones as noise to remove, and mix the channels into one.
  const unprocessed = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  return navigator.mediaDevices.getUserMedia({
    audio: {
      ...unprocessed,
      channelCount: { ideal: 2 },
      ...(deviceId && { deviceId: { exact: deviceId } }),
    },
  });
}

export function processesSpeech(stream: MediaStream): boolean {
  const settings = stream.getAudioTracks()[0]?.getSettings() ?? {};
  return Boolean(
    settings.echoCancellation || settings.noiseSuppression || settings.autoGainControl,
  );
}

const INPUT_FAULTS: Readonly<Record<string, string>> = {
  NotAllowedError:
    'the browser may not use the microphone. Allow it in the site settings, beside the address or in the window’s menu.',
  NotFoundError: 'this computer has no sound input.',
  NotReadableError: 'another program holds the sound input.',
};

export function explainInputFault(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  return INPUT_FAULTS[name] ?? `the sound input would not open (${String(error)}).`;
}

export function isAlive(input: MediaStream): boolean {
  return input.getAudioTracks().some((track) => track.readyState === 'live');
}

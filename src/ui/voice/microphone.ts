import { writeWav } from '../../core/formats/write-wav.ts';
import type { SoundCard } from '../../core/settings/sound.ts';
import { deviceIdOf, explainInputFault, openInput } from '../audio/devices.ts';

const RATE_HZ = 48_000;

/** Records until the function that it gives is called. That gives a WAV file. */
export async function startRecording(card: SoundCard): Promise<() => Promise<Blob>> {
  const deviceId = deviceIdOf(card, await navigator.mediaDevices.enumerateDevices(), 'audioinput');
  if (deviceId === undefined) throw new Error(`The microphone ${card?.name} is not plugged in.`);
  const stream = await openInput(deviceId).catch((error: unknown) => {
    throw new Error(`Not recording: ${explainInputFault(error)}`);
  });
  const recorder = new MediaRecorder(stream, { audioBitsPerSecond: 256_000 });
  const recorded = new Promise<Blob>((resolve) => {
    recorder.ondataavailable = ({ data }) => resolve(data);
  });
  recorder.start();

  return async () => {
    recorder.stop();
    for (const track of stream.getTracks()) track.stop();
    const bytes = await (await recorded).arrayBuffer();
    const sound = await new OfflineAudioContext(1, 1, RATE_HZ).decodeAudioData(bytes).catch(() => {
      throw new Error('That was too short to keep.');
    });
    return new Blob([writeWav(sound.getChannelData(0), RATE_HZ)]);
  };
}

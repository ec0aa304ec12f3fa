import type { FileAnswer } from '../../api/contract.ts';
import { writeWav } from '../../core/formats/write-wav.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { Refusal } from '../base/refusal.ts';
import type { Lamps } from '../server/lamps.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import { type Heard, Recorder, type RecorderParts } from './recorder.ts';

interface Parts extends RecorderParts {
  readonly positions: readonly Heard[];
  readonly lamps: Lamps;
}

export function startRecording(parts: Parts): Feature<RoutesAt<'recording'>> {
  const recorders = parts.positions.map((position) => {
    const name = nameAt('recording', position.radio.index);
    return new Recorder(position, parts, (lamp) => parts.lamps.set(name, lamp));
  });
  const at = (radio: number): Recorder => recorders[radio]!;
  return {
    routes: {
      'GET recording/recent': ({ radio }) =>
        asWav(at(radio).recent.samples, 'No audio has been heard yet.'),
      'GET recording/audio': async ({ radio, query: { from, seconds } }) => {
        await at(radio).catchUp();
        const hint = parts.settings.current.recording.enabled ? '' : ' Recording is off.';
        const samples = await at(radio).files.audio(from, from + 1000 * seconds);
        return asWav(samples, `No audio is kept from that time.${hint}`);
      },
      'GET recording/text': async ({ radio, query: { from, seconds } }) => {
        const bySource = new Map<string, string>();
        for (const { source, text } of await at(radio).files.text(from, from + 1000 * seconds))
          bySource.set(source, (bySource.get(source) ?? '') + text);
        return Array.from(bySource, ([source, text]) => ({ source, text }));
      },
    },
    close: () => Promise.all(recorders.map((recorder) => recorder.close())),
  };
}

function asWav(samples: Float32Array, ifNone: string): FileAnswer {
  if (samples.length === 0) throw new Refusal(ifNone, 404);
  return { content: writeWav(samples, SAMPLE_RATE_HZ), mediaType: 'audio/wav' };
}

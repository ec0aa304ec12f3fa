import { type Context, Hono } from 'hono';
import { clipQuery, type RecordedText } from '../../api/recording.ts';
import { writeWav } from '../../core/formats/write-wav.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import { validated } from '../../core/validated.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { ofRadioAsked } from '../radio/radio-asked.ts';
import { Refusal } from '../refusal.ts';
import type { Service, Shack } from '../service.ts';
import { Recorder } from './recorder.ts';

export function startRecording({ positions, office, lamps }: Shack): Service {
  const recorders = positions.map((position) => {
    const name = nameAt('recording', position.radio.index);
    return new Recorder(position, office, (lamp) => lamps.set(name, lamp));
  });
  const stretchIn = (context: Context): [fromMs: number, toMs: number] => {
    const { from, seconds } = validated(clipQuery, context.req.query());
    return [from, from + 1000 * seconds];
  };
  const asWav = (context: Context, samples: Float32Array, ifNone: string): Response => {
    if (samples.length === 0) throw new Refusal(ifNone, 404);
    return context.body(writeWav(samples, SAMPLE_RATE_HZ), 200, { 'content-type': 'audio/wav' });
  };

  const routes = new Hono()
    .get('/recording/recent', (context) =>
      asWav(
        context,
        ofRadioAsked(context, recorders).recent.samples,
        'No audio has been heard yet.',
      ),
    )
    .get('/recording/audio', async (context) => {
      const recorder = ofRadioAsked(context, recorders);
      const stretch = stretchIn(context);
      await recorder.catchUp();
      const hint = office.settings.current.recording.enabled ? '' : ' Recording is off.';
      return asWav(
        context,
        await recorder.tape.audio(...stretch),
        `No audio is kept from that time.${hint}`,
      );
    })
    .get('/recording/text', async (context) => {
      const recorder = ofRadioAsked(context, recorders);
      const bySource = new Map<string, string>();
      for (const { source, text } of await recorder.tape.text(...stretchIn(context))) {
        bySource.set(source, (bySource.get(source) ?? '') + text);
      }
      return context.json(
        Array.from(bySource, ([source, text]): RecordedText => ({ source, text })),
      );
    });
  return {
    routes,
    close: async () => {
      await Promise.all(recorders.map((recorder) => recorder.close()));
    },
  };
}

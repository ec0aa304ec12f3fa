import { Hono } from 'hono';
import { writeWav } from '../../core/formats/write-wav.ts';
import { VOICE_FILE } from '../../core/limits.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { uploadIn } from '../files/upload.ts';
import { Refusal } from '../refusal.ts';
import type { Recordings } from './recordings.ts';

export function voiceRoutes(recordings: Recordings): Hono {
  return new Hono()
    .get('/voice', (context) => context.json(recordings.secondsByName))
    .get('/voice/:name', (context) => {
      const name = context.req.param('name');
      const sound = recordings.get(name);
      if (!sound) throw new Refusal(`There is no recording ${JSON.stringify(name)}.`, 404);
      return context.body(writeWav(sound, SAMPLE_RATE_HZ), 200, { 'content-type': 'audio/wav' });
    })
    .put('/voice/:name', async (context) => {
      const { bytes, file } = await uploadIn(context, VOICE_FILE);
      recordings.save(context.req.param('name'), bytes, file);
      return context.json(recordings.secondsByName);
    })
    .delete('/voice/:name', (context) => {
      recordings.delete(context.req.param('name'));
      return context.json(recordings.secondsByName);
    });
}

import { z } from 'zod';
import { soundCard } from './sound.ts';

export const voiceSchema = z.strictObject({
  microphone: soundCard,
  /** Which of the radio's voice memories stands for each recording. 0 is none. */
  memories: z
    .record(z.string(), z.int().min(0).max(9))
    .default({ cq: 1, exchange: 2, thanks: 3, mycall: 4 }),
});

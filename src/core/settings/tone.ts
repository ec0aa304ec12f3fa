import { z } from 'zod';
import { HIGHEST_TONE_HZ, LOWEST_TONE_HZ } from '../radio/passband.ts';

const RANGE = `A tone lies between ${LOWEST_TONE_HZ} and ${HIGHEST_TONE_HZ} Hz.`;

export const toneSchema = z.number().min(LOWEST_TONE_HZ, RANGE).max(HIGHEST_TONE_HZ, RANGE);

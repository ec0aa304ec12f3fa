import type { z } from 'zod';
import { InputError } from './input-error.ts';

/** The value if it fits the schema; otherwise an InputError that names the first misfit. */
export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path = [], message = 'Invalid input' } = result.error.issues[0] ?? {};
  const sentence = message.endsWith('.') ? message : `${message}.`;
  throw new InputError(path.length > 0 ? `${path.join('.')}: ${sentence}` : sentence);
}

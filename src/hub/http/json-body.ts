import type { Context } from 'hono';
import type { z } from 'zod';
import { InputError } from '../../core/input-error.ts';
import { checkSize, collected, JSON_BODY, type SizeLimit } from '../../core/limits.ts';
import { parseJson } from '../../core/text/json.ts';
import { validated } from '../../core/validated.ts';

/** Every route reads its body through this. One that is declared too big is not read at all. */
export async function bodyOf(
  { req }: Context,
  limit: SizeLimit,
  file?: string,
): Promise<Uint8Array> {
  const declared = req.header('content-length');
  if (declared === undefined) return collected(req.raw.body ?? [], limit, file);
  checkSize(Number(declared), limit, file);
  return new Uint8Array(await req.arrayBuffer());
}

/** No body at all counts as `{}`. */
export async function jsonBody<T>(context: Context, schema: z.ZodType<T>): Promise<T> {
  const text = new TextDecoder().decode(await bodyOf(context, JSON_BODY));
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : parseJson(text);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("The request's body is not JSON.");
  }
  return validated(schema, value);
}

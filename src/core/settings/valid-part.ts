import type { z } from 'zod';
import { validated } from '../validated.ts';

type Path = readonly PropertyKey[];

/** Leaves out whatever does not fit, so that it takes its default, and names it. Throws if the whole is no use. */
export function validPart<T>(
  schema: z.ZodType<T>,
  stored: unknown,
): { value: T; dropped: string[] } {
  const dropped: string[] = [];
  for (let value = stored; ;) {
    const result = schema.safeParse(value);
    if (result.success) return { value: result.data, dropped };
    const [issue] = result.error.issues;
    const unknownKey = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    const path = presentPart(value, [...(issue?.path ?? []), ...unknownKey]);
    if (path.length === 0) return { value: validated(schema, value), dropped };
    dropped.push(path.join('.'));
    value = without(value, path);
  }
}

/** What lacks a key that it needs goes as a whole. */
function presentPart(value: unknown, [key, ...rest]: Path): Path {
  if (key === undefined || typeof value !== 'object' || !value || !Object.hasOwn(value, key))
    return [];
  return [key, ...presentPart(Reflect.get(value, key), rest)];
}

function without(value: unknown, [key, ...rest]: Path): unknown {
  const kept = Object.entries(value as Record<string, unknown>).flatMap(
    ([name, part]): [string, unknown][] => {
      if (name !== String(key)) return [[name, part]];
      return rest.length > 0 ? [[name, without(part, rest)]] : [];
    },
  );
  return Array.isArray(value) ? kept.map(([, part]) => part) : Object.fromEntries(kept);
}

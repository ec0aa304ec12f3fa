import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import type { ReadOptions } from '../../core/formats/read-log.ts';
import type { SizeLimit } from '../../core/limits.ts';
import { bodyOf } from '../http/json-body.ts';
import type { Library } from '../library/library.ts';
import { Refusal } from '../refusal.ts';

export const MOST_UPLOADS_AT_ONCE = 8;

export interface Upload {
  readonly bytes: Uint8Array;
  /** For messages only: it is never used as a path. */
  readonly file: string;
}

let uploadsArriving = 0;

/** The body is the file itself, and `?file=` its name. */
export async function uploadIn(context: Context, limit: SizeLimit): Promise<Upload> {
  if (uploadsArriving >= MOST_UPLOADS_AT_ONCE)
    throw new Refusal(`${MOST_UPLOADS_AT_ONCE} files are arriving already. Send this after them.`);
  const file = context.req.query('file') || 'the file';
  uploadsArriving++;
  try {
    return { bytes: await bodyOf(context, limit, file), file };
  } finally {
    uploadsArriving--;
  }
}

export function readOptionsOf(library: Library): ReadOptions {
  return {
    contestNamed: (name) => library.find(name),
    contestsNear: (name) => library.near(name),
    general: library.contest('GENERAL'),
    countries: library.countries(),
    newId: randomUUID,
  };
}

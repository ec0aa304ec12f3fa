import { messageOf } from '../core/input-error.ts';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'the disk is full'],
  [/^(EROFS|SQLITE_READONLY)/, 'the disk is read-only'],
  [/^(EACCES|EPERM|SQLITE_PERM)/, 'permission is denied'],
  [/^(EIO|SQLITE_IOERR)/, 'the disk is full, read-only or failing'],
];

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Why a file could not be written, in the operator's words where we have them. */
export function diskProblem(error: unknown): string {
  return CAUSES.find(([codes]) => codes.test(codeOf(error)))?.[1] ?? messageOf(error);
}

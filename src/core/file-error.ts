import { InputError, messageOf } from './input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'you do not have permission to read it.',
};

/** The system's reason for not reading a file, in the operator's words. */
export function explainFileError(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return new InputError(CAUSES[code] ?? messageOf(error), { file });
}

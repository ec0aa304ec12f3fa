import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { explainFileError } from '../../core/file-error.ts';
import { checkSize, type SizeLimit, type TextLimit } from '../../core/limits.ts';
import { readText } from '../../core/text/read-text.ts';

/** Never reads past the limit, even from a pipe or a device, which has no size to ask for. */
export function readUserFile(path: string, limit: SizeLimit): Uint8Array {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const { size } = fstatSync(file);
    checkSize(size, limit, path);
    let bytes = Buffer.allocUnsafe(size + 1);
    let length = 0;
    for (let more = 1; more > 0; length += more) {
      checkSize(length, limit, path);
      if (length === bytes.length) bytes = Buffer.concat([bytes], limit.bytes + 1);
      more = readSync(file, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } catch (error) {
    throw explainFileError(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function readTextFile(path: string, limit: TextLimit): string {
  return readText(readUserFile(path, limit), path, limit);
}

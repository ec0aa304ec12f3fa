import { distance } from 'fastest-levenshtein';

const MOST_MISCOPIED = 2;

/** Whether `copied` is `call`, a miscopy of it or a part of it, and not some other station. */
export function couldBe(copied: string, call: string): boolean {
  const part = copied.replaceAll('?', '');
  if (part.length < 2 || call.length < 2) return false;
  const allowed = Math.min(MOST_MISCOPIED, Math.max(part.length, call.length) - 3);
  return call.includes(part) || part.includes(call) || distance(part, call) <= allowed;
}

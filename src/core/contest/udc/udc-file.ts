import { InputError } from '../../input-error.ts';
import { counted, LONGEST_UDC_VALUE, tooBig } from '../../limits.ts';
import type { ListDefinition } from '../definition/schema.ts';

interface Setting {
  readonly key: string;
  readonly value: string;
  readonly line: number;
}

/** N1MM's own template leaves out the s. */
const normalKey = (key: string): string => key.toLowerCase().replace(/^pointmult/, 'pointsmult');

/** Without a remark after it, or quotes around it. In an exchange and its captions, # is the serial. */
function plainValue(key: string, written: string): string {
  const remark = /^(?:DefaultContestExchange|FrameText)$/i.test(key)
    ? /\s;.*/
    : /(?:\s;|\s\s#|\t#).*/;
  return written
    .normalize('NFKC')
    .replace(remark, '')
    .trim()
    .replace(/^"([^"]*)"$/, '$1');
}

/** The [Contest] keys of an N1MM .udc file. It remembers which were asked for. */
export class UdcFile {
  /** For the operator: everything that was not carried over as written. */
  readonly notes: string[] = [];
  readonly name: string;
  readonly #settings = new Map<string, Setting>();
  readonly #asked = new Set<string>();

  constructor(text: string, name: string) {
    this.name = name;
    let section = '';
    for (const [index, raw] of text.split('\n').entries()) {
      const line = raw.trim();
      section = /^\[([^,\]]*)\]$/.exec(line)?.[1]?.trim().toLowerCase() ?? section;
      const at = line.indexOf('=');
      if (section !== 'contest' || at < 1 || /^[;#]/.test(line)) continue;
      const key = line.slice(0, at).trim();
      this.#add({ key, value: plainValue(key, line.slice(at + 1)), line: index + 1 });
    }
    if (this.#settings.size === 0) {
      throw new InputError('it has no [Contest] section, so it is not a .udc file.', {
        file: name,
      });
    }
  }

  /** Empty when absent. */
  text(key: string): string {
    this.#asked.add(normalKey(key));
    const value = this.#settings.get(normalKey(key))?.value ?? '';
    return value.toUpperCase() === 'N/A' ? '' : value;
  }

  items(key: string): string[] {
    const items = this.text(key).split(',');
    return items.map((item) => item.trim()).filter(Boolean);
  }

  pairs(key: string): [string, string][] {
    const items = this.items(key);
    if (items.length % 2 === 1) this.cannotHonour(key, `${items.at(-1)} has no value after it`);
    return items.flatMap((item, index): [string, string][] =>
      index % 2 === 1 ? [[items[index - 1]!, item]] : [],
    );
  }

  flag(key: string): boolean {
    return /^(?:true|1|yes)$/i.test(this.text(key));
  }

  whole(key: string, fallback: number, most = 100_000): number {
    const text = this.text(key);
    if (!text) return fallback;
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw this.errorAt(key, `${key} should be a whole number up to ${most}, not "${text}".`);
  }

  cannotHonour(key: string, why: string): void {
    const line = this.#settings.get(normalKey(key))?.line;
    const where = line === undefined ? '' : ` (line ${line})`;
    this.notes.push(`${key}${where} is not honoured in full, so the score may be wrong: ${why}.`);
  }

  errorAt(key: string, reason: string): InputError {
    return new InputError(reason, {
      file: this.name,
      line: this.#settings.get(normalKey(key))?.line,
    });
  }

  unaskedKeys(): string[] {
    return [...this.#settings].flatMap(([name, { key }]) => (this.#asked.has(name) ? [] : key));
  }

  #add(setting: Setting): void {
    if (!setting.value) return;
    if (setting.value.length > LONGEST_UDC_VALUE)
      throw tooBig(counted(LONGEST_UDC_VALUE, 'characters'), 'a value', this.name, setting.line);
    const first = this.#settings.get(normalKey(setting.key));
    if (!first) this.#settings.set(normalKey(setting.key), setting);
    else if (first.value !== setting.value) {
      this.notes.push(
        `${first.key} is set twice; line ${first.line} is used, not ${setting.line}.`,
      );
    }
  }
}

/** A .sec list: a Type= line, then a code on each line, with any other spellings after it. */
export function readSec(text: string, file: string): ListDefinition {
  const rows = text
    .toUpperCase()
    .split('\n')
    .filter((line) => !/^\s*(?:[;#']|TYPE\s*=)/.test(line))
    .map((line) => line.match(/[^\s,;]+/g) ?? [])
    .filter((words) => words.length > 0);
  if (rows.length === 0) throw new InputError('it lists no codes.', { file });
  const codes = new Set(rows.map(([code]) => code!));
  const aliases = rows.flatMap(([code, ...others]) =>
    others.filter((other) => !codes.has(other)).map((other): [string, string] => [other, code!]),
  );
  return [{ codes: [...codes].join(' '), aliases: Object.fromEntries(aliases) }];
}

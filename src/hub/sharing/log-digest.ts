import { crc32 } from 'node:zlib';
import type { LogUpdate } from '../../core/log/change.ts';
import { flattened } from '../../core/log/history.ts';

/** A number that is the same at two stations when their logs are, in whatever order they were written. */
export class LogDigest {
  readonly #byId = new Map<string, number>();
  #value = 0;

  get value(): number {
    return this.#value;
  }

  update({ qsos, qtcs, deletedIds }: LogUpdate): void {
    for (const record of [...qsos, ...qtcs]) {
      const values = Array.from(
        flattened(record),
        ([name, value]) => `${name}=${JSON.stringify(value)}`,
      );
      this.#set(record.id, crc32(values.sort().join('\n')));
    }
    for (const id of deletedIds) this.#set(id, 0);
  }

  #set(id: string, hash: number): void {
    this.#value ^= (this.#byId.get(id) ?? 0) ^ hash;
    this.#byId.set(id, hash);
  }
}

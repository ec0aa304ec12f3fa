import * as Y from 'yjs';
import {
  DELETED,
  type Edit,
  editsFrom,
  replayed,
  type StoredRecord,
} from '../../core/log/history.ts';

interface Entry {
  first?: { readonly kind: string; readonly fields: object; readonly revision: number };
  /** By their keys in the document. */
  readonly edits: Map<string, Edit>;
  /** The records that turned out to be this one over again. Their edits are its edits. */
  readonly twinIds: Set<string>;
}

/**
 * The log as a Yjs document: each record as it was first written, and every edit to it under a key
 * of its own. Nothing is ever replaced, so copies of a log merge alike whether or not they have met before.
 */
export class SharedRecords {
  readonly doc = new Y.Doc();
  /** Under the id and the revision, with a line feed between. */
  readonly #originals = this.doc.getMap<unknown>('originals');
  /** Under the id, the field's name and the stamp. */
  readonly #edits = this.doc.getMap<unknown>('edits');
  readonly #entries = new Map<string, Entry>();
  #touched = new Set<string>();

  constructor() {
    this.#originals.observe(({ keysChanged }: { keysChanged: Set<string> }) => {
      for (const key of keysChanged) this.#noteOriginal(key);
    });
    this.#edits.observe(({ keysChanged }: { keysChanged: Set<string> }) => {
      for (const key of keysChanged) this.#noteEdit(key);
    });
  }

  /** The ids of the records that have changed since it was last asked. */
  takeTouched(): Set<string> {
    const touched = this.#touched;
    this.#touched = new Set();
    for (const id of touched)
      for (const [, name, value] of this.#entry(id).edits.values())
        if (name === 'sameAs' && typeof value === 'string') touched.add(value);
    return touched;
  }

  read(id: string): StoredRecord | undefined {
    const { first } = this.#entries.get(id) ?? {};
    if (!first) return undefined;
    const edits = this.#editsTo(id, new Set()).sort(inOrder);
    const distinct = edits.filter(
      (edit, index) => !edits[index + 1] || inOrder(edit, edits[index + 1]!),
    );
    const history = { first: first.fields, revision: first.revision, edits: distinct };
    const { fields, deleted } = replayed(history);
    return { id, kind: first.kind, fields, deleted: deleted || 'sameAs' in fields, history };
  }

  /** Adds what the document lacks. Call it within `doc.transact`. */
  write(record: StoredRecord): void {
    const { id, kind, history } = record;
    const entry = this.#entry(id);
    if (!entry.first) {
      const key = `${id}\n${history.revision}`;
      this.#originals.set(key, JSON.stringify({ kind, fields: history.first }));
      this.#noteOriginal(key);
    }
    const had = new Set(this.#editsTo(id, new Set()).map((edit) => keyOf(id, edit)));
    for (const edit of history.edits) if (!had.has(keyOf(id, edit))) this.#addEdit(id, edit);
    // A delete or an edit from before the log kept histories.
    const shared = this.read(id) ?? record;
    const earlier = shared.history.edits;
    for (const edit of editsFrom(shared, record, { earlier, nowMs: 1 })) this.#addEdit(id, edit);
  }

  /** From now on the twin is gone, and whatever is or was done to it is done to the other. */
  join(twinId: string, id: string, nowMs: number): void {
    const stamp = Math.max(nowMs, (this.read(twinId)?.history.edits.at(-1)?.[0] ?? 0) + 1);
    this.#addEdit(twinId, [stamp, 'sameAs', id]);
  }

  #editsTo(id: string, seen: Set<string>): Edit[] {
    seen.add(id);
    const { edits, twinIds } = this.#entry(id);
    const ofTwins = [...twinIds]
      .filter((twinId) => !seen.has(twinId))
      .flatMap((twinId) => {
        const all = this.#editsTo(twinId, seen);
        // An import that was taken back takes nothing from the other record.
        const undone = all.filter(([, name]) => name === 'withdrawn').map(([stamp]) => stamp);
        return all.filter(
          ([stamp, name]) =>
            !['sameAs', 'withdrawn'].includes(name) &&
            !(name === DELETED && undone.includes(stamp)),
        );
      });
    return [...edits.values(), ...ofTwins];
  }

  #addEdit(id: string, edit: Edit): void {
    this.#edits.set(keyOf(id, edit), edit[2]);
    this.#noteEdit(keyOf(id, edit));
  }

  #noteOriginal(key: string): void {
    const [id = '', written = '0'] = key.split('\n');
    const [entry, original, revision] = [
      this.#entry(id),
      parsed(this.#originals.get(key)),
      Number(written),
    ];
    if (original && revision >= (entry.first?.revision ?? 0))
      entry.first = { ...original, revision };
    this.#touched.add(id);
  }

  #noteEdit(key: string): void {
    const [id = '', name = '', stamp = '0'] = key.split('\n');
    const value = this.#edits.get(key) ?? null;
    this.#entry(id).edits.set(key, [Number(stamp) || 0, name, value]);
    if (name === 'sameAs' && typeof value === 'string') this.#entry(value).twinIds.add(id);
    this.#touched.add(id);
  }

  #entry(id: string): Entry {
    let entry = this.#entries.get(id);
    if (!entry) this.#entries.set(id, (entry = { edits: new Map(), twinIds: new Set() }));
    return entry;
  }
}

function keyOf(id: string, [stamp, name]: Edit): string {
  return `${id}\n${name}\n${stamp}`;
}

/** The same at every station, also for two edits of one moment. */
function inOrder(a: Edit, b: Edit): number {
  if (a[0] !== b[0]) return a[0] - b[0];
  const [one, other] = [JSON.stringify(a), JSON.stringify(b)];
  return one < other ? -1 : Number(one > other);
}

function parsed(json: unknown): { kind: string; fields: object } | undefined {
  if (typeof json !== 'string') return undefined;
  try {
    const { kind, fields } = JSON.parse(json) as Record<string, unknown>;
    return typeof kind === 'string' && typeof fields === 'object' && fields
      ? { kind, fields }
      : undefined;
  } catch {
    return undefined;
  }
}

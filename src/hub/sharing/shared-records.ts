import * as Y from 'yjs';
import { editsBetween, withEdits } from '../../core/sharing/fields.ts';

const DELETED = 'deleted';

export interface SharedRecord {
  readonly kind: string;
  readonly fields: object;
  readonly deleted: boolean;
}

/**
 * The log as a Yjs document, which does all the merging. Each record is stored once as it was first
 * written, and each edited field, the delete among them, under a key of its own. So edits to
 * different fields both survive, and a second hub that adds the same record undoes neither.
 */
export class SharedRecords {
  readonly doc = new Y.Doc();
  readonly #originals = this.doc.getMap<unknown>('originals');
  /** Under `id`, a line feed and the field's name. */
  readonly #edits = this.doc.getMap<unknown>('edits');
  readonly #editsById = new Map<string, Map<string, unknown>>();
  #touched = new Set<string>();

  constructor() {
    this.#originals.observe(({ keysChanged }: { keysChanged: Set<string> }) => {
      for (const id of keysChanged) this.#touched.add(id);
    });
    this.#edits.observe(({ keysChanged }: { keysChanged: Set<string> }) => {
      for (const key of keysChanged) {
        const [id = '', ...name] = key.split('\n');
        const edits = this.#editsById.get(id) ?? new Map<string, unknown>();
        this.#editsById.set(id, edits.set(name.join('\n'), this.#edits.get(key) ?? null));
        this.#touched.add(id);
      }
    });
  }

  /** The ids of the records that have changed since it was last asked. */
  takeTouched(): Set<string> {
    const touched = this.#touched;
    this.#touched = new Set();
    return touched;
  }

  read(id: string): SharedRecord | undefined {
    const original = parsed(this.#originals.get(id));
    if (!original) return undefined;
    const edits = new Map(this.#editsById.get(id));
    const deleted = edits.get(DELETED) === true;
    edits.delete(DELETED);
    return { kind: original.kind, fields: withEdits(original.fields, edits), deleted };
  }

  /** Writes only what differs. Call it within `doc.transact`, once for each id. */
  write(id: string, { kind, fields, deleted }: SharedRecord): void {
    const now = this.read(id);
    if (!now) this.#originals.set(id, JSON.stringify({ kind, fields }));
    for (const [name, value] of now ? editsBetween(now.fields, fields) : [])
      this.#edits.set(`${id}\n${name}`, value);
    if (deleted !== (now?.deleted ?? false)) this.#edits.set(`${id}\n${DELETED}`, deleted);
  }
}

function parsed(json: unknown): Omit<SharedRecord, 'deleted'> | undefined {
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

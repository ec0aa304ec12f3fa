import { isDeepStrictEqual } from 'node:util';
import type { Undone } from '../../api/log-routes.ts';
import type { Fields, LogChange } from '../../core/log/change.ts';
import type { Qso } from '../../core/log/qso.ts';
import type { ScoredLog } from '../../core/log/scored-log.ts';
import { Refusal } from '../refusal.ts';

const MOST_STEPS = 200;

type QsoChange = Omit<Extract<LogChange, { kind: 'qso' }>, 'kind'>;

interface Step {
  /** As in "Undid deleting 3 QSOs". */
  readonly doing: string;
  readonly forward: readonly QsoChange[];
  readonly back: readonly QsoChange[];
}

interface Writer {
  readonly log: ScoredLog;
  apply(changes: readonly LogChange[]): unknown;
}

/** Changes that can be taken back. Undoing touches only the fields that changed, so later QSOs and edits stay. */
export class UndoHistory {
  readonly #writer: Writer;
  #done: Step[] = [];
  #undone: Step[] = [];

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  apply(doing: string, forward: readonly QsoChange[]): void {
    const back = forward.flatMap((change) => inverseOf(change, this.#writer.log.find(change.id)));
    if (back.length === 0) return;
    this.#write(forward);
    this.#done = [...this.#done, { doing, forward, back }].slice(-MOST_STEPS);
    this.#undone = [];
  }

  undo(): Undone {
    const step = this.#done.at(-1);
    if (!step) throw new Refusal('There is no change to the log to undo.');
    const ids = this.#write(step.back);
    this.#undone.push(...this.#done.splice(-1));
    return { said: `Undid ${step.doing}.`, ids };
  }

  redo(): Undone {
    const step = this.#undone.at(-1);
    if (!step) throw new Refusal('There is no change to the log to redo.');
    const ids = this.#write(step.forward);
    this.#done.push(...this.#undone.splice(-1));
    return { said: `Redid ${step.doing}.`, ids };
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  #write(changes: readonly QsoChange[]): string[] {
    this.#writer.apply(changes.map((change) => ({ kind: 'qso', ...change })));
    return changes.map(({ id }) => id);
  }
}

/** Empty if the change would leave the QSO as it is. */
function inverseOf({ id, fields = {}, deleted }: QsoChange, qso: Qso | undefined): QsoChange[] {
  if (!qso || deleted) return [{ id, deleted: !qso }];
  const before = (Object.keys(fields) as (keyof Qso)[])
    .map((name) => [name, qso[name] ?? null] as const)
    .filter(([name, was]) => fields[name] !== undefined && !isDeepStrictEqual(fields[name], was));
  return before.length > 0 ? [{ id, fields: Object.fromEntries(before) as Fields<Qso> }] : [];
}

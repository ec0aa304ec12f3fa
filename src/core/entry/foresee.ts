import { InputError } from '../input-error.ts';
import { type EntryAction, type KeyedEntry, KeyRun } from './key-run.ts';
import type { EntryNow } from './situation.ts';

export interface Foreseen extends Pick<EntryNow, 'draft' | 'entry' | 'listenHz'> {
  readonly logs: boolean;
}

/** How a key will leave the entry if the hub can do all that it asks. Nothing is logged or sent. */
export function foresee(
  from: EntryNow,
  key: { action: EntryAction; grabCall?: string | undefined; nextId: string },
): Foreseen {
  let [now, logs] = [from, false];
  const change: KeyedEntry['change'] = (state) => {
    now = { ...now, entry: { ...now.entry, ...state } };
  };
  const entry: KeyedEntry = {
    now: () => now,
    change,
    setDraft: (draft) => {
      if (draft.id !== now.draft.id) change({ progress: {} });
      now = { ...now, draft };
    },
    nextId: () => key.nextId,
    log: () => (logs = true),
    qsy: () => {},
    move: (move) => {
      if (move.to === 'station') now = { ...now, listenHz: move.target.hz };
      if (move.to === 'run') now = { ...now, listenHz: now.run?.listenHz ?? now.listenHz };
      if (move.to === 'station' || move.to === 'run') change({ running: move.to === 'run' });
      if (move.to === 'aside' && now.entry.aside)
        entry.setDraft({ ...now.entry.aside, id: key.nextId });
    },
    obey: (command) => command === 'CQ' && change({ running: true }),
    order: () => {},
  };
  try {
    const run = new KeyRun(entry, key.grabCall);
    const { text, afterSending } = run.run(run.begin(key.action));
    if (text === '') new KeyRun(entry).run(afterSending);
  } catch (error) {
    // The hub will stop at the same part, and say why.
    if (!(error instanceof InputError)) throw error;
  }
  return { draft: now.draft, entry: now.entry, listenHz: now.listenHz, logs };
}

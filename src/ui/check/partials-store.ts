import { CallList } from '../../core/check/call-list.ts';
import { findPartials, type Partials } from '../../core/check/partials.ts';
import { CALL_FIELD } from '../../core/entry/draft.ts';
import { withText } from '../../core/entry/field-text.ts';
import { readQsy } from '../../core/radio/dial.ts';
import { editDraft, useEntry } from '../entry/entry-store.ts';
import { type HubState, type PageLog, radioOf, useHub } from '../hub/state.ts';
import { useSpots } from '../spots/spot-store.ts';

const MOST_OF_A_KIND = 24;
const SPOTS_FRESH_FOR_MS = 5000;
export const NUMBERED_CALLS = 5;

const lists = new WeakMap<object, CallList>();

function listFor(source: object, calls: () => ReadonlySet<string>): CallList {
  if (!lists.has(source)) lists.set(source, new CallList(calls()));
  return lists.get(source)!;
}

type Sources = Pick<HubState, 'knownCalls' | 'history'> & { readonly log: PageLog };

let spotted = { spots: useSpots.getState().spots, atMs: 0 };
let last: (Sources & { typed: string; partials: Partials | undefined }) | undefined;

/** New spots alone change nothing, so that no call moves while the operator reaches for it. */
export function partialsFor(typed: string, sources: Sources): Partials | undefined {
  const { log, knownCalls, history } = sources;
  if (
    last?.typed === typed &&
    last.log === log &&
    last.knownCalls === knownCalls &&
    last.history === history
  )
    return last.partials;
  // The spots are indexed as a call is begun, and not again for each of its keys.
  if (typed.length < 2 || Date.now() - spotted.atMs > SPOTS_FRESH_FOR_MS)
    spotted = { spots: useSpots.getState().spots, atMs: Date.now() };
  const { spots } = spotted;
  const callLists = {
    spots: listFor(spots, () => new Set(spots.map(({ call }) => call))),
    log: listFor(log, () => new Set(log.scored.qsos.map(({ call }) => call).reverse())),
    history: listFor(history, () => new Set(Object.keys(history))),
    known: listFor(knownCalls, () => knownCalls),
  };
  const isFrequency =
    readQsy(typed, radioOf(useHub.getState()).hz)?.hz !== undefined && typed.length > 2;
  const partials = isFrequency ? undefined : findPartials(typed, callLists, MOST_OF_A_KIND);
  last = { ...sources, typed, partials };
  return partials;
}

/** The calls that a number key takes: all but the one that is typed already. */
export function choicesIn(partials: Partials | undefined, typed: string): string[] {
  const all = partials ? [...partials.holding, ...partials.oneOff] : [];
  return all.map(({ call }) => call).filter((call) => call !== typed);
}

/** It is the same station, better copied, so the exchange stays. */
export function correctCall(call: string): void {
  editDraft((draft) => withText(draft, CALL_FIELD, call));
}

export function takePartial(number: number): void {
  const { log, knownCalls, history } = useHub.getState();
  const typed = useEntry.getState().draft.call;
  const partials = log && partialsFor(typed, { log, knownCalls, history });
  const call = choicesIn(partials, typed)[number - 1];
  if (call) correctCall(call);
}

import type { StoreApi } from 'zustand';
import type { EntryAction } from '../../api/page-messages.ts';
import { blankDraft, type Draft, type DraftContext, isBlank } from '../../core/entry/draft.ts';
import { canCopy, canSend } from '../../core/radio/abilities.ts';
import { type Proposals, propose, withProposedCall } from '../../core/reading/proposals.ts';
import { sendToHub } from '../hub/channel.ts';
import { lookupsOf, sourcesOf } from '../hub/lookups.ts';
import { eachRadio, keyboardRadio, radioStore } from '../hub/per-radio.ts';
import { HUB_DOWN } from '../hub/request.ts';
import { clearNotice, type HubState, radioOf, showProblem, useHub } from '../hub/state.ts';
import { copyAt, useCopy } from '../receive/copy-store.ts';

interface EntryStore extends Proposals {
  /** Raised to bring the caret back to the entry from wherever it is. */
  readonly focusRequests: number;
}

export const useEntry = radioStore<EntryStore>(() => ({
  draft: blankDraft(crypto.randomUUID()),
  remarks: [],
  focusRequests: 0,
}));

type Edit = (draft: Draft, context: DraftContext) => Draft;

/** What is typed for one radio, and the keys that go to the hub with it. */
class Entry {
  readonly #radio: number;
  readonly #store: StoreApi<EntryStore>;
  // While the hub works on a key, what the operator does next waits here. Typed at once, the next
  // call would land in an entry that the hub's answer is about to clear.
  #acting = false;
  #waiting: ({ edit: Edit } | { action: EntryAction })[] = [];
  #isInSeries = false;

  constructor(radio: number) {
    this.#radio = radio;
    this.#store = useEntry.at(radio);
    // The copy is read again whenever the log, the lists or the settings change, too.
    useCopy.at(radio).subscribe(() => this.#show(this.#draft));
    useHub.at(radio).subscribe((now, was) => {
      if (now.entry.stack !== was.entry.stack) this.#show(this.#draft);
    });
  }

  get isActing(): boolean {
    return this.#acting;
  }

  edit(edit: Edit): void {
    if (this.#acting) return void this.#waiting.push({ edit });
    const state = this.#hub;
    if (!state.log) return;
    this.#show(edit(this.#draft, { rules: state.log.scored.rules, mode: radioOf(state).mode }));
    sendToHub({ type: 'draft', radio: this.#radio, draft: this.#draft });
  }

  act(action: EntryAction): void {
    if (this.#acting) return void this.#waiting.push({ action });
    const takesProposal = action.kind === 'enter' || action.kind === 'insert';
    this.#actOn(takesProposal ? withProposedCall(this.#store.getState()) : this.#draft, action);
  }

  finishAction(draft: Draft): void {
    const before = this.#draft;
    if (draft.id !== before.id && this.#hub.log?.scored.find(before.id))
      copyAt(this.#radio).forgetQso();
    this.#show(draft);
    this.#acting = false;
    for (const next of this.#waiting.splice(0)) {
      if ('edit' in next) this.edit(next.edit);
      // A key pressed ahead takes no proposal: the operator has not seen it.
      else if (this.#acting) this.#waiting.push(next);
      else this.#actOn(this.#draft, next.action);
    }
  }

  /** The calls in a series of QTCs are not calling us, and are not proposed. */
  followSeries(isOpen: boolean): void {
    this.#isInSeries = isOpen;
    this.#show(this.#draft);
  }

  /** Keys that would send are forgotten; typing is kept. */
  dropWaitingActions(): void {
    this.#waiting = this.#waiting.filter((next) => 'edit' in next);
  }

  abandonAction(): void {
    this.dropWaitingActions();
    this.finishAction(this.#draft);
  }

  /** After a reconnection, what was typed here is newer than what the hub stored, unless it got logged. */
  adoptDraft(draft: Draft, { stored }: { stored: boolean }): void {
    const own = this.#draft;
    const logged = this.#hub.log?.scored.find(own.id)?.call === own.call;
    if (stored && !isBlank(own) && !logged) this.edit(() => own);
    else this.#show(draft);
  }

  get #draft(): Draft {
    return this.#store.getState().draft;
  }

  get #hub(): HubState {
    return useHub.at(this.#radio).getState();
  }

  #actOn(draft: Draft, action: EntryAction): void {
    const radio = this.#radio;
    const { log, entry } = this.#hub;
    if (!log) return;
    const inHand = [draft.call, ...entry.stack];
    const top = useCopy
      .at(radio)
      .getState()
      .callers.find(({ call }) => !inHand.includes(call));
    this.#acting = sendToHub({ type: 'act', radio, draft, action, grabCall: top?.call });
    if (this.#acting) clearNotice();
    else showProblem(HUB_DOWN);
  }

  #show(draft: Draft): void {
    const state = this.#hub;
    if (!state.log) return this.#store.setState({ draft });
    const { settings, entry, log } = state;
    const { hearing, callers } = useCopy.at(this.#radio).getState();
    const radio = radioOf(state);
    const reading = this.#isInSeries
      ? { ...settings.reading, proposeCalls: false }
      : settings.reading;
    const proposals = propose(draft, hearing, callers, {
      ...lookupsOf(log, sourcesOf(state)),
      rules: log.scored.rules,
      mode: radio.mode,
      running: entry.running,
      // In SSB or FT8 the panes are hidden, though another program may still print into one.
      settings: canCopy(radio) ? reading : { proposeCalls: false, proposeExchange: false },
      esm: settings.entry.esm && canSend(radio),
      inHand: [log.scored.qsos.at(-1)?.call ?? '', ...entry.stack],
    });
    // Text pours in all the time, and seldom changes a proposal.
    const shown = this.#store.getState();
    const isNew = (name: keyof Proposals): boolean =>
      JSON.stringify(proposals[name]) !== JSON.stringify(shown[name]);
    if (draft !== shown.draft || (['draft', 'call', 'copiedAs', 'remarks'] as const).some(isNew))
      this.#store.setState(proposals);
  }
}

export const entryAt = eachRadio((radio) => new Entry(radio));

export function isActing(): boolean {
  return entryAt().isActing;
}

export function editDraft(edit: Edit): void {
  entryAt().edit(edit);
}

export function act(action: EntryAction): void {
  entryAt().act(action);
}

export function sendMessage(text: string): void {
  act({ kind: 'message', text });
}

export function focusEntry(): void {
  useEntry
    .at(keyboardRadio())
    .setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

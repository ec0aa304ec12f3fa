import { isLoggableCall } from '../../core/callsign/shape.ts';
import { readDraft } from '../../core/entry/draft.ts';
import { type MacroCommand, type MessagePart, parseMessage } from '../../core/entry/macros.ts';
import { KEY } from '../../core/entry/messages.ts';
import { Over } from '../../core/entry/over.ts';
import { bankOf, messageFacts } from '../../core/entry/situation.ts';
import { InputError } from '../../core/input-error.ts';
import type { EntryDesk } from './entry-desk.ts';

export interface MessageOutcome {
  readonly text: string;
  readonly isCq: boolean;
  /** What followed {END}. */
  readonly afterSending: readonly MessagePart[];
}

/**
 * Carries out one message against the entry, part by part, and gathers the text to send. A part
 * that fails stops it, so a TU never goes out for a QSO that was not logged.
 */
export class MessageRun {
  readonly #desk: EntryDesk;
  readonly #grabCall: string | undefined;
  #over: Over;
  #isCq = false;
  #logged = false;

  constructor(desk: EntryDesk, grabCall: string | undefined) {
    this.#desk = desk;
    this.#grabCall = grabCall;
    this.#over = new Over(desk.now().mode);
  }

  run(parts: readonly MessagePart[]): MessageOutcome {
    const end = parts.findIndex((part) => part.kind === 'command' && part.command === 'END');
    this.#runParts(end === -1 ? parts : parts.slice(0, end));
    const afterSending = end === -1 ? [] : parts.slice(end + 1);
    return { text: this.#over.text, isCq: this.#isCq, afterSending };
  }

  #runParts(parts: readonly MessagePart[]): void {
    const desk = this.#desk;
    for (const part of parts) {
      this.#over.add(part, () => messageFacts(desk.now(), (sent) => desk.advance({ sent })));
      if (part.kind === 'key' && part.key === KEY.cq) this.#obey('CQ');
      if (part.kind === 'key' && part.key === KEY.exchange) this.#obey('EXCHSENT');
      if (part.kind === 'cluster') desk.emit('clusterCommand', part.line);
      if (part.kind === 'command' && this.#obey(part.command) === 'stop') return;
    }
  }

  #obey(command: MacroCommand): 'stop' | void {
    const desk = this.#desk;
    switch (command) {
      case 'LOG':
      case 'FORCELOG':
        return this.#log(command === 'FORCELOG');
      case 'LOGTHENPOP':
        return this.#logThenTake(desk.state.stack[0]);
      case 'LOGTHENGRAB':
        return this.#logThenTake(this.#grabCall);
      case 'WIPE':
        return desk.startQso('');
      case 'GRAB':
        return this.#grabCall ? desk.takeCall(this.#grabCall) : undefined;
      case 'STACKANOTHER':
        desk.stack(desk.draft.call);
        return desk.startQso('');
      case 'SOCALLSTACK': {
        const [next = ''] = desk.state.stack;
        desk.stack(desk.draft.call);
        return desk.startQso(next);
      }
      case 'CLRSTACK':
        return desk.change({ stack: [] });
      case 'DELALL':
      case 'CLRRX':
        desk.emit('clear', command === 'CLRRX' ? 'pane' : 'grabList');
        return;
      case 'HAMDEFAULT':
        return desk.resetTones();
      case 'CLEARRIT':
        desk.emit('clearRit');
        return;
      case 'SPOTME':
        desk.emit('spotMe');
        return;
      case 'RUN':
      case 'S&P':
        return desk.change({ running: command === 'RUN' });
      case 'CQ':
        this.#isCq = true;
        return desk.runHere();
      case 'EXCHSENT':
        // With the entry empty it was a repeat for the last QSO, not the exchange of the next.
        return desk.draft.call ? desk.advance({ exchangeSentTo: desk.draft.call }) : undefined;
      case 'JUMPRX':
      case 'STEREOON':
      case 'STEREOOFF':
        desk.emit('twoRadios', command);
        return;
      case 'END':
        return;
    }
  }

  /** Once for each message: ESM adds {LOG} to keys that may hold it already. */
  #log(force: boolean): void {
    if (this.#logged) return;
    const { draft, log, mode } = this.#desk.now();
    const reading = readDraft(draft, { rules: log.rules, mode });
    const call = reading.call ?? draft.call;
    if (!isLoggableCall(call)) {
      throw new InputError(
        call ? `Not logged: ${call} is not a whole callsign.` : 'There is no call to log.',
      );
    }
    const [missing] = reading.missing;
    if (missing !== undefined && !force) {
      this.#desk.moveCaret(missing);
      const label = log.rules.boxes[missing]?.label ?? 'the exchange';
      throw new InputError(`Not logged: ${label} is missing. Ctrl+Alt+Enter logs it as it is.`);
    }
    this.#desk.logDraft(call, reading);
    this.#logged = true;
  }

  /** With nobody waiting, the plain TU replaces a message that was written for two stations. */
  #logThenTake(next: string | undefined): 'stop' | void {
    const wasLogged = this.#logged;
    this.#log(false);
    if (next) return this.#desk.startQso(next);
    if (wasLogged) return 'stop';
    const now = this.#desk.now();
    this.#over = new Over(now.mode);
    this.#runParts(parseMessage(`{F${KEY.tu}}`, bankOf(now)));
    return 'stop';
  }
}

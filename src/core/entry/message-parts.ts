import type { Rules } from '../contest/rules.ts';
import type { Bank } from './messages.ts';

export type FrequencyForm = 'kHz' | 'wholeKHz' | 'lastDigits' | 'MHz' | 'band';

/** Another station that shares the log. */
export interface Colleague {
  readonly name: string;
  readonly hz: number;
  readonly mode: string;
}

/** What a message may ask about the rest of the station. */
export interface Surroundings {
  /** Of the second radio or VFO, if there is one. */
  readonly otherHz: () => number | undefined;
  /** In the call history. */
  readonly nameOf: (call: string, rules: Rules) => string | undefined;
  readonly colleagues: () => readonly Colleague[];
}

/** What a message can say. Asking for `sent` reserves it for this QSO. */
export interface MessageFacts {
  readonly myCall: string;
  readonly operator: string;
  readonly clusterLogin: string;
  readonly grid: string;
  /** The call being worked, or the last one logged when the entry is empty. So is all that is his. */
  readonly hisCall: string;
  readonly hisGrid: string;
  readonly last: Readonly<Record<'call' | 'serial' | 'received' | 'time', string>>;
  readonly nowMs: number;
  readonly hz: number;
  readonly otherHz: number | undefined;
  readonly radiosHz: readonly (number | undefined)[];
  readonly sendsSerial: boolean;
  sent(): {
    readonly report: string;
    readonly rest: string;
    readonly serial: string;
    askedBy(word: string): string;
  };
  myPlace(): string;
  hisName(): string;
  nameInHistory(): string;
  path(): Readonly<Record<'degrees' | 'backDegrees' | 'km', number>> | undefined;
  /** By its name, or by any kHz in its band. */
  colleague(given: string): Colleague | undefined;
  /** A frequency as this mode sends it. */
  spelt(hz: number | undefined, form: FrequencyForm): string;
}

/** What a macro with an argument asks of another part of the station. */
export type Order =
  | { readonly to: 'cluster'; readonly line: string }
  /** Without `radio`, for the one whose message it is. Each command is its bytes. */
  | { readonly to: 'radio'; readonly radio?: number; readonly commands: readonly number[][] }
  | { readonly to: 'wait'; readonly ms: number }
  | { readonly to: 'otherRadio'; readonly key: number }
  | { readonly to: 'transmitter'; readonly radio: number }
  | { readonly to: 'ears'; readonly ears: 0 | 1 | 'both' }
  | { readonly to: 'lastCall'; readonly call: string }
  | { readonly to: 'note'; readonly text: string }
  | { readonly to: 'stations'; readonly text: string }
  | { readonly to: 'station'; readonly station: Colleague | undefined; readonly call: string };

/** `waits` is how many transmissions must end first. */
export type MessagePart = Deed & { readonly waits?: number };

type Deed =
  | { readonly kind: 'text'; say(facts: MessageFacts): string }
  | { readonly kind: 'command'; readonly command: string }
  | { readonly kind: 'order'; readonly isForOtherRadio?: true; order(facts: MessageFacts): Order }
  /** Where another key's message begins. Its parts follow. */
  | { readonly kind: 'key'; readonly key: number }
  /** One more use of {VARYMSG1} (0) or {VARYMSG2} (1). */
  | { readonly kind: 'varied'; readonly which: number }
  /** A macro that does nothing here. */
  | { readonly kind: 'idle'; readonly macro: string; readonly why: string };

/** One use of a macro that has to be read. */
export interface MacroCall {
  /** As it was spelt, in capitals. */
  readonly name: string;
  readonly argument: string;
  readonly bank: Bank;
  /** The parts of a message within this one, or of a key's. */
  readonly partsOf: (inner: string | number) => MessagePart[];
  /** Takes all that follows the macro, as words that are not for the air. */
  readonly takeRest: () => MessagePart[];
  /** Refuses the macro, and shows its example. */
  refuse(needs: string): never;
}

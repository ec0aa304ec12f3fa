import type { Caller } from './callers.ts';

/** A QSO as the other station's log has it. */
export interface Contact {
  readonly caller: Caller;
  hasOurExchange: boolean;
  /** The numbers in the over from which he took our serial. */
  numbersCopied?: readonly number[];
  /** The furthest from a running station that we sent to him. */
  offHz?: number;
  sentHis: boolean;
  /** Both sides said that it was over. */
  finished: boolean;
}

export function beginContact(caller: Caller, contacts: Contact[]): Contact {
  const contact = { caller, hasOurExchange: false, sentHis: false, finished: false };
  contacts.push(contact);
  return contact;
}

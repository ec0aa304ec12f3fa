export type PttState = 'receive' | 'leadIn' | 'sending' | 'tail' | 'unkeying' | 'unkeyingThenSend';
/** `ready` ends a wait: the lead, the tail, or the devices' word that they have unkeyed. */
export type PttInput = 'send' | 'ready' | 'drained' | 'abort';
export type PttEffect = 'keyUp' | 'feedText' | 'timeTail' | 'unkey';
type PttStep = readonly [next: PttState, effect?: PttEffect];

const STEPS: Record<PttState, Partial<Record<PttInput, PttStep>>> = {
  receive: { send: ['leadIn', 'keyUp'] },
  leadIn: { ready: ['sending', 'feedText'], abort: ['unkeying', 'unkey'] },
  sending: {
    send: ['sending', 'feedText'],
    drained: ['tail', 'timeTail'],
    abort: ['unkeying', 'unkey'],
  },
  tail: {
    send: ['sending', 'feedText'],
    ready: ['unkeying', 'unkey'],
    abort: ['unkeying', 'unkey'],
  },
  // The next message may be for another keyer, and must not start until this one has stopped.
  unkeying: { send: ['unkeyingThenSend'], ready: ['receive'] },
  unkeyingThenSend: { ready: ['leadIn', 'keyUp'], abort: ['unkeying'] },
};

export function pttStep(state: PttState, input: PttInput): PttStep {
  return STEPS[state][input] ?? [state];
}

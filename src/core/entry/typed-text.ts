import { alphabetOf, sendable } from './alphabet.ts';

/** Keyboard sending. `*` is our call, and nothing else is a macro. `problem` names what was left out. */
export function typedText(
  typed: string,
  { mode, myCall }: { mode: string; myCall: string },
): { text: string; problem: string | undefined } {
  const alphabet = alphabetOf(mode);
  const whole = typed.replaceAll('*', () => myCall);
  const lacking = new Set(Array.from(alphabet.spelt(whole)).filter((one) => !alphabet.has(one)));
  const problem = `Not sent: ${alphabet.name} has no ${[...lacking].join(' ')}`;
  return { text: sendable(whole, alphabet), problem: lacking.size > 0 ? problem : undefined };
}

import { alphabetOf, sendable } from './alphabet.ts';
import type { MacroCall, MessageFacts, MessagePart, Order } from './message-parts.ts';

const CAT_DELAY_STEP_MS = 50;
const MOST_CAT_DELAY_STEPS = 20;
/** Hamlib takes no longer command. */
const MOST_CAT_BYTES = 60;

const ordering = (order: Order): MessagePart[] => [{ kind: 'order', order: () => order }];
const numberIn = (name: string): number => Number(/\d+/.exec(name)?.[0]);

/** A command goes as it was written, so nothing that was copied or logged can get into one. */
function plainArgument(call: MacroCall, needs: string): string {
  const line = call.argument.trim();
  return /^[ -z|~]+$/.test(line) ? line : call.refuse(`${needs} of one plain line, with no macro`);
}

export function key({ name, partsOf }: MacroCall): MessagePart[] {
  return [{ kind: 'key', key: numberIn(name) }, ...partsOf(numberIn(name))];
}

export function other({ name }: MacroCall): MessagePart[] {
  const order = (): Order => ({ to: 'otherRadio', key: numberIn(name) });
  return [{ kind: 'order', order, isForOtherRadio: true, waits: 1 }];
}

/** Both choices are read, so that a fault in the rarer one shows when it is written. */
export function varied(call: MacroCall): MessagePart[] {
  const fields = call.argument.trim().split(/(?<!\{S)&|&(?!P\})/i);
  const [before, usual = '', rarer = '', every = '', after = '', ...more] = fields;
  if (before || after.trim() || more.length > 0 || !/^ *\d{1,4} *$/.test(every))
    call.refuse('two messages and a number, each after an &');
  const which = numberIn(call.name) - 1;
  const isRarer = ((call.bank.timesVaried?.[which] ?? 0) + 1) % Number(every) === 0;
  const choices = [usual, rarer].map(call.partsOf);
  return [{ kind: 'varied', which }, ...choices[Number(isRarer)]!];
}

export function byRadio(call: MacroCall): MessagePart[] {
  const [, ...texts] = /^\(([^%]*)%([^%]*)\)$/.exec(call.argument.trim()) ?? [];
  if (texts.length === 0) call.refuse('two messages with % between them');
  const choices = texts.map((text) => call.partsOf(text.replace(/^ *(F\d+) *$/i, '{$1}')));
  return choices[call.bank.radio ?? 0]!;
}

export function fill(call: MacroCall): MessagePart[] {
  const word = /^[A-Z]+$/.exec(call.argument.trim().toUpperCase())?.[0] ?? call.refuse('a word');
  return [
    {
      kind: 'text',
      say: (facts) => sendable(facts.sent().askedBy(word), alphabetOf(call.bank.mode)),
    },
  ];
}

export function cluster(call: MacroCall): MessagePart[] {
  return ordering({ to: 'cluster', line: plainArgument(call, 'a command') });
}

export function note(call: MacroCall): MessagePart[] {
  const text = call.argument.trim();
  return /^[^{}]+$/.test(text) ? ordering({ to: 'note', text }) : call.refuse('a note');
}

/** CATA1 is for radio 1 while the message is its own, and CATI1 while it is the other's. */
export function cat(call: MacroCall): MessagePart[] {
  const commands = plainArgument(call, 'a command')
    .split(call.name.endsWith('HEX') ? /[/\\]/ : /\\|(?<=[;>]) *\//)
    .filter((command) => command.trim() !== '')
    .flatMap((command) =>
      call.name.endsWith('HEX') ? [hexBytes(command, call)] : asciiCommands(command),
    );
  if (commands.length === 0 || commands.some(({ length }) => length > MOST_CAT_BYTES))
    call.refuse(`commands of 1 to ${MOST_CAT_BYTES} bytes`);
  const [, onlyWhile, digit] = /^CAT([AI]?)(\d)/.exec(call.name) ?? [];
  if (!digit) return ordering({ to: 'radio', commands });
  const radio = Number(digit) - 1;
  const isOwn = radio === (call.bank.radio ?? 0);
  return onlyWhile === (isOwn ? 'I' : 'A') ? [] : ordering({ to: 'radio', radio, commands });
}

function hexBytes(command: string, call: MacroCall): number[] {
  const digits = command.replaceAll(' ', '');
  if (!/^([\da-f]{2})+$/i.test(digits)) call.refuse('pairs of hexadecimal digits');
  return digits.match(/../g)!.map((pair) => parseInt(pair, 16));
}

/** Each ends at its semicolon, and `<0D>` is that byte. */
function asciiCommands(text: string): number[][] {
  return (text.match(/[^; ][^;]*;?/g) ?? []).map((command) =>
    command
      .trimEnd()
      .match(/<[\da-f]{2}>|./gi)!
      .map((one) => (one.length > 1 ? parseInt(one.slice(1), 16) : one.charCodeAt(0))),
  );
}

export function catDelay(call: MacroCall): MessagePart[] {
  const steps = /^\d+$/.exec(call.argument.trim()) ?? call.refuse('a number');
  const ms = CAT_DELAY_STEP_MS * Math.min(Number(steps[0]), MOST_CAT_DELAY_STEPS);
  return ordering({ to: 'wait', ms });
}

/** By way of the focus: a switch that was moved behind our back would send on the wrong radio. */
export function switching(call: MacroCall): MessagePart[] {
  const line = plainArgument(call, 'a command').toUpperCase();
  const [, what, digit, stereo] = /^([RT]X)([12]?)([SR]?)$/.exec(line) ?? [];
  if (!what) {
    const why = 'Stuntbox gives the switch only RX, TX and its own band data';
    return [{ kind: 'idle', macro: `{${call.name} ${line}}`, why }];
  }
  const own = call.bank.radio ?? 0;
  const radio = digit ? Number(digit) - 1 : call.name === 'OTRSP' ? own : 1 - own;
  if (what === 'TX') return ordering({ to: 'transmitter', radio });
  return ordering({ to: 'ears', ears: stereo ? 'both' : radio === 0 ? 0 : 1 });
}

export function chat({ takeRest }: MacroCall): MessagePart[] {
  const words = takeRest().filter((part) => part.kind === 'text');
  const textOf = (facts: MessageFacts): string => words.map((part) => part.say(facts)).join('');
  return [{ kind: 'order', order: (facts) => ({ to: 'stations', text: textOf(facts) }) }];
}

export function passFrequency(call: MacroCall): MessagePart[] {
  const given = plainArgument(call, 'a station or its kHz');
  return [{ kind: 'text', say: (facts) => facts.spelt(facts.colleague(given)?.hz, 'wholeKHz') }];
}

export function pass(call: MacroCall): MessagePart[] {
  const given = plainArgument(call, 'a station or its kHz');
  const order = (facts: MessageFacts): Order => ({
    to: 'station',
    station: facts.colleague(given),
    call: facts.hisCall,
  });
  return [{ kind: 'order', order }];
}

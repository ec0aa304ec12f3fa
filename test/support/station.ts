import { onTestFinished } from 'vitest';
import type { EntryAction } from '../../src/api/page-messages.ts';
import { withGuess } from '../../src/core/entry/draft.ts';
import type { Keyer, KeyerListener } from '../../src/core/transmit/keyer.ts';
import { EntryDesk } from '../../src/hub/entry/entry-desk.ts';
import { OperatorKeys } from '../../src/hub/entry/operator-keys.ts';
import { type Office, openOffice } from '../../src/hub/office.ts';
import { RadioTransmitter } from '../../src/hub/transmit/radio-transmitter.ts';
import { Transmitter } from '../../src/hub/transmit/transmitter.ts';
import { scratchFolder } from './command.ts';

/** Stands in for the sound card: it keeps what it is given until `finish`. */
export class RecordingKeyer implements Keyer {
  problem: string | undefined;
  /** The text of each transmission. */
  readonly overs: string[] = [];
  listener: KeyerListener | undefined;
  holding = false;

  begin(listener: KeyerListener) {
    this.listener = listener;
    this.overs.push('');
    return {
      send: (text: string) => this.overs.push(this.overs.pop() + text),
      hold: (on: boolean) => (this.holding = on),
      abort: () => void (this.listener = undefined),
    };
  }

  finish(tailMs = 0) {
    const { listener } = this;
    this.listener = undefined;
    listener?.progress(this.overs.at(-1)!);
    listener?.drained(tailMs);
  }
}

/** The hub's entry, transmitter and real log, with no page. The test supplies fake timers. */
export function station({
  contest = 'ARRL-RTTY',
  call = 'W9XYZ',
  sent = 'IL',
  data = scratchFolder(),
} = {}) {
  const problems: string[] = [];
  const office = openOffice(data, (text) => problems.push(text));
  const { logbook, library, report } = office;
  onTestFinished(() => logbook.close());
  if (!logbook.isOpen) createLog(office, library.contest(contest).id, call, sent);
  const radio = office.radios[0]!;
  const keyer = new RecordingKeyer();
  const transmitter = new Transmitter(() => 180);
  const desk = new EntryDesk({ ...office, radio });
  const keys = new OperatorKeys({
    desk,
    radio,
    transmitter: new RadioTransmitter(transmitter, 0),
    sender: () => ({ keyer }),
    spoken: (text) => text,
    report,
  });
  transmitter.on('unkeyed', (_, outcome) => keys.afterTransmission(outcome));

  /** As the page would mirror it. The texts go in the boxes after the report. */
  const type = (typedCall: string, ...texts: string[]) => {
    const { rules } = logbook.log;
    const { mode } = radio.current;
    const boxes = rules.boxes.map(({ isReport }) => {
      const text = isReport ? undefined : texts.shift();
      return { text: text ?? '', guessed: text === undefined };
    });
    const guess = rules.guessExchange({ call: typedCall, mode });
    keys.mirror(withGuess({ ...desk.draft, call: typedCall, boxes }, guess, { rules, mode }));
  };
  const act = (action: EntryAction | string, grabCall?: string) =>
    keys.act(typeof action === 'string' ? { kind: 'message', text: action } : action, grabCall);
  return { ...office, data, problems, radio, keyer, transmitter, desk, keys, type, act };
}

export function createLog(
  { logbook }: Pick<Office, 'logbook'>,
  contestId: string,
  call = 'W9XYZ',
  sent = '',
) {
  logbook.open(logbook.shelf.make({ contestId, station: { call, sent, header: {} } }));
}

import { onTestFinished, vi } from 'vitest';
import { withGuess } from '../../src/core/entry/draft.ts';
import type { EntryAction } from '../../src/core/entry/key-run.ts';
import type { Keyer, KeyerListener } from '../../src/core/transmit/keyer.ts';
import { startThread } from '../../src/hub/base/thread.ts';
import { VoiceRecordings } from '../../src/hub/lists/voice-recordings.ts';
import { SoundCard } from '../../src/hub/radio/audio/sound-card.ts';
import { openEngine } from '../../src/hub/radio/receive/pane.ts';
import { Lamps } from '../../src/hub/server/lamps.ts';
import { Screen } from '../../src/hub/server/pages.ts';
import { openStation } from '../../src/hub/station.ts';
import { scratchFolder } from './scratch.ts';
import { createLog, storedIn } from './stored.ts';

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

/** A station on it, with an operator at the screen and no sound. */
export function stationOn(stored: ReturnType<typeof storedIn>) {
  const soundCards = stored.radios.map(() => new SoundCard(() => true));
  const opened = openStation({
    ...stored,
    listsDir: stored.dataDir,
    chosen: stored.settings,
    voice: new VoiceRecordings(stored.dataDir, stored.report),
    soundCards,
    sounds: soundCards.map((card) => ({ source: card, output: card, speakers: card })),
    historyFor: () => ({}),
    scoring: { ...stored, startThread },
    wiring: {},
    decoders: { openEngine, startThread },
    lamps: new Lamps(new Screen()),
  });
  vi.spyOn(opened.screen, 'hasOperator', 'get').mockReturnValue(true);
  onTestFinished(() => opened.close());
  return opened;
}

/** The hub's entry, transmitter and real log, with no page. The test supplies fake timers. */
export function station({
  contest = 'ARRL-RTTY',
  call = 'W9XYZ',
  sent = 'IL',
  data = scratchFolder(),
} = {}) {
  const problems: string[] = [];
  const stored = storedIn(data, (text) => problems.push(text));
  const { logbook, library } = stored;
  if (!logbook.isOpen) createLog(stored, library.contest(contest).id, call, sent);
  const { positions, transmitter, serials, bandMap } = stationOn(stored);
  const position = positions[0]!;
  const { radio, entry, keys } = position;
  const keyer = new RecordingKeyer();
  position.sender = () => ({ keyer });
  position.spoken = (text) => text;

  /** As the page would mirror it. The texts go in the boxes after the report. */
  const type = (typedCall: string, ...texts: string[]) => {
    const { rules } = logbook.log;
    const { mode } = radio.current;
    const boxes = rules.boxes.map(({ isReport }) => {
      const text = isReport ? undefined : texts.shift();
      return { text: text ?? '', guessed: text === undefined };
    });
    const guess = rules.guessExchange({ call: typedCall, mode });
    keys.mirror(withGuess({ ...entry.draft, call: typedCall, boxes }, guess, { rules, mode }));
  };
  const act = (action: EntryAction | string, grabCall?: string) =>
    keys.act(typeof action === 'string' ? { kind: 'message', text: action } : action, grabCall);
  const parts = { position, radio, transmitter, serials, bandMap, entry, keys };
  return { ...stored, ...parts, data, problems, keyer, type, act };
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readableCw } from '../../src/core/codes/morse.ts';
import { exampleStation } from '../../src/core/contest/examples.ts';
import { TranscriptWriter } from '../../src/core/copy/transcript-writer.ts';
import { blankDraft } from '../../src/core/entry/draft.ts';
import { asMessage } from '../../src/core/entry/esm.ts';
import { KeyRun } from '../../src/core/entry/key-run.ts';
import { parseMessage } from '../../src/core/entry/macros.ts';
import { bankOf, stepOnEnter } from '../../src/core/entry/situation.ts';
import type { Contact } from '../../src/core/practice/contact.ts';
import { checkLog, type ReportLine } from '../../src/core/practice/report.ts';
import { rankCallers } from '../../src/core/reading/callers.ts';
import { Listener } from '../../src/core/reading/listener.ts';
import { type Proposals, propose, withProposedCall } from '../../src/core/reading/proposals.ts';
import { practiceSchema, type PracticeSettings } from '../../src/core/settings/practice.ts';
import { type Decoder, decoderFor } from '../../src/decoders/modem.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { SYSTEM_CLOCK } from '../../src/hub/base/clock.ts';
import { openDataFolder } from '../../src/hub/data-folder.ts';
import { SerialNumbers } from '../../src/hub/logbook/serial-numbers.ts';
import { Entry } from '../../src/hub/operating/entry.ts';
import { PracticeBand } from '../../src/hub/practice/practice-band.ts';

export interface Shift {
  readonly contest: string;
  readonly mode: string;
  readonly seed: number;
  readonly qsos: number;
  readonly band: Partial<PracticeSettings>;
  /** Search and pounce, on the stations this far from where we began. */
  readonly pounceHz?: readonly number[];
}

export interface ShiftResult {
  readonly report: readonly ReportLine[];
  /** Our transmissions. A QSO in Run takes two. */
  readonly overs: number;
  /** Both sides of every QSO, as the receive pane shows them. */
  readonly text: string;
}

const OUTSIDE = { clock: SYSTEM_CLOCK, report: console.error };
const START_HZ = 14_080_000;
const TONE_HZ = 1500;
const SHIFT_HZ = 170;
const BAUD = 45.45;
/** The operator transmits when the band has been quiet this long: after an answer, or with none. */
const PATIENCE_SECONDS = { answered: 1.3, unanswered: 3, longest: 30 };
/** Then the operator gives up on the QSO, and logs nothing. */
const MOST_OVERS_A_QSO = 7;

/** Presses Enter and nothing else, but for Esc when a QSO is going nowhere. Never reads the pane. */
class Operator {
  readonly #shift: Shift;
  readonly #entry: Entry;
  readonly #band: PracticeBand;
  readonly #contacts: Contact[] = [];
  readonly #decoder: Decoder;
  readonly #writer = new TranscriptWriter(Infinity);
  readonly #listener = new Listener([{ transcript: this.#writer.transcript, builtIn: true }]);
  #dialHz = START_HZ;
  #overs = 0;

  constructor(shift: Shift, stored: ReturnType<typeof openDataFolder>) {
    const { logbook, library, settings, radios } = stored;
    const radio = radios[0]!;
    const { mode, seed } = shift;
    const contest = library.contest(shift.contest);
    logbook.open(logbook.shelf.make({ contestId: contest.id, station: exampleStation(contest) }));
    radio.qsy({ mode, band: '20m' });
    this.#shift = shift;
    this.#entry = new Entry({
      ...OUTSIDE,
      logbook,
      settings,
      radio,
      serials: new SerialNumbers(logbook, settings),
    });
    const air = { mode, band: '20m', baud: BAUD, wpm: 28, sense: 1 };
    const shiftHz = mode === 'RTTY' ? SHIFT_HZ : 0;
    const band = practiceSchema.parse({ fills: false, ...shift.band });
    this.#band = new PracticeBand({
      contacts: this.#contacts,
      rules: logbook.log.rules,
      seed,
      air: () => ({
        ...air,
        shiftHz,
        toneHz: TONE_HZ - shiftHz / 2,
        hz: this.#dialHz,
        sendHz: this.#dialHz,
      }),
      settings: () => band,
    });
    const tones = { markHz: TONE_HZ - SHIFT_HZ / 2, spaceHz: TONE_HZ + SHIFT_HZ / 2, baud: BAUD };
    this.#decoder = decoderFor({ mode, ...tones, afc: true, squelch: true, unshiftOnSpace: true })!;
  }

  work(): ShiftResult {
    const { qsos, pounceHz } = this.#shift;
    const { log } = this.#entry.now();
    this.#listen();
    if (pounceHz) for (const hz of pounceHz) this.#pounce(hz);
    for (let tries = 0; !pounceHz && log.qsos.length < qsos && tries < 3 * qsos; tries++)
      this.#qso();
    this.#entry.saveNow();
    return {
      report: checkLog(log.qsos, this.#contacts, log.rules),
      overs: this.#overs,
      text: this.#writer.transcript.slice(0).text,
    };
  }

  #pounce(hz: number): void {
    this.#dialHz = START_HZ + hz;
    this.#writer.copied(this.#decoder.flush());
    this.#listener.startAfresh();
    this.#entry.change({ running: false });
    for (let overs = 0; overs < MOST_OVERS_A_QSO && !this.#proposals().call; overs++)
      this.#listen();
    this.#qso();
  }

  #qso(): void {
    const entry = this.#entry;
    const { id } = entry.draft;
    for (let overs = 0; overs < MOST_OVERS_A_QSO; overs++) {
      entry.setDraft(withProposedCall(this.#proposals()));
      // A zone guessed from the call is no proposal, and this operator takes nothing else.
      const step = stepOnEnter(entry.now());
      const isUnread = step.logs && !entry.draft.boxes.some((box) => box.proposed);
      const message = parseMessage(isUnread ? '{F8}' : asMessage(step), bankOf(entry.now()));
      const { text } = new KeyRun(entry).run(message);
      if (entry.draft.id !== id) this.#listener.startAfresh();
      this.#send(readableCw(text));
      this.#listen();
      if (entry.draft.id !== id) return;
    }
    entry.setDraft(blankDraft(entry.nextId()));
  }

  #send(text: string): void {
    this.#overs++;
    this.#writer.copied(this.#decoder.flush());
    this.#listener.transmitBegan();
    this.#writer.sent(text, { opensOver: true });
    this.#listener.transmitEnded(this.#entry.state.progress.exchangeSentTo ?? '');
    this.#band.open({ played() {}, failed() {} }).stop();
    this.#band.answer(text);
  }

  #listen(): void {
    let [seconds, until] = [0, PATIENCE_SECONDS.unanswered];
    while (seconds < Math.min(until, PATIENCE_SECONDS.longest)) {
      const block = this.#band.nextBlock();
      const events = this.#decoder.process(block);
      seconds += block.length / SAMPLE_RATE_HZ;
      if (events.length > 0) this.#writer.copied(events);
      if (events.length > 0 || this.#decoder.status.signal)
        until = seconds + PATIENCE_SECONDS.answered;
    }
  }

  /** What the page would show, with no known calls and no call history. */
  #proposals(): Proposals {
    const { log, mode, draft, entry, settings, nowMs } = this.#entry.now();
    const { rules } = log;
    const context = {
      rules,
      mode,
      countries: rules.countries,
      myCall: rules.station.call,
      running: entry.running,
      signal: this.#decoder.status.signal,
      settings: settings.reading,
      esm: true,
      justWorked: entry.justWorked,
      inHand: log.qsos.slice(-1).map(({ call }) => call),
      worth: (call: string) => log.sheet.worth({ call, band: '20m', mode, timeMs: nowMs }),
      guess: (call: string) => rules.guessExchange({ call, mode }),
      inHistory: () => undefined,
      overheard: () => [],
      nowMs,
    };
    const hearing = this.#listener.hear(context);
    return propose(draft, hearing, rankCallers(hearing, context), context);
  }
}

/** Works the practice band as fast as the decoder can go. */
export function workShift(shift: Shift): ShiftResult {
  const folder = mkdtempSync(join(tmpdir(), 'stuntbox-reading-'));
  const stored = openDataFolder({ ...OUTSIDE, dataDir: folder, keyers: [] });
  try {
    return new Operator(shift, stored).work();
  } finally {
    stored.close();
    rmSync(folder, { recursive: true });
  }
}

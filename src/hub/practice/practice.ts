import { randomInt } from 'node:crypto';
import { Hono } from 'hono';
import type { PracticeStatus } from '../../api/practice.ts';
import { practiceBody, type PracticeRequest } from '../../api/routes.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { exampleStation } from '../../core/contest/examples.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Station } from '../../core/log/qso.ts';
import type { Contact } from '../../core/practice/contact.ts';
import { checkLog } from '../../core/practice/report.ts';
import { signalHzOfTone } from '../../core/radio/signal.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { jsonBody } from '../http/json-body.ts';
import { listedContest } from '../lists/listed-contest.ts';
import type { Office } from '../office.ts';
import type { Position } from '../radio/position.ts';
import { Refusal } from '../refusal.ts';
import { PracticeBand } from './practice-band.ts';
import type { Air } from './signals.ts';

const SIMULATED_MODES = ['RTTY', 'PSK31', 'PSK63', 'PSK125', 'CW'];

/** The simulated band is connected exactly while the scratch log is open. */
export class Practice {
  readonly #office: Office;
  readonly #positions: readonly Position[];
  /** The other stations' logs. */
  #contacts: Contact[] = [];
  #seed = 0;
  #mode: string | undefined;
  readonly #radiosBefore = new Map<Position, Pick<RadioSettings, 'hz' | 'mode' | 'modem'>>();

  constructor(office: Office, positions: readonly Position[]) {
    this.#office = office;
    this.#positions = positions;
    for (const position of positions)
      position.on('over', (text) => position.audio.practiceBand?.answer(text));
    // First of all listeners, so that a repeating practice CQ cannot outlive the band.
    office.logbook.prependListener('switched', () =>
      positions.forEach((one) => this.#followLog(one)),
    );
    office.settings.on('change', () => {
      for (const position of positions)
        if (this.#needsBand(position) !== (position.audio.practiceBand !== undefined))
          position.usePracticeBand(this.#bandFor(position));
    });
  }

  start({
    contest: named,
    mode,
    call,
    sent = '',
    seed = randomInt(2 ** 31),
  }: PracticeRequest): void {
    const { contest, station } = this.#entrant(named, mode);
    const modes = simulatedModes(contest);
    if (mode && !modes.includes(mode))
      throw new Refusal(`${contest.name} can be practised in ${modes.join(', ')}, not ${mode}.`);
    const present = this.#positions[0]?.radio.current.mode;
    this.#mode = mode ?? modes.find((one) => one === present) ?? modes[0];
    this.#seed = seed;
    this.#contacts = [];
    this.#office.logbook.openScratch(contest, call ? { call, sent, header: {} } : station);
  }

  end(): void {
    if (this.#office.logbook.isPractice) this.#office.logbook.resume();
  }

  routes(): Hono {
    return new Hono()
      .get('/practice', (context) => context.json(this.#status()))
      .post('/practice', async (context) => {
        this.start(await jsonBody(context, practiceBody));
        return context.json(this.#status());
      })
      .delete('/practice', (context) => {
        this.end();
        return context.json(this.#status());
      });
  }

  #status(): PracticeStatus {
    const { logbook } = this.#office;
    const bands = this.#positions.flatMap(({ audio }) => audio.practiceBand ?? []);
    if (bands.length === 0) return { active: false, worked: [], report: [] };
    const contacts = this.#contacts;
    return {
      active: true,
      worked: contacts
        .filter(({ finished }) => finished)
        .map(({ caller: { call, report, exchange } }) => ({
          call,
          exchange: `${report} ${exchange}`.trim(),
        })),
      report: checkLog(logbook.log.qsos, contacts, logbook.log.rules),
    };
  }

  /** The open log's contest if it will do, so that the operator rehearses the real thing. */
  #entrant(
    named: string | undefined,
    mode: string | undefined,
  ): { contest: Contest; station: Station } {
    const { logbook, library } = this.#office;
    const suits = (contest: Contest): boolean =>
      !contest.general && simulatedModes(contest).some((one) => one === (mode ?? one));
    const open = logbook.isOpen ? logbook.log.rules : undefined;
    if (!named && open && suits(open.contest)) return open;
    const suitable = library.contests().filter(suits);
    const contest = named
      ? listedContest(library, named)
      : (suitable.find(({ featured }) => featured) ?? suitable[0]);
    if (!contest || simulatedModes(contest).length === 0)
      throw new Refusal('Practice needs a contest with RTTY, PSK or CW.');
    return { contest, station: exampleStation(contest) };
  }

  #air(position: Position): Air {
    const radio = position.radio.current;
    const { markHz, spaceHz, baud } = position.transmitTones();
    const tonesRise = signalHzOfTone(radio, spaceHz + 1000) < signalHzOfTone(radio, spaceHz);
    return {
      mode: radio.mode,
      band: bandOf(radio.hz),
      toneHz: radio.mode === 'CW' ? radio.cw.pitchHz : (markHz + spaceHz) / 2,
      shiftHz: spaceHz - markHz,
      baud,
      wpm: radio.cw.wpm,
      dialHz: tonesRise ? radio.hz : -radio.hz,
    };
  }

  #needsBand({ radio }: Position): boolean {
    return this.#office.logbook.isPractice && radio.isInUse;
  }

  #bandFor(position: Position): PracticeBand | undefined {
    const { logbook, settings } = this.#office;
    if (!this.#needsBand(position)) return undefined;
    return new PracticeBand({
      rules: logbook.log.rules,
      seed: this.#seed + position.radio.index,
      contacts: this.#contacts,
      air: () => this.#air(position),
      settings: () => settings.current.reading.practice,
    });
  }

  #followLog(position: Position): void {
    const { radio } = position;
    const band = this.#bandFor(position);
    if (band || position.audio.practiceBand) position.usePracticeBand(band);
    else position.stop();

    const before = this.#radiosBefore.get(position);
    if (this.#office.logbook.isPractice) {
      const { hz, mode, modem } = radio.current;
      this.#radiosBefore.set(position, before ?? { hz, mode, modem });
      radio.qsy({ mode: this.#mode });
    } else if (before) {
      this.#radiosBefore.delete(position);
      radio.change(before);
    }
  }
}

function simulatedModes({ modes }: Contest): string[] {
  return SIMULATED_MODES.filter((mode) => modes.includes(mode));
}

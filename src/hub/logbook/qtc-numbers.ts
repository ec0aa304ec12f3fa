import { highestSentSeries, sentSeriesNumbers } from '../../core/qtc/ledger.ts';
import type { Logbook } from './logbook.ts';
import type { SerialArbiter } from './serial-numbers.ts';

/** The name under which stations that share a log agree on series numbers, as they do on serials. */
export const QTC_NUMBERING = 'QTC series';

/** A station that has not written its series by then had nothing to send, or is cut off. */
const WAIT_FOR_EARLIER_MS = 2000;

/**
 * Numbers the series that we send. Among stations that share a log the number is also a turn: each
 * picks its QSOs only when every earlier series has arrived, so no two pick the same.
 */
export class QtcNumbers {
  /** While the log is shared. */
  others: { readonly arbiter: SerialArbiter; stationsInReach(): string[] } | undefined;
  readonly #logbook: Logbook;
  #granted = 0;
  /** Every number up to this has been in the log, or is waited for no longer. */
  #settled = 0;
  readonly #seen = new Set<number>();
  readonly #waiting = new Set<() => void>();

  constructor(logbook: Logbook) {
    this.#logbook = logbook;
    logbook.on('updated', ({ qtcs }) => {
      for (const number of sentSeriesNumbers(qtcs)) this.#seen.add(number);
      for (const check of this.#waiting) check();
    });
    const startOver = (): void => {
      this.#seen.clear();
      this.#granted = 0;
      this.#settled = logbook.isOpen ? this.#highestLogged : 0;
    };
    logbook.on('switched', startOver);
    startOver();
  }

  /** The number that the next series will probably have. */
  get next(): number {
    const arbiter = this.others?.arbiter;
    const claimed = arbiter?.hasOthers ? arbiter.highest(QTC_NUMBERING) : 0;
    return Math.max(this.#highestLogged, claimed) + 1;
  }

  get highestHere(): number {
    return Math.max(this.#highestLogged, this.#granted);
  }

  /** `write` puts the series in the log. A lone station's is called at once. */
  async take(write: (number: number) => void): Promise<void> {
    const arbiter = this.others?.arbiter;
    if (!arbiter?.hasOthers) return write(this.next);
    let number = 0;
    await arbiter.claim(QTC_NUMBERING, (granted) => (number = this.#granted = granted));
    await this.#afterEarlier(number);
    this.#settled = Math.max(this.#settled, number);
    write(number);
  }

  get #highestLogged(): number {
    return highestSentSeries(this.#logbook.log.contents.qtcs);
  }

  #afterEarlier(number: number): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(check);
        resolve();
      };
      const check = (): void => {
        while (this.#seen.has(this.#settled + 1)) this.#settled++;
        if (this.#settled + 1 >= number) done();
      };
      const timer = setTimeout(done, WAIT_FOR_EARLIER_MS);
      this.#waiting.add(check);
      check();
    });
  }
}

import { messageOf } from '../../core/input-error.ts';
import type { ReportProblem } from '../base/refusal.ts';
import { Edition } from '../lists/edition.ts';
import type { Logbook } from '../logbook/logbook.ts';
import { carrying, choosing, chosenMsOf } from '../logbook/own-countries.ts';
import type { Arrivals } from './arrivals.ts';
import type { Peer } from './peer.ts';
import type { Said } from './protocol.ts';

type Offer = Said<'countries'>;

function outranks(one: Offer, other: Offer): boolean {
  if (one.chosenMs !== other.chosenMs) return one.chosenMs > other.chosenMs;
  return one.date === other.date ? one.id > other.id : one.date > other.date;
}

/** Keeps every copy of a log on one country file, and so on one score, whatever each computer has installed. */
export class SharedCountries {
  readonly #logbook: Logbook;
  readonly #peers: ReadonlySet<Peer>;
  readonly #arrivals: Arrivals;
  readonly #report: ReportProblem;
  readonly #onRescored = (): void => this.#tellChange();
  #toldId: string;

  constructor(
    logbook: Logbook,
    peers: ReadonlySet<Peer>,
    arrivals: Arrivals,
    report: ReportProblem,
  ) {
    this.#logbook = logbook;
    this.#peers = peers;
    this.#arrivals = arrivals;
    this.#report = report;
    this.#toldId = logbook.loaded.edition.id;
    logbook.on('rescored', this.#onRescored);
  }

  /** Before any QSOs are exchanged, which would make an empty copy look like the original. */
  add(peer: Peer): void {
    peer.on('message', (offer) => {
      if (offer.type !== 'countries' || !this.#peers.has(peer)) return;
      this.#arrivals.add({
        from: peer,
        bytes: offer.packed?.length ?? 0,
        isLong: () => offer.packed !== undefined && offer.id !== this.#offer.id,
        take: () => this.#hear(peer, offer),
      });
    });
    peer.send(this.#offer);
  }

  close(): void {
    this.#logbook.off('rescored', this.#onRescored);
  }

  /** A copy with QSOs goes before an empty one, which takes any newer file unasked. */
  get #offer(): Offer {
    const { file, log, edition } = this.#logbook.loaded;
    const chosenMs = chosenMsOf(file) || Math.min(log.qsos.length, 1);
    return { type: 'countries', id: edition.id, date: edition.date ?? '', chosenMs };
  }

  #send(peer: Peer): void {
    peer.send({ ...this.#offer, packed: this.#logbook.loaded.edition.packed });
  }

  #tellChange(): void {
    const { id } = this.#logbook.loaded.edition;
    if (id === this.#toldId) return;
    this.#toldId = id;
    for (const peer of this.#peers) this.#send(peer);
  }

  #hear(peer: Peer, theirs: Offer): void {
    const ours = this.#offer;
    const { id, packed, chosenMs } = theirs;
    try {
      if (!outranks(theirs, ours)) {
        if (id !== ours.id) this.#send(peer);
      } else if (id === ours.id) this.#logbook.apply([choosing(chosenMs)]);
      else if (packed)
        this.#logbook.apply([carrying(Edition.unpacked({ id, packed })), choosing(chosenMs)]);
    } catch (error) {
      this.#report(`${peer.name}’s score may differ from ours: ${messageOf(error)}`);
    }
  }
}

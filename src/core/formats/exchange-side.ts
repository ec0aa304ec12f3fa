import type { Box } from '../contest/exchange/box.ts';
import { ExchangeReader, type ExchangeReading } from '../contest/exchange/reader.ts';
import type { Party } from '../contest/places.ts';
import type { Heard, Rules, Side } from '../contest/rules.ts';
import type { Exchange, Qso } from '../log/qso.ts';

export type QsoHeading = Pick<Qso, 'call' | 'mode' | 'myCall' | 'entity'>;

/** The sent or the received half of QSOs, which every format reads and writes alike. */
export class ExchangeSide {
  readonly name: Side;
  readonly boxes: readonly Box[];
  /** It ends in a box that takes any text, as a general log's does. */
  readonly isFreeText: boolean;
  readonly least: number;
  readonly most: number;
  readonly #rules: Rules;
  readonly #fixed: Exchange;

  constructor(rules: Rules, name: Side) {
    const { boxes, sentBoxes, fixed } = rules.scoring.setting;
    this.name = name;
    this.boxes = name === 'sent' ? sentBoxes : boxes;
    this.isFreeText = this.boxes.some((box) => box.fields[0]?.kind === 'words');
    ({ least: this.least, most: this.most } = rules.columnCount(name));
    this.#rules = rules;
    this.#fixed = name === 'sent' ? fixed : {};
  }

  senderOf(qso: QsoHeading): Party {
    return this.#rules.partyOf(this.#heard(qso));
  }

  fromColumns(columns: readonly string[], qso: QsoHeading): Exchange {
    return this.#rules.fromColumns(columns, this.name, this.#heard(qso));
  }

  toColumns(exchange: Exchange, qso: QsoHeading): string[] {
    return this.#rules.toColumns(exchange, this.name, this.#heard(qso));
  }

  /** For words whose order or number is not the definition's. */
  readFreely(text: string, qso: QsoHeading): ExchangeReading {
    const listening = { boxes: this.boxes, sender: this.senderOf(qso), mode: qso.mode };
    return new ExchangeReader(listening, this.#rules.station.call).readText(text).finish();
  }

  /** Fills gaps in what we sent from the station's fixed exchange, which may have been set late. */
  completed(exchange: Exchange): Exchange {
    let whole = exchange;
    for (const box of this.boxes) {
      const field = box.filledIn(this.#fixed);
      if (field && !box.filledIn(exchange)) {
        whole = { ...whole, [field.name]: this.#fixed[field.name] ?? '' };
      }
    }
    return whole;
  }

  #heard(qso: QsoHeading): Heard {
    if (this.name === 'received') return qso;
    return { call: qso.myCall ?? this.#rules.station.call, mode: qso.mode };
  }
}

export type Sides = Readonly<Record<Side, ExchangeSide>>;

export function sidesOf(rules: Rules): Sides {
  return { sent: new ExchangeSide(rules, 'sent'), received: new ExchangeSide(rules, 'received') };
}

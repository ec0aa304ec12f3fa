import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { Countries, dateOfCty } from '../../core/callsign/countries.ts';
import { InputError } from '../../core/input-error.ts';
import { COUNTRY_FILE } from '../../core/limits.ts';

/** There are 340 DXCC entities: far fewer means a fragment, which would cost multipliers. */
const FEWEST_ENTITIES = 300;
/** Each takes a few megabytes, and a shelf of logs may have dozens between them. */
const MOST_REMEMBERED = 6;

/** One edition of the country file. */
export class Edition {
  static readonly #byId = new Map<string, Edition>();

  readonly id: string;
  readonly text: string;
  /** As yyyy-mm-dd. */
  readonly date: string | undefined;
  #countries: Countries | undefined;
  #packed: string | undefined;

  private constructor(id: string, text: string) {
    this.id = id;
    this.text = text;
    this.date = dateOfCty(text);
  }

  /** Of a text that is known to be sound. It is read when it is first used. */
  static of(text: string): Edition {
    const id = createHash('sha256').update(text).digest('hex').slice(0, 16);
    const all = Edition.#byId;
    const edition = all.get(id) ?? new Edition(id, text);
    all.delete(id);
    all.set(id, edition);
    if (all.size > MOST_REMEMBERED) all.delete(all.keys().next().value!);
    return edition;
  }

  /** Throws unless it is a whole country file. */
  static checked(text: string, file: string): Edition {
    const edition = Edition.of(text);
    const count = (edition.#countries ??= new Countries(text, file)).entities.length;
    if (count < FEWEST_ENTITIES)
      throw new InputError(`it lists only ${count} countries, so it is incomplete.`, { file });
    return edition;
  }

  static unpacked({ id, packed }: { id: string; packed: string }): Edition {
    const inflated = (): Buffer =>
      inflateSync(Buffer.from(packed, 'base64'), { maxOutputLength: COUNTRY_FILE.bytes });
    return Edition.checked(Edition.#byId.get(id)?.text ?? String(inflated()), 'its country file');
  }

  get countries(): Countries {
    return (this.#countries ??= new Countries(this.text));
  }

  /** As it goes into a log, or to another station. */
  get packed(): string {
    return (this.#packed ??= deflateSync(this.text).toString('base64'));
  }

  isNewerThan(other: Edition): boolean {
    return (this.date ?? '') > (other.date ?? '');
  }
}

import type { CopyEvent } from '../../core/copy/copy-event.ts';
import type { XmlRpcLink } from '../../links/xml-rpc-link.ts';
import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';
import { nowSeconds } from '../text/reporter.ts';

/** Read again each time, since backspaces and word wrap alter what stands already. */
const TAIL_BYTES = 48;
const LONGEST_READ_BYTES = 16 * 1024;
/** How the pane spells a control character. */
const CONTROL_NAME =
  /<(NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|TAB|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|[FGRU]S|DEL)>/g;

/**
 * Follows fldigi's receive pane. `rx.get_data` ends at the first NUL and drops the rest, and PSK
 * makes NULs out of noise, so there the pane is the only complete record.
 */
export class PaneReader {
  readonly #link: XmlRpcLink;
  #known: { readonly length: number; readonly tail: Uint8Array } | undefined;
  /** How much of the pane's end we passed on as copy, and so may take back. */
  #revocable = 0;

  constructor(link: XmlRpcLink) {
    this.#link = link;
  }

  forget(): void {
    this.#known = undefined;
  }

  /** What the last read gave was not passed on. */
  discardLast(): void {
    this.#revocable = 0;
  }

  /** The changes since the last read; undefined if there is none to compare with. */
  async read(): Promise<CopyEvent[] | undefined> {
    const length = Number(await this.#link.call('text.get_rx_length'));
    const known = this.#known;
    if (length === known?.length) return [];
    if (known && length - known.length <= LONGEST_READ_BYTES) {
      const before = printed(known.tail);
      const now = await this.#readFrom(known.length - known.tail.length, length);
      const kept = commonLength(before, now);
      // If most of it has changed, the pane was cleared or fldigi restarted.
      if (kept >= before.length / 2) return this.#change(before.length - kept, now.slice(kept));
    }
    await this.#readFrom(Math.max(0, length - TAIL_BYTES), length);
    this.discardLast();
    return undefined;
  }

  #change(erased: number, added: string): CopyEvent[] {
    const count = Math.min(erased, this.#revocable);
    this.#revocable += added.length - count;
    const characters = charactersOf(added, nowSeconds());
    return count > 0 ? [{ kind: 'takeBack', count }, ...characters] : characters;
  }

  async #readFrom(start: number, end: number): Promise<string> {
    // fldigi makes up an answer for a range that is empty.
    const value =
      end > start ? await this.#link.call('text.get_rx', { int: start }, { int: end - start }) : '';
    const bytes = value instanceof Uint8Array ? value : new Uint8Array();
    this.#known = {
      length: Math.min(end, start + bytes.length),
      tail: bytes.subarray(-TAIL_BYTES),
    };
    return printed(bytes);
  }
}

function printed(bytes: Uint8Array): string {
  return new TextCleaner().clean(new TextDecoder().decode(bytes).replace(CONTROL_NAME, ''));
}

/** Word wrap puts a line break in place of a space, which is no change to the text. */
function commonLength(before: string, now: string): number {
  const [one, other] = [before.replaceAll('\n', ' '), now.replaceAll('\n', ' ')];
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

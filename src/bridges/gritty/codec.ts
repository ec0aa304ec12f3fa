import { z } from 'zod';
import type { CopyEvent } from '../../core/copy/copy-event.ts';
import { LineSplitter, readJson } from '../../links/line-splitter.ts';
import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';

/** Corrected characters only: with the raw ones too, everything would print twice. */
export const SUBSCRIBE = `${JSON.stringify({ Command: 'cmdRequestMessageTypes', Arguments: ['mtCorrChar'] })}\r\n`;

const LONGEST_LINE = 64 * 1024;
const LONGEST_CORRECTION = 200;
const WEAK_CONFIDENCE = 0.3;

/** GRITTY writes some of its booleans as strings. */
const flag = z.union([z.boolean(), z.stringbool()]).catch(false);
const caption = z
  .union([z.string(), z.number()])
  .transform((text) => String(text).slice(0, 100))
  .catch('');
const messageSchema = z.discriminatedUnion('MessageType', [
  z.object({ MessageType: z.literal('mtSystemInfo'), Version: caption }),
  z.object({ MessageType: z.literal('mtErrorMessage'), Text: caption }),
  z.object({
    MessageType: z.literal('mtCorrChar'),
    Ch: z.string().default(''),
    DeleteCount: z.int().min(0).default(0),
    NewLine: flag,
    Weak: flag,
  }),
]);
type Correction = Extract<z.infer<typeof messageSchema>, { MessageType: 'mtCorrChar' }>;

type GrittyNews =
  | { readonly kind: 'greeting'; readonly version: string }
  | { readonly kind: 'error'; readonly text: string }
  | { readonly kind: 'copy'; readonly events: readonly CopyEvent[] };

/** Reads one connection's JSON lines, passing over those it does not know. */
export class GrittyReader {
  readonly #lines = new LineSplitter(LONGEST_LINE);
  readonly #cleaner = new TextCleaner();
  /** What we printed for each of GRITTY's latest characters, which is what its corrections count. */
  #printed: string[] = [];

  read(chunk: string, atSeconds: number): GrittyNews[] {
    return this.#lines.push(chunk).flatMap((line): GrittyNews[] => {
      const message = messageSchema.safeParse(readJson(line)).data;
      switch (message?.MessageType) {
        case undefined:
          return [];
        case 'mtSystemInfo':
          return [{ kind: 'greeting', version: message.Version }];
        case 'mtErrorMessage':
          return [{ kind: 'error', text: message.Text }];
        case 'mtCorrChar':
          return [{ kind: 'copy', events: this.#correct(message, atSeconds) }];
      }
    });
  }

  #correct({ Ch, DeleteCount, NewLine, Weak }: Correction, atSeconds: number): CopyEvent[] {
    const erased = this.#printed.splice(Math.max(0, this.#printed.length - DeleteCount)).join('');
    const added = Array.from(Ch, (character) => this.#cleaner.clean(character));
    // A corrected word stays at the start of its line.
    if (NewLine || erased.startsWith('\n')) added[0] = `\n${added[0]?.replace('\n', '') ?? ''}`;
    this.#printed = this.#printed.concat(added).slice(-LONGEST_CORRECTION);
    const characters = charactersOf(added.join(''), atSeconds).map((character) =>
      Weak ? { ...character, confidence: WEAK_CONFIDENCE } : character,
    );
    return erased ? [{ kind: 'takeBack', count: erased.length }, ...characters] : characters;
  }
}

import type { Rules } from '../contest/rules.ts';
import { couldBe } from '../entry/same-station.ts';
import type { Qso } from '../log/qso.ts';
import type { Expectation } from '../reading/exchange-slot.ts';
import { weighExchange } from '../reading/exchange.ts';
import { isWholeWord, overlap, printed } from '../reading/heard-line.ts';
import { linesSentToUs } from '../reading/his-lines.ts';
import { namedIn, roleIn } from '../reading/roles.ts';
import type { Station } from '../reading/stations.ts';
import type { TimedLine } from './copied-air.ts';
import { hasSound } from './morse-line.ts';
import { isLeftOf, type Rival } from './rival-call.ts';

type Logged = Pick<Qso, 'call' | 'mode' | 'received' | 'running'>;
interface Heard {
  readonly lines: readonly TimedLine[];
  readonly stations: readonly Station[];
}

/** The odds of a value against junk. One short value sent once has little more, however clear it is. */
const PLAINLY_SENT = Math.log(15);
const NUMBER_WIDTHS = [1, 2, 3, 4];
/** What follows a word by which he asks for ours, such as NAME. */
const ASKED_FOR = /^(?:\?| AGN)/;

/** For each box, the likeliest value in his overs, if that is not the logged one. A report is left alone. */
export function rivalValues(qso: Logged, heard: Heard, rules: Rules): Rival[] {
  const { call, mode } = qso;
  const { lines, calls } = hisLines(qso, heard, rules.ownCall);
  const texts = rules.toBoxes(qso.received);
  const expected = rules.guessExchange({ call, mode });
  const sender = { rules, mode, call, expected, foreknown: texts.map(tried) };
  const { boxes } = weighExchange(lines, calls, sender);
  return boxes.flatMap(({ slot, ranked, copy }) => {
    const [best, logged] = [ranked[0], texts[slot.index] ?? ''];
    const key = logged && slot.keyOf(logged);
    if (slot.box.isReport || !best || !copy || best.key === key) return [];
    if (best.copies.some(({ line, end }) => ASKED_FOR.test(line.text.slice(end)))) return [];
    // A county line may be logged a county at a time.
    if (copy.text.split('/').includes(logged)) return [];
    const own = ranked.find((value) => value.key === key);
    const isOfOtherBox = boxes.some((other) => other.copy?.text === logged);
    const clear = own?.copies.filter((one) => printed(one) === own.word && isWholeWord(one)) ?? [];
    // Noise does not print one word twice, so it was sent: he may have corrected himself.
    const isBySound = best.copies.some(({ line }) => hasSound(line));
    // But a fade can leave two like scraps of one number.
    const areScraps =
      isBySound && best.copies.some((one) => clear.every((scrap) => overlap(one, scrap)));
    if (clear.length > 1 && !isOfOtherBox && !areScraps) return [];
    // The entry may be right though it is nowhere in the copy, unless a value was plainly sent in its place.
    const unheard = isBySound && best.score >= PLAINLY_SENT ? -Infinity : 0;
    const lead = best.score - Math.max(unheard, own?.score ?? unheard);
    const { text: heard, confidence } = copy;
    const isCutShort = /^\d+$/.test(heard) && isLeftOf(logged, heard);
    const suspicion = isCutShort ? 'cutShort' : 'none';
    return {
      box: slot.index,
      logged,
      heard,
      lead,
      confidence,
      lines,
      bySound: isBySound ? suspicion : undefined,
    };
  });
}

/** The logged value is weighed however it may have been sent, even where it never printed, and gets no favour. */
function tried(text: string): Expectation {
  const padded = /^\d+$/.test(text)
    ? NUMBER_WIDTHS.map((width) => String(Number(text)).padStart(width, '0'))
    : [];
  return { weight: 0, words: [text, ...padded], chanceOf: () => 0 };
}

/** The live reading forgets his lines once either of us turns to somebody else, so it is asked about the moments before. */
function hisLines(
  { call, running = true }: Logged,
  { lines: all, stations }: Heard,
  myCall: string,
): ReturnType<typeof linesSentToUs> {
  const isSurelyHis = ({ line }: TimedLine): boolean => {
    const [first] = namedIn(line, stations);
    if (!first) return false;
    const isCalled = roleIn(first.copies) === 'called';
    return first.call === myCall ? isCalled : couldBe(first.call, call) && !isCalled;
  };
  const open = all.filter((one) => one.inThisQso && (!one.isUnkeyed || isSurelyHis(one)));
  const lastOfHis = open.findLastIndex(({ turn }) => couldBe(turn.partner, call));
  for (let end = running && lastOfHis >= 0 ? lastOfHis + 1 : open.length; end > 0; end--) {
    const lines = open.slice(0, end);
    const turns = [...new Set(lines.map(({ turn }) => turn))];
    const his = linesSentToUs({ lines, stations, turns }, { call, myCall, running });
    if (his.lines.length > 0 || running) return his;
  }
  return { lines: [], calls: [] };
}

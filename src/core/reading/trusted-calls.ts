import { type CallContext, spansOf } from '../copy/calls.ts';
import type { CopyEvent } from '../copy/copy-event.ts';
import { TranscriptWriter } from '../copy/transcript-writer.ts';
import { HeardLine, LINE } from './heard-line.ts';
import { readStations, SURE } from './stations.ts';

/** Lines are judged this many at a time, with as many on either side: a QSO or two. */
const PASSAGE_LINES = 8;

/** The calls that we would trust in a run of copy, each once, in the order first heard. */
export function trustedCalls(
  events: readonly CopyEvent[],
  context: CallContext & { readonly mode: string },
): string[] {
  const writer = new TranscriptWriter(Infinity);
  writer.copied(events);
  const { text, styles } = writer.transcript.slice(0);
  const spans = spansOf(text, LINE);
  const calls = new Set<string>();
  for (let first = 0; first < spans.length; first += PASSAGE_LINES) {
    const from = Math.max(0, first - PASSAGE_LINES);
    const lines = spans
      .slice(from, first + 2 * PASSAGE_LINES)
      .map((span) => ({ text: span.text, styles: styles.slice(span.start, span.end) }))
      .map((line) => new HeardLine(line, context.mode));
    const copies = readStations(lines, context)
      .filter(({ call, confidence }) => confidence >= SURE && call !== context.myCall)
      .flatMap((station) => station.copies.map((copy) => ({ ...copy, call: station.call })))
      .sort((a, b) => a.start - b.start);
    for (const line of lines.slice(first - from, first - from + PASSAGE_LINES))
      for (const copy of copies) if (copy.line === line) calls.add(copy.call);
  }
  return [...calls];
}

import { type CallContext, spansOf } from '../copy/calls.ts';
import type { CopyEvent } from '../copy/copy-event.ts';
import { TranscriptWriter } from '../copy/transcript-writer.ts';
import { HeardLine, LINE } from './heard-line.ts';
import { type Role, roleIn } from './roles.ts';
import { readStations, SURE } from './stations.ts';

export interface TrustedStation {
  readonly call: string;
  readonly confidence: number;
  /** In the last line that named it. */
  readonly role: Role;
}

type Context = CallContext & { readonly mode: string };

/** Lines are judged this many at a time, with as many on either side: a QSO or two. */
const PASSAGE_LINES = 8;

/** The calls that we would trust in a run of copy, each once, in the order first heard. */
export function trustedCalls(events: readonly CopyEvent[], context: Context): string[] {
  return [...new Set(mentionsIn(events, context).map(({ call }) => call))];
}

/** The same with what each was doing, the last heard first. */
export function stationsIn(events: readonly CopyEvent[], context: Context): TrustedStation[] {
  const latest = new Map<string, TrustedStation>();
  for (const mention of mentionsIn(events, context).reverse())
    if (!latest.has(mention.call)) latest.set(mention.call, mention);
  return [...latest.values()];
}

function mentionsIn(events: readonly CopyEvent[], context: Context): TrustedStation[] {
  const writer = new TranscriptWriter(Infinity);
  writer.copied(events);
  const { text, styles } = writer.transcript.slice(0);
  const spans = spansOf(text, LINE);
  const mentions: TrustedStation[] = [];
  for (let first = 0; first < spans.length; first += PASSAGE_LINES) {
    const from = Math.max(0, first - PASSAGE_LINES);
    const lines = spans
      .slice(from, first + 2 * PASSAGE_LINES)
      .map((span) => ({ text: span.text, styles: styles.slice(span.start, span.end) }))
      .map((line) => new HeardLine(line, context.mode));
    const trusted = readStations(lines, context).filter(
      ({ call, confidence }) => confidence >= SURE && call !== context.myCall,
    );
    for (const line of lines.slice(first - from, first - from + PASSAGE_LINES)) {
      const named = trusted.flatMap(({ call, confidence, copies }) => {
        const here = copies.filter((copy) => copy.line === line);
        const start = Math.min(...here.map((copy) => copy.start));
        return here.length > 0
          ? [{ start, station: { call, confidence, role: roleIn(here) } }]
          : [];
      });
      mentions.push(...named.sort((a, b) => a.start - b.start).map(({ station }) => station));
    }
  }
  return mentions;
}

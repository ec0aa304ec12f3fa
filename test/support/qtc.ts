import { TranscriptWriter } from '../../src/core/copy/transcript-writer.ts';
import type { Rules } from '../../src/core/contest/rules.ts';
import type { Report } from '../../src/core/qtc/report.ts';
import type { HisOver, Incoming } from '../../src/core/qtc/series.ts';
import { sheetOf } from '../../src/core/qtc/sheet.ts';
import { RttyDecoder } from '../../src/decoders/rtty/decoder.ts';
import { HAM } from './rtty-air.ts';

export const TEN_LINES = [
  '1158 K1ABC 012',
  '1159 JA1XYZ 104',
  '1159 G4AAA 033',
  '1201 VE3QQ 007',
  '1203 EA8/DK2ZZ 250',
  '1204 9A1BB 1018',
  '1207 PY2CC 061',
  '1210 N6DD 340',
  '1210 OH2EE 088',
  '1213 ZS6FF 019',
];

export const asText = ({ hhmm, call, serial }: Report, joint = ' ') =>
  [hhmm, call, serial].join(joint);

/** A series as a logger sends it in RTTY. */
export function block(lines = TEN_LINES, { joint = '-', header = `3/${lines.length}` } = {}) {
  const body = lines.map((line) => line.replaceAll(' ', joint));
  return ['', `QTC ${header} QTC ${header}`, ...body, 'QSL? '].join('\n');
}

/** Lower case is what the decoder printed with doubt. */
export function printed(text: string) {
  return {
    text: text.toUpperCase(),
    styles: text
      .replace(/[^a-z]/g, 'C')
      .replace(/[a-z]/g, '3')
      .toLowerCase(),
  };
}

export function decoded(audio: Float32Array) {
  const [decoder, writer] = [new RttyDecoder(HAM), new TranscriptWriter()];
  writer.copied([...decoder.process(audio), ...decoder.flush()]);
  return writer.transcript.slice(0);
}

export function incoming(overs: (string | HisOver)[], call = 'DL1ABC'): Incoming {
  return {
    id: 'series',
    direction: 'received',
    saidReady: true,
    typed: { revision: 0, call, corrections: [] },
    overs: overs.map((over) => (typeof over === 'string' ? { panes: [printed(over)] } : over)),
  };
}

/** The header and each line as the operator sees them, with `?` after what is in doubt. */
export function seen(series: Incoming, rules: Rules) {
  const { header, rows } = sheetOf(series, rules);
  return [[header], ...rows.map(({ hhmm, call, serial }) => [hhmm, call, serial])].map((cells) =>
    cells
      .map(({ text, state }) => text + (state === 'doubtful' ? '?' : ''))
      .join(' ')
      .trim(),
  );
}

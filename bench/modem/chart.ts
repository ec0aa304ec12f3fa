import { LEAST_RATE, USABLE, type Curve } from './curves.ts';

const COLUMNS = 4;
const PANEL = { width: 228, height: 172, left: 38, right: 12, top: 26, bottom: 24 };
const HEADING_HEIGHT = 34;
/** By contender. They differ in dashes too, for those who cannot tell the colours apart. */
const STROKES = [
  'stroke="#08675a" stroke-width="2.4"',
  'stroke="#c2571a" stroke-width="1.6" stroke-dasharray="6 3"',
  'stroke="#6b7686" stroke-width="1.6" stroke-dasharray="1.5 3"',
];

const text = (x: number, y: number, words: string | number, more = ''): string =>
  `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}" ${more}>${String(words).replaceAll('&', '&amp;')}</text>`;

/** An SVG picture with one small plot for each curve. */
export function chartOf(curves: readonly Curve[]): string {
  const width = COLUMNS * PANEL.width;
  const height = HEADING_HEIGHT + Math.ceil(curves.length / COLUMNS) * PANEL.height + 6;
  const legend = (curves[0]?.lines ?? []).flatMap(({ name }, index) => {
    const x = width - 350 + 115 * index;
    return [`<path d="M${x} 18h30" ${STROKES[index]}/>`, text(x + 36, 22, name, 'font-size="12"')];
  });
  const panels = curves.flatMap((curve, index) => {
    const x = (index % COLUMNS) * PANEL.width;
    const y = HEADING_HEIGHT + Math.floor(index / COLUMNS) * PANEL.height;
    return [`<g transform="translate(${x} ${y})">`, ...plotOf(curve), '</g>'];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="10" fill="#3b4552">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(
      PANEL.left,
      22,
      'Character errors against SNR in 3 kHz, in dB. The darker line is 2%.',
      'font-size="12"',
    ),
    ...legend,
    ...panels,
    '</svg>\n',
  ].join('\n');
}

function plotOf({ name, snrsDb, lines }: Curve): string[] {
  const [left, right] = [PANEL.left, PANEL.width - PANEL.right];
  const [top, bottom] = [PANEL.top, PANEL.height - PANEL.bottom];
  const [lowDb, highDb] = [snrsDb[0]!, snrsDb.at(-1)!];
  const xOf = (snrDb: number): number =>
    left + ((right - left) * (snrDb - lowDb)) / (highDb - lowDb);
  const yOf = (rate: number): number =>
    top + ((bottom - top) * Math.log(Math.max(rate, LEAST_RATE))) / Math.log(LEAST_RATE);
  const rule = (rate: number, colour: string): string =>
    `<path d="M${left} ${yOf(rate).toFixed(1)}H${right}" stroke="${colour}"/>`;
  return [
    text(left, top - 9, name, 'font-size="12" font-weight="bold"'),
    ...[1, 0.1, 0.01, LEAST_RATE].flatMap((rate) => [
      rule(rate, '#e4e7eb'),
      text(left - 4, yOf(rate) + 3, `${100 * rate}%`, 'text-anchor="end"'),
    ]),
    rule(USABLE, '#a3acb8'),
    ...snrsDb.map((snrDb) => text(xOf(snrDb), bottom + 14, snrDb, 'text-anchor="middle"')),
    ...lines
      .map(({ rates }, index) => {
        const points = rates.map(
          (rate, at) => `${xOf(snrsDb[at]!).toFixed(1)},${yOf(rate).toFixed(1)}`,
        );
        return `<polyline points="${points.join(' ')}" fill="none" ${STROKES[index]}/>`;
      })
      .reverse(),
  ];
}

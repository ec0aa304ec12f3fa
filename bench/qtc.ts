// How well QTC series are read from RTTY by an operator who only presses Enter, with the practice band's sender at the other end.
import { Rules } from '../src/core/contest/rules.ts';
import { QtcPartner } from '../src/core/practice/qtc-partner.ts';
import { piecesOf } from '../src/core/qtc/messages.ts';
import { reportOfRow, sheetOf } from '../src/core/qtc/sheet.ts';
import { stepInPrint } from '../src/core/qtc/steps.ts';
import { seededRandom } from '../src/core/random.ts';
import { settingsSchemaFor } from '../src/core/settings/settings.ts';
import { Fading } from '../src/decoders/channel/fading.ts';
import { joinSamples } from '../src/decoders/join-samples.ts';
import { countries, library } from '../test/core/contest/support.ts';
import { asText, decoded, incoming } from '../test/support/qtc.ts';
import { anyTransmitter } from '../test/support/rough-rtty.ts';
import { HAM, silence, withNoise } from '../test/support/rtty-air.ts';

const SERIES = Number(process.argv[2] ?? 40);
const MOST_REQUESTS = 12;
const FADING = { spreadHz: 0.5, delayMs: 1 };
const PATHS = [
  { name: 'steady, -6 dB', snrDb: -6, fades: false },
  { name: 'steady, -11 dB', snrDb: -11, fades: false },
  { name: 'fading, +6 dB', snrDb: 6, fades: true },
  { name: 'fading, 0 dB', snrDb: 0, fades: true },
  { name: 'fading, -4 dB', snrDb: -4, fades: true },
];

const station = { call: 'W9XYZ', sent: '', header: {} };
const contest = library.contest('DARC-WAEDC-RTTY');
const rules = new Rules({ contest, station, countries, year: 2024 });
const wording = { settings: settingsSchemaFor([]).parse({}), mode: 'RTTY' };

function receive(seed: number, { snrDb, fades }: (typeof PATHS)[number]) {
  const random = seededRandom(seed);
  const partner = new QtcPartner({ rules, mode: 'RTTY', band: '20m' }, 'DL1ABC', random);
  let text = partner.hear('QRV') ?? '';
  const truth = text.split('\n').slice(1, -1);
  const series = incoming([]);
  let asked: number | undefined;
  for (let requests = 0; requests <= MOST_REQUESTS; requests++) {
    const burst = anyTransmitter(`\n${text} `, HAM, random);
    if (fades) new Fading({ ...FADING, random }).process(burst);
    const audio = withNoise(
      joinSamples([silence(1), burst, silence(1)]),
      snrDb,
      99 * seed + requests,
    );
    series.overs.push({ asked, panes: [decoded(audio)] });
    const sheet = sheetOf(series, rules);
    const { say } = stepInPrint(series, sheet);
    if (say.what === 'thanks') {
      const lines = sheet.rows.map((row) => asText(reportOfRow(row), '-'));
      return { requests, wrong: truth.filter((line) => !lines.includes(line)).length };
    }
    asked = say.what === 'line' ? say.row : undefined;
    const [piece] = piecesOf(series, sheet.header.text, say, wording);
    text = partner.hear(piece?.message.replace(/\{\w+\}/g, ' ') ?? '') ?? '';
  }
  return undefined;
}

console.log(
  '| Path | Series finished | Requests for each | Wrong lines logged |\n| --- | --- | --- | --- |',
);
for (const path of PATHS) {
  const finished = Array.from(
    { length: SERIES },
    (_, seed) => receive(seed + 1, path) ?? [],
  ).flat();
  const sum = (of: 'requests' | 'wrong') => finished.reduce((total, each) => total + each[of], 0);
  const requests = (sum('requests') / finished.length).toFixed(1);
  console.log(
    `| ${path.name} | ${finished.length} of ${SERIES} | ${requests} | ${sum('wrong')} of ${10 * finished.length} |`,
  );
}

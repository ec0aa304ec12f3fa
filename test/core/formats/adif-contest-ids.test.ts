import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contestIdOf } from '../../../src/core/formats/records-of-contest.ts';
import { scratchFolder, stuntbox } from '../../support/command.ts';
import { library } from '../../support/log-files.ts';

/** Those of the Contest_ID enumeration of ADIF 3.1.6 that we have rules for. */
const ADIF_IDS = `ARI-DX ARRL-10 ARRL-160 ARRL-DIGI ARRL-DX-CW ARRL-DX-SSB ARRL-FIELD-DAY ARRL-RTTY
  ARRL-SS-CW ARRL-SS-SSB ARRL-VHF-JAN ARRL-VHF-JUN ARRL-VHF-SEP BARTG-RTTY BARTG-SPRINT CA-QSO-PARTY
  CQ-160-CW CQ-160-SSB CQ-WPX-CW CQ-WPX-RTTY CQ-WPX-SSB CQ-WW-CW CQ-WW-RTTY CQ-WW-SSB CWOPS-CWT
  DARC-WAEDC-CW DARC-WAEDC-RTTY DARC-WAEDC-SSB DARC-WAG EA-PSK63 EA-WW-RTTY IARU-HF JARTS-WW-RTTY
  NA-SPRINT-RTTY NAQP-CW NAQP-RTTY NAQP-SSB OK-DX-RTTY RAC-CANADA-DAY SARTG-RTTY TMC-RTTY WFD WW-DIGI`.split(
  /\s+/,
);

test('every contest goes into ADIF under ADIF’s own id, but for those that it does not list', () => {
  const unlisted = library
    .contests()
    .filter((contest) => !contest.general && !ADIF_IDS.includes(contestIdOf(contest)));
  expect(unlisted.map(({ id }) => id)).toEqual(['FT-CHALLENGE', 'FT8-RU', 'WRT']);
});

test('a file that we wrote under BARTG’s wrong id is read as that contest, and written under the right one', async () => {
  const file = join(scratchFolder(), 'old.adi');
  const record = {
    CALL: 'G4ABC', QSO_DATE: '20260321', TIME_ON: '0230', BAND: '20m', MODE: 'RTTY',
    STATION_CALLSIGN: 'W9XYZ', CONTEST_ID: 'BARTG-SPRING-RTTY', SRX_STRING: '012 0230',
  }; // prettier-ignore
  const fields = Object.entries(record).map(([name, text]) => `<${name}:${text.length}>${text}`);
  writeFileSync(file, `${fields.join('')}<EOR>`);
  const { stdout } = await stuntbox('convert', file, '--to', 'adif');
  expect(stdout).toContain('<CONTEST_ID:10>BARTG-RTTY');
});

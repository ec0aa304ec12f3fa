import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contestIdOf } from '../../../src/core/formats/records-of-contest.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { library } from '../../support/log-files.ts';

const wordsOf = (text: string) => text.split(/\s+/).map((word) => word.replaceAll('_', ' '));

/** Those of the Contest_ID enumeration of ADIF 3.1.6 that we have rules for, with _ for a space. */
const ADIF_IDS =
  wordsOf(`070-160M-SPRINT 070-3-DAY 070-40M-SPRINT 070-80M-SPRINT 070-PSKFEST 070-ST-PATS-DAY 070-VALENTINE-SPRINT 7QP
  ALL-ASIAN-DX-CW ALL-ASIAN-DX-PHONE AP-SPRINT ARI-DX ARRL-10 ARRL-160 ARRL-222 ARRL-DIGI ARRL-DX-CW ARRL-DX-SSB
  ARRL-FIELD-DAY ARRL-RR-CW ARRL-RR-RTTY ARRL-RR-SSB ARRL-RTTY ARRL-SCR ARRL-SS-CW ARRL-SS-SSB ARRL-VHF-JAN
  ARRL-VHF-JUN ARRL-VHF-SEP BARTG-RTTY BARTG-SPRINT CQ-160-CW CQ-160-SSB CQ-M CQ-VHF CQ-WPX-CW CQ-WPX-RTTY
  CQ-WPX-SSB CQ-WW-CW CQ-WW-RTTY CQ-WW-SSB CVA-DX-CW CVA-DX-SSB CWOPS-CW-OPEN CWOPS-CWT DARC-10 DARC-FT4
  DARC-TRAINEE DARC-WAEDC-CW DARC-WAEDC-RTTY DARC-WAEDC-SSB DARC-WAG EA-MAJESTAD-CW EA-MAJESTAD-SSB EA-PSK63
  EA-WW-RTTY EASTER EU-HF EU-PSK-DX EUCW160M HA-DX HELVETIA HOLYLAND IARU-FIELD-DAY IARU-HF ICWC-MST
  IL_QSO_PARTY JARTS-WW-RTTY JIDX-CW JIDX-SSB K1USN-SST LZ_DX NA-SPRINT-CW NA-SPRINT-RTTY NA-SPRINT-SSB NAQP-CW
  NAQP-RTTY NAQP-SSB NEQP NRAU-BALTIC-CW NRAU-BALTIC-SSB OCEANIA-DX-CW OCEANIA-DX-SSB OK-DX-RTTY OK-OM-DX PACC
  RAC-CANADA-DAY RAC-CANADA-WINTER RDAC RDXC REF-CW REF-SSB REP-PORTUGAL-DAY-HF RSGB-160 RSGB-80M-CC RSGB-AFS-CW
  RSGB-AFS-SSB RSGB-CLUB-CALLS RSGB-COMMONWEALTH RSGB-IOTA RSGB-LOW-POWER RSGB-NFD RSGB-SSB-FD RUSSIAN-RTTY SAC-CW SAC-SSB
  SARTG-RTTY SHORTRY SP-DX-RTTY SPDXCONTEST STEW-PERRY TMC-RTTY UBA-DX-CW UBA-DX-SSB UKR-CHAMP-RTTY VOLTA-RTTY
  WFD WIA-JMMFD WIA-REMEMBRANCE WIA-TRANS_TASMAN WIA-VK_SHIRES WW-DIGI XE-INTL-RTTY YOHFDX YUDXC`);
const PARTIES =
  wordsOf(`AL AR AZ BC CA CO DE FL GA HI IA ID IN KS KY LA MD ME MI MN MO MS NC ND NE NH NJ NM NV NY OH OK ON PA QC SC SD TN
  TX VA VT WA WI WV`);

test('every contest that ADIF lists goes into ADIF under that id, and no file makes one up', () => {
  const listed = [...ADIF_IDS, ...PARTIES.map((state) => `${state}-QSO-PARTY`)];
  const contests = library.contests();
  const written = contests.map((contest) => contestIdOf(contest).toUpperCase());
  expect(listed.filter((id) => !written.includes(id))).toEqual([]);
  const given = contests.flatMap(({ adifId }) => adifId?.toUpperCase() ?? []);
  expect(given.filter((id) => !listed.includes(id))).toEqual([]);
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

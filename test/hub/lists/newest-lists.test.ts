import { utimesSync, writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oldLists } from '../../../src/core/desk/list-age.ts';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { countryFileOf, knownCallsOf, serveLists } from '../../support/lists.ts';
import { library } from '../../support/log-files.ts';

const SHIPPED = library.countries().date;
const newest = () => ({
  'cty.dat': countryFileOf('20900101'),
  'MASTER.SCP': knownCallsOf('20900102'),
});

test('one request gets both lists, and nothing is asked for before it', async () => {
  const { asked } = await serveLists(newest());
  const hub = await hubHere();
  expect(await hub.api('GET', 'lists')).toMatchObject({ countries: SHIPPED });
  expect(asked).toEqual([]);
  expect(await hub.api('POST', 'lists/download')).toEqual({
    said: 'The country file of 2090-01-01 is in use. MASTER.SCP of 2090-01-02 is in use.',
    problems: [],
  });
  expect(await hub.api('GET', 'known-calls')).toHaveLength(12_000);
  expect((await hub.api('POST', 'lists/download')).said).toBe(
    'The country file of 2090-01-01 is the newest. MASTER.SCP of 2090-01-02 is the newest.',
  );
});

const breakingOff = (text: string) => (response: ServerResponse) =>
  response
    .writeHead(200, { 'content-length': text.length })
    .write(text.slice(0, -50), () => response.destroy());
const [CTY, SCP] = [countryFileOf('20910101'), knownCallsOf('20910101')];

test.each([
  ['is missing', undefined, undefined, /answered 404/, /answered 404/],
  ['is a hotel’s login page', '<html>\n', '<html>\n', /not a cty\.dat/, /not a MASTER\.SCP/],
  ['is empty', '', '', /empty|no countries/, /empty|not a MASTER\.SCP/],
  ['breaks off', breakingOff(CTY), breakingOff(SCP), /not be downloaded/, /not be downloaded/],
  [
    'ends early',
    `${CTY.split(';').slice(0, -20).join(';')};`,
    knownCallsOf('20910101', 500),
    /lacks 19 countries/,
    /only 500 calls/,
  ],
  ['is the other list', SCP, CTY, /not a cty\.dat/, /not a MASTER\.SCP/],
])('a download that %s leaves the lists as they were', async (_, cty, scp, ofCty, ofScp) => {
  const { files } = await serveLists(newest());
  const hub = await hubHere();
  await hub.api('POST', 'lists/download');
  Object.assign(files, { 'cty.dat': cty, 'MASTER.SCP': scp });
  const { problems } = await hub.api('POST', 'lists/download');
  expect(problems.toSorted()).toEqual([
    expect.stringMatching(new RegExp(`^MASTER.SCP stays as it was.*(${ofScp.source})`)),
    expect.stringMatching(new RegExp(`^The country file stays as it was.*(${ofCty.source})`)),
  ]);
  expect(await hub.api('GET', 'lists')).toEqual({
    countries: '2090-01-01',
    knownCalls: '2090-01-02',
  });
});

test('one list is taken though the other fails, and an older one is never taken', async () => {
  const { files } = await serveLists({ ...newest(), 'cty.dat': undefined });
  const hub = await hubHere();
  expect(await hub.api('POST', 'lists/download')).toMatchObject({
    said: 'MASTER.SCP of 2090-01-02 is in use.',
    problems: [expect.stringContaining('404')],
  });
  files['cty.dat'] = countryFileOf('20240101');
  files['MASTER.SCP'] = knownCallsOf('20890101');
  await hub.api('POST', 'lists/download');
  expect(await hub.api('GET', 'lists')).toEqual({ countries: SHIPPED, knownCalls: '2090-01-02' });
});

test('the command downloads from the address that it is given', async () => {
  const { url } = await serveLists({ 'club.dat': countryFileOf('20900101') });
  const data = scratchFolder();
  const { stdout } = await stuntbox('countries', '--download', `${url}/club.dat`, '--data', data);
  expect(stdout).toContain('is of 2090-01-01');
});

test.each([
  ['dated', countryFileOf('20240101')],
  ['undated', countryFileOf('20240101').replace(/=VER\d{8}/, '=VE0X')],
])('a country file from long ago, %s, gives way to the one that ships', async (_, text) => {
  const data = scratchFolder();
  writeFileSync(join(data, 'cty.dat'), text);
  utimesSync(join(data, 'cty.dat'), new Date('2024-01-01'), new Date('2024-01-01'));
  const hub = await hubHere({ data });
  expect(await hub.api('GET', 'lists')).toMatchObject({ countries: SHIPPED });
  await expect(
    hub.api('POST', 'countries?file=old.dat', countryFileOf('20240101')),
  ).rejects.toThrow(
    `old.dat: it is of 2024-01-01, and the one that comes with Stuntbox is newer, of ${SHIPPED}.`,
  );
});

test.each([
  ['2027-01-01', '2026-12-01', []],
  ['2026-10-01', null, ['The country file is old (2026-10-01).', 'There is no MASTER.SCP.']],
  [null, '2023-05-02', ['The country file has no date.', 'MASTER.SCP is old (2023-05-02).']],
])('in January 2027, lists of %s and %s get these remarks', (countries, knownCalls, remarks) => {
  expect(oldLists({ countries, knownCalls }, Date.parse('2027-01-02'))).toEqual(remarks);
});

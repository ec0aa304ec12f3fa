import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Library } from '../../../src/hub/lists/library.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { countryFileOf } from '../../support/lists.ts';

const MINE = 'id: MINE\nname: My sprint\nextends: ARRL-RTTY\npoints: 2\n';
const UDC =
  '[Contest]\r\nName=LAKES\r\nEntryWindowInfo=Exchange1Text,500\r\nQsoErrorString=LAKES\r\n';

function setUp() {
  const data = join(scratchFolder(), 'data');
  const save = (name: string, text: string) => {
    mkdirSync(join(data, 'contests'), { recursive: true });
    writeFileSync(join(data, 'contests', name), text);
  };
  return { data, save, library: new Library(data) };
}

test('reading makes no folder', () => {
  const { data, library } = setUp();
  expect([library.contest('wae cw').id, library.problems()]).toEqual(['DARC-WAEDC-CW', []]);
  expect(existsSync(data)).toBe(false);
});

test('a misspelt name gets suggestions', () => {
  expect(() => setUp().library.contest('ARRL-RTY')).toThrow(
    /no contest called "ARRL-RTY": did you mean ARRL-RTTY/,
  );
});

test("a log's header cannot name a file", () => {
  const { data, save, library } = setUp();
  save('mine.yaml', MINE);
  expect(library.find(join(data, 'contests', 'mine.yaml'))).toBeUndefined();
  expect(library.find('lists/us48')).toBeUndefined();
});

test('a file dropped in the folder appears without a restart', async () => {
  const { save, library } = setUp();
  await new Promise<void>((changed) => {
    onTestFinished(library.watch(changed));
    save('mine.yaml', MINE);
  });
  expect(library.contest('mine')).toMatchObject({ points: 2, cabrilloName: 'MINE', aliases: [] });
  expect(library.contests().filter(({ featured }) => featured)).toHaveLength(1);
});

test('a broken edit is named, and the last good version stays until the file is removed', () => {
  const { data, save, library } = setUp();
  save('mine.yaml', MINE);
  library.contests();
  save('mine.yaml', MINE.replace('points', 'pointz'));
  expect(library.problems()).toEqual([expect.stringMatching(/mine\.yaml, line 4: "pointz"/)]);
  expect(library.contest('MINE').points).toBe(2);
  rmSync(join(data, 'contests', 'mine.yaml'));
  expect([library.find('MINE'), library.problems()]).toEqual([undefined, []]);
});

test('files may extend one another, but not in a circle', () => {
  const { save, library } = setUp();
  save('a.yaml', 'id: A\nname: A\nextends: MINE\n');
  save('mine.yaml', MINE);
  save('x.yaml', 'id: X\nname: X\nextends: Y\n');
  save('y.yaml', 'id: Y\nname: Y\nextends: X\n');
  expect(library.contest('A').points).toBe(2);
  expect(library.problems()).toHaveLength(2);
});

test('a bundled contest can be mended in place, and keeps its other names', () => {
  const { save, library } = setUp();
  save('fix.yaml', MINE.replace('MINE', 'ARRL-RTTY'));
  expect(library.contest('ARRL-RTTY')).toMatchObject({ points: 2, featured: true });
  expect(library.contest('ARRL-RU').points).toBe(2);
});

test('installing a .udc file brings its list', () => {
  const { data, library } = setUp();
  const elsewhere = scratchFolder();
  writeFileSync(join(elsewhere, 'Lakes.UDC'), UDC);
  writeFileSync(join(elsewhere, 'lakes.SEC'), 'Type=LAKES\r\nERI\r\n');
  library.install(join(elsewhere, 'Lakes.UDC'));
  expect(new Library(data).contest('LAKES')).toMatchObject({
    notes: [],
    lists: { lakes: [{ codes: 'ERI' }] },
  });
});

test('an uploaded list completes the contest uploaded before it', () => {
  const { library } = setUp();
  expect(library.addFile('lakes.udc', Buffer.from(`\ufeff${UDC}`, 'utf16le'))?.notes).toHaveLength(
    1,
  );
  expect(library.addFile('LAKES.sec', Buffer.from('ERI\n'))).toMatchObject({
    id: 'LAKES',
    notes: [],
  });
});

test('an upload replaces its own contest and no other, and stays in the folder', () => {
  const { data, save, library } = setUp();
  save('mine.yaml', MINE.replace('MINE', 'OTHER'));
  library.addFile('../../contest.yaml', Buffer.from(MINE));
  library.addFile('again.yaml', Buffer.from(MINE.replace('2', '3')));
  expect(() => library.addFile('bad.yaml', Buffer.from('id: MINE'))).toThrow('bad.yaml, line 1');
  expect(() => library.addFile('log.adi', Buffer.from(MINE))).toThrow('a .yaml or .udc file');
  expect(readdirSync(join(data, 'contests'))).toHaveLength(2);
  expect([library.contest('MINE').points, library.contest('OTHER').points]).toEqual([3, 2]);
});

test('a newer country file takes over, and a fragment is refused', () => {
  const { data, library } = setUp();
  library.countryFile.replace(Buffer.from(countryFileOf('20900101')), 'new.dat', Date.now());
  const fragment = Buffer.from(`${library.countries().text.split(';')[0]};`);
  expect(() => library.countryFile.replace(fragment, 'short.dat', Date.now())).toThrow(
    'short.dat: it lists only 1',
  );
  expect(new Library(data).countries().date).toBe('2090-01-01');
  expect(library.countries().lookup('DL0NEW')?.prefix).toBe('HB0');
});

test('a damaged country file in the folder is a problem, and the bundled one serves', () => {
  const { data, library } = setUp();
  const shipped = library.countries();
  mkdirSync(data);
  writeFileSync(join(data, 'cty.dat'), '<html>');
  expect(library.problems()).toEqual([expect.stringContaining('cty.dat, line 1')]);
  expect(library.countries().text).toBe(shipped.text);
});

test('a .udc file that is named like a bundled contest is added beside it, and changes none of its logs', () => {
  const { library } = setUp();
  const bundled = library.contest('NEQP');
  for (const name of ['NEQP.udc', 'neqp.UDC'])
    expect(library.addFile(name, Buffer.from(UDC))?.id).toBe('NEQP-UDC');
  expect(library.contest('NEQP')).toBe(bundled);
  expect(library.problems()).toEqual([]);
});

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { qso, started } from './support.ts';

function withoutSettings() {
  const first = started();
  first.add(qso(1));
  first.settings.change({ theme: 'light' });
  first.logbook.close();
  rmSync(join(first.data, 'settings.json'));
  return first.data;
}

test('with settings.json deleted the spare is used, and the operator is told once', () => {
  const data = withoutSettings();
  const { settings, logbook, told } = started(data);
  expect([settings.current.theme, logbook.log.qsos]).toEqual(['light', [qso(1)]]);
  expect(told).toEqual(['The file settings.json was missing, so the spare copy is in use.']);
  logbook.close();
  expect(started(data).told).toEqual([]);
});

test('with the spare damaged as well, the operator is told that the defaults are in use', () => {
  const data = withoutSettings();
  writeFileSync(join(data, 'settings.spare.json'), '{"vers');
  expect(started(data).told).toEqual([expect.stringContaining('the defaults are in use')]);
});

test("a newer release's spare stops the start, and is not written over", () => {
  const data = withoutSettings();
  writeFileSync(join(data, 'settings.spare.json'), '{"version":99}');
  expect(() => started(data)).toThrow('a newer Stuntbox wrote it');
});

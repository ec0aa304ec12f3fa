import { expect, test } from 'vitest';
import { UdcFile } from '../../../src/core/contest/udc/udc-file.ts';
import { fromYaml } from './support.ts';

test.each([
  ['Mode', '"CW"', 'CW'],
  ['Name', 'LAKES  # checked', 'LAKES'],
  ['Name', 'LAKES ; checked', 'LAKES'],
  ['DisplayName', 'Sprint #2', 'Sprint #2'],
  ['DefaultContestExchange', 'ANN  # IL', 'ANN  # IL'],
])('in a .udc file, %s=%s is %s', (key, written, value) => {
  expect(new UdcFile(`[Contest]\n${key}=${written}\n`, 'mine.udc').text(key)).toBe(value);
});

test("a contest that was copied with Markdown's fences is read", () => {
  expect(fromYaml('```yaml\nid: MINE\nname: Mine\nextends: WFD\n```\n').id).toBe('MINE');
});

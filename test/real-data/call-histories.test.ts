import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addFileTo } from '../../src/core/history/add-file.ts';
import { CallHistory } from '../../src/core/history/call-history.ts';
import { readOptions, rulesFor } from '../support/log-files.ts';
import { realData } from '../support/real-data.ts';

function loaded(bytes: Uint8Array, contest: string) {
  const history = new CallHistory();
  const rules = rulesFor(contest);
  return { history, rules, ...addFileTo(history, bytes, 'h.txt', rules, readOptions) };
}

const open = (file) => readFileSync(realData('call-history', file));

test.each([
  ['NAQPCW.txt', 'NAQP-RTTY', 'AA0O', ['PAT', 'FL']],
  ['ARRLDXCW_USDX.txt', 'ARRL-DX-CW', '6Y2T', ['K']],
  ['IARU_HF.txt', 'IARU-HF', '8N2HQ', ['JARL']],
])('%s loads for %s, and its export loads to the same', (file, contest, call, exchange) => {
  const { history, rules, calls, problems } = loaded(open(file), contest);
  const inFile = new Set(
    open(file)
      .toString()
      .match(/^[A-Z\d/]+(?=,)/gm),
  );
  expect(calls).toBeGreaterThanOrEqual(inFile.size - problems.length);
  expect(problems.length).toBeLessThan(inFile.size / 1000);
  expect(Object.values(history.prefill(rules)[call]!.exchange).sort()).toEqual(exchange.toSorted());
  const exported = history.exportFor(rules);
  expect(loaded(Buffer.from(exported), contest).history.exportFor(rules)).toBe(exported);
});

test('a junk power is named and never offered', () => {
  const { history, rules, problems } = loaded(open('ARRLDXCW_USDX.txt'), 'ARRL-DX-CW');
  expect(problems).toContainEqual(expect.stringMatching(/"100\." .* G4BFG/));
  expect(history.prefill(rules).G4BFG).toBeUndefined();
});

test('a NAQP file serves the Roundup', () => {
  const { history, rules } = loaded(open('NAQPCW.txt'), 'ARRL-RTTY');
  expect(history.prefill(rules).AA0O).toEqual({ exchange: { qth: 'FL' }, name: 'PAT' });
});

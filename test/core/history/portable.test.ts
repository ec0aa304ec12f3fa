import { expect, test } from 'vitest';
import { historyOf } from '../../../src/core/history/portable.ts';
import { rulesFor } from '../contest/support.ts';

test.each([
  ['NAQP-CW', 'TY MD', 'K3MM', 'TY MD'],
  ['NAQP-CW', 'TY MD', 'K3MM/P', 'TY MD'],
  ['NAQP-CW', 'TY MD', 'K3MM/QRP', 'TY MD'],
  ['NAQP-CW', 'TY MD', 'K3MM/3', 'TY MD'],
  ['NAQP-CW', 'TY MD', 'K3MM/4', 'TY'],
  ['NAQP-CW', 'TY MD', 'VE3/K3MM', 'TY'],
  ['NAQP-CW', 'TY MD', 'K3MM/MM', 'TY'],
  ['ARRL-SS-CW', '1 B 73 MDC', 'K3MM/4', '73'],
  ['CQ-WW-RTTY', '599 05 MD', 'K3MM/6', ''],
  ['ARRL-VHF-JUN', 'FM19', 'K3MM/4', ''],
  ['ARRL-VHF-JUN', 'FM19', 'K3MM/R', ''],
])('in %s, a history with K3MM %s offers for %s "%s"', (contest, sent, call, offered) => {
  const rules = rulesFor(contest, 'W9XYZ');
  const { exchange } = rules.readExchange(sent, { call: 'K3MM', mode: 'CW' });
  const history = { K3MM: { exchange: rules.keepsBetweenQsos(exchange), name: 'TY' } };
  const known = historyOf(call, history, rules)!;
  expect([known.name, Object.values(known.exchange).join(' ')]).toEqual(['TY', offered]);
});

test('what is known of the portable call itself comes first', () => {
  const history = { K3MM: { exchange: { qth: 'MD' } }, 'K3MM/4': { exchange: { qth: 'FL' } } };
  const rules = rulesFor('ARRL-RTTY', 'W9XYZ');
  expect(historyOf('K3MM/4', history, rules)).toEqual({ exchange: { qth: 'FL' } });
  expect(historyOf('K3MN/4', history, rules)).toBeUndefined();
});

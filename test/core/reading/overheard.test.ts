import { expect, test } from 'vitest';
import { isExchangeAccepted } from '../../../src/core/entry/draft.ts';
import { expectedAfter } from '../../../src/core/reading/expectations.ts';
import { SpotBoard } from '../../../src/core/spots/board.ts';
import { listening } from './station.ts';

const cq = (call: string) => `\nCQ TEST ${call} ${call} CQ `;

/** We listen as he works these stations, each with what he sends it. */
function afterHearing(call: string, qsos: Record<string, string>, options = {}) {
  const station = listening({ running: false, ...options }).hear(cq(call));
  for (const [other, sent] of Object.entries(qsos))
    station.hear(`\n${other} ${other} \n${other} 599 ${sent} \nTU 599 777 777 \nTU ${call} CQ `);
  return station;
}
const shown = (station: ReturnType<typeof listening>, call: string) =>
  station.proposals(call).draft.boxes.at(-1)!.text;

test('his state is filled in on arrival, and Enter still calls him until he comes back', () => {
  const station = afterHearing('K1ABC', { N6RO: 'MA MA' });
  const { draft, sentBefore } = station.proposals('K1ABC', { caret: 1 });
  expect([draft.boxes[1]!.text, sentBefore]).toEqual(['MA', 'MA']);
  expect(isExchangeAccepted(draft)).toBe(false);
  for (const answer of ['W9XYZ AGN? AGN?', 'DL1ABC 599 MA MA', 'W9XYZ QSO B4']) {
    station.send('W9XYZ').hear(`\n${answer} `);
    expect(isExchangeAccepted(station.proposals('K1ABC').draft), answer).toBe(false);
  }
  station.send('W9XYZ').hear('\nW9XYZ 599 MA MA ');
  expect(isExchangeAccepted(station.proposals('K1ABC').draft)).toBe(true);
});

test('what he surely sends to everybody says what he is worth, before we go to him', () => {
  const { context } = afterHearing(
    'K1ABC',
    { N6RO: '04 OH 04 OH' },
    { contest: 'CQ-WW-RTTY', sent: '4 IL' },
  );
  const sender = { ...context, call: 'K1ABC', expected: context.guess('K1ABC') };
  const exchange = expectedAfter(context.overheard('K1ABC'), sender, 0);
  expect(context.rules.toBoxes(exchange).slice(1)).toEqual(['04', 'OH']);
});

test('a zone and a name are too, and outlast a move of the dial', () => {
  const zone = afterHearing(
    'K1ABC',
    { N6RO: '04 OH 04 OH' },
    { contest: 'CQ-WW-RTTY', sent: '4 IL' },
  );
  zone.listener.startAfresh();
  expect(zone.hear(cq('G4BUO')).proposals('K1ABC').draft.boxes).toMatchObject([
    {},
    { text: '04' },
    { text: 'OH' },
  ]);
  expect(zone.proposals('G4BUO').sentBefore).toBeUndefined();
  const name = listening({ running: false, contest: 'NAQP-RTTY', sent: 'AL IL' });
  name.hear(`${cq('K1ABC')}\nN6RO OSCAR MA OSCAR MA \nTU KEN CA KEN CA `);
  expect(name.proposals('K1ABC').sentBefore).toBe('OSCAR MA');
});

test.each([
  ['to him', 'K1ABC 599 NY NY'],
  ['to a miscopy of him', 'K1ABD 599 NY NY'],
  ['with no call', 'TU 599 NY NY'],
  ['signed', 'TU 599 NY NY N2QQ'],
  ['signed first', 'DE N2QQ 599 NY NY'],
])('what a caller sends %s is not taken for his', (_, line) => {
  const station = listening({ running: false }).hear(`${cq('K1ABC')}\nN2QQ N2QQ \n${line} `);
  expect(shown(station.hear('\nTU K1ABC CQ '), 'K1ABC')).toBe('');
});

test.each(['\nN2QQ 599 NY NY NY', 'TU 599 NY NY NY', '599 NY NY NY'])(
  'nor is %j, straight after his own',
  (answer) => {
    const station = listening({ running: false }).hear(`${cq('K1ABC')}\nN2QQ 599 MA ${answer} `);
    expect(shown(station, 'K1ABC')).toBe('MA');
  },
);

test('what the last station there sent is not taken for the next one’s', () => {
  const station = afterHearing('K1ABC', { N6RO: 'MA MA' }).hear(cq('W4GHJ'));
  expect([shown(station, 'W4GHJ'), shown(station, 'K1ABC')]).toEqual(['', 'MA']);
});

test('poor copy becomes sure when it agrees with what he sent to others', () => {
  const answer = (qsos: Record<string, string>, call: string, line: string) =>
    afterHearing(call, qsos).send('W9XYZ').hear(`\nW9XYZ 599 ${line} `).exchange(call);
  expect(answer({}, 'DL1ABC', '~1~23')).toBe('123?');
  expect(answer({ N6RO: '121 121', K5ZD: '122 122' }, 'DL1ABC', '~1~23')).toBe('123');
  expect(answer({ N6RO: '121 121', K5ZD: '122 122' }, 'DL1ABC', '~7~23')).toBe('123');
  expect(answer({}, 'K1ABC', 'Mq')).not.toBe('MA');
  expect(answer({ N6RO: 'MA MA' }, 'K1ABC', 'Mq')).toBe('MA');
  expect(answer({ N6RO: 'MA MA', K5ZD: 'MA MA' }, 'K1ABC', '')).toBe('MA');
});

test('a serial is never proposed until he sends it to us, nor sure without its last digit', () => {
  const station = afterHearing('DL1ABC', { N6RO: '121 121', K5ZD: '122 122' });
  expect(station.proposals('DL1ABC')).toMatchObject({
    sentBefore: '122',
    draft: { boxes: [{}, { text: '' }] },
  });
  expect(shown(station.send('W9XYZ').hear('\nW9XYZ 599 '), 'DL1ABC')).toBe('');
  expect(station.hear('12q ').exchange('DL1ABC')).toMatch(/\?$/);
});

test.each(['457', '122', '121'])(
  '%s does not follow 122, and is doubtful until he repeats it',
  (serial) => {
    const station = afterHearing('DL1ABC', { N6RO: '121 121', K5ZD: '122 122' });
    station.send('W9XYZ').hear(`\nW9XYZ 599 ${serial} ${serial} `);
    expect(station.exchange('DL1ABC')).toBe(`${serial}?`);
    expect(station.proposals('DL1ABC').remarks).toEqual([
      `${serial} does not follow 122, which he sent before`,
    ]);
    expect(station.send('AGN').hear(`\n${serial} ${serial} `).exchange('DL1ABC')).toBe(serial);
  },
);

test('the longer ago he was heard, the further his serial may have gone', () => {
  const answerAfter = (minutes: number) => {
    const station = afterHearing('DL1ABC', { K5ZD: '122 122' });
    station.context.nowMs = minutes * 60_000;
    return station.send('W9XYZ').hear('\nW9XYZ 599 141 141 ').exchange('DL1ABC');
  };
  expect([answerAfter(0.5), answerAfter(15)]).toEqual(['141?', '141']);
});

test('what a channel heard stays with his spot, and an unassisted entry has only its own pane', () => {
  const board = new SpotBoard();
  const seen = { call: 'K1ABC', hz: 14_085_000, mode: 'RTTY', by: '', comment: '' };
  const line = { to: 'N6RO', text: 'N6RO 599 MA MA', styles: 'c'.repeat(14), timeMs: 0 };
  board.add({ ...seen, source: 'heard', timeMs: 0, overheard: [line] });
  board.add({ ...seen, source: 'heard', timeMs: 1 });
  board.add({ ...seen, source: 'cluster', timeMs: 2, hz: 14_090_000 });
  const header = { 'CATEGORY-ASSISTED': 'NON-ASSISTED' };
  const spots = board.all;
  expect(shown(listening({ running: false, spots }), 'K1ABC')).toBe('MA');
  expect(shown(listening({ running: false, spots, header }), 'K1ABC')).toBe('');
  expect(shown(afterHearing('K1ABC', { N6RO: 'MA MA' }, { header }), 'K1ABC')).toBe('MA');
});

test('when another station is running on a spot, Enter takes his call, unless the old one was typed', () => {
  const station = listening({ running: false }).hear(cq('W4GHJ'));
  expect(station.proposals('K1ABC', { takenCall: 'K1ABC' }).call).toBe('W4GHJ');
  expect(station.proposals('K1ABC')).toMatchObject({ call: undefined, copiedAs: 'W4GHJ' });
  expect(station.hear(cq('K1ABC')).proposals('K1ABC', { takenCall: 'K1ABC' }).call).toBeUndefined();
});

test('so too if he signed only once, and has already come back to us', () => {
  const station = listening({ running: false }).hear('\nTU DE W4GHJ QRZ? ');
  station.send('W9XYZ').hear('\nW9XYZ 599 GA GA ');
  expect(station.proposals('K1ABC', { takenCall: 'K1ABC' }).call).toBe('W4GHJ');
  expect(station.proposals('W4GHK', { takenCall: 'W4GHK' }).call).toBeUndefined();
});

test('a runner whose call is one off ours is still found', () => {
  expect(listening({ running: false }).hear(cq('W9XYA')).proposals().call).toBe('W9XYA');
});

import { cpSync, writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { patchFor } from '../../../src/core/entry/message-layers.ts';
import { USUAL_MESSAGES } from '../../../src/core/entry/messages.ts';
import { library } from '../../core/contest/support.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';

async function shack(options?: Parameters<typeof hubHere>[0]) {
  const hub = await hubHere(options);
  const open = (contest: string, sent = '') =>
    hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent });
  const send = async (text: string) => {
    const sent = await hub.api('POST', 'send', { text });
    await hub.api('POST', 'stop');
    return sent.text.trim();
  };
  const runKey = (key: number, message: object) => ({ rtty: { run: { [key - 1]: message } } });
  const editHere = (key: number, text: string) => hub.api('PUT', 'messages', runKey(key, { text }));
  const editAll = (key: number, text: string) =>
    hub.api('PATCH', 'settings', { messages: runKey(key, { text }) });
  return { ...hub, open, send, runKey, editHere, editAll };
}

test('a CQ that is edited in WPX is not sent in BARTG, and is there for the next WPX after a restart', async () => {
  const hub = await shack();
  await hub.open('CQ-WPX-RTTY');
  const messages = await hub.api('GET', 'messages');
  expect(messages).toEqual(USUAL_MESSAGES);
  messages.rtty.run[0].text = 'CQ WPX *';
  expect(await hub.api('PUT', 'messages', messages)).toEqual(messages);
  expect(await hub.send('{F1}')).toBe('CQ WPX W9XYZ');
  await hub.open('BARTG-RTTY');
  expect(await hub.send('{F1}')).toBe('CQ BARTG W9XYZ W9XYZ CQ');
  await hub.close();

  const later = await shack({ data: hub.data });
  await later.open('CQ-WPX-RTTY');
  expect(await later.send('{F1}')).toBe('CQ WPX W9XYZ');
  expect((await later.api('GET', 'settings')).messages).toEqual(USUAL_MESSAGES);
  await later.editAll(3, 'TU 73');
  expect(await later.send('{F3}'), 'the other keys were not pinned').toBe('TU 73');
  await later.api('DELETE', 'messages');
  expect(await later.send('{F1}{F3}')).toBe('CQ TEST W9XYZ W9XYZ CQ TU 73');
  expect((await later.api('GET', 'settings')).contestMessages).toEqual({});
});

test('one key that was edited for all contests leaves the other eleven to the contest', async () => {
  const hub = await shack();
  const run = USUAL_MESSAGES.rtty.run.with(7, { label: 'Agn', text: 'PSE AGN' });
  await hub.api('PATCH', 'settings', { messages: { rtty: { run } } });
  await hub.open('BARTG-SPRINT');
  expect(await hub.send('{F1}{F8}')).toBe('CQ BARTG W9XYZ W9XYZ CQ PSE AGN');
  await hub.api('PATCH', 'settings', { messages: hub.runKey(1, { label: 'Call' }) });
  expect((await hub.api('GET', 'messages')).rtty.run[0]).toEqual({
    label: 'Call',
    text: expect.stringContaining('BARTG'),
  });
  await hub.editAll(1, 'CQ DE *');
  expect(await hub.send('{F1}')).toBe('CQ DE W9XYZ');
});

test('an exchange for all contests does not break the sprint’s rules, but one for the sprint is sent', async () => {
  const hub = await shack();
  await hub.editAll(2, '599 {EXCH}');
  await hub.open('NA-SPRINT-RTTY', 'ANN IL');
  expect(await hub.send('{F2}')).toBe('W9XYZ 001 ANN IL 001 ANN IL');
  await hub.editHere(2, '! * {EXCH}');
  expect(await hub.send('{F2}')).toBe('W9XYZ 001 ANN IL');
  await hub.open('ARRL-RTTY', 'IL');
  expect(await hub.send('{F2}')).toBe('599 IL');
});

test('an edit for all contests is in force where it was made, whatever stood above it', async () => {
  const hub = await shack();
  await hub.open('BARTG-RTTY');
  await hub.editHere(1, 'CQ MINE');
  const editAll = async (message: object | null) => {
    const stock = {
      settings: await hub.api('GET', 'settings'),
      contest: library.contest('BARTG-RTTY'),
    };
    const edit = { family: 'rtty', bank: 'run', index: 0, reach: 'allContests', message } as const;
    return hub.api('PATCH', 'settings', patchFor(stock, [edit]));
  };
  expect((await editAll({ label: 'Go' })).messages.rtty.run[0].text).toBe(
    USUAL_MESSAGES.rtty.run[0].text,
  );
  expect((await editAll({ text: 'CQ ALL' })).contestMessages).toEqual({});
  expect(await hub.send('{F1}')).toBe('CQ ALL');
  await editAll(USUAL_MESSAGES.rtty.run[0]);
  expect(await hub.send('{F1}')).toBe('CQ TEST W9XYZ W9XYZ CQ');
});

test.each([
  [
    { rtty: { run: { 2: { text: 'TU {MYCAL}' }, 0: { text: 'CQ' } } } },
    'F3: {MYCAL} is not a macro',
  ],
  [{ rtty: { run: { 1: { text: '{F11}' } } } }, 'would include itself'],
  [{ rtty: { run: [] } }, '12'],
  [{ psk: {} }, 'psk'],
])('%j is refused, and nothing changes', async (body, why) => {
  const hub = await shack();
  await hub.open('CQ-WPX-RTTY');
  await expect(hub.api('PUT', 'messages', body)).rejects.toThrow(why);
  expect(await hub.api('GET', 'messages')).toEqual(USUAL_MESSAGES);
});

test('an edit in practice is for the contest that is practised', async () => {
  const hub = await shack();
  await hub.open('CQ-WPX-RTTY');
  await hub.api('POST', 'practice', { contest: 'BARTG-RTTY' });
  await hub.editHere(1, 'CQ MINE');
  await hub.api('DELETE', 'practice');
  expect(await hub.api('GET', 'messages')).toEqual(USUAL_MESSAGES);
  await hub.open('BARTG-RTTY');
  expect(await hub.send('{F1}')).toBe('CQ MINE');
});

// When a usual message changes, the settings need a step that takes the old one for unedited.
test('of the messages that a release stored, only the edited ones are taken for edits', async () => {
  const data = scratchFolder();
  cpSync(fileURLToPath(new URL('../../fixtures/releases/0.1.0/data', import.meta.url)), data, {
    recursive: true,
  });
  const hub = await shack({ data });
  const { messages } = await hub.api('GET', 'settings');
  const texts = (all: typeof USUAL_MESSAGES) =>
    Object.values(all).flatMap(({ run, search }) => [...run, ...search]);
  const edited = texts(messages).filter(
    (one, index) => JSON.stringify(one) !== JSON.stringify(texts(USUAL_MESSAGES)[index]),
  );
  expect(edited).toEqual([]);
  await hub.open('NA-SPRINT-RTTY', 'ANN IL');
  expect(await hub.send('{F3}')).toBe('TU');
});

test('a contest’s file gives single keys, an edition keeps the others, and a wrong one is named with its line', async () => {
  const data = scratchFolder();
  mkdirSync(join(data, 'contests'));
  const mine =
    "id: MINE\nname: Mine\nextends: BARTG-RTTY\nmessages:\n  rtty:\n    run:\n      F3: { label: '73', text: 'TU 73 *' }\n";
  writeFileSync(join(data, 'contests', 'mine.yaml'), mine);
  const hub = await shack({ data });
  await hub.open('MINE');
  expect(await hub.send('{F3}{F1}')).toBe('TU 73 W9XYZ CQ BARTG W9XYZ W9XYZ CQ');
  await expect(
    hub.api('POST', 'contests?file=mine.yaml', mine.replace('*', '{MYCAL}')),
  ).rejects.toThrow(/line 7.*\{MYCAL\} is not a macro/);
  await expect(
    hub.api('POST', 'contests?file=mine.yaml', mine.replace('*', '{CAT1ASC TX;}')),
  ).rejects.toThrow(/line 7.*no command/);
});

import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import type { QtcAction } from '../../../../src/api/qtc.ts';
import type { Incoming } from '../../../../src/core/qtc/series.ts';
import { until } from '../../../links/loopback.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { asText, block, seen, TEN_LINES } from '../../../support/qtc.ts';
import { RecordingKeyer, stationOn } from '../../../support/station.ts';
import { createLog, storedIn } from '../../../support/stored.ts';
import { textFeed } from '../../../support/text-feed.ts';

type Action = QtcAction extends infer Each
  ? Each extends unknown
    ? Omit<Each, 'id'>
    : never
  : never;

/** Two radios on a real log with these QSOs, each keying a recorder and hearing a text feed. */
async function shack(contest: string, worked: string[]) {
  const stored = storedIn(scratchFolder(), () => {});
  const { logbook, library, settings } = stored;
  createLog({ logbook }, library.contest(contest).id);
  const { mode } = stored.radios[0]!.current;
  logbook.apply(
    worked.map((call, at) => ({
      kind: 'qso',
      id: call,
      fields: {
        call,
        mode,
        time: `2024-11-09T00:${String(at).padStart(2, '0')}:00.000Z`,
        hz: 14_085_000,
        band: '20m',
        sent: { rst: '599', serial: String(at + 1) },
        received: { rst: '599', serial: String(at + 11) },
      },
    })),
  );
  settings.change({ twoRadios: { setup: 'so2r' }, entry: { cutNumbers: 'none' } });
  const radios = await Promise.all(
    stationOn(stored).positions.map(async (position, radio) => {
      const [{ pane, print }, keyer] = [await textFeed(), new RecordingKeyer()];
      position.radio.change({ mode });
      settings.change({ radios: { [radio]: { panes: [pane] } } });
      position.sender = () => ({ keyer });
      const { qtc } = position;
      const act = (action: Action) => qtc.act({ id: qtc.series?.id ?? '', ...action });
      /** Returns what went on the air. */
      const over = async (action: Action = { kind: 'next' }) => {
        await act(action);
        await until(() => keyer.listener);
        const unkeyed = once(position.transmitter, 'unkeyed');
        keyer.finish();
        await unkeyed;
        return keyer.overs.at(-1)!.trim().replace(/\s+/g, ' ');
      };
      const offerTo = (call: string) => act({ kind: 'open', direction: 'sent', call });
      return { position, qtc, keyer, print, act, over, offerTo };
    }),
  );
  const logged = () =>
    logbook.log.contents.qtcs.map(
      ({ call, series, report, unclaimed }) =>
        `${unclaimed ? 'X ' : ''}${call} ${series} ${asText(report)}`,
    );
  return { ...radios[0]!, second: radios[1]!, logbook, logged };
}

describe('sending', () => {
  test('in CW goes line by line, repeats a line or a field, and never names him to himself', async () => {
    const { offerTo, over, logged, qtc } = await shack('DARC-WAEDC-CW', [
      'F5AA',
      'DL1ABC',
      'K1ABC',
      'G4BB',
    ]);
    await offerTo('DL1ABC');
    expect(await over()).toBe('QTC 1/2 QRV?');
    expect(await over()).toBe('0000 F5AA 011');
    expect(await over({ kind: 'say', say: { what: 'line', row: 0, field: 'call' } })).toBe('F5AA');
    expect(await over()).toBe('0003 G4BB 014');
    expect(await over({ kind: 'say', say: { what: 'line', row: 0 } })).toBe('0000 F5AA 011');
    expect(logged()).toEqual(['X DL1ABC 1/2 0000 F5AA 011', 'X DL1ABC 1/2 0003 G4BB 014']);
    expect(await over()).toBe('TU W9XYZ');
    expect(logged()).toEqual(['DL1ABC 1/2 0000 F5AA 011', 'DL1ABC 1/2 0003 G4BB 014']);
    expect(qtc.series).toBeNull();
    await offerTo('I2CC');
    expect(qtc.series).toMatchObject({ header: '2/1', lines: [{ call: 'DL1ABC' }] });
  });

  test('Esc in mid-series: Enter goes on from the broken line, and logging frees what never went', async () => {
    const { offerTo, over, act, keyer, position, logged, qtc } = await shack('DARC-WAEDC-RTTY', [
      'F5AA',
      'G4BB',
      'I2CC',
    ]);
    await offerTo('DL1ABC');
    await over();
    const stopAfter = async (text: string) => {
      await act({ kind: 'next' });
      await until(() => keyer.listener);
      const whole = keyer.overs.at(-1)!;
      // A second Enter logs nothing that he has yet to hear.
      await act({ kind: 'next' });
      keyer.listener!.progress(whole.slice(0, whole.indexOf(text) + text.length));
      position.escape();
      return whole;
    };
    await stopAfter('0001-G4');
    expect(await stopAfter('G4BB-012')).toMatch(/1\/3\s+0001-G4BB-012\s+0002-I2CC-013/);
    await act({ kind: 'logSent' });
    expect(logged()).toEqual(['DL1ABC 1/3 0000 F5AA 011', 'DL1ABC 1/3 0001 G4BB 012']);
    await offerTo('OH2EE');
    expect(qtc.series).toMatchObject({ header: '2/1', lines: [{ call: 'I2CC' }] });
  });

  test('two radios never offer the same QSO or number, and the quota holds across them', async () => {
    const calls = Array.from('ABCDEFGHIJKL', (letter) => `F5A${letter}`);
    const { offerTo, over, act, second, logged } = await shack('DARC-WAEDC-RTTY', calls);
    await offerTo('DL1ABC');
    await second.offerTo('G4XYZ');
    expect(await over()).toBe('DL1ABC QTC 1/10 QRV?');
    expect(await second.over()).toBe('G4XYZ QTC 2/2 QRV?');
    expect(new Set(logged().map((line) => line.split(' ')[4])).size).toBe(12);
    await second.act({ kind: 'discard' });
    await act({ kind: 'logSent' });
    await second.offerTo('DL1ABC');
    await expect(second.act({ kind: 'next' })).rejects.toThrow('No QTCs are left with DL1ABC.');
    await second.offerTo('K1ABC');
    await expect(second.act({ kind: 'next' })).rejects.toThrow('no QTCs from us to K1ABC');
    expect(logged()).toHaveLength(10);
  });

  test('what a keyer refused is still to be sent', async () => {
    const { offerTo, over, act, keyer } = await shack('DARC-WAEDC-RTTY', ['F5AA']);
    await offerTo('DL1ABC');
    keyer.problem = 'it is unplugged.';
    await expect(act({ kind: 'next' })).rejects.toThrow('unplugged');
    keyer.problem = undefined;
    expect(await over()).toBe('DL1ABC QTC 1/1 QRV?');
  });
});

describe('receiving', () => {
  test('a lost line is asked for by its number, and his repeat fills it', async () => {
    const { act, over, print, qtc, logbook } = await shack('DARC-WAEDC-RTTY', []);
    const shown = () => expect.poll(() => seen(qtc.series as Incoming, logbook.log.rules));
    await act({ kind: 'open', direction: 'received', call: 'DL1ABC' });
    expect(await over({ kind: 'say', say: { what: 'ready' } })).toBe('DL1ABC QRV QRV');
    await print(block().replace('1159-G4AAA-033', 'XM?(VVK;'));
    await shown().toEqual(['3/10', ...TEN_LINES.with(2, '')]);
    expect(await over({ kind: 'say', say: { what: 'line', row: 2 } })).toBe('AGN 3 AGN 3');
    await print('\n1159-G4AAA-033 ');
    await shown().toEqual(['3/10', ...TEN_LINES]);
  });

  test('a bad line is named, and nothing is logged, confirmed or lost', async () => {
    const { act, qtc, keyer, logged } = await shack('DARC-WAEDC-RTTY', []);
    await act({ kind: 'open', direction: 'received', call: 'DL1ABC' });
    const lines = ['1158', '2460'].map((hhmm) => ({ hhmm, call: 'K1ABC', serial: '1' }));
    await expect(act({ kind: 'logReceived', header: '3/2', lines, thanks: true })).rejects.toThrow(
      'Not logged: in line 2, 2460 is not a time.',
    );
    expect([logged(), keyer.overs, qtc.series?.typed.call]).toEqual([[], [], 'DL1ABC']);
  });
});

import { MockBinding } from '@serialport/binding-mock';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { CW } from '../../../src/core/codes/morse.ts';
import { LineKeeper } from '../../../src/hardware/lines/line-keeper.ts';
import type { Order, Report } from '../../../src/hardware/lines/orders.ts';
import type { Signal } from '../../../src/hardware/lines/signals.ts';

vi.mock('serialport', () => ({ SerialPort: { binding: MockBinding } }));
vi.mock('../../../src/links/serial-ports.ts', () => ({
  listPorts: async () => [],
  portAt: async () => undefined,
  currentPath: async ({ path }) => path,
  portProblem: () => 'it is not there.',
}));

const ON_DTR: Signal = { kind: 'cw', line: 'dtr' };
const FSK: Signal = { kind: 'fsk', line: 'txd', baud: 50, invert: false };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers().restoreAllMocks());

/** At 30 WPM a dit is 40 ms, and at 50 baud a bit is 20 ms. */
async function keeperOnMockPort() {
  const sets: { atMs: number; rts: boolean; dtr: boolean; brk: boolean }[] = [];
  const writes: [atMs: number, code: number][] = [];
  const reports: Report[] = [];
  const driver = { stallsMs: 0, fails: false };
  const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
  MockBinding.reset();
  MockBinding.createPort('/dev/mock');
  const open = MockBinding.open.bind(MockBinding);
  vi.spyOn(MockBinding, 'open').mockImplementation(async (options) =>
    Object.assign(await open(options), {
      set: async (lines) => {
        if (driver.fails) throw new Error('Input/output error');
        const { stallsMs } = driver;
        driver.stallsMs = 0;
        if (stallsMs) await sleep(stallsMs);
        sets.push({ atMs: Date.now() - startMs, ...lines });
      },
      write: async ([code]) => void writes.push([Date.now() - startMs, code]),
    }),
  );
  let startMs = Date.now();
  const until = async (ms: number) => (ms > Date.now() ? sleep(ms - Date.now()) : undefined);
  const keeper = new LineKeeper({ nowMs: () => Date.now(), until }, (report) =>
    reports.push(report),
  );
  onTestFinished(() => keeper.close());
  const framing = { baudRate: 9600, dataBits: 8, stopBits: 1 } as const;
  keeper.obey({ do: 'open', port: { path: '/dev/mock', serialNumber: '' }, framing });
  keeper.obey({ do: 'pace', wpm: 30, baudRate: 9600 });
  await vi.dynamicImportSettled();
  await vi.waitUntil(() => reports.length > 0, { timeout: 30_000 });
  startMs = Date.now();
  const tell = async (order: Order, thenMs = 0) => {
    keeper.obey(order);
    await vi.advanceTimersByTimeAsync(thenMs);
  };
  return {
    sets,
    writes,
    reports,
    driver,
    tell,
    send: (signal: Signal, text: string, thenMs: number, holding = false) => {
      keeper.obey({ do: 'begin', over: 1, signal });
      return tell({ do: 'give', text, holding }, thenMs);
    },
    /** When the line changed, beginning with its first rise. */
    edges: (line: 'rts' | 'dtr' | 'brk') =>
      sets.filter((set, n) => n > 0 && set[line] !== sets[n - 1][line]).map(({ atMs }) => atMs),
    out: () => reports.map((report) => (report.is === 'progress' ? report.text : '')).join(''),
  };
}

test('opening lowers every line, and moving one never moves another', async () => {
  const { sets, tell, send } = await keeperOnMockPort();
  await tell({ do: 'set', id: 1, line: 'rts', up: true });
  await send(ON_DTR, 'E', 200);
  await tell({ do: 'set', id: 2, line: 'rts', up: false });
  expect(sets.map(({ rts, dtr, brk }) => [rts, dtr, brk].map(Number).join(''))).toEqual(
    ['000', '100', '110', '100', '000'], // prettier-ignore
  );
});

test('CW has the standard timing, follows the speed, and is over at the last key-up', async () => {
  const { edges, send, tell, reports, out } = await keeperOnMockPort();
  await send(ON_DTR, 'a[ e', 500);
  await tell({ do: 'pace', wpm: 60, baudRate: 9600 }, 20);
  expect(edges('dtr')).toEqual([0, 40, 80, 200, 480, 520]);
  expect([out(), reports.at(-1)?.is]).toEqual(['a[ e', 'idle']);

  // The next message keeps its distance from that letter.
  await send(ON_DTR, 'T', 500);
  expect(edges('dtr').slice(6)).toEqual([640, 700]);
});

test('a call that is sent while it is typed keeps the gap between letters', async () => {
  const { edges, send, tell, out } = await keeperOnMockPort();
  await send(ON_DTR, 'E', 50, true);
  expect(out()).toBe('E');
  await tell({ do: 'give', text: 'E', holding: true }, 500);
  expect(edges('dtr')).toEqual([0, 40, 160, 200]);
});

test('FSK is mark, then a start bit, five bits and one and a half stop bits', async () => {
  const { edges, send } = await keeperOnMockPort();
  await send(FSK, 'Y', 1000);
  // LTRS is 11111, and Y is 10101.
  expect(edges('brk')).toEqual([60, 80, 210, 230, 250, 270, 290, 310]);
});

test('inverted FSK is up for mark, and down again at the end', async () => {
  const { edges, send, sets } = await keeperOnMockPort();
  await send({ ...FSK, invert: true }, 'Y', 1000);
  expect(edges('brk').slice(0, 5)).toEqual([0, 60, 80, 210, 230]);
  expect(sets.at(-1)?.brk).toBe(false);
});

test('a late edge is reported, and delays none of those after it', async () => {
  const { edges, send, driver, reports } = await keeperOnMockPort();
  await send(FSK, 'Y', 240);
  driver.stallsMs = 7;
  await vi.advanceTimersByTimeAsync(500);
  expect(edges('brk').slice(4)).toEqual([257, 270, 290, 310]);
  expect(reports.at(-1)).toMatchObject({ is: 'idle', worstLateMs: 7 });
});

test('the UART gets one code at a time, diddles while held, and nothing after Esc', async () => {
  const { writes, send, tell } = await keeperOnMockPort();
  await send({ kind: 'uart', baud: 50, stopBits: 2 }, '5\\', 500, true);
  await tell({ do: 'give', text: 'RYRY', holding: true });
  await tell({ do: 'stop', id: 1 }, 1000);
  expect(writes).toEqual([[0, 27], [160, 16], [320, 31], [480, 31]]); // prettier-ignore
});

test('Esc lifts the key at once, from a dah or a carrier, and the next message does not wait', async () => {
  const { edges, send, tell } = await keeperOnMockPort();
  await send(ON_DTR, CW.carrier, 1000, true);
  await tell({ do: 'stop', id: 1 });
  await send(ON_DTR, 'TTT', 50);
  await tell({ do: 'stop', id: 2 }, 1000);
  expect(edges('dtr')).toEqual([0, 1000, 1000, 1050]);
});

test('a port that fails ends the message, refuses PTT, and comes back with its lines down', async () => {
  const { send, tell, driver, reports, sets } = await keeperOnMockPort();
  await tell({ do: 'set', id: 1, line: 'rts', up: true });
  await send(ON_DTR, 'TTT', 50);
  driver.fails = true;
  await vi.advanceTimersByTimeAsync(100);
  await tell({ do: 'set', id: 2, line: 'rts', up: false });
  expect(reports.slice(-3)).toMatchObject([
    { is: 'failed' },
    { is: 'down' },
    { is: 'done', id: 2, problem: '/dev/mock is not open.' },
  ]);
  driver.fails = false;
  await vi.waitUntil(() => reports.at(-1)?.is === 'opened', { timeout: 30_000 });
  expect(sets.at(-1)).toMatchObject({ rts: false, dtr: false, brk: false });
});

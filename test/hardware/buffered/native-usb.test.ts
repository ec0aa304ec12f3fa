import { MockBinding } from '@serialport/binding-mock';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Lamp } from '../../../src/core/lamp.ts';
import { WinKeyer } from '../../../src/hardware/winkeyer/client.ts';
import { winKeyerOn } from '../../support/radios.ts';

vi.mock('../../../src/links/serial-binding.ts', () => ({ serialBinding: async () => MockBinding }));
vi.mock('../../../src/links/serial-ports.ts', () => ({
  listPorts: async () => [],
  portAt: async () => undefined,
  currentPath: async ({ path }) => path,
  portProblem: () => 'it is not there.',
}));

/** A board that goes into its boot loader if DTR is low at 1200 baud, and hears only near `baud`. */
function keyerOnBoard({ baud = 1200 } = {}) {
  vi.useFakeTimers();
  MockBinding.reset();
  MockBinding.createPort('/dev/mock');
  const board = { baud, portBaud: 0, dtr: true, resets: 0 };
  const change = (to: Partial<typeof board>) => {
    const { portBaud, dtr } = Object.assign(board, to);
    if (portBaud === 1200 && !dtr) board.resets++;
  };
  const open = MockBinding.open.bind(MockBinding);
  vi.spyOn(MockBinding, 'open').mockImplementation(async (options) => {
    const port = await open(options);
    change({ portBaud: options.baudRate, dtr: true });
    const close = port.close.bind(port);
    port.close = () => (change({ dtr: false }), close());
    port.set = async ({ dtr }) => change({ dtr });
    port.update = async ({ baudRate }) => change({ portBaud: baudRate });
    port.write = async (bytes) => {
      if (Math.abs(board.portBaud / board.baud - 1) > 0.02) return;
      if (bytes.includes(Buffer.of(0, 4, 0x55))) port.emitData(Buffer.of(0x55));
      if (bytes.equals(Buffer.of(0, 2))) port.emitData(Buffer.of(23));
    };
    return port;
  });
  const settings = winKeyerOn({ path: '/dev/mock', serialNumber: '' });
  let lamp: Lamp;
  const keyer = new WinKeyer(settings, {
    lamp: (now) => (lamp = now),
    potTurned() {},
    paddleTouched() {},
  });
  onTestFinished(async () => {
    await keyer.close();
    vi.useRealTimers().restoreAllMocks();
  });
  const lampAfter = async (ms: number) => (await vi.advanceTimersByTimeAsync(ms), lamp.state);
  return { board, keyer, settings, lampAfter };
}

test('a clone with USB of its own is used at 1200 baud and closed without going into its boot loader', async () => {
  const { board, keyer, lampAfter } = keyerOnBoard();
  expect(await lampAfter(1000)).toBe('up');
  expect(board).toMatchObject({ portBaud: 1200, dtr: true });
  await keyer.close();
  expect(board).toMatchObject({ dtr: false, resets: 0 });
});

test('nor when DTR is lowered for lack of an answer, and a keyer that is switched on later is found', async () => {
  const { board, lampAfter } = keyerOnBoard({ baud: 1 });
  expect([await lampAfter(5000), board.dtr]).toEqual(['failed', false]);
  board.baud = 1200;
  expect(await lampAfter(2000)).toBe('up');
  expect(board).toMatchObject({ portBaud: 1200, dtr: true, resets: 0 });
});

test('a clone that is built for another speed answers once the operator has chosen that', async () => {
  const { board, keyer, settings, lampAfter } = keyerOnBoard({ baud: 9600 });
  expect(await lampAfter(5000)).toBe('failed');
  keyer.configure({ ...settings, winkeyer: { ...settings.winkeyer, portBaud: '9600' } });
  expect(await lampAfter(1000)).toBe('up');
  expect(board).toMatchObject({ portBaud: 9600, dtr: true, resets: 0 });
});

import { onTestFinished } from 'vitest';
import type { Address } from '../../../src/core/address.ts';
import { type CopyEvent, finalText } from '../../../src/core/copy/copy-event.ts';
import type { EngineListener, TextEngine, Tuning } from '../../../src/core/copy/text-engine.ts';
import type { Lamp } from '../../../src/core/lamp.ts';
import { eventually } from '../../links/loopback.ts';

export const TUNING: Tuning = {
  mode: 'RTTY',
  markHz: 2125,
  spaceHz: 2295,
  baud: 45.45,
  afc: false,
  net: true,
  squelch: true,
};

/** Opens an engine for this test and keeps all that it says. */
export function watch(
  open: (address: Address, listener: EngineListener) => TextEngine,
  address: Address,
) {
  const events: CopyEvent[] = [];
  const lamps: Lamp[] = [];
  const retunes: Partial<Tuning>[] = [];
  const engine = open(address, {
    copy: (more) => more.forEach((event) => events.push(event)),
    lamp: (lamp) => lamps.push(lamp),
    retuned: (change) => retunes.push(change),
  });
  onTestFinished(() => engine.close());
  return {
    engine,
    events,
    lamps,
    retunes,
    text: () => finalText(events),
    why: () => lamps.at(-1)?.why,
    lampIs: (state: Lamp['state']) => eventually(() => lamps.at(-1)?.state).toBe(state),
    /** Begins a transmission as the transmitter does. It ends in `drained`, or in why it failed. */
    send: (text: string, { hold = false } = {}) => {
      let out = '';
      let end: (outcome: string) => void;
      const ended = new Promise<string>((resolve) => (end = resolve));
      const keying = engine.keyer!.begin({
        progress: (more) => (out += more),
        drained: () => end('drained'),
        failed: (why) => end(why),
      });
      keying.hold(hold);
      keying.send(text);
      return {
        keying,
        ended,
        out: () => out,
        reaches: (part: string) => eventually(() => out).toContain(part),
      };
    },
  };
}

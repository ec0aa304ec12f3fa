import type { EventEmitter } from 'node:events';
import type { Lamp } from '../../core/lamp.ts';
import { bandOf } from '../../core/log/band.ts';
import { Otrsp, type Routing } from '../../hardware/otrsp/client.ts';
import type { ReportProblem } from '../base/refusal.ts';
import { Supervisor } from '../base/supervisor.ts';
import type { RadioFocus } from '../operating/radio-focus.ts';
import type { Radio } from '../radio/radio.ts';
import type { Transmitter } from '../radio/transmit/transmitter.ts';
import type { Lamps } from '../server/lamps.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';

const LAMP = 'OTRSP';

interface Parts {
  readonly radios: readonly Radio[];
  readonly focus: RadioFocus;
  readonly transmitter: Transmitter;
  readonly settings: FollowedSettings;
  readonly lamps: Lamps;
  readonly report: ReportProblem;
}

/** Keeps the OTRSP switch that the settings name in step with the focus. */
export function startSwitchBox({ radios, focus, transmitter, settings, lamps, report }: Parts): {
  close(): Promise<void>;
} {
  const boxes: Supervisor<Otrsp> = new Supervisor(() => boxes.only ?? lamps.set(LAMP, undefined));
  const routing = (): Routing => ({
    ...focus.focus,
    bands: settings.current.twoRadios.otrsp.bandData
      ? radios.map(({ current }) => bandOf(current.hz))
      : [],
  });
  const listener = {
    lamp: (lamp: Lamp): void => lamps.set(LAMP, lamp),
    movedAway: (why: string): void => {
      if (transmitter.onAir === undefined) return;
      transmitter.abort();
      report(`Sending stopped: ${why}`);
    },
  };
  const follow = (): void => {
    const { setup, otrsp } = settings.current.twoRadios;
    const port = setup === 'so2r' && otrsp.port.path ? otrsp.port : undefined;
    if (boxes.isKeeping(port)) return boxes.only?.route(routing());
    // A switch that is opened or let go in mid-message could move it to the other radio.
    transmitter.abort();
    boxes.keepOne(port, (at) => new Otrsp(at, routing(), listener));
  };
  transmitter.switches.add(() => {
    if (boxes.isKeeping(undefined)) return undefined;
    return Promise.resolve(boxes.reopening).then(() => {
      boxes.only?.route(routing());
      return boxes.only?.settled();
    });
  });
  const followed = [focus, ...radios];
  for (const one of followed as EventEmitter[]) one.on('change', follow);
  follow();
  return {
    close() {
      for (const one of followed as EventEmitter[]) one.off('change', follow);
      return boxes.close();
    },
  };
}

import type { Lamp } from '../../core/lamp.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import {
  DEVICE_NAMES,
  type DeviceKind,
  deviceProblem,
  devicesInUse,
  isLineKind,
} from '../../core/settings/devices-in-use.ts';
import { isSamePort } from '../../core/settings/devices.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { type DeviceListener, type HeldDevice, holdKeyer } from './held-device.ts';
import { HeldLines } from './held-lines.ts';

const STARTING: Lamp = { state: 'connecting', why: 'starting.' };

interface Plan {
  /** The same for as long as the device can stay open, and for each radio that uses it. */
  readonly id: string;
  readonly radio: number;
  readonly settings: RadioSettings;
  open(listener: DeviceListener): HeldDevice;
}

/** Those that a device hears from its knob and paddle concern the radio that it serves just then. */
interface DevicesListener extends Pick<DeviceListener, 'lampChanged' | 'warn'> {
  potTurned(radio: number, wpm: number): void;
  paddleTouched(radio: number): void;
}

/** The devices that the radios' settings use: each is opened once, and closed when they no longer do. */
export class RadioDevices {
  readonly #listener: DevicesListener;
  readonly #held = new Map<string, HeldDevice>();
  /** For each radio: a plan, or why there can be none. */
  #plans: Map<DeviceKind, Plan | string>[] = [];
  #switchedTo = 0;
  #closing: Promise<unknown> | undefined;

  constructor(listener: DevicesListener) {
    this.#listener = listener;
  }

  /** A device that serves both radios has one lamp. */
  get lamps(): Map<string, Lamp> {
    const lamps = new Map<string, Lamp>();
    this.#plans.forEach((plans, radio) => {
      for (const [kind, plan] of plans) {
        const name = nameAt(DEVICE_NAMES[kind], radio);
        const first = this.#plans[0]?.get(kind);
        if (typeof plan === 'string') lamps.set(name, { state: 'failed', why: plan });
        else if (plan === first || typeof first !== 'object' || first.id !== plan.id)
          lamps.set(name, this.#held.get(plan.id)?.lamp(kind) ?? STARTING);
      }
    });
    return lamps;
  }

  /** The device, or a sentence that says why there is none. */
  device(radio: number, kind: DeviceKind): HeldDevice | string {
    const plan = this.#plans[radio]?.get(kind) ?? 'it is not in use.';
    const device = typeof plan === 'string' ? plan : (this.#held.get(plan.id) ?? STARTING.why);
    return typeof device === 'string' ? `${nameAt(DEVICE_NAMES[kind], radio)}: ${device}` : device;
  }

  /** With no radios it closes them all. */
  follow(radios: readonly RadioSettings[]): void {
    this.#plans = radios.map(
      (settings, radio) =>
        new Map(
          devicesInUse(settings).map((kind) => [
            kind,
            deviceProblem(settings, kind) ?? { ...planFor(kind, settings), radio, settings },
          ]),
        ),
    );
    this.#configure();
    this.#openMissing();
  }

  /** What both radios use takes this one's settings: its speed, its output, its lines. */
  switchTo(radio: number): void {
    if (radio === this.#switchedTo) return;
    this.#switchedTo = radio;
    this.#configure();
  }

  async close(): Promise<void> {
    this.follow([]);
    await this.#closing;
  }

  #wanted(): Map<string, Plan> {
    const wanted = new Map<string, Plan>();
    for (const plan of this.#plans.flatMap((plans) => [...plans.values()]))
      if (typeof plan !== 'string' && (!wanted.has(plan.id) || plan.radio === this.#switchedTo))
        wanted.set(plan.id, plan);
    return wanted;
  }

  #configure(): void {
    const wanted = this.#wanted();
    for (const [id, device] of this.#held) {
      const plan = wanted.get(id);
      if (plan) device.configure(plan.settings);
      else if (this.#held.delete(id)) this.#release(device);
    }
  }

  #release(device: HeldDevice): void {
    const closing = Promise.all([this.#closing, device.close()]).finally(() => {
      if (this.#closing !== closing) return;
      this.#closing = undefined;
      this.#openMissing();
    });
    this.#closing = closing;
  }

  /** Not while one is closing, since the next may want its port. */
  #openMissing(): void {
    for (const [id, plan] of this.#closing ? [] : this.#wanted())
      if (!this.#held.has(id)) this.#held.set(id, plan.open(this.#listenerFor(id)));
    this.#listener.lampChanged();
  }

  #listenerFor(id: string): DeviceListener {
    const served = (): number => this.#wanted().get(id)?.radio ?? 0;
    return {
      ...this.#listener,
      potTurned: (wpm) => this.#listener.potTurned(served(), wpm),
      paddleTouched: () => this.#listener.paddleTouched(served()),
    };
  }
}

function planFor(kind: DeviceKind, radio: RadioSettings): Pick<Plan, 'id' | 'open'> {
  const { devices } = radio;
  if (!isLineKind(kind)) {
    const place = kind === 'cwdaemon' ? devices.cwdaemon.address : devices[kind].port;
    return {
      id: JSON.stringify([kind, place]),
      open: (listener) => holdKeyer(kind, radio, listener),
    };
  }
  const sharers = devicesInUse(radio)
    .filter(isLineKind)
    .filter((other) => isSamePort(devices[other].port, devices[kind].port));
  const { port } = devices[sharers[0] ?? kind];
  const isUart = sharers.includes('fsk') && radio.rttySender === 'uart';
  return {
    id: JSON.stringify([port, isUart]),
    open: (listener) => new HeldLines(port, isUart, radio, listener),
  };
}

import { readAddress } from '../../core/address.ts';
import type { Lamp } from '../../core/lamp.ts';
import type { DeviceKind, LineKind } from '../../core/settings/devices-in-use.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { type Family, familyOf } from '../../core/transmit/family.ts';
import type { Keyer, Ptt } from '../../core/transmit/keyer.ts';
import { CwDaemon, type CwDaemonSettings } from '../../hardware/cwdaemon/client.ts';
import { TinyFsk, type TinyFskSettings } from '../../hardware/tinyfsk/client.ts';
import { WinKeyer } from '../../hardware/winkeyer/client.ts';
import type { WinKeyerSettings } from '../../hardware/winkeyer/codec.ts';

/** One port or peer that is open, in the form in which the hub uses any of them. */
export interface HeldDevice {
  readonly keyers: Partial<Record<Family, Keyer>>;
  readonly ptts?: Readonly<Record<'rts' | 'dtr', Ptt>>;
  lamp(kind: DeviceKind): Lamp;
  configure(radio: RadioSettings): void;
  close(): Promise<void>;
}

export interface DeviceListener {
  lampChanged(): void;
  potTurned(wpm: number): void;
  paddleTouched(): void;
  warn(text: string): void;
}

type Driver = Pick<HeldDevice, 'keyers' | 'configure' | 'close'>;
type Open = (radio: RadioSettings, lamp: (lamp: Lamp) => void, listener: DeviceListener) => Driver;

const DRIVERS: Record<Exclude<DeviceKind, LineKind>, Open> = {
  winkeyer: (first, lamp, listener) => {
    const keyer = new WinKeyer(winKeyerSettings(first), { ...listener, lamp });
    return {
      keyers: { cw: keyer.cw, rtty: keyer.rtty },
      configure: (radio) => keyer.configure(winKeyerSettings(radio)),
      close: () => keyer.close(),
    };
  },
  tinyfsk: (first, lamp) => {
    const keyer = new TinyFsk(tinyFskSettings(first), lamp);
    return {
      keyers: { rtty: keyer },
      configure: (radio) => keyer.configure(tinyFskSettings(radio)),
      close: () => keyer.close(),
    };
  },
  cwdaemon: (first, lamp) => {
    const address = readAddress(first.devices.cwdaemon.address);
    if (!address) throw new RangeError('The settings hold no address for cwdaemon.');
    const keyer = new CwDaemon(address, cwDaemonSettings(first), lamp);
    return {
      keyers: { cw: keyer },
      configure: (radio) => keyer.configure(cwDaemonSettings(radio)),
      close: () => keyer.close(),
    };
  },
};

/** A keyer that does its own timing. */
export function holdKeyer(
  kind: keyof typeof DRIVERS,
  radio: RadioSettings,
  listener: DeviceListener,
): HeldDevice {
  let shown: Lamp = { state: 'connecting', why: 'starting.' };
  const show = (lamp: Lamp): void => {
    shown = lamp;
    listener.lampChanged();
  };
  return { ...DRIVERS[kind](radio, show, listener), lamp: () => shown };
}

function winKeyerSettings(radio: RadioSettings): WinKeyerSettings {
  const { devices, cw, ptt, modem, mode } = radio;
  const sendsRtty = radio.rttySender === 'winkeyer';
  const restsIn = sendsRtty && familyOf(mode) === 'rtty' ? 'rtty' : 'cw';
  return { winkeyer: devices.winkeyer, cw, ptt, baud: modem.baud, sendsRtty, restsIn };
}

function tinyFskSettings({ devices, modem }: RadioSettings): TinyFskSettings {
  return { ...devices.tinyfsk, baud: modem.baud };
}

function cwDaemonSettings({ cw, ptt }: RadioSettings): CwDaemonSettings {
  return { wpm: cw.wpm, pttLeadMs: ptt.cw.method === 'keyer' ? ptt.cw.leadMs : undefined };
}

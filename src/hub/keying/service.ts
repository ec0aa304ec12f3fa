import { Hono } from 'hono';
import { DEVICE_OF_SENDER } from '../../core/settings/devices-in-use.ts';
import type { FoundPort } from '../../core/settings/devices.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { type Family, familyOf } from '../../core/transmit/family.ts';
import { listPorts } from '../../links/serial-ports.ts';
import type { Position } from '../radio/position.ts';
import type { Service, Shack } from '../service.ts';
import { RadioDevices } from './radio-devices.ts';

/** The keyer follows its pot at once; the settings, which are written to disk, when it pauses. */
const POT_SETTLES_MS = 150;

export function startKeying({ office, positions, transmitter, lamps }: Shack): Service {
  const { settings, logbook, radios } = office;
  let potTimer: NodeJS.Timeout | undefined;
  const devices = new RadioDevices({
    lampChanged: () => showLamps(),
    warn: office.report,
    potTurned: (radio, wpm) => {
      clearTimeout(potTimer);
      potTimer = setTimeout(() => radios[radio]?.change({ cw: { wpm } }), POT_SETTLES_MS);
    },
    // Both radios, or the paddle and a message would be two signals.
    paddleTouched: (radio) => {
      if (familyOf(radios[radio]?.current.mode ?? '') === 'cw')
        for (const position of positions) position.stop();
    },
  });
  const showLamps = lamps.group(() => devices.lamps);
  for (const position of positions) offerDevices(position, devices);
  transmitter.switches.add((radio) => {
    devices.switchTo(radio);
    return undefined;
  });

  const follow = (): void =>
    devices.follow(
      radios.filter(({ isInUse }) => isInUse && !logbook.isPractice).map(({ current }) => current),
    );
  settings.on('change', follow);
  logbook.on('switched', follow);
  follow();
  return {
    routes: new Hono().get('/ports', async (context) => context.json(await choosablePorts())),
    close: () => {
      clearTimeout(potTimer);
      settings.off('change', follow);
      logbook.off('switched', follow);
      return devices.close();
    },
  };
}

/** Cheap adapters can share one serial number, which then names none of them. */
async function choosablePorts(): Promise<FoundPort[]> {
  const ports = await listPorts();
  const isShared = (serial: string): boolean =>
    ports.filter(({ serialNumber }) => serialNumber === serial).length > 1;
  return ports.map((port) => (isShared(port.serialNumber) ? { ...port, serialNumber: '' } : port));
}

function offerDevices({ senders, receiver, radio }: Position, devices: RadioDevices): void {
  const offer = <F extends Family>(family: F): void => {
    for (const [name, kind] of Object.entries(DEVICE_OF_SENDER[family])) {
      senders.offer(family, name as RadioSettings[`${F}Sender`], () => {
        const device = devices.device(radio.index, kind);
        return typeof device === 'string' ? device : (device.keyers[family] ?? 'it cannot send.');
      });
    }
  };
  offer('rtty');
  offer('cw');
  senders.offer(
    'rtty',
    'tnc',
    () => receiver.keyerOf('tnc') ?? 'the TNC is to send, but has no pane (Programs, Decoders).',
  );
  for (const line of ['rts', 'dtr'] as const) {
    senders.offerPtt(line, () => {
      const device = devices.device(radio.index, 'pttLine');
      return typeof device === 'string' ? device : (device.ptts?.[line] ?? 'it has no lines.');
    });
  }
}

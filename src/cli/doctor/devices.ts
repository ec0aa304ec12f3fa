import type { Lamp } from '../../core/lamp.ts';
import {
  DEVICE_NAMES,
  type DeviceKind,
  deviceProblem,
  devicesInUse,
  isLineKind,
} from '../../core/settings/devices-in-use.ts';
import type { Port } from '../../core/settings/devices.ts';
import { ENGINES } from '../../core/settings/panes.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { holdKeyer } from '../../hub/keying/held-device.ts';
import { accessProblem } from '../../links/serial-ports.ts';
import { fault, type Finding, remark } from './finding.ts';

export async function checkDevices(radio: RadioSettings): Promise<Finding[]> {
  const findings = await Promise.all([
    ...devicesInUse(radio).map((kind) => checkDevice(radio, kind)),
    ...radio.panes.flatMap((pane) =>
      pane.engine === 'tnc' ? [checkUnopened(ENGINES.tnc.name, pane.tnc.port)] : [],
    ),
  ]);
  return findings.length > 0 ? findings : [remark('Keyers', 'none is chosen (Shack, Keying).')];
}

async function checkDevice(radio: RadioSettings, kind: DeviceKind): Promise<Finding> {
  const name = DEVICE_NAMES[kind];
  const problem = deviceProblem(radio, kind);
  if (problem) return fault(name, problem);
  if (isLineKind(kind)) return checkUnopened(name, radio.devices[kind].port);

  let changed = (): void => {};
  const ignore = (): void => {};
  const device = holdKeyer(kind, radio, {
    lampChanged: () => changed(),
    potTurned: ignore,
    paddleTouched: ignore,
    warn: ignore,
  });
  const lamp = await new Promise<Lamp>((resolve) => {
    changed = () => device.lamp(kind).state !== 'connecting' && resolve(device.lamp(kind));
  });
  const refusal = radio.rttySender === kind ? device.keyers.rtty?.problem : undefined;
  await device.close();
  return refusal ? fault(name, refusal) : { name, ...lamp };
}

/** Opening a port raises its lines for a moment, which would key the radio. */
async function checkUnopened(name: string, port: Port): Promise<Finding> {
  const problem = port.path ? await accessProblem(port) : 'no port is chosen for it.';
  return problem
    ? fault(name, problem)
    : { name, state: 'up', why: `${port.path} is there and may be opened. It was not tried.` };
}

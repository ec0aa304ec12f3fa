import type { Lamp } from '../../core/lamp.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import {
  deviceName,
  deviceProblem,
  devicesInUse,
  isLineKind,
} from '../../core/settings/devices-in-use.ts';
import type { Port } from '../../core/settings/devices.ts';
import { ENGINES } from '../../core/settings/panes.ts';
import { KEYERS } from '../../hardware/keyers.ts';
import { accessProblem } from '../../links/serial-ports.ts';
import { fault, type Finding, remark } from './finding.ts';

export async function checkDevices(radio: RadioNow): Promise<Finding[]> {
  const findings = await Promise.all([
    ...devicesInUse(radio, KEYERS).map((kind) => checkDevice(radio, kind)),
    ...radio.panes.flatMap((pane) =>
      pane.engine === 'tnc' ? [checkUnopened(ENGINES.tnc.name, pane.tnc.port)] : [],
    ),
  ]);
  return findings.length > 0 ? findings : [remark('Keyers', 'none is chosen (Shack, Keying).')];
}

async function checkDevice(radio: RadioNow, kind: string): Promise<Finding> {
  const name = deviceName(kind, KEYERS);
  const problem = deviceProblem(radio, kind, KEYERS);
  if (problem) return fault(name, problem);
  if (isLineKind(kind)) return checkUnopened(name, radio.devices[kind].port);

  let settle: (lamp: Lamp) => void = () => {};
  const settled = new Promise<Lamp>((resolve) => (settle = resolve));
  const device = KEYERS.find(({ id }) => id === kind)!.open(radio, {
    lamp: (lamp) => lamp.state !== 'connecting' && settle(lamp),
    potTurned: () => {},
    paddleTouched: () => {},
  });
  const lamp = await settled;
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

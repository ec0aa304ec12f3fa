import type { ReactNode } from 'react';
import { nameAt } from '../../core/radio/two-radios.ts';
import type { Wiring } from '../../core/set-up/wiring.ts';
import { deviceSettingsOf } from '../../core/settings/devices-in-use.ts';
import type { KeyerDescription } from '../../core/settings/keyers.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { type Guide, tryOut } from './guide-store.ts';
import { PortChoice, usePortsInView } from './port-choice.tsx';

interface Props {
  readonly guide: Guide;
  readonly wiring: Wiring;
  readonly keyer: KeyerDescription;
}

export function KeyerPort({ guide, wiring, keyer: { id, name } }: Props): ReactNode {
  const view = usePortsInView(guide, []);
  const { port } = deviceSettingsOf(useHub(radioOf), id);
  const lamps = useHub((state) => state.lamps);
  if (!view) return null;
  // One that serves both radios has only the first one's lamp.
  const lamp = lamps[nameAt(name, guide.radio)] ?? lamps[name];
  const ownPaths = guide.before.radios.map((radio) => deviceSettingsOf(radio, id).port?.path);
  const taken = [
    ...view.taken.filter(({ path }) => !ownPaths.includes(path)),
    wiring.catPort,
    wiring.keyPort,
  ];
  const choose = (path: string): void => {
    const serialNumber = view.ports.find((one) => one.path === path)?.serialNumber ?? '';
    tryOut(guide, { devices: { [id]: { port: { path, serialNumber } } } });
  };
  return (
    <>
      <PortChoice
        label={`${name} port`}
        none="Choose a port"
        port={port}
        view={{ ...view, taken: taken.flatMap((one) => one ?? []) }}
        onChoose={choose}
      />
      {port?.path && lamp ? (
        <output className={`lamp lamp-line ${lamp.state}`}>
          {name}: {lamp.why}
        </output>
      ) : (
        <p className="dim">
          Choose the port to go on. It is opened when you choose it. If you are not sure which it
          is, unplug the {name} and plug it in again.
        </p>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import { DEVICE_NAMES, devicesInUse } from '../../core/settings/devices-in-use.ts';
import { ENGINES } from '../../core/settings/panes.ts';
import { FAMILIES } from '../../core/transmit/family.ts';
import { changeRadio } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { LampLine } from '../controls/lamp-line.tsx';
import { DEVICE_FIELDS } from './device-fields.tsx';
import { ModeKeying } from './mode-keying.tsx';
import { TncFields } from './tnc-fields.tsx';
import './keying.css';

export function KeyingTab(): ReactNode {
  const radio = useHub(radioOf);
  const isPractice = useHub((state) => state.log?.practice);
  const tncAt = radio.panes.findIndex(({ engine }) => engine === 'tnc');
  const pane = radio.panes[tncAt];
  return (
    <>
      <section className="settings-part keying-part">
        {FAMILIES.map((family) => (
          <ModeKeying key={family} family={family} />
        ))}
        <p className="dim">
          {isPractice
            ? 'In practice no port is opened, and nothing reaches a keyer or the radio.'
            : 'A test goes on the air, and Esc stops it. PSK is sent by the sound card or fldigi, with RTTY’s PTT.'}
        </p>
      </section>
      {devicesInUse(radio).map((kind) => {
        const Fields = DEVICE_FIELDS[kind];
        return (
          <Device key={kind} name={DEVICE_NAMES[kind]}>
            <Fields radio={radio} />
          </Device>
        );
      })}
      {pane?.engine === 'tnc' && (
        <Device name={ENGINES.tnc.name}>
          <TncFields
            tnc={pane.tnc}
            onChange={(tnc) => changeRadio({ panes: radio.panes.with(tncAt, { ...pane, tnc }) })}
          />
        </Device>
      )}
    </>
  );
}

function Device({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <section className="settings-part keying-part" aria-label={`${name} settings`}>
      <LampLine name={name} />
      {children}
    </section>
  );
}

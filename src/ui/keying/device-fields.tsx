import type { ReactNode } from 'react';
import type { DeviceKind } from '../../core/settings/devices-in-use.ts';
import type { Devices } from '../../core/settings/devices.ts';
import type { Patch } from '../../core/settings/patch.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import { CheckField, NumberField, SelectField } from '../controls/fields.tsx';
import { changeRadio, saveRadio } from '../hub/request.ts';
import { SavedField } from '../controls/saved-field.tsx';
import { PortField } from './port-field.tsx';

interface FieldsProps {
  readonly radio: RadioSettings;
}

const LINES = [
  ['dtr', 'DTR'],
  ['rts', 'RTS'],
  ['txd', 'TxD'],
] as const;

const PADDLES = [
  ['iambicB', 'Iambic B'],
  ['iambicA', 'Iambic A'],
  ['ultimatic', 'Ultimatic'],
  ['bug', 'Bug or straight key'],
] as const;

const change = (devices: Patch<Devices>): void => changeRadio({ devices });

function WinKeyerFields({ radio }: FieldsProps): ReactNode {
  const { winkeyer } = radio.devices;
  type Settings = typeof winkeyer;
  type KeyOf<T> = {
    [Key in keyof Settings]: Settings[Key] extends T ? Key : never;
  }[keyof Settings];
  const check = (key: KeyOf<boolean>, label: string): ReactNode => (
    <CheckField
      label={label}
      checked={winkeyer[key]}
      onChange={(on) => change({ winkeyer: { [key]: on } })}
    />
  );
  const number = (key: KeyOf<number>, label: string, unit: string): ReactNode => (
    <NumberField
      label={label}
      unit={unit}
      shown={String(winkeyer[key])}
      onCommit={(value) => change({ winkeyer: { [key]: value } })}
    />
  );
  return (
    <>
      <div className="columns">
        <PortField
          label="WinKeyer port"
          port={winkeyer.port}
          onChoose={(port) => change({ winkeyer: { port } })}
        />
        <SelectField
          label="Paddle"
          value={winkeyer.paddle}
          options={PADDLES}
          onChoose={(paddle) => change({ winkeyer: { paddle } })}
        />
      </div>
      <div className="row">
        {check('swapPaddles', 'Swap paddles')}
        {check('sidetone', 'Sidetone')}
        {check('secondOutput', 'Other output')}
        {number('weightPercent', 'Weight', '%')}
      </div>
      <div className="row">
        {check('usesPot', 'Speed pot')}
        {winkeyer.usesPot && number('potLeastWpm', 'from', '')}
        {winkeyer.usesPot && number('potMostWpm', 'to', 'WPM')}
      </div>
      {radio.rttySender === 'winkeyer' && (
        <div className="row">
          {check('fskOnKeyJack', 'FSK on the KEY jack')}
          {check('invertFsk', 'Invert FSK')}
        </div>
      )}
    </>
  );
}

function TinyFskFields({ radio }: FieldsProps): ReactNode {
  const { port, invert } = radio.devices.tinyfsk;
  return (
    <div className="columns">
      <PortField
        label="TinyFSK port"
        port={port}
        onChoose={(chosen) => change({ tinyfsk: { port: chosen } })}
      />
      <CheckField
        label="Invert FSK"
        checked={invert}
        onChange={(on) => change({ tinyfsk: { invert: on } })}
      />
    </div>
  );
}

function FskFields({ radio }: FieldsProps): ReactNode {
  const { port, line, invert } = radio.devices.fsk;
  const isToggled = radio.rttySender === 'line';
  return (
    <>
      <div className="columns">
        <PortField
          label="FSK port"
          port={port}
          onChoose={(chosen) => change({ fsk: { port: chosen } })}
        />
        {isToggled && (
          <SelectField
            label="FSK line"
            value={line}
            options={LINES}
            onChoose={(chosen) => change({ fsk: { line: chosen } })}
          />
        )}
      </div>
      {isToggled ? (
        <CheckField
          label="Invert FSK"
          checked={invert}
          onChange={(on) => change({ fsk: { invert: on } })}
        />
      ) : (
        <p className="dim">
          Most USB adapters cannot send five bits at 45 baud, and open all the same. Have the test
          copied; if it is garbled, use a toggled line, TinyFSK or AFSK.
        </p>
      )}
    </>
  );
}

function CwLineFields({ radio }: FieldsProps): ReactNode {
  const { port, line } = radio.devices.cwLine;
  return (
    <div className="columns">
      <PortField
        label="CW port"
        port={port}
        onChoose={(chosen) => change({ cwLine: { port: chosen } })}
      />
      <SelectField
        label="CW line"
        value={line}
        options={LINES}
        onChoose={(chosen) => change({ cwLine: { line: chosen } })}
      />
    </div>
  );
}

function PttLineFields({ radio }: FieldsProps): ReactNode {
  return (
    <div className="columns">
      <PortField
        label="PTT port"
        port={radio.devices.pttLine.port}
        onChoose={(port) => change({ pttLine: { port } })}
      />
      <p className="dim">
        It may be the CW or FSK port. For the CAT port’s lines, see the Radio tab.
      </p>
    </div>
  );
}

function CwDaemonFields({ radio }: FieldsProps): ReactNode {
  return (
    <SavedField
      label="Address"
      value={radio.devices.cwdaemon.address}
      placeholder="127.0.0.1:6789"
      onSave={(address) => saveRadio({ devices: { cwdaemon: { address } } })}
    />
  );
}

export const DEVICE_FIELDS: Record<DeviceKind, (props: FieldsProps) => ReactNode> = {
  winkeyer: WinKeyerFields,
  tinyfsk: TinyFskFields,
  fsk: FskFields,
  cwLine: CwLineFields,
  pttLine: PttLineFields,
  cwdaemon: CwDaemonFields,
};

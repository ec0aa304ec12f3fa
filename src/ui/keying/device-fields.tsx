import type { ReactNode } from 'react';
import type { RadioNow } from '../../core/radio/state.ts';
import { deviceSettingsOf, type LineKind } from '../../core/settings/devices-in-use.ts';
import type { Port } from '../../core/settings/devices.ts';
import type { KeyerDescription, KeyerField } from '../../core/settings/keyers.ts';
import type { Patch } from '../../core/settings/patch.ts';
import { CheckField, NumberField, SelectField } from '../controls/fields.tsx';
import { SavedField } from '../controls/saved-field.tsx';
import { changeRadio, saveRadio } from '../hub/request.ts';
import { PortField } from './port-field.tsx';

interface FieldsProps {
  readonly radio: RadioNow;
}

const LINES = [
  ['dtr', 'DTR'],
  ['rts', 'RTS'],
  ['txd', 'TxD'],
] as const;

const change = (devices: Patch<RadioNow['devices']>): void => changeRadio({ devices });

/** As the keyer's driver describes them. */
export function KeyerFields({
  radio,
  keyer,
}: FieldsProps & { keyer: KeyerDescription }): ReactNode {
  const own = deviceSettingsOf(radio, keyer.id);
  const isShown = ({ onlyIf, onlyFor }: KeyerField): boolean =>
    (!onlyIf || own[onlyIf] === true) && (!onlyFor || radio[`${onlyFor}Sender`] === keyer.id);
  return keyer.fields
    .map((row) => row.filter(isShown))
    .map(
      (row) =>
        row[0] && (
          <div key={row[0].key} className={row[0].kind === 'port' ? 'columns' : 'row'}>
            {row.map((field) => (
              <KeyerInput key={field.key} id={keyer.id} field={field} value={own[field.key]} />
            ))}
          </div>
        ),
    );
}

function KeyerInput({
  id,
  field,
  value,
}: {
  id: string;
  field: KeyerField;
  value: unknown;
}): ReactNode {
  const { label } = field;
  const patchFor = (to: unknown): Patch<RadioNow> => ({ devices: { [id]: { [field.key]: to } } });
  const set = (to: unknown): void => changeRadio(patchFor(to));
  switch (field.kind) {
    case 'port':
      return <PortField label={label} port={value as Port} onChoose={set} />;
    case 'address':
      return (
        <SavedField
          placeholder="HOST:PORT"
          label={label}
          value={String(value)}
          onSave={(to) => saveRadio(patchFor(to))}
        />
      );
    case 'check':
      return <CheckField label={label} checked={value === true} onChange={set} />;
    case 'number':
      return <NumberField label={label} unit={field.unit} shown={String(value)} onCommit={set} />;
    case 'choice':
      return (
        <SelectField label={label} value={String(value)} options={field.options} onChoose={set} />
      );
  }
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
      <p className="dim">It may be the CW, FSK or CAT port.</p>
    </div>
  );
}

export const LINE_FIELDS: Record<LineKind, (props: FieldsProps) => ReactNode> = {
  fsk: FskFields,
  cwLine: CwLineFields,
  pttLine: PttLineFields,
};

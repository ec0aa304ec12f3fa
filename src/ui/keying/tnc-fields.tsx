import type { ReactNode } from 'react';
import { TNC_MODELS, type TncSettings } from '../../core/settings/tnc.ts';
import { CheckField, NumberField, SelectField } from '../controls/fields.tsx';
import { SavedField } from '../controls/saved-field.tsx';
import { PortField } from './port-field.tsx';
import './keying.css';

const COMMANDS = [
  ['setUp', 'Set up'],
  ['transmit', 'Transmit'],
  ['receive', 'Receive'],
  ['abort', 'Abort'],
] as const;

interface TncFieldsProps {
  readonly tnc: TncSettings;
  readonly onChange: (tnc: TncSettings) => void;
}

export function TncFields({ tnc, onChange }: TncFieldsProps): ReactNode {
  const models = Object.values(TNC_MODELS);
  const model = models.find(({ commands }) =>
    COMMANDS.every(([key]) => commands[key] === tnc.commands[key]),
  );
  const choose = (name: string): void => {
    const commands = models.find((one) => one.name === name)?.commands;
    if (commands) onChange({ ...tnc, commands });
  };
  return (
    <div className="settings-part keying-part">
      <div className="columns">
        <PortField
          label="TNC port"
          port={tnc.port}
          onChoose={(port) => onChange({ ...tnc, port })}
        />
        <SelectField
          label="Commands of"
          value={model?.name ?? ''}
          options={[
            ...models.map(({ name }) => [name, name] as const),
            ...(model ? [] : [['', 'Your own'] as const]),
          ]}
          onChoose={choose}
        />
      </div>
      <div className="row">
        <NumberField
          label="Port speed"
          shown={String(tnc.portBaud)}
          onCommit={(portBaud) => onChange({ ...tnc, portBaud })}
        />
        <CheckField
          label="Echoes as it sends"
          checked={tnc.echoes}
          onChange={(echoes) => onChange({ ...tnc, echoes })}
        />
        <CheckField
          label="Raise RTS and DTR"
          checked={tnc.raisesLines}
          onChange={(raisesLines) => onChange({ ...tnc, raisesLines })}
        />
      </div>
      {COMMANDS.map(([key, label]) => (
        <SavedField
          key={key}
          label={label}
          value={tnc.commands[key]}
          placeholder=""
          onSave={async (text) => onChange({ ...tnc, commands: { ...tnc.commands, [key]: text } })}
        />
      ))}
      <p className="dim">
        Change these for another TNC. ^C is Ctrl+C, ^M is Enter, ^[ is Esc and {'{BAUD}'} is the
        speed on the air.
      </p>
    </div>
  );
}

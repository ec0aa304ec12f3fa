import type { ReactNode } from 'react';
import type { SpotSettings } from '../../core/settings/spots.ts';
import { CheckField, NumberField, SelectField } from '../controls/fields.tsx';
import { changeSettings, saveSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { ListField } from './list-field.tsx';

const LISTS = [
  ['spottersIn', 'Spotters only in', 'Anywhere; or NA, K, VE, W3LPL'],
  ['blockedSpotters', 'Blocked spotters', 'None'],
  ['blockedCalls', 'Blocked calls', 'None'],
  ['friends', 'Friends', 'Calls that pass every filter'],
  ['storedCommands', 'Console buttons', 'SH/DX 30; SH/WWV'],
] as const;
const MODES = [
  ['contest', "The contest's"],
  ['current', "The radio's"],
  ['any', 'All'],
] as const;
const SKIMMERS = [
  ['1', 'One'],
  ['2', 'Two'],
  ['3', 'Three'],
] as const;

const change = (spots: Partial<SpotSettings>): void => changeSettings({ spots });

export function SpotFilters(): ReactNode {
  const settings = useHub((state) => state.settings.spots);
  return (
    <section className="settings-part cluster">
      <h3>Band map</h3>
      <div className="columns">
        <SelectField
          label="Modes shown"
          value={settings.modes}
          options={MODES}
          onChoose={(modes) => change({ modes })}
        />
        <SelectField
          label="Skimmers that must agree"
          value={String(settings.leastSkimmers)}
          options={SKIMMERS}
          onChoose={(count) => change({ leastSkimmers: Number(count) })}
        />
        <NumberField
          label="Keep spots"
          unit="min"
          shown={String(settings.keepMinutes)}
          onCommit={(keepMinutes) => change({ keepMinutes })}
        />
        <NumberField
          label="Keep decoded spots"
          unit="min"
          shown={String(settings.skimmerMinutes)}
          onCommit={(skimmerMinutes) => change({ skimmerMinutes })}
        />
      </div>
      <CheckField
        label="In S&P, tuning away moves the typed call to the band map"
        checked={settings.storeTunedPast}
        onChange={(storeTunedPast) => change({ storeTunedPast })}
      />
      {LISTS.map(([name, label, placeholder]) => (
        <ListField
          key={name}
          label={label}
          placeholder={placeholder}
          of={name === 'storedCommands' ? 'commands' : 'calls'}
          items={settings[name]}
          onSave={(items) => saveSettings({ spots: { [name]: items } })}
        />
      ))}
    </section>
  );
}

import type { ReactNode } from 'react';
import type { Patch } from '../../core/settings/patch.ts';
import {
  SHARING_LAMP,
  type SharingSettings,
  USUAL_SHARING_PORT,
} from '../../core/settings/sharing.ts';
import { CheckField, SelectField } from '../controls/fields.tsx';
import { LampLine } from '../controls/lamp-line.tsx';
import { SavedField } from '../controls/saved-field.tsx';
import { requestPanel } from '../desk/panel-requests.ts';
import { changeSettings, respond, saveSettings, tell } from '../hub/request.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { STATIONS_PANEL, useSharing } from './sharing-store.ts';

const save = (sharing: Patch<SharingSettings>): Promise<unknown> => saveSettings({ sharing });

/** All that a blank spare needs. */
export function JoinFields(): ReactNode {
  const { enabled, join } = useHub((state) => state.settings.sharing);
  const hasKey = useSharing((state) => state.hasKey);
  return (
    <>
      <SavedField
        label="Key"
        secret
        value=""
        placeholder={hasKey ? 'kept; type to change it' : 'a few words, the same at every station'}
        onSave={(key) => respond('PUT sharing', { body: { key } })}
      />
      <SavedField
        label="Join"
        value={join}
        placeholder="any station’s address; empty at the first"
        onSave={(address) => save({ join: address.trim() })}
      />
      <CheckField
        label="Share the log with the stations that have this key"
        checked={enabled}
        onChange={(on) => changeSettings({ sharing: { enabled: on } })}
      />
      <div className="row">
        <LampLine name={SHARING_LAMP} />
      </div>
    </>
  );
}

export function SharingTab({ log }: { log: PageLog }): ReactNode {
  const { name, share, join, sameBand } = useHub((state) => state.settings.sharing);
  const addresses = useSharing((state) => state.addresses);
  const { sendsSerial, station, edition } = log.scored.rules;
  return (
    <>
      <JoinFields />
      {addresses.length > 0 && (
        <p>
          The others join <b>{addresses.join(' or ')}</b>
        </p>
      )}
      <h3>This computer</h3>
      <SavedField
        label="Name"
        value={name}
        placeholder="Run, Mult, 40m"
        onSave={(typed) => save({ name: typed })}
      />
      <SavedField
        label="Listen on"
        value={share}
        placeholder={join ? 'any free port' : `0.0.0.0:${USUAL_SHARING_PORT}`}
        onSave={(address) => save({ share: address.trim() })}
      />
      <SelectField
        label="While another station transmits on our band"
        value={sameBand}
        options={[
          ['warn', 'Warn, and send'],
          ['lockOut', 'Do not send'],
        ]}
        onChoose={(chosen) => changeSettings({ sharing: { sameBand: chosen } })}
      />
      {sendsSerial && (
        <SelectField
          label="Serials, at every station"
          value={station.serials ?? (edition.serialPer === 'band' ? 'band' : 'shared')}
          options={[
            ['shared', 'One series for all'],
            ['band', 'A series for each band'],
            ['station', 'A series for each station'],
          ]}
          onChoose={(serials) => tell('PUT sharing', { body: { serials } })}
        />
      )}
      <div className="row">
        <button type="button" onClick={() => requestPanel(STATIONS_PANEL)}>
          Show the stations, operator and chat
        </button>
      </div>
    </>
  );
}

import type { ReactNode } from 'react';
import { DUMMY_MODEL, type HamlibSettings } from '../../core/settings/rig.ts';
import { SelectField } from '../controls/fields.tsx';
import { changeRadio } from '../hub/request.ts';
import { PortField } from '../keying/port-field.tsx';
import { SavedField } from '../controls/saved-field.tsx';
import { ModelField } from './model-field.tsx';
import { saveRig } from './rig-store.ts';

const BAUDS = ['1200', '4800', '9600', '19200', '38400', '57600', '115200'];

const change = (hamlib: Partial<HamlibSettings>): void => changeRadio({ rig: { hamlib } });

/** What we need to know to start rigctld. */
export function HamlibFields({ hamlib }: { hamlib: HamlibSettings }): ReactNode {
  const { program, model, port, baud, lines, civAddress, tcpPort } = hamlib;
  return (
    <>
      <ModelField program={program} model={model} onChoose={(one) => change({ model: one })} />
      {model !== null && model !== DUMMY_MODEL && (
        <>
          <PortField label="CAT port" port={port} onChoose={(one) => change({ port: one })} />
          <div className="columns">
            <SelectField
              label="Baud rate"
              value={String(baud)}
              options={[['0', "The model's usual"], ...BAUDS.map((one) => [one, one] as const)]}
              onChoose={(one) => change({ baud: Number(one) })}
            />
            <SelectField
              label="RTS and DTR of that port"
              value={lines}
              options={[
                ['low', 'Both low: nothing is keyed'],
                ['rts', 'RTS high, for a CAT handshake'],
                ['both', 'Both high, to power an interface'],
                ['pttRts', 'PTT by CAT raises RTS'],
                ['pttDtr', 'PTT by CAT raises DTR'],
                ['none', 'It has none: a virtual port'],
              ]}
              onChoose={(one) => change({ lines: one })}
            />
          </div>
        </>
      )}
      <details>
        <summary>More for rigctld</summary>
        <div className="settings-part keying-part">
          <SavedField
            label="Program"
            value={program}
            placeholder="rigctld"
            onSave={(text) => saveRig({ hamlib: { program: text.replace(/^"(.*)"$/, '$1') } })}
          />
          <SavedField
            label="TCP port"
            value={String(tcpPort)}
            placeholder="4532"
            onSave={(text) => saveRig({ hamlib: { tcpPort: Number(text) || 0 } })}
          />
          <SavedField
            label="CI-V"
            value={civAddress}
            placeholder="An Icom's address, if you have changed it"
            onSave={(text) => saveRig({ hamlib: { civAddress: text } })}
          />
        </div>
      </details>
    </>
  );
}

import type { ReactNode } from 'react';
import type { Patch } from '../../core/settings/patch.ts';
import type { TwoRadiosSettings } from '../../core/settings/two-radios.ts';
import { Choice } from '../controls/buttons.tsx';
import { CheckField, NumberField, SelectField } from '../controls/fields.tsx';
import { useRadio } from '../hub/per-radio.ts';
import { changeSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { PortField } from '../keying/port-field.tsx';
import { giveKeyboard } from './focus.ts';
import './two-radios.css';

const change = (twoRadios: Patch<TwoRadiosSettings>): void => changeSettings({ twoRadios });

export function TwoRadiosTab(): ReactNode {
  const settings = useHub((state) => state.settings.twoRadios);
  const { setup, whenBusy } = settings;
  return (
    <>
      <SelectField
        label="Station"
        value={setup}
        options={[
          ['off', 'One radio'],
          ['so2r', 'SO2R: two radios'],
          ['so2v', 'SO2V: both VFOs of one radio'],
        ]}
        onChoose={(chosen) => change({ setup: chosen })}
      />
      <p className="dim hint">
        Each entry has its own mode, decoders and serial, and only one sends at a time. Set each up
        under Radio, Keying, Sound and Decoders.
      </p>
      {setup !== 'off' && (
        <SelectField
          label="While one sends, a message for the other"
          value={whenBusy}
          options={[
            ['wait', 'Waits its turn'],
            ['interruptCq', 'Stops a CQ, and otherwise waits'],
            ['interrupt', 'Stops it and goes at once'],
          ]}
          onChoose={(chosen) => change({ whenBusy: chosen })}
        />
      )}
      {setup === 'so2r' && <TwoRadioFields settings={settings} />}
    </>
  );
}

function TwoRadioFields({ settings }: { settings: TwoRadiosSettings }): ReactNode {
  const { listen, listenAwayFromTransmitter, alternateGapSeconds, otrsp } = settings;
  return (
    <>
      <NumberField
        label="Gap between alternating CQs"
        unit="s"
        shown={String(alternateGapSeconds)}
        onCommit={(seconds) => change({ alternateGapSeconds: seconds })}
      />
      <h3>Headphones</h3>
      <SelectField
        label="Listen to"
        value={listen}
        options={[
          ['keyboard', 'The radio that has the keyboard'],
          ['first', 'Radio 1'],
          ['second', 'Radio 2'],
        ]}
        onChoose={(chosen) => change({ listen: chosen })}
      />
      <CheckField
        label="While one sends, listen to the other"
        checked={listenAwayFromTransmitter}
        onChange={(on) => change({ listenAwayFromTransmitter: on })}
      />
      <h3>OTRSP switch</h3>
      <PortField
        label="Switch port"
        port={otrsp.port}
        onChoose={(port) => change({ otrsp: { port } })}
      />
      <CheckField
        label="Send band data to its AUX ports"
        checked={otrsp.bandData}
        onChange={(bandData) => change({ otrsp: { bandData } })}
      />
    </>
  );
}

/** Over the settings that each radio has its own of. */
export function RadioChoice(): ReactNode {
  const radio = useRadio();
  const setup = useHub((state) => state.settings.twoRadios.setup);
  if (setup === 'off') return null;
  const names = setup === 'so2v' ? ['VFO A', 'VFO B'] : ['Radio 1', 'Radio 2'];
  return (
    <div className="radio-choice">
      <Choice
        label="Settings of"
        options={names}
        value={names[radio] ?? ''}
        onChoose={(name) => giveKeyboard(names.indexOf(name))}
      />
      {setup === 'so2v' && radio === 1 && (
        <span className="dim">Radio control, keying and the output are VFO A’s.</span>
      )}
    </div>
  );
}

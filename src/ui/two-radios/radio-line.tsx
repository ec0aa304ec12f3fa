import type { ReactNode } from 'react';
import { bandOf } from '../../core/log/band.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { vfoOf } from '../../core/radio/two-radios.ts';
import { Toggle } from '../controls/buttons.tsx';
import { useKeyboard } from '../hub/per-radio.ts';
import { changeSettings } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { useRig } from '../radio/rig-store.ts';
import { toggleAlternating } from './bindings.ts';
import { changeFocus } from './focus.ts';
import './two-radios.css';

/** Over each entry: which radio it is, where, and which of the three focuses it has. */
export function RadioLine(): ReactNode {
  const radio = useHub((state) => state.radio);
  const settings = useHub((state) => state.settings);
  const { transmit, ears, alternating } = useHub((state) => state.focus);
  const hasKeyboard = useKeyboard((keyboard) => keyboard.radio === radio);
  const { stale, vfo: dial } = useRig();
  const { hz, mode } = useHub(radioOf);
  const vfo = vfoOf(settings, radio);
  const name = vfo ? `VFO ${vfo}` : `Radio ${radio + 1}`;
  return (
    <fieldset className={`radio-line ${hasKeyboard ? 'has-keyboard' : ''}`} aria-label={name}>
      <b className="radio-name">
        {hasKeyboard ? '▶' : '·'} {name}
      </b>
      <b className={stale ? 'warning' : undefined}>{formatKhz(dial?.hz ?? hz)}</b>
      <span className="grow dim">
        {bandOf(hz)} {mode} {stale && 'stale'}
      </span>
      <Toggle
        on={transmit === radio}
        title="The paddle, the microphone and a shared keyer go to this radio"
        onToggle={() => changeFocus({ transmit: radio })}
      >
        TX focus
      </Toggle>
      <Toggle
        on={ears === radio || ears === 'both'}
        title="This radio is in the headphones. Click for both, or one"
        onToggle={() => changeSettings({ twoRadios: { stereo: !settings.twoRadios.stereo } })}
      >
        Ears
      </Toggle>
      {!vfo && (
        <Toggle on={alternating} title="Call CQ on each radio in turn" onToggle={toggleAlternating}>
          Alternate CQ
        </Toggle>
      )}
    </fieldset>
  );
}

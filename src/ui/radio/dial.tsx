import type { ReactNode } from 'react';
import { bandOf } from '../../core/log/band.ts';
import { isWsjtxMode, MODES } from '../../core/log/mode.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { Choice } from '../controls/buttons.tsx';
import { NumberField, Select } from '../controls/fields.tsx';
import { focusEntry } from '../entry/entry-store.ts';
import { qsy } from '../hub/request.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { clearRit } from './bindings.ts';
import { useRig } from './rig-store.ts';
import './radio.css';

const MOST_BAND_BUTTONS = 7;
const NEAR_SPLIT_HZ = 100_000;

export function Dial({ log }: { log: PageLog }): ReactNode {
  const { contest } = log.scored.rules;
  const radio = useHub(radioOf);
  const { stale, vfo } = useRig();
  const { mode } = radio;
  const { hz, splitHz, ritHz } = vfo ?? { hz: radio.hz, splitHz: radio.rig.splitHz, ritHz: 0 };
  const band = bandOf(hz);
  const contestModes = contest.modes.filter((one) => MODES.includes(one));
  const choose = (to: { band: string } | { mode: string }): void => {
    qsy(to);
    focusEntry();
  };

  return (
    <>
      <NumberField
        label="Frequency"
        hideLabel
        className={stale ? 'frequency stale' : 'frequency'}
        shown={formatKhz(hz)}
        onCommit={(khz) => qsy({ hz: khz * 1000 })}
        onDone={focusEntry}
      />
      <div className="dial-notes">
        {stale && (
          <span
            className="warning"
            title="The radio is not answering. This is the last that we knew"
          >
            stale
          </span>
        )}
        {!band && <span className="warning">no band</span>}
        {splitHz !== null && !isWsjtxMode(mode) && (
          <button
            type="button"
            title={`Split: sending on ${formatKhz(splitHz)} kHz. Click to end it`}
            onClick={() => qsy({ split: false })}
          >
            TX {Math.abs(splitHz - hz) < NEAR_SPLIT_HZ ? signed(splitHz - hz) : formatKhz(splitHz)}
          </button>
        )}
        {ritHz !== 0 && (
          <button type="button" title="Click to clear RIT" onClick={clearRit}>
            RIT {signed(ritHz)}
          </button>
        )}
      </div>
      {contest.bands.length <= MOST_BAND_BUTTONS ? (
        <Choice
          label="Band"
          options={contest.bands}
          value={band}
          onChoose={(name) => choose({ band: name })}
        />
      ) : (
        <Select
          label="Band"
          value={band}
          options={pairs([...contest.bands, band])}
          onChoose={(name) => choose({ band: name })}
        />
      )}
      <Select
        label="Mode"
        value={mode}
        options={pairs([...contestModes, ...MODES, mode])}
        onChoose={(name) => choose({ mode: name })}
      />
    </>
  );
}

function signed(hz: number): string {
  return `${hz < 0 ? '' : '+'}${formatKhz(hz)}`;
}

function pairs(values: readonly string[]): [string, string][] {
  return [...new Set(values)].map((value) => [value, value]);
}

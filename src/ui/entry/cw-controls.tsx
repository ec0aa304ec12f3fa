import type { ReactNode } from 'react';
import { useSpeakersId } from '../audio/sound-store.ts';
import { NumberField } from '../controls/fields.tsx';
import { changeRadio } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { act, focusEntry } from './entry-store.ts';

export function CwControls(): ReactNode {
  const wpm = useHub((state) => radioOf(state).cw.wpm);
  const offAir = useHub((state) => radioOf(state).cwSender === 'sidetone');
  const isHeard = useSpeakersId() !== undefined;
  return (
    <span className="row cw-controls">
      <NumberField
        label="CW speed"
        hideLabel
        unit="WPM"
        shown={String(wpm)}
        onCommit={(typed) => changeRadio({ cw: { wpm: Math.round(typed) } })}
        onDone={focusEntry}
      />
      {offAir ? (
        <span
          className="warning"
          title="Nothing keys the radio. Choose a keyer under Shack, Keying"
        >
          {isHeard ? 'Sidetone only' : 'No keyer, and no speakers for the sidetone'}
        </span>
      ) : (
        <button
          type="button"
          title="Key down for 10 s at most"
          onClick={() => act({ kind: 'tune' })}
        >
          Tune
        </button>
      )}
    </span>
  );
}

import type { ReactNode } from 'react';
import { isDefaultOutput } from '../../core/radio/sound-cards.ts';
import { useClockMs } from '../controls/use-clock.ts';
import { useAnswer, useTask } from '../controls/use-task.tsx';
import { ask } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { RADIO_IS_DEFAULT, useSoundSystem } from './sound-store.ts';

const ASK_EVERY_MS = 2000;

/** What the computer's own sound settings would do to the signal. */
export function SoundWarnings(): ReactNode {
  const output = useHub((state) => radioOf(state).sound.output);
  const system = useAnswer('GET sound', useClockMs(ASK_EVERY_MS));
  const isDefault = isDefaultOutput(output, useSoundSystem(), system?.defaultOutput);
  const task = useTask();
  const leaveAlone = (): void =>
    task.run(async () => {
      await ask('POST sound/leave-alone');
      return 'Windows will leave the level alone. If it has turned it down already, restart Stuntbox.';
    });
  return (
    <>
      {isDefault && <p className="warning">{RADIO_IS_DEFAULT}</p>}
      {system?.turnsSoundDown && (
        <div className="row">
          <p className="warning grow">
            Windows takes an open sound input for a telephone call, and turns other sound down. That
            can lower your power.
          </p>
          <button
            type="button"
            title="Sets Sound, Communications to Do nothing, for all your programs"
            onClick={leaveAlone}
          >
            Stop that
          </button>
        </div>
      )}
      {task.outcome}
    </>
  );
}

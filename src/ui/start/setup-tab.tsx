import { type ReactNode, useState } from 'react';
import { closeDrawer } from '../drawer/drawer-store.ts';
import { SoundTab } from '../drawer/sound-tab.tsx';
import type { PageLog } from '../hub/state.ts';
import { KeyingTab } from '../keying/keying-tab.tsx';
import { RadioTab } from '../radio/radio-tab.tsx';

interface Step {
  readonly name: string;
  readonly why: string;
  readonly Content: (props: { log: PageLog }) => ReactNode;
}

const STEPS: readonly Step[] = [
  {
    name: 'Sound',
    why: 'You can log already. To copy and send digital modes, choose the radio’s sound card: its signals then show in the waterfall.',
    Content: SoundTab,
  },
  {
    name: 'Radio',
    why: 'With the radio connected, the log follows its dial. Without, type a frequency in the call field.',
    Content: RadioTab,
  },
  {
    name: 'Keying',
    why: 'How the radio is put on the air. With VOX and the sound card there is nothing to set. All three steps stay under Shack.',
    Content: KeyingTab,
  },
];

/** Opens beside the first log's entry, which works all the while. */
export function SetupTab({ log }: { log: PageLog }): ReactNode {
  const [index, setIndex] = useState(0);
  const [step, next] = STEPS.slice(index);
  if (!step) return null;
  return (
    <>
      <div className="row pinned">
        <h3 className="grow">
          {step.name}{' '}
          <span className="dim">
            step {index + 1} of {STEPS.length}
          </span>
        </h3>
        {index > 0 && (
          <button type="button" onClick={() => setIndex(index - 1)}>
            Back
          </button>
        )}
        {next && (
          <button type="button" onClick={closeDrawer}>
            Skip the rest
          </button>
        )}
        <button
          type="button"
          className="primary"
          onClick={next ? () => setIndex(index + 1) : closeDrawer}
        >
          {next ? `Next: ${next.name}` : 'Done'}
        </button>
      </div>
      <p className="setup-why">{step.why}</p>
      <step.Content log={log} />
    </>
  );
}

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { TRIAL_LAMP } from '../../api/set-up.ts';
import type { Preset } from '../../core/set-up/preset.ts';
import { hasRadio, lacksKeyerPort } from '../../core/set-up/wiring.ts';
import { Choice } from '../controls/buttons.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { Problem } from '../controls/warnings.tsx';
import { keyboardRadio, PanelRadio } from '../hub/per-radio.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { ConnectStep, useIsConnected } from './connect-step.tsx';
import { begin, cancel, changeGuide, finish, type Guide, STEPS, useGuide } from './guide-store.ts';
import { MenusStep } from './menus-step.tsx';
import { SoundStep } from './sound-step.tsx';
import { TestStep } from './test-step.tsx';
import './set-up.css';

const RADIO_NAMES = ['Radio 1', 'Radio 2'];

/** Sets up a radio by its name. `children` are shown beside the names, until one is chosen. */
export function GuidedSetUp({
  onDone,
  children,
}: {
  onDone: () => void;
  children: ReactNode;
}): ReactNode {
  const guide = useGuide((state) => state.guide);
  const link = useHub((state) => state.link);
  const presets = useAnswer('GET presets', link);
  const isPractice = useHub((state) => state.log?.practice);
  const isOnTrial = useHub((state) => TRIAL_LAMP in state.lamps);
  if (isPractice) return <p>Practice does not reach your radio. End practice to set it up.</p>;
  if (!presets) return null;
  if (guide)
    return (
      <PanelRadio value={guide.radio}>
        <Steps guide={guide} presets={presets} onDone={onDone} />
      </PanelRadio>
    );
  return (
    <>
      {isOnTrial ? (
        <div className="row">
          <p className="grow">A set-up is under way in another window.</p>
          <button type="button" onClick={cancel}>
            Cancel it
          </button>
        </div>
      ) : (
        <Names presets={presets} />
      )}
      {children}
    </>
  );
}

function Names({ presets }: { presets: readonly Preset[] }): ReactNode {
  const setup = useHub((state) => state.settings.twoRadios.setup);
  const hasFirst = useHub((state) => hasRadio(state.settings));
  const [radio, setRadio] = useState(setup === 'so2r' ? keyboardRadio() : 0);
  const makers = [...new Set(presets.map(({ maker }) => maker))];
  return (
    <section className="settings-part set-up">
      <div className="row">
        <h3 className="grow">Which radio do you have?</h3>
        {(setup === 'so2r' || (setup === 'off' && hasFirst)) && (
          <Choice
            label="Set up as"
            options={RADIO_NAMES}
            value={RADIO_NAMES[radio]}
            onChoose={(name) => setRadio(RADIO_NAMES.indexOf(name))}
          />
        )}
      </div>
      {makers.map((maker) => (
        <fieldset key={maker} className="radio-names" aria-label={maker}>
          <span className="dim">{maker}</span>
          <div>
            {presets
              .filter((preset) => preset.maker === maker)
              .map((preset) => (
                <button key={preset.name} type="button" onClick={() => begin(radio, preset)}>
                  {preset.name}
                </button>
              ))}
          </div>
        </fieldset>
      ))}
      <p className="dim">
        It takes a few minutes, and nothing is saved until you finish. For any other radio, use
        Radio, Keying and Sound under Shack. You can log and practise without one.
      </p>
    </section>
  );
}

function Steps({
  guide,
  presets,
  onDone,
}: {
  guide: Guide;
  presets: readonly Preset[];
  onDone: () => void;
}): ReactNode {
  const { preset, radio, step, wiring, problem } = guide;
  const index = STEPS.indexOf(step);
  const [earlier, next] = [STEPS[index - 1], STEPS[index + 1]];
  const isConnected = useIsConnected(guide);
  const keyers = useAnswer('GET keyers', guide.before) ?? [];
  const lacksPort = useHub((state) => lacksKeyerPort(radioOf(state), keyers));
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here has gone, and took the focus with it.
  useEffect(() => {
    if (step) heading.current?.focus();
  }, [step]);
  return (
    <section className="stack-up set-up" aria-label="Guided set-up">
      <div className="row">
        <h3 className="grow" ref={heading} tabIndex={-1}>
          {preset.name}
          {radio > 0 && ' as radio 2'}
        </h3>
        <ol className="steps" aria-label="Steps">
          {STEPS.map((one) => (
            <li key={one} aria-current={one === step ? 'step' : undefined}>
              {one}
            </li>
          ))}
        </ol>
      </div>
      {step === 'Connect' && <ConnectStep guide={guide} presets={presets} />}
      {step === 'Sound' && <SoundStep guide={guide} />}
      {step === 'Menus' && wiring && <MenusStep guide={guide} wiring={wiring} />}
      {step === 'Test' && wiring && <TestStep guide={guide} wiring={wiring} />}
      {step !== 'Connect' && <Problem text={problem} />}
      <div className="row step-buttons">
        <button type="button" title="Leaves the station as it was" onClick={cancel}>
          Cancel
        </button>
        <span className="grow" />
        {earlier && (
          <button type="button" onClick={() => changeGuide({ step: earlier, problem: undefined })}>
            Back
          </button>
        )}
        {(isConnected || earlier) && (
          <button
            type="button"
            className="primary"
            disabled={step === 'Menus' && lacksPort}
            onClick={() =>
              next ? changeGuide({ step: next, problem: undefined }) : finish(guide, onDone)
            }
          >
            {next ? `Next: ${next}` : 'Finish'}
          </button>
        )}
      </div>
    </section>
  );
}

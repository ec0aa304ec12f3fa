import type { ReactNode } from 'react';
import { previewOf } from '../../core/entry/preview.ts';
import { bankOf, type Desk, exchangeToSend, stepOnEnter } from '../../core/entry/situation.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import { hasTwoRadios, nameAt } from '../../core/radio/two-radios.ts';
import { familyOf } from '../../core/transmit/family.ts';
import { Choice, Toggle } from '../controls/buttons.tsx';
import { useLookups } from '../hub/lookups.ts';
import { useRadio } from '../hub/per-radio.ts';
import { changeSettings } from '../hub/request.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { RadioLine } from '../two-radios/radio-line.tsx';
import { CallStatus } from './call-status.tsx';
import { stopSending, toggleKeyboard } from './commands.ts';
import { EntryFields } from './entry-fields.tsx';
import { act, sendMessage, useEntry } from './entry-store.ts';
import { NewLogOffer } from './new-log-offer.tsx';
import { NextLine } from './next-line.tsx';
import { StuckAlarm } from './stuck-alarm.tsx';
import { useDesk } from './use-desk.ts';
import './entry.css';

export function EntryPanel({ log }: { log: PageLog }): ReactNode {
  const desk = useDesk(log);
  const transmitting = useHub((state) => state.transmitter.transmitting);
  const radio = useRadio();
  const step = stepOnEnter(desk);
  const { report, rest } = desk.log.rules.sentWords(exchangeToSend(desk));
  // Until a call is typed, another radio or station may take the serial.
  const hasRivals = hasTwoRadios(desk.settings) || desk.settings.sharing.enabled;
  const isSettled = !hasRivals || !desk.log.rules.sendsSerial || desk.entry.isSerialReserved;

  return (
    <section
      className={`panel entry ${transmitting ? 'transmitting' : ''}`}
      aria-label={nameAt('Entry', radio)}
    >
      {radio === 0 && <StuckAlarm />}
      {radio === 0 && <NewLogOffer log={log} />}
      {hasTwoRadios(desk.settings) && <RadioLine />}
      <div className="entry-top">
        <EntryFields desk={desk} />
        <CallStatus desk={desk} lookups={useLookups(log)} />
        <div className="entry-side">
          <div className="dim">
            {isSettled ? 'You send' : 'Probably'} <b>{`${report} ${rest}`.trim()}</b>
          </div>
          {!isWsjtxMode(desk.mode) && <Switches desk={desk} />}
        </div>
      </div>
      <NextLine desk={desk} step={step} />
      {desk.canSend && <MessageKeys desk={desk} next={step.keys} />}
    </section>
  );
}

function Switches({ desk: { entry, settings, mode, canSend } }: { desk: Desk }): ReactNode {
  const keyboard = useHub((state) => state.transmitter.keyboard);
  const { esm, cqRepeatSeconds } = settings.entry;
  return (
    <div className="row">
      <Choice
        label="Run or search and pounce (Alt+U)"
        options={['Run', 'S&P']}
        value={entry.running ? 'Run' : 'S&P'}
        onChoose={(way) => sendMessage(`{${way}}`)}
      />
      {canSend && (
        <>
          <Toggle
            on={esm}
            title="Enter sends messages (Ctrl+M)"
            onToggle={() => changeSettings({ entry: { esm: !esm } })}
          >
            ESM
          </Toggle>
          <Toggle
            on={entry.repeatingCq}
            title={`Repeat CQ after ${cqRepeatSeconds} s (Alt+R)`}
            onToggle={() => act({ kind: 'toggleRepeat' })}
          >
            Repeat
          </Toggle>
        </>
      )}
      {canSend && familyOf(mode) !== 'phone' && (
        <Toggle on={keyboard} title="Send from the keyboard (Ctrl+K)" onToggle={toggleKeyboard}>
          Type
        </Toggle>
      )}
    </div>
  );
}

function MessageKeys({ desk, next }: { desk: Desk; next: readonly number[] }): ReactNode {
  const radio = useRadio();
  // Only when pointed at, since twelve previews would slow every keystroke. A function key sends
  // what was typed, where Enter would take the proposal.
  const describe = (button: HTMLElement, key: string): void => {
    button.title = previewOf(`{${key}}`, {
      ...desk,
      draft: useEntry.at(radio).getState().draft,
    }).text;
  };
  return (
    <div className="message-keys">
      {bankOf(desk).messages.map(({ label }, index) => {
        const key = `F${index + 1}`;
        return (
          <button
            key={key}
            type="button"
            className={next.includes(index + 1) ? 'next' : undefined}
            onPointerEnter={({ currentTarget }) => describe(currentTarget, key)}
            onClick={() => sendMessage(`{${key}}`)}
          >
            <kbd>{key}</kbd> {label}
          </button>
        );
      })}
      <button type="button" className="stop" onClick={stopSending}>
        <kbd>Esc</kbd> Stop
      </button>
    </div>
  );
}

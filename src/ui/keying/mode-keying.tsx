import type { ReactNode } from 'react';
import { TNC_PANE } from '../../core/settings/panes.ts';
import type { PttMethod } from '../../core/settings/sending.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import type { Family } from '../../core/transmit/family.ts';
import { NumberField, Select } from '../controls/fields.tsx';
import { useTask } from '../controls/use-task.tsx';
import { atRadio, changeRadio, respond } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';

const TITLES = { rtty: 'RTTY', cw: 'CW', phone: 'SSB' };

const SENDERS: { [F in Family]: Record<RadioSettings[`${F}Sender`], string> } = {
  rtty: {
    afsk: 'AFSK through the sound card',
    tinyfsk: 'TinyFSK or Mortty',
    winkeyer: 'WinKeyer 3.1',
    uart: 'FSK by a serial port’s UART',
    line: 'FSK by a toggled line',
    tnc: 'A serial TNC',
    fldigi: 'fldigi',
    mmtty: 'MMTTY or 2Tone',
  },
  cw: {
    sidetone: 'Sidetone only, off the air',
    winkeyer: 'WinKeyer',
    line: 'A serial port’s line',
    cwdaemon: 'cwdaemon',
    radio: 'The radio’s own keyer',
    none: 'Nothing',
  },
  phone: { none: 'Nothing: the microphone', voice: 'Voice keyer', radio: 'The radio’s memories' },
};

const METHODS: Record<PttMethod, string> = {
  vox: 'No PTT, or VOX',
  keyer: 'PTT by keyer',
  cat: 'PTT by CAT',
  rts: 'PTT by RTS',
  dtr: 'PTT by DTR',
};

const WITH_OWN_PTT = ['tinyfsk', 'winkeyer', 'tnc', 'cwdaemon', 'fldigi', 'mmtty'];
/** Of the keyers with a PTT output, these take our lead and tail. */
const TAKING_DELAYS = ['winkeyer', 'cwdaemon'];

function adviceOn(radio: RadioSettings, family: Family): string | undefined {
  const sender = radio[`${family}Sender`];
  const { method } = radio.ptt[family];
  const hasPane = radio.panes.some(({ engine }) => engine === sender);
  if (['fldigi', 'mmtty', 'tnc'].includes(sender) && !hasPane)
    return 'It needs a pane: add one on the Decoders tab.';
  if (family === 'rtty' && ['uart', 'line'].includes(sender) && ['vox', 'keyer'].includes(method))
    return 'FSK cannot work VOX: choose PTT by CAT, RTS or DTR.';
  return undefined;
}

/** Who sends in one mode, and what keys the radio for it. */
export function ModeKeying({ family }: { family: Family }): ReactNode {
  const radio = useHub(radioOf);
  const task = useTask();
  const title = TITLES[family];
  const sender = radio[`${family}Sender`];
  const { method, leadMs, tailMs } = radio.ptt[family];
  const isOurPtt = method !== 'vox' && method !== 'keyer';
  const hasDelays = isOurPtt || (method === 'keyer' && TAKING_DELAYS.includes(sender));
  const advice = adviceOn(radio, family);

  const changePtt = (change: Partial<RadioSettings['ptt'][Family]>): void =>
    changeRadio({ ptt: { [family]: change } });
  const choose = (name: string): void => {
    const lacksPane = name === 'tnc' && !radio.panes.some(({ engine }) => engine === 'tnc');
    const losesPtt = method === 'keyer' && !WITH_OWN_PTT.includes(name);
    const gainsPtt = method === 'vox' && family === 'rtty' && WITH_OWN_PTT.includes(name);
    changeRadio({
      [`${family}Sender`]: name,
      ...(lacksPane && { panes: [...radio.panes, TNC_PANE] }),
      ...((losesPtt || gainsPtt) && { ptt: { [family]: { method: gainsPtt ? 'keyer' : 'vox' } } }),
    });
  };
  const test = (ptt: boolean): void =>
    task.run(async () => {
      await respond('POST', atRadio('test'), { family, ptt });
    });
  const methods = (Object.entries(METHODS) as [PttMethod, string][]).filter(
    ([one]) => one !== 'keyer' || one === method || WITH_OWN_PTT.includes(sender),
  );

  return (
    <fieldset className="keying-mode" aria-label={`${title} keying`}>
      <h3>{title}</h3>
      <Select
        label={`${title} sender`}
        value={sender}
        options={Object.entries(SENDERS[family])}
        onChoose={choose}
      />
      <Select
        label={`${title} PTT`}
        value={method}
        options={methods}
        onChoose={(chosen) => changePtt({ method: chosen })}
      />
      <button
        type="button"
        aria-label={`Test ${title}`}
        title="Sends a short message, on the air"
        disabled={sender === 'none'}
        onClick={() => test(false)}
      >
        Test
      </button>
      {hasDelays && (
        <div className="row">
          <NumberField
            label="Lead"
            unit="ms"
            shown={String(leadMs)}
            onCommit={(ms) => changePtt({ leadMs: ms })}
          />
          <NumberField
            label="Tail"
            unit="ms"
            shown={String(tailMs)}
            onCommit={(ms) => changePtt({ tailMs: ms })}
          />
          <span className="grow" />
          {isOurPtt && (
            <button
              type="button"
              aria-label={`Test PTT in ${title}`}
              title="Keys the radio for a second"
              onClick={() => test(true)}
            >
              Test PTT
            </button>
          )}
        </div>
      )}
      {advice && <p className="warning">{advice}</p>}
      {task.outcome}
    </fieldset>
  );
}

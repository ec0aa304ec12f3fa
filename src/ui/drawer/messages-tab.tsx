import { type ReactNode, useState } from 'react';
import { type Macro, MACROS } from '../../core/entry/macro-table.ts';
import { messageProblem } from '../../core/entry/macros.ts';
import { type Message, USUAL_MESSAGES } from '../../core/entry/messages.ts';
import { writeMessageFile } from '../../core/formats/write-message-file.ts';
import { LONGEST_LABEL } from '../../core/settings/messages.ts';
import { type Family, FAMILY_MODES, familyOf } from '../../core/transmit/family.ts';
import { Choice } from '../controls/buttons.tsx';
import { FileButton } from '../controls/fields.tsx';
import { useSavedForm } from '../controls/use-saved-form.tsx';
import { useTask } from '../controls/use-task.tsx';
import { saveSettings } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { QtcMessages } from '../qtc/qtc-messages.tsx';

const HINTS: Record<Family, string> = {
  rtty: 'PSK uses these too.',
  cw: '< and > change the speed inside a message, and ~ is a short pause.',
  phone:
    'A word such as cq.wav plays that recording (Voice); anything else is spelt from recorded letters.',
};

function macrosOf(family: Family): (readonly [macro: string, means: string])[] {
  return Object.entries<Macro>(MACROS).flatMap(([name, macro]) => {
    if (macro.kind === 'idle' || (macro.kind === 'cw' && family !== 'cw')) return [];
    const example = macro.kind === 'read' ? macro.example : '';
    return [[name.length > 1 ? `{${name}${example}}` : name, macro.means] as const];
  });
}

export function MessagesTab(): ReactNode {
  const saved = useHub((state) => state.settings.messages);
  const write = (messages: typeof saved): Promise<unknown> => saveSettings({ messages });
  const form = useSavedForm('Messages', saved, write);
  const { value: messages, set: setMessages } = form;
  const [family, setFamily] = useState(familyOf(radioOf(useHub.getState()).mode));
  const [running, setRunning] = useState(useHub.getState().entry.running);
  const task = useTask();
  const name = running ? 'run' : 'search';
  const bank = messages[family][name];

  const setBank = (changed: Message[]): void =>
    setMessages({ ...messages, [family]: { ...messages[family], [name]: changed } });
  const change = (index: number, message: Message): void => setBank(bank.with(index, message));
  const load = ([file]: readonly File[]): void =>
    task.run(async () => {
      if (!file) return;
      // Only now, since telling a file's encoding takes a megabyte of tables.
      const { readMessageFile } = await import('../../core/formats/message-file.ts');
      const { banks, problems } = readMessageFile(
        new Uint8Array(await file.arrayBuffer()),
        file.name,
        family,
      );
      setMessages({ ...messages, [family]: banks });
      if (problems.length > 0)
        throw new Error(`Loaded, but mend these before saving. ${problems.join(' ')}`);
      return `Loaded ${file.name}. Save puts it in force.`;
    });

  return (
    <form className="stack-up" {...form.handlers}>
      <div className="row">
        <Choice
          label="Messages in"
          options={Object.values(FAMILY_MODES)}
          value={FAMILY_MODES[family]}
          onChoose={(mode) => setFamily(familyOf(mode))}
        />
        <Choice
          label="Messages for"
          options={['Run', 'S&P']}
          value={running ? 'Run' : 'S&P'}
          onChoose={(way) => setRunning(way === 'Run')}
        />
        <span className="grow" />
        <button type="button" onClick={() => setBank(USUAL_MESSAGES[family][name])}>
          Defaults
        </button>
        <button type="submit" className="primary">
          Save
        </button>
      </div>
      {task.outcome}
      {form.outcome}
      <div className="message-grid">
        {bank.map((message, index) => {
          const key = `F${index + 1}`;
          const problem = messageProblem({ mode: FAMILY_MODES[family], messages: bank }, index + 1);
          return (
            <div key={key}>
              <kbd>{key}</kbd>
              <input
                aria-label={`${key} label`}
                maxLength={LONGEST_LABEL}
                value={message.label}
                onChange={(event) =>
                  change(index, { ...message, label: event.currentTarget.value })
                }
              />
              <input
                aria-label={`${key} message`}
                aria-invalid={problem !== undefined}
                spellCheck={false}
                value={message.text}
                onChange={(event) => change(index, { ...message, text: event.currentTarget.value })}
              />
              {problem && <p className="warning">{problem}</p>}
            </div>
          );
        })}
      </div>
      <p className="dim">
        ESM uses F1 for CQ, F2 the exchange, F3 TU, F4 your call, F5 his, F6 a dupe, F8 a repeat and
        F11 the next call on the stack. {HINTS[family]}
      </p>
      <div className="row">
        <FileButton label="Load an N1MM .mc file" onFiles={load} />
        <a
          className="button"
          download={`${FAMILY_MODES[family]}.mc`}
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(writeMessageFile(messages[family], family))}`}
        >
          Save as .mc
        </a>
      </div>
      <details>
        <summary>Macros</summary>
        <dl>
          {macrosOf(family).map(([macro, means]) => (
            <div key={macro}>
              <dt>{macro}</dt>
              <dd>{means}</dd>
            </div>
          ))}
        </dl>
      </details>
      <QtcMessages />
    </form>
  );
}

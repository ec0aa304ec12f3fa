import { type ReactNode, useState } from 'react';
import { QTC_MESSAGES, type QtcMessageName, USUAL_QTC_MESSAGES } from '../../core/qtc/wording.ts';
import { changeSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { hasQtcs } from './qtc-store.ts';

const NAMES = Object.keys(QTC_MESSAGES) as QtcMessageName[];

export function QtcMessages(): ReactNode {
  if (!useHub(hasQtcs)) return null;
  return (['rtty', 'cw'] as const).map((family) => (
    <details key={family}>
      <summary>QTC messages in {family.toUpperCase()}</summary>
      <div className="stack-up">
        <p className="dim hint">
          Besides the usual macros: {'{SERIES}'} is the header, {'{LINE}'} a line’s number, and{' '}
          {'{QTIME} {QCALL} {QNR}'} what it reports.
        </p>
        {NAMES.map((name) => (
          <MessageField key={name} family={family} name={name} />
        ))}
        <button
          type="button"
          onClick={() => changeSettings({ qtcMessages: { [family]: USUAL_QTC_MESSAGES[family] } })}
        >
          Back to the usual QTC messages
        </button>
      </div>
    </details>
  ));
}

function MessageField({
  family,
  name,
}: {
  family: 'rtty' | 'cw';
  name: QtcMessageName;
}): ReactNode {
  const saved = useHub((state) => state.settings.qtcMessages[family][name]);
  const [edit, setEdit] = useState<{ from: string; text: string }>();
  // A message that the hub refuses stays in its field, to be mended.
  const text = edit?.from === saved ? edit.text : saved;
  const commit = (): void => {
    if (text !== saved) changeSettings({ qtcMessages: { [family]: { [name]: text } } });
  };
  if (edit && edit.from !== saved) setEdit(undefined);
  return (
    <label className="field">
      <span>{QTC_MESSAGES[name]}</span>
      <input
        value={text}
        spellCheck={false}
        onChange={(event) => setEdit({ from: saved, text: event.currentTarget.value })}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}

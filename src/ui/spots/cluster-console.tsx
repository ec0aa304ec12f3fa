import { type ReactNode, useState } from 'react';
import { Select } from '../controls/fields.tsx';
import { useTask } from '../controls/use-task.tsx';
import { respond } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { useSpots } from './spot-store.ts';

export function ClusterConsole(): ReactNode {
  const { nodes, storedCommands } = useHub((state) => state.settings.spots);
  const lines = useSpots((state) => state.console);
  const [chosen, choose] = useState<string>();
  const [typed, setTyped] = useState('');
  const sending = useTask();
  const { address } =
    nodes.find((node) => node.address === chosen) ?? nodes.find(({ on }) => on) ?? nodes[0] ?? {};
  if (address === undefined) return null;
  const send = async (text: string): Promise<void> => {
    await respond('POST cluster/command', { body: { text, address } });
    setTyped((now) => (now === text ? '' : now));
  };

  return (
    <section className="settings-part cluster">
      <div className="row">
        <h3 className="grow">Console</h3>
        {nodes.length > 1 && (
          <Select
            label="Console's node"
            value={address}
            options={nodes.map((node) => [node.address, node.address])}
            onChoose={choose}
          />
        )}
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keys must be able to scroll it */}
      <pre className="cluster-console" role="log" aria-label="Console" tabIndex={0}>
        <span>
          {lines
            .filter((line) => line.address === address)
            .map(({ id, text, sent }) =>
              sent ? <b key={id}>{`> ${text}\n`}</b> : <span key={id}>{`${text}\n`}</span>,
            )}
        </span>
      </pre>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          sending.run(() => send(typed));
        }}
      >
        <input
          aria-label="Command"
          placeholder="A command, then Enter"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {[...new Set(storedCommands)].map((text) => (
          <button key={text} type="button" onClick={() => sending.run(() => send(text))}>
            {text}
          </button>
        ))}
      </form>
      {sending.outcome}
    </section>
  );
}

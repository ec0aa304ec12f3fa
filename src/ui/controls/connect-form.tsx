import { type ReactNode, useState } from 'react';
import { useTask } from './use-task.tsx';

interface ConnectFormProps {
  /** The usual one, or the last that was used. */
  readonly address: string;
  readonly onConnect: (address: string) => Promise<unknown>;
}

/** Nothing is dialled until the operator has seen the address: another program may be at the usual one. */
export function ConnectForm({ address, onConnect }: ConnectFormProps): ReactNode {
  const [typed, setTyped] = useState(address);
  const task = useTask();
  return (
    <form
      className="connect-form"
      onSubmit={(event) => {
        event.preventDefault();
        task.run(async () => {
          await onConnect(typed);
        });
      }}
    >
      <label className="saved-row">
        <span>Address</span>
        <input
          aria-label="Address"
          autoComplete="off"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <button type="submit" className="primary">
        Connect
      </button>
      {task.outcome}
    </form>
  );
}

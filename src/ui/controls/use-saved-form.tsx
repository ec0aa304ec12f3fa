import { type ReactNode, type SyntheticEvent, useEffect, useEffectEvent, useRef } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/input-error.ts';
import { showProblem } from '../hub/state.ts';
import { useTask } from './use-task.tsx';

const PAUSE_MS = 1000;

/** By form: what was typed, and whether the hub has it. It outlives the form until the hub does. */
const useTyped = create<Record<string, { value: unknown; isSent: boolean } | undefined>>(
  () => ({}),
);

interface SavedForm<T> {
  readonly value: T;
  readonly set: (value: T) => void;
  readonly isSaved: boolean;
  readonly outcome: ReactNode;
  /** For the `form` element. */
  readonly handlers: { onSubmit: (event: SyntheticEvent) => void; onBlur: () => void };
}

/**
 * A form that is saved on Enter, on leaving a field and on closing it. With `asTyped` it is also
 * saved at each pause, which is not for an address. What the hub refuses stays in the form.
 * `of` tells apart the forms of several logs or radios.
 */
export function useSavedForm<T>(
  title: string,
  stored: T,
  write: (value: T) => Promise<unknown>,
  { asTyped = false, of = '' } = {},
): SavedForm<T> {
  const name = `${title} ${of}`;
  const isShown = useRef(true);
  const typed = useTyped((all) => all[name]);
  const task = useTask();
  const save = (): void => {
    const now = useTyped.getState()[name];
    if (!now || now.isSent) return;
    const sent = { ...now, isSent: true };
    useTyped.setState({ [name]: sent });
    task.run(async () => {
      try {
        await write(now.value as T);
        return 'Saved.';
      } catch (error) {
        if ((useTyped.getState()[name] ?? sent) === sent) useTyped.setState({ [name]: now });
        if (!isShown.current) showProblem(`${title} was not saved: ${messageOf(error)}`);
        throw error;
      }
    });
  };
  const saveLater = useEffectEvent(save);
  const value = typed?.value;
  useEffect(() => {
    const timer = asTyped && value !== undefined ? setTimeout(saveLater, PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [asTyped, value]);
  useEffect(() => {
    isShown.current = true;
    return () => {
      isShown.current = false;
      saveLater();
      useTyped.setState({ [name]: undefined });
    };
  }, [name]);
  return {
    value: (typed?.value as T | undefined) ?? stored,
    set: (next) => useTyped.setState({ [name]: { value: next, isSent: false } }),
    isSaved: typed?.isSent ?? true,
    outcome: task.outcome,
    handlers: {
      onSubmit: (event) => {
        event.preventDefault();
        save();
      },
      onBlur: save,
    },
  };
}

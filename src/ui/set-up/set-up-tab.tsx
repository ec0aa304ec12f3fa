import { type ReactNode, useState } from 'react';
import type { SetUp } from '../../core/settings/settings.ts';
import { SavedField } from '../controls/saved-field.tsx';
import { useTask } from '../controls/use-task.tsx';
import { closeDrawer } from '../drawer/drawer-store.ts';
import { ask, changeSettings } from '../hub/request.ts';
import { showNotice, useHub } from '../hub/state.ts';
import { GuidedSetUp } from './guide.tsx';

export function SetUpTab(): ReactNode {
  return (
    <GuidedSetUp onDone={closeDrawer}>
      <SavedSetUps />
    </GuidedSetUp>
  );
}

function SavedSetUps(): ReactNode {
  const { setUpName, otherSetUps } = useHub((state) => state.settings);
  const [typed, setTyped] = useState('');
  const task = useTask();
  const names = [setUpName, ...otherSetUps.map(({ name }) => name)].toSorted((a, b) =>
    a.localeCompare(b),
  );
  const use = (name: string): void =>
    task.run(async () => `${(await ask('PUT set-up', { body: { name } })).inUse} is in use.`);
  const remove = (removed: SetUp): void =>
    task.run(async () => {
      await ask('DELETE set-ups/:name', { name: removed.name });
      showNotice(`The set-up ${removed.name} is removed.`, () =>
        changeSettings({ otherSetUps: [...useHub.getState().settings.otherSetUps, removed] }),
      );
    });
  const saveAs = (): void =>
    task.run(async () => {
      const { inUse } = await ask('POST set-ups', { body: { name: typed } });
      setTyped('');
      return `${inUse} is in use, as a copy of ${setUpName}. Change it as you like.`;
    });
  return (
    <section className="settings-part set-up" aria-label="Saved set-ups">
      <h3>Saved set-ups</h3>
      <p className="dim">
        Each has its own radios, keyers, sound, decoders, two-radio switch and rotator. Your changes
        are saved in the one that is in use.
      </p>
      {names.map((name) => {
        const other = otherSetUps.find((one) => one.name === name);
        return (
          <fieldset key={name} className="row saved-set-up" aria-label={name}>
            <SavedField
              label="Name"
              value={name}
              placeholder="Its name"
              onSave={(to) => ask('PATCH set-ups/:name', { name, body: { name: to } })}
            />
            {other ? (
              <div className="row">
                <button type="button" disabled={task.busy} onClick={() => use(name)}>
                  Use
                </button>
                <button type="button" onClick={() => remove(other)}>
                  Remove
                </button>
              </div>
            ) : (
              <span className="lamp lamp-line up">In use</span>
            )}
          </fieldset>
        );
      })}
      <form
        className="saved-set-up"
        onSubmit={(event) => {
          event.preventDefault();
          saveAs();
        }}
      >
        <label className="saved-row">
          <span>New</span>
          <input
            aria-label="New set-up"
            placeholder="Portable"
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <button type="submit">Save as</button>
      </form>
      {task.outcome}
    </section>
  );
}

import type { ReactNode } from 'react';
import { isEntryPanel, isOpen } from '../../core/desk/layout.ts';
import { Choice } from '../controls/buttons.tsx';
import { CheckField } from '../controls/fields.tsx';
import { changeSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { closePanel, LAYOUT_NAMES, openPanel, resetLayout, useLayout } from './layout-store.ts';
import { stepFontSize } from './look.ts';
import { PANELS } from './panels.tsx';
import { popOut, usePopouts } from './popouts.ts';

export function ViewTab(): ReactNode {
  const { kind, layout, idle } = useLayout();
  const popouts = usePopouts();
  const { theme, desk } = useHub((state) => state.settings);
  return (
    <>
      <ul className="panel-list">
        {PANELS.filter(({ id }) => !isEntryPanel(id) && (popouts[id] || !idle.includes(id))).map(
          ({ id, title }) => {
            const popout = popouts[id];
            return (
              <li key={id}>
                <CheckField
                  label={title}
                  checked={isOpen(layout, id) || popout !== undefined}
                  onChange={(open) => (open ? openPanel(id) : closePanel(id))}
                />
                <button
                  type="button"
                  aria-label={`${title} in a window of its own`}
                  title="In a window of its own, for a second monitor"
                  aria-pressed={popout !== undefined}
                  onClick={() => (popout ? popout.close() : popOut(id))}
                >
                  ↗
                </button>
              </li>
            );
          },
        )}
      </ul>
      <div className="row">
        <Choice
          label="Colours"
          options={['Dark', 'Light']}
          value={theme === 'dark' ? 'Dark' : 'Light'}
          onChoose={(name) => changeSettings({ theme: name === 'Dark' ? 'dark' : 'light' })}
        />
        <button type="button" aria-label="Smaller text" onClick={() => stepFontSize(-1)}>
          A−
        </button>
        <output aria-label="Text size">{desk.fontPercent}%</output>
        <button type="button" aria-label="Larger text" onClick={() => stepFontSize(1)}>
          A+
        </button>
        <span className="grow" />
        <button type="button" onClick={() => resetLayout(kind)}>
          Reset layout
        </button>
      </div>
      <p className="dim hint">
        This layout is for {LAYOUT_NAMES[kind]}. Drag a panel by its top left corner, and the gaps
        to resize.
      </p>
    </>
  );
}

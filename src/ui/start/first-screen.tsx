import type { ReactNode } from 'react';
import { HeldTab } from '../drawer/held-tab.tsx';
import { ImportTab } from '../drawer/import-tab.tsx';
import { NoticeBar } from '../header/notice-bar.tsx';
import { useHub } from '../hub/state.ts';
import { JoinFields } from '../sharing/sharing-tab.tsx';
import { LogChooser } from './log-chooser.tsx';
import './start.css';

export function FirstScreen(): ReactNode {
  const { count } = useHub((state) => state.held);
  return (
    <main className="first-screen">
      <div className="panel stack-up">
        <div>
          <h1>Stuntbox</h1>
          <p className="dim">A contest logger for the digital modes.</p>
        </div>
        <LogChooser />
        <details>
          <summary>Start from a Cabrillo, ADIF or CSV file</summary>
          <ImportTab />
        </details>
        {count > 0 && (
          <details>
            <summary>{count} held, outside any log</summary>
            <div className="stack-up">
              <HeldTab />
            </div>
          </details>
        )}
        <details>
          <summary>Join another station’s log</summary>
          <div className="stack-up">
            <JoinFields />
          </div>
        </details>
        <NoticeBar />
      </div>
    </main>
  );
}

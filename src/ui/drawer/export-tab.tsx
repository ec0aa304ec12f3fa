import type { ReactNode } from 'react';
import type { ExportCheck } from '../../api/routes.ts';
import { useAnswer } from '../controls/use-task.tsx';
import type { PageLog } from '../hub/state.ts';
import { openDrawer } from './drawer-store.ts';
import { FileOpening } from './file-opening.tsx';
import { Sentences } from './sentences.tsx';

export function ExportTab({ log }: { log: PageLog }): ReactNode {
  const cabrillo = useAnswer<ExportCheck>('export/check?to=cabrillo', log);
  const adif = useAnswer<ExportCheck>('export/check?to=adif', log);
  return (
    <>
      <h3>For the sponsor</h3>
      {cabrillo?.warnings.length === 0 && (
        <p>Nothing was found that a sponsor’s robot would refuse.</p>
      )}
      <Sentences label="Check these before you send it" sentences={cabrillo?.warnings ?? []} />
      <div className="row">
        <a className="button primary" href="/api/export?to=cabrillo" download>
          Export Cabrillo
        </a>
        <button type="button" onClick={() => openDrawer('Station')}>
          Edit the header
        </button>
      </div>
      {cabrillo && <FileOpening label="Start of the file" text={cabrillo.opening} />}
      <h3>For other programs</h3>
      <div className="row">
        <a className="button" href="/api/export?to=adif" download>
          ADIF
        </a>
        <a className="button" href="/api/export?to=csv" download>
          CSV
        </a>
        <a className="button" href="/api/export?to=json" download>
          JSON
        </a>
        <a className="button" href="/api/export?to=summary&inline" target="_blank">
          Summary sheet to print
        </a>
      </div>
      <Sentences label="In the ADIF file" sentences={adif?.warnings ?? []} />
    </>
  );
}

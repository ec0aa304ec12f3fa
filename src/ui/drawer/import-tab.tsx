import { type ReactNode, useState } from 'react';
import type { ImportReport } from '../../api/routes.ts';
import { Choice } from '../controls/buttons.tsx';
import { FileButton } from '../controls/fields.tsx';
import { useTask } from '../controls/use-task.tsx';
import { ask } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { FileOpening } from './file-opening.tsx';
import { Sentences } from './sentences.tsx';

const INTO_OPEN = 'Into the open log';
const INTO_NEW = 'As a new log';

export function ImportTab(): ReactNode {
  const hasLog = useHub((state) => state.log?.practice === false);
  const [asNew, setAsNew] = useState(!hasLog);
  const [file, setFile] = useState<File>();
  const [report, setReport] = useState<ImportReport>();
  const task = useTask();

  const upload = (chosen: File, o: { preview: boolean; asNew: boolean }): Promise<ImportReport> =>
    ask(
      'POST',
      `import?file=${encodeURIComponent(chosen.name)}${o.preview ? '&preview' : ''}${o.asNew ? '&new' : ''}`,
      chosen,
    );
  const preview = (chosen: File | undefined, toNew: boolean): void => {
    setFile(chosen);
    setAsNew(toNew);
    setReport(undefined);
    if (chosen)
      task.run(async () => setReport(await upload(chosen, { preview: true, asNew: toNew })));
  };
  const add = (chosen: File): void =>
    task.run(async () => {
      const { qsos } = await upload(chosen, { preview: false, asNew });
      setReport(undefined);
      return `Added ${qsos} QSOs from ${chosen.name}.`;
    });

  return (
    <div className="stack-up">
      <p className="dim">
        Cabrillo or ADIF. You see what it would add first, and QSOs that the log holds already are
        left out.
      </p>
      <div className="row">
        <FileButton label="Choose a log file" onFiles={([chosen]) => preview(chosen, asNew)} />
        {hasLog && (
          <Choice
            label="Where to"
            options={[INTO_OPEN, INTO_NEW]}
            value={asNew ? INTO_NEW : INTO_OPEN}
            onChoose={(where) => preview(file, where === INTO_NEW)}
          />
        )}
      </div>
      {task.outcome}
      {file && report && (
        <>
          <output aria-label="What it would add">
            {file.name}: <b>{report.qsos} new QSOs</b>
            {report.qtcs > 0 && ` and ${report.qtcs} QTCs`}
            {report.alreadyThere > 0 && `, ${report.alreadyThere} already in the log`}.{' '}
            {report.contest} as {report.call}, for a score of{' '}
            {report.scoreAfter.toLocaleString('en')}
            {report.claimed !== undefined &&
              ` (the file claims ${report.claimed.toLocaleString('en')})`}
            .
          </output>
          <Sentences label="Noticed in the file" sentences={report.problems} />
          {report.opening && <FileOpening label="The first new QSOs" text={report.opening} />}
          <div className="row">
            <button
              type="button"
              className="primary"
              disabled={task.busy || report.qsos + report.qtcs === 0}
              onClick={() => add(file)}
            >
              Add them
            </button>
          </div>
        </>
      )}
    </div>
  );
}

import { type ReactNode, useRef, useState } from 'react';
import type { ImportReport } from '../../api/routes.ts';
import type { ContestSummary } from '../../core/contest/summary.ts';
import { isGeneric } from '../../core/desk/contest-list.ts';
import { counted, grouped } from '../../core/text/counts.ts';
import { Choice } from '../controls/buttons.tsx';
import { FileButton } from '../controls/fields.tsx';
import { FilePreview } from '../controls/file-preview.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { useTask } from '../controls/use-task.tsx';
import { Warnings } from '../controls/warnings.tsx';
import { ask, tell } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { OldLogs } from '../old-logs/old-logs.tsx';

const INTO_OPEN = 'Into the open log';
const INTO_NEW = 'As a new log';

export function ImportTab(): ReactNode {
  return (
    <div className="stack-up">
      <ImportOneLog />
      <h3>All your logs from another logger</h3>
      <OldLogs />
    </div>
  );
}

export function ImportOneLog(): ReactNode {
  const hasLog = useHub((state) => state.log?.practice === false);
  const [asNew, setAsNew] = useState(!hasLog);
  const [file, setFile] = useState<File>();
  const [report, setReport] = useState<ImportReport>();
  const [mismatch, setMismatch] = useState<string>();
  const [readAs, setReadAs] = useState<{ id: string; nearIds: readonly string[] }>();
  const asked = useRef(0);
  const task = useTask();

  const upload = (
    chosen: File,
    o: { preview: boolean; asNew: boolean; contest?: string | undefined },
  ): Promise<ImportReport> =>
    ask('POST import', {
      upload: chosen,
      file: chosen.name,
      query: {
        preview: o.preview ? '' : undefined,
        new: o.asNew ? '' : undefined,
        contest: o.contest,
      },
    });
  const preview = (chosen: File | undefined, toNew: boolean, { mayTurn = false } = {}): void => {
    setFile(chosen);
    setAsNew(toNew);
    setReport(undefined);
    setMismatch(undefined);
    setReadAs(undefined);
    const turn = ++asked.current;
    if (!chosen) return;
    task.run(async () => {
      const first = await upload(chosen, { preview: true, asNew: toNew });
      const turns = mayTurn && first.suitsNewLog;
      const answer = turns ? await upload(chosen, { preview: true, asNew: true }) : first;
      // Another file or place has been chosen since, and the button would add that under this report.
      if (turn !== asked.current) return;
      setReport(answer);
      if (!turns) return;
      setMismatch(first.warning);
      setAsNew(true);
    });
  };
  const nearIds = readAs?.nearIds ?? report?.nearContests ?? [];
  const previewAs = (chosen: File, id: string): void => {
    const turn = ++asked.current;
    setReadAs({ id, nearIds });
    task.run(async () => {
      const answer = await upload(chosen, { preview: true, asNew, contest: id });
      // Arrow keys run through the list faster than the answers come.
      if (turn === asked.current) setReport(answer);
    });
  };
  const add = (chosen: File): void =>
    task.run(async () => {
      const { qsos, held } = await upload(chosen, { preview: false, asNew, contest: readAs?.id });
      setReport(undefined);
      setMismatch(undefined);
      const kept = held > 0 ? `, and held ${held}` : '';
      return `Added ${qsos} QSOs from ${chosen.name}${kept}. Undo in the log takes that back.`;
    });

  return (
    <div className="stack-up">
      <p className="dim">
        Cabrillo, ADIF, ADX, EDI or CSV. You see what it would add first, and QSOs that the log has
        already are left out.
      </p>
      <div className="row">
        <FileButton
          label="Choose a log file"
          onFiles={([chosen]) => preview(chosen, mismatch ? false : asNew, { mayTurn: true })}
        />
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
      {[mismatch, report?.warning].map(
        (text) =>
          text && (
            <p key={text} className="question" role="alert">
              {text}
            </p>
          ),
      )}
      {file && report && (
        <>
          {asNew && (
            <ReadAs
              id={readAs?.id ?? report.contestId}
              nearIds={nearIds}
              onChoose={(id) => previewAs(file, id)}
            />
          )}
          <output aria-label="What it would add">
            {file.name}: <b>{counted(report.qsos, 'new QSO')}</b>
            {report.qtcs > 0 && ` and ${report.qtcs} QTCs`}
            {report.alreadyThere > 0 && `, ${report.alreadyThere} already in the log`}
            {report.deleted > 0 && ` (${report.deleted} of them deleted by you, which stay so)`}
            {report.held > 0 && `, ${report.held} to be held`}. {report.contest} as {report.call}
            {report.scoreAfter !== undefined && `, for a score of ${grouped(report.scoreAfter)}`}
            {report.claimed !== undefined && ` (the file claims ${grouped(report.claimed)})`}.
          </output>
          <Warnings label="Noticed in the file" sentences={report.problems} />
          {report.opening && <FilePreview label="The first new QSOs" text={report.opening} />}
          <div className="row">
            {report.existingLog && (
              <button
                type="button"
                className="primary"
                onClick={() => tell('PUT log', { body: { name: report.existingLog ?? '' } })}
              >
                Open that log
              </button>
            )}
            <button
              type="button"
              className={report.existingLog ? undefined : 'primary'}
              disabled={task.busy || report.qsos + report.qtcs + report.held === 0}
              onClick={() => add(file)}
            >
              {report.existingLog ? 'Make another' : asNew ? 'Make a new log' : 'Add them'}
            </button>
          </div>
        </>
      )}
    </div>
  );
}

interface ReadAsProps {
  readonly id: string;
  readonly nearIds: readonly string[];
  readonly onChoose: (id: string) => void;
}

/** The contest by whose rules a file is read. */
function ReadAs({ id, nearIds, onChoose }: ReadAsProps): ReactNode {
  const { contests = [] } = useAnswer('GET contests', undefined) ?? {};
  const near = nearIds.flatMap((nearId) => contests.filter((one) => one.id === nearId));
  const others = contests.filter((one) => !near.includes(one));
  const groups: Record<string, ContestSummary[]> = {
    'Nearest to its name': near,
    'For any contest': others.filter(isGeneric),
    Contests: others.filter((one) => !isGeneric(one)).sort((a, b) => a.name.localeCompare(b.name)),
  };
  return (
    <div className="field">
      <span>Read it as</span>
      <select
        aria-label="Read it as"
        value={id}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {Object.entries(groups).map(
          ([label, some]) =>
            some.length > 0 && (
              <optgroup key={label} label={label}>
                {some.map((one) => (
                  <option key={one.id} value={one.id}>
                    {one.name}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </div>
  );
}

import { type FormEvent, type ReactNode, useState } from 'react';
import type { CatchUpReport } from '../../api/wsjtx-messages.ts';
import { CheckField, FileButton, TextField } from '../controls/fields.tsx';
import { useTask } from '../controls/use-task.tsx';
import { Sentences } from '../drawer/sentences.tsx';
import { ask, changeSettings } from '../hub/request.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { SetupSteps } from './ft8-panel.tsx';
import { useWsjtx } from './ft8-store.ts';

export function WsjtxTab({ log }: { log: PageLog }): ReactNode {
  const { enabled, colours } = useHub((state) => state.settings.wsjtx);
  const lamp = useHub((state) => state.lamps['WSJT-X']);
  const warnings = useWsjtx((state) => state.warnings);
  return (
    <>
      <CheckField
        label="Listen for WSJT-X, JTDX and MSHV"
        checked={enabled}
        onChange={(on) => changeSettings({ wsjtx: { enabled: on } })}
      />
      {lamp && <p className={lamp.state === 'failed' ? 'warning' : 'dim'}>WSJT-X: {lamp.why}</p>}
      <Sentences label="To put right" sentences={warnings} />
      <CheckField
        label="Colour the calls in WSJT-X's window by what they are worth"
        checked={colours}
        onChange={(on) => changeSettings({ wsjtx: { colours: on } })}
      />
      <Addresses />
      {!log.practice && <CatchUp />}
      <h3>In WSJT-X</h3>
      <SetupSteps />
    </>
  );
}

function Addresses(): ReactNode {
  const stored = useHub((state) => state.settings.wsjtx);
  const [address, setAddress] = useState(stored.address);
  const [forwardTo, setForwardTo] = useState(stored.forwardTo.join(', '));
  const [logPath, setLogPath] = useState(stored.logPath);
  const task = useTask();
  const save = (event: FormEvent): void => {
    event.preventDefault();
    const wsjtx = {
      // An address given for this run only is not stored unless it is edited.
      ...(address !== stored.address && { address }),
      forwardTo: forwardTo.match(/[^\s,]+/g) ?? [],
      // Windows puts quotes round a copied path.
      logPath: logPath.trim().replace(/^"(.*)"$/, '$1'),
    };
    task.run(() => ask('PATCH', 'settings', { wsjtx }).then(() => 'Saved.'));
  };
  return (
    <form className="stack-up" onSubmit={save}>
      <div className="columns">
        <TextField label="Listen on (or a multicast group)" value={address} onChange={setAddress} />
        <TextField
          label="Forward to (GridTracker, JTAlert)"
          placeholder="127.0.0.1:2238"
          value={forwardTo}
          onChange={setForwardTo}
        />
      </div>
      <TextField
        label="Path of wsjtx_log.adi, read whenever either program starts"
        placeholder="found by itself, if it is in the usual place"
        value={logPath}
        onChange={setLogPath}
      />
      <div className="row">
        <button type="submit" className="primary" disabled={task.busy}>
          Save
        </button>
        {task.outcome}
      </div>
    </form>
  );
}

function CatchUp(): ReactNode {
  const [problems, setProblems] = useState<readonly string[]>([]);
  const task = useTask();
  const upload = (file: File): void =>
    task.run(async () => {
      setProblems([]);
      const path = `wsjtx/catch-up?file=${encodeURIComponent(file.name)}`;
      const report = await ask<CatchUpReport>('POST', path, file);
      setProblems(report.problems);
      return `QSOs added: ${report.added}. Logged before: ${report.known}. Not of this log's dates, bands, modes or call: ${report.foreign}.`;
    });
  return (
    <>
      <h3>QSOs made while Stuntbox was not running</h3>
      <p className="dim">
        In WSJT-X, File &gt; Open log directory shows the file. A contest log takes only that
        contest's QSOs, a general log takes all, and none is added twice.
      </p>
      <div className="row">
        <FileButton
          label="Catch up from wsjtx_log.adi"
          onFiles={([file]) => file && upload(file)}
        />
      </div>
      {task.outcome}
      <Sentences label="Noticed in the file" sentences={problems} />
    </>
  );
}

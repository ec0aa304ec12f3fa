import { type ReactNode, useState } from 'react';
import type { ContestList, ListUpload } from '../../api/routes.ts';
import { FileButton } from '../controls/fields.tsx';
import { useAnswer, useTask } from '../controls/use-task.tsx';
import { ask } from '../hub/request.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { CallLookup } from './call-lookup.tsx';
import { Sentences } from './sentences.tsx';

export function ListsTab({ log }: { log: PageLog }): ReactNode {
  const { countries, contest } = log.scored.rules;
  const knownCalls = useHub((state) => state.knownCalls.size);
  const historyCalls = Object.keys(useHub((state) => state.history)).length;
  const list = useAnswer<ContestList>('contests', countries);
  return (
    <>
      <ListSection
        heading="Countries"
        path="countries"
        label="Load a cty.dat"
        extra={{ label: 'Download the newest', path: 'countries/download' }}
      >
        <p>
          The country file is of {countries.date ?? 'an unknown date'}. A newer one rescores the
          log.
        </p>
        <CallLookup rules={log.scored.rules} />
      </ListSection>
      <ListSection
        heading="Call history"
        path="history"
        label="Add histories or logs"
        multiple
        extra={{ label: 'Add my past logs', path: 'history/logs' }}
      >
        <p>
          It can guess the exchange of {historyCalls.toLocaleString('en')} calls in {contest.name}.{' '}
          <a href="/api/history/export" download>
            Export it for N1MM
          </a>
        </p>
      </ListSection>
      <ListSection heading="Known calls" path="known-calls" label="Load a MASTER.SCP">
        <p>{knownCalls.toLocaleString('en')} known calls can be found inside garbage.</p>
      </ListSection>
      <ListSection heading="Contests" path="contests" label="Add a .yaml, .udc or .sec" multiple>
        <p>
          {list?.contests.length} contests. Files of your own in {list?.folder} appear by
          themselves.
        </p>
        <Sentences label="Not in use" sentences={list?.problems ?? []} />
      </ListSection>
    </>
  );
}

interface ListSectionProps {
  readonly heading: string;
  /** The route that takes the files. */
  readonly path: string;
  readonly label: string;
  readonly multiple?: boolean;
  readonly extra?: { readonly label: string; readonly path: string };
  readonly children: ReactNode;
}

function ListSection({
  heading,
  path,
  label,
  multiple,
  extra,
  children,
}: ListSectionProps): ReactNode {
  const task = useTask();
  const [problems, setProblems] = useState<readonly string[]>([]);
  const post = (requests: readonly (readonly [path: string, file?: File])[]): void =>
    task.run(async () => {
      setProblems([]);
      const answers: ListUpload[] = [];
      for (const [to, file] of requests) answers.push(await ask<ListUpload>('POST', to, file));
      setProblems(answers.flatMap((answer) => answer.problems));
      return answers.map(({ said }) => said).join(' ');
    });
  // A list goes first, since the contest that uses it looks for it.
  const listsFirst = (a: File, b: File): number =>
    Number(/\.sec$/i.test(b.name)) - Number(/\.sec$/i.test(a.name));
  const upload = (files: readonly File[]): void =>
    post(
      files
        .toSorted(listsFirst)
        .map((file) => [`${path}?file=${encodeURIComponent(file.name)}`, file]),
    );

  return (
    <section className="stack-up" aria-label={heading}>
      <h3>{heading}</h3>
      {children}
      <div className="row">
        <FileButton label={label} multiple={multiple} onFiles={upload} />
        {extra && (
          <button type="button" disabled={task.busy} onClick={() => post([[extra.path]])}>
            {extra.label}
          </button>
        )}
      </div>
      {task.outcome}
      <Sentences label="Noticed" sentences={problems} />
    </section>
  );
}

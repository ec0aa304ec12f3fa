import { type ReactNode, type SyntheticEvent, useLayoutEffect, useRef, useState } from 'react';
import type { LogSummary } from '../../api/routes.ts';
import type { Countries } from '../../core/callsign/countries.ts';
import { isLoggableCall } from '../../core/callsign/shape.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { Rules } from '../../core/contest/rules.ts';
import { categoryTags } from '../../core/desk/category.ts';
import { canCopy } from '../../core/radio/abilities.ts';
import { TextField } from '../controls/fields.tsx';
import { useClockMs } from '../controls/use-clock.ts';
import { useTask } from '../controls/use-task.tsx';
import { closeDrawer, openDrawer } from '../drawer/drawer-store.ts';
import { respond } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { CategoryFields } from './category-fields.tsx';
import { ContestNotes } from './contest-notes.tsx';
import { ContestPicker } from './contest-picker.tsx';

interface FormProps {
  readonly contests: readonly Contest[];
  readonly countries: Countries;
  readonly earlier: readonly LogSummary[];
}

export function NewLogForm({ contests, countries, earlier }: FormProps): ReactNode {
  const current = useHub((state) =>
    state.log?.practice ? undefined : state.log?.scored.rules.station,
  );
  const year = new Date(useClockMs(3_600_000)).getUTCFullYear();
  const [contestId, setContestId] = useState<string>();
  const [typedCall, setCall] = useState(current?.call ?? earlier[0]?.call ?? '');
  const [typedSent, setSent] = useState('');
  const [category, setCategory] = useState<Readonly<Record<string, string>>>({});
  const task = useTask();
  const entrant = useRef<HTMLDivElement>(null);
  const focusEntrant = (): void => {
    const inputs = [...(entrant.current?.querySelectorAll('input') ?? [])];
    (inputs.find(({ value }) => value === '') ?? inputs[0])?.focus();
  };
  useLayoutEffect(() => entrant.current?.querySelector('input')?.focus(), []);
  const contest =
    contests.find(({ id }) => id === contestId) ??
    contests.find(({ featured }) => featured) ??
    contests[0];
  if (!contest) return null;

  const call = typedCall.trim().toUpperCase();
  const rulesWith = (sent: string, header = {}): Rules =>
    new Rules({ contest, countries, year, station: { call, sent, header } });
  const rules = rulesWith('');
  // Until the call is whole nobody knows what it must send, so the box is offered.
  const prompt = isLoggableCall(call) ? rules.sentPrompt : 'State, or what else you send';
  const sent = prompt ? typedSent.trim().toUpperCase() : '';

  const start = (event: SyntheticEvent): void => {
    event.preventDefault();
    task.run(async () => {
      if (!isLoggableCall(call))
        throw new Error(call ? `${call} is not a callsign.` : 'Give your callsign first.');
      const header = { ...lastingTags(current?.header), ...categoryTags(rules, category) };
      const [problem] = rulesWith(sent, header).stationProblems;
      if (problem) throw new Error(problem);
      await respond('POST', 'logs', { contest: contest.id, call, sent, header });
      if (earlier.length === 0) openDrawer('Setup');
      else closeDrawer();
    });
  };
  const practise = (): void =>
    task.run(async () => {
      const usable = isLoggableCall(call) && rulesWith(sent).stationProblems.length === 0;
      // Phone and FT8 are not simulated: the hub then chooses a contest that is.
      const radio = radioOf(useHub.getState());
      const simulated =
        !contest.general && contest.modes.some((mode) => canCopy({ ...radio, mode }));
      const entry = { contest: contest.id, ...(usable && { call, sent }) };
      await respond('POST', 'practice', simulated ? entry : {});
      closeDrawer();
    });

  return (
    <form className="new-log" aria-label="New log" onSubmit={start}>
      <ContestPicker
        contests={contests}
        chosenId={contest.id}
        onChoose={setContestId}
        onDone={focusEntrant}
      />
      <div className="stack-up" ref={entrant}>
        <div>
          <h2>{contest.name}</h2>
          <p className="dim hint">{contest.modes.join(', ')}</p>
        </div>
        <div className="columns">
          <TextField label="Your callsign" capitals value={typedCall} onChange={setCall} />
          {prompt ? (
            <TextField label={prompt} capitals value={typedSent} onChange={setSent} />
          ) : (
            <p className="dim aside">Your exchange needs nothing more.</p>
          )}
        </div>
        <CategoryFields
          rules={rules}
          answered={category}
          onAnswer={(tag, answer) => setCategory({ ...category, [tag]: answer })}
        />
        <div className="row">
          <button type="submit" className="primary" disabled={task.busy}>
            Start the log
          </button>
          <button type="button" onClick={practise}>
            Practice without a radio
          </button>
        </div>
        {task.outcome}
        <ContestNotes contest={contest} />
      </div>
    </form>
  );
}

/** Name, address and club go on to the next log. The category is this contest's own. */
function lastingTags(header: Readonly<Record<string, string>> = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(header).filter(([tag]) =>
      /^(NAME|EMAIL|CLUB|GRID-LOCATOR|ADDRESS.*)$/.test(tag),
    ),
  );
}

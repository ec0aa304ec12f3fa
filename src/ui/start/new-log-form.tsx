import { type ReactNode, type SyntheticEvent, useLayoutEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { Countries } from '../../core/callsign/countries.ts';
import { isLoggableCall, plainCall } from '../../core/callsign/shape.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { Rules } from '../../core/contest/rules.ts';
import { firstOffered } from '../../core/desk/contest-list.ts';
import {
  blankLog,
  categoryTags,
  type EarlierEntry,
  entrantDoubts,
  missingTags,
  rememberedHeader,
  rememberedSent,
} from '../../core/log/entrant.ts';
import { canCopy } from '../../core/radio/abilities.ts';
import { TextField } from '../controls/fields.tsx';
import { useClockMs } from '../controls/use-clock.ts';
import { useTask } from '../controls/use-task.tsx';
import { hasRadio } from '../../core/set-up/wiring.ts';
import { closeDrawer, openDrawer } from '../drawer/drawer-store.ts';
import { NewestLists } from '../drawer/newest-lists.tsx';
import { respond } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { CategoryFields } from './category-fields.tsx';
import { ContestNotes } from './contest-notes.tsx';
import { ContestPicker } from './contest-picker.tsx';

interface FormProps {
  readonly contests: readonly Contest[];
  readonly countries: Countries;
  /** The last first. */
  readonly earlier: readonly EarlierEntry[];
  readonly isFirstLog: boolean;
}

/** What the operator has given, over what is remembered. It is kept until the log is made. */
interface Typed {
  readonly contestId?: string;
  readonly call?: string;
  readonly sent?: string;
  readonly header?: Readonly<Record<string, string>>;
  /** The doubts that he has been asked about. */
  readonly queried?: string;
}

const useTyped = create<Typed>(() => ({}));

/** Opens the form on this contest, so that Enter starts its log. */
export function offerNewLog(contestId: string): void {
  useTyped.setState({ contestId }, true);
  openDrawer('Logs');
}

export function NewLogForm({ contests, countries, earlier, isFirstLog }: FormProps): ReactNode {
  const year = new Date(useClockMs(3_600_000)).getUTCFullYear();
  const typed = useTyped();
  const [offeredId] = useState(() => firstOffered(contests, Date.now())?.id);
  const { contestId = offeredId, call: typedCall = earlier[0]?.call ?? '' } = typed;
  const setTag = (tag: string, value: string): void =>
    useTyped.setState({ header: { ...typed.header, [tag]: value } });
  const task = useTask();
  const entrant = useRef<HTMLDivElement>(null);
  const focusEntrant = (): void => {
    const inputs = [...(entrant.current?.querySelectorAll('input') ?? [])];
    (inputs.find(({ value }) => value === '') ?? inputs[0])?.focus();
  };
  useLayoutEffect(() => entrant.current?.querySelector('input')?.focus(), []);
  const contest = contests.find(({ id }) => id === contestId) ?? contests[0];
  if (!contest) return null;

  const call = plainCall(typedCall);
  const rulesWith = (sent: string, header = {}): Rules =>
    new Rules({ contest, countries, year, station: { call, sent, header } });
  // Until the call is whole nobody knows what it must send, so the box is offered.
  const prompt = isLoggableCall(call) ? rulesWith('').sentPrompt : 'State, or what else you send';
  const rulesOf = ({ contestId: id, ...station }: EarlierEntry): Rules | undefined => {
    const other = contests.find((one) => one.id === id);
    return other && new Rules({ contest: other, countries, year, station });
  };
  const typedSent = typed.sent ?? rememberedSent(earlier, rulesWith(''), rulesOf);
  const sent = prompt ? typedSent.trim().toUpperCase() : '';
  const rules = rulesWith(sent);
  const answered = { ...rememberedHeader(earlier, rulesWith(sent, typed.header)), ...typed.header };
  const asksLocation = missingTags(blankLog(rules), rules).includes('LOCATION');
  const header = {
    ...categoryTags(rules, answered),
    ...(asksLocation && { LOCATION: answered.LOCATION?.trim().toUpperCase() ?? '' }),
  };
  const doubts = isLoggableCall(call) ? entrantDoubts(rulesWith(sent, header)).join(' ') : '';
  const isQueried = doubts !== '' && doubts === typed.queried;

  const start = (event: SyntheticEvent): void => {
    event.preventDefault();
    task.run(async () => {
      if (!isLoggableCall(call))
        throw new Error(call ? `${call} is not a callsign.` : 'Give your callsign first.');
      const [problem] = rulesWith(sent, header).stationProblems;
      if (problem) throw new Error(problem);
      if (doubts && !isQueried) return useTyped.setState({ queried: doubts });
      await respond('POST logs', { body: { contest: contest.id, call, sent, header } });
      useTyped.setState({}, true);
      if (isFirstLog && !hasRadio(useHub.getState().settings)) openDrawer('Setup');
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
      await respond('POST practice', { body: simulated ? entry : {} });
      closeDrawer();
    });

  return (
    <form className="new-log" aria-label="New log" onSubmit={start}>
      <ContestPicker
        contests={contests}
        chosenId={contest.id}
        onChoose={(id) => useTyped.setState({ contestId: id })}
        onDone={focusEntrant}
      />
      <div className="stack-up" ref={entrant}>
        <div>
          <h2>{contest.name}</h2>
          <p className="dim hint">{contest.modes.join(', ')}</p>
        </div>
        <div className="columns">
          <TextField
            label="Your callsign"
            capitals
            value={typedCall}
            onChange={(text) => useTyped.setState({ call: text })}
          />
          {prompt ? (
            <TextField
              label={prompt}
              capitals
              value={typedSent}
              onChange={(text) => useTyped.setState({ sent: text })}
            />
          ) : (
            <p className="dim aside">Your exchange needs nothing more.</p>
          )}
          {asksLocation && (
            <TextField
              label="ARRL or RAC section"
              capitals
              value={answered.LOCATION ?? ''}
              onChange={(text) => setTag('LOCATION', text)}
            />
          )}
        </div>
        <CategoryFields rules={rules} answered={answered} onAnswer={setTag} />
        {isQueried && (
          <p className="question" role="alert">
            {doubts} Is that right?
          </p>
        )}
        <div className="row">
          <button type="submit" className="primary" disabled={task.busy}>
            {isQueried ? 'Yes, start the log' : 'Start the log'}
          </button>
          <button type="button" onClick={practise}>
            Practice without a radio
          </button>
        </div>
        {task.outcome}
        <NewestLists onlyIfOld />
        <ContestNotes contest={contest} />
      </div>
    </form>
  );
}

import {
  type ReactNode,
  type RefObject,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { create } from 'zustand';
import type { Countries } from '../../core/callsign/countries.ts';
import { isLoggableCall, plainCall } from '../../core/callsign/shape.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { Rules } from '../../core/contest/rules.ts';
import type { ContestSummary } from '../../core/contest/summary.ts';
import { nextText } from '../../core/desk/contest-facts.ts';
import { byDate, firstOffered } from '../../core/desk/contest-list.ts';
import { categoryTags } from '../../core/log/category-questions.ts';
import { isCategoryTag } from '../../core/log/category.ts';
import {
  blankLog,
  type EarlierEntry,
  entrantDoubts,
  lookedBackOn,
  missingTags,
  rememberedHeader,
  rememberedSent,
} from '../../core/log/entrant.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import { simulatedModes } from '../../core/practice/modes.ts';
import { hasRadio } from '../../core/set-up/wiring.ts';
import { TextField } from '../controls/fields.tsx';
import { useClockMs } from '../controls/use-clock.ts';
import { useTask } from '../controls/use-task.tsx';
import { Problem } from '../controls/warnings.tsx';
import { closeDrawer, openDrawer } from '../drawer/drawer-store.ts';
import { NewestLists } from '../drawer/newest-lists.tsx';
import { respond } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { CategoryFields } from './category-fields.tsx';
import { ContestNotes } from './contest-notes.tsx';
import { ContestPicker } from './contest-picker.tsx';
import { useDefinitions } from './use-definitions.ts';

interface FormProps {
  readonly contests: readonly ContestSummary[];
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

/** A category that was picked is one contest's own. */
function chooseContest(contestId: string): void {
  const typed = Object.entries(useTyped.getState().header ?? {});
  const header = Object.fromEntries(typed.filter(([tag]) => !isCategoryTag(tag)));
  useTyped.setState({ contestId, header });
}

/** What the entrant's half of the form does. */
interface Actions {
  focus(): void;
  start(): void;
  practise(): void;
}

export function NewLogForm(props: FormProps): ReactNode {
  const { contests, earlier } = props;
  const nowMs = useClockMs(60_000);
  const listed = useMemo(() => byDate(contests, nowMs), [contests, nowMs]);
  const recentIds = earlier.map(({ contestId }) => contestId);
  const [offeredId = ''] = useState(() => firstOffered(listed, nowMs, recentIds)?.id);
  const typed = useTyped();
  const chosenId = contests.find(({ id }) => id === typed.contestId)?.id ?? offeredId;
  const call = plainCall(typed.call ?? earlier[0]?.call ?? '');
  const others = lookedBackOn(earlier, call).map(({ contestId }) => contestId);
  const { definitions, shownId, isCurrent, problem } = useDefinitions(contests, chosenId, others);
  const contest = definitions.get(shownId);

  // A quick operator presses Enter before the chosen contest's rules have come.
  const actions = useRef<Actions>(null);
  const waiting = useRef<keyof Actions>(undefined);
  const act = (action: keyof Actions): void => {
    if (isCurrent || action === 'focus') actions.current?.[action]();
    if (!isCurrent) waiting.current = action;
  };
  useLayoutEffect(() => {
    const action = waiting.current;
    if (!isCurrent || !action) return;
    waiting.current = undefined;
    actions.current?.[action]();
  });
  if (!contest) return <p className="dim">{problem ?? 'Reading the contests…'}</p>;

  return (
    <form
      className="new-log"
      aria-label="New log"
      onInput={() => (waiting.current = undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        act('start');
      }}
    >
      <ContestPicker
        all={listed}
        recentIds={recentIds}
        chosenId={chosenId}
        onChoose={chooseContest}
        onDone={() => act('focus')}
      />
      <Entrant
        {...props}
        contest={contest}
        definitions={definitions}
        actions={actions}
        onPractise={() => act('practise')}
      />
      <Problem text={problem} />
    </form>
  );
}

interface EntrantProps extends FormProps {
  readonly contest: Contest;
  /** With those of the earlier logs that the exchange is remembered from. */
  readonly definitions: ReadonlyMap<string, Contest>;
  readonly actions: RefObject<Actions | null>;
  readonly onPractise: () => void;
}

function Entrant(props: EntrantProps): ReactNode {
  const { contest, definitions, countries, earlier, isFirstLog, actions, onPractise } = props;
  const nowMs = useClockMs(60_000);
  const year = new Date(nowMs).getUTCFullYear();
  const when = useMemo(() => nextText(contest, nowMs), [contest, nowMs]);
  const typed = useTyped();
  const { call: typedCall = earlier[0]?.call ?? '' } = typed;
  const setTags = (changes: Typed['header']): void =>
    useTyped.setState({ header: { ...typed.header, ...changes } });
  const task = useTask();
  const entrant = useRef<HTMLDivElement>(null);
  const focus = (): void => {
    const inputs = [...(entrant.current?.querySelectorAll('input') ?? [])];
    (inputs.find(({ value }) => value === '') ?? inputs[0])?.focus();
  };
  useLayoutEffect(() => entrant.current?.querySelector('input')?.focus(), []);

  const call = plainCall(typedCall);
  const rulesWith = (sent: string, header = {}): Rules =>
    new Rules({ contest, countries, year, station: { call, sent, header } });
  // Until the call is whole nobody knows what it must send, so the box is offered.
  const prompt = isLoggableCall(call) ? rulesWith('').sentPrompt : 'Grid, state or other exchange';
  const rulesOf = ({ contestId: id, ...station }: EarlierEntry): Rules | undefined => {
    const other = definitions.get(id);
    return other && new Rules({ contest: other, countries, year, station });
  };
  const typedSent = typed.sent ?? rememberedSent(earlier, rulesWith(''), rulesOf);
  const sent = prompt ? typedSent.trim().toUpperCase() : '';
  const rules = rulesWith(sent);
  const answered = { ...rememberedHeader(earlier, rulesWith(sent, typed.header)), ...typed.header };
  const asksLocation = missingTags(blankLog(rules), rules).includes('LOCATION');
  const header = {
    // Or the hub would take from the last log what has been dropped here.
    ...Object.fromEntries(
      Object.keys(answered)
        .filter(isCategoryTag)
        .map((tag) => [tag, '']),
    ),
    ...categoryTags(rules, answered),
    ...(asksLocation && { LOCATION: answered.LOCATION?.trim().toUpperCase() ?? '' }),
  };
  const doubts = isLoggableCall(call) ? entrantDoubts(rulesWith(sent, header)).join(' ') : '';
  const isQueried = doubts !== '' && doubts === typed.queried;

  const start = (): void => {
    task.run(async () => {
      if (!isLoggableCall(call))
        throw new Error(call ? `${call} is not a callsign.` : 'Give your callsign first.');
      const [problem] = rulesWith(sent, header).stationProblems;
      if (problem) throw new Error(problem);
      if (doubts && !isQueried) return useTyped.setState({ queried: doubts });
      await respond('POST logs', { body: { contest: contest.id, call, sent, header } });
      useTyped.setState({}, true);
      // In its own modes WSJT-X has the radio's port and sound card.
      const needsRadio = contest.general || !contest.modes.every(isWsjtxMode);
      if (isFirstLog && needsRadio && !hasRadio(useHub.getState().settings)) openDrawer('Setup');
      else closeDrawer();
    });
  };
  const practise = (): void =>
    task.run(async () => {
      const usable = isLoggableCall(call) && rulesWith(sent).stationProblems.length === 0;
      // For a general log the hub chooses a contest.
      const simulated = !contest.general && simulatedModes(contest).length > 0;
      const entry = { contest: contest.id, ...(usable && { call, sent }) };
      await respond('POST practice', { body: simulated ? entry : {} });
      closeDrawer();
    });
  useImperativeHandle(actions, () => ({ focus, start, practise }));

  return (
    <div className="stack-up" ref={entrant}>
      <div>
        <h2>{contest.name}</h2>
        <p className="dim hint">{[contest.modes.join(', '), when].filter(Boolean).join(' · ')}</p>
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
            onChange={(text) => setTags({ LOCATION: text })}
          />
        )}
      </div>
      <CategoryFields rules={rules} answered={answered} onAnswer={setTags}>
        <p className="dim hint">
          {answered['CATEGORY-ASSISTED'] === 'NON-ASSISTED' && rules.assistance.length > 0
            ? 'What this contest counts as assistance will be switched off.'
            : 'What you leave open is asked for when you export.'}
        </p>
      </CategoryFields>
      {isQueried && (
        <p className="question" role="alert">
          {doubts} Is that right?
        </p>
      )}
      <div className="row">
        <button type="submit" className="primary" disabled={task.busy}>
          {isQueried ? 'Yes, start the log' : 'Start the log'}
        </button>
        <button type="button" onClick={onPractise}>
          Practice without a radio
        </button>
      </div>
      {task.outcome}
      <NewestLists onlyIfOld />
      <ContestNotes rules={rules} />
    </div>
  );
}

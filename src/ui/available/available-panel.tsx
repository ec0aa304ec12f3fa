import { memo, type ReactNode, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { isLoggableCall } from '../../core/callsign/shape.ts';
import type { Worth } from '../../core/contest/score-sheet.ts';
import { bandOf, BANDS } from '../../core/log/band.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import type { Spot } from '../../core/spots/spot.ts';
import { useChecksShown } from '../check/check-panel.tsx';
import { NeedsTable, shortBand } from '../check/needs-table.tsx';
import { useBox } from '../controls/use-box.ts';
import { useClockMs } from '../controls/use-clock.ts';
import { useHold } from '../controls/use-hold.ts';
import { useRemPx } from '../controls/use-rem.ts';
import { useEntry } from '../entry/entry-store.ts';
import { useWsjtx } from '../ft8/ft8-store.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { storyOf } from '../spots/spot-row.tsx';
import { useSpots } from '../spots/spot-store.ts';
import { chooseStation, goToNextStation, useTries } from './next-station.ts';
import { dxCallOf, searcherNow } from './searcher.ts';
import { type Survey, survey } from './survey.ts';
import './available.css';

const MOST_EMPTY_BANDS = 6;
/** In FT8 no key is pressed for minutes, and the pointer stays where it clicked. */
const HELD_MS = 4000;
/** Spots come in floods, and nobody can read a list that changes faster. */
const REFRESH_MS = 1000;
const ROW_REM = 1.55;

/** The multipliers and QSOs that are there to be worked, on every band. */
export function AvailablePanel({ log }: { log: PageLog }): ReactNode {
  const [onlyBand, setOnlyBand] = useState<string>();
  const live = useSurvey(onlyBand);
  const mode = useHub((state) => radioOf(state).mode);
  const nowMs = useClockMs(10_000);
  const { held, ...pointer } = useHold(live, onlyBand ?? '', HELD_MS);
  const { rows = [], next } = held ?? live ?? {};
  // Every row that is drawn slows each keystroke, so those below the panel's edge are only room to scroll into.
  const [{ heightPx }, measure] = useBox();
  const [scrolledPx, setScrolledPx] = useState(0);
  const drawn = rows.slice(0, Math.ceil((scrolledPx + heightPx) / useRemPx() / ROW_REM) + 1);

  return (
    <section className="panel available" aria-label="Available">
      <header>
        <h2 className="grow">Available</h2>
        <button
          type="button"
          title="Go to the best station that you have not just tried (Alt+B)"
          onClick={goToNextStation}
        >
          <kbd>Alt+B</kbd> Best
        </button>
      </header>
      <BandCounts log={log} counts={live?.counts} onlyBand={onlyBand} onChoose={setOnlyBand} />
      {rows.length === 0 ? (
        <p className="empty">
          {onlyBand
            ? `Nothing to work on ${onlyBand}. Click it again for all bands.`
            : 'Stations worth working appear here, from the cluster, Channels and WSJT-X.'}
        </p>
      ) : (
        <div
          className="prospects"
          ref={measure}
          style={{ '--row': `${ROW_REM}rem`, '--rows-below': rows.length - drawn.length } as object}
          onScroll={({ currentTarget }) => setScrolledPx(currentTarget.scrollTop)}
          {...pointer}
        >
          {drawn.map(({ spot, worth, triedMs, obstacle }) => (
            <Station
              key={spot.key}
              spot={spot}
              worth={worth}
              obstacle={obstacle}
              ageMinutes={Math.max(0, Math.floor((nowMs - spot.timeMs) / 60_000))}
              isOurMode={spot.mode === mode}
              isTried={triedMs !== undefined}
              isNext={spot === next}
            />
          ))}
        </div>
      )}
      <Elsewhere log={log} />
    </section>
  );
}

function BandCounts(props: {
  log: PageLog;
  counts: Survey['counts'] | undefined;
  onlyBand: string | undefined;
  onChoose: (band: string | undefined) => void;
}): ReactNode {
  const { log, counts, onlyBand, onChoose } = props;
  const ourBand = useHub((state) => bandOf(radioOf(state).hz));
  const { edition, scoring } = log.scored.rules;
  const ofEntry = scoring.enteredBand ? [scoring.enteredBand] : edition.bands;
  const always = [ourBand, onlyBand, ...(ofEntry.length <= MOST_EMPTY_BANDS ? ofEntry : [])];
  const bands = BANDS.filter(({ name }) => always.includes(name) || counts?.has(name));
  return (
    <fieldset className="band-counts" aria-label="Available on each band">
      <div aria-hidden>
        <span>&nbsp;</span>
        <span title="Multipliers">M</span>
        <span title="QSOs, with the multipliers">Q</span>
      </div>
      {bands.map(({ name }) => {
        const { mults = 0, stations = 0 } = counts?.get(name) ?? {};
        return (
          <button
            key={name}
            type="button"
            aria-label={`${name}: multipliers ${mults}, QSOs ${stations}`}
            aria-pressed={name === onlyBand}
            aria-current={name === ourBand || undefined}
            title={name === onlyBand ? 'List all bands' : `List only ${name}`}
            onClick={() => onChoose(name === onlyBand ? undefined : name)}
          >
            <span>{shortBand(name)}</span>
            <b className={mults > 0 ? 'some' : ''}>{mults || '·'}</b>
            <span>{stations || '·'}</span>
          </button>
        );
      })}
    </fieldset>
  );
}

interface StationProps {
  readonly spot: Spot;
  readonly worth: Worth;
  readonly obstacle: string | undefined;
  readonly ageMinutes: number;
  readonly isOurMode: boolean;
  readonly isTried: boolean;
  readonly isNext: boolean;
}

const Station = memo(function Station(props: StationProps): ReactNode {
  const { spot, worth, obstacle, ageMinutes, isOurMode, isTried, isNext } = props;
  const value = worth.mults.join(' ') || `${worth.points} pt`;
  const remarks = [isNext && 'Alt+B goes to him', obstacle && `Alt+B passes him over. ${obstacle}`];
  return (
    <button
      type="button"
      className={`prospect ${isNext ? 'next' : ''} ${obstacle || isTried ? 'passed' : ''}`}
      data-call={spot.call}
      title={[storyOf(spot, worth), ...remarks].filter(Boolean).join('\n')}
      onClick={() => chooseStation(spot)}
    >
      <span className="khz">{Math.floor(spot.hz / 1000)}</span>{' '}
      <b className={`call ${worth.status}`}>{spot.call}</b>{' '}
      <span className="grow">
        {[isTried && 'tried', !isOurMode && spot.mode, value].filter(Boolean).join(' ')}
      </span>{' '}
      <span>{ageMinutes}′</span>
    </button>
  );
});

/** Where else the station that we are working is needed, unless Check shows that, and where else he is spotted. */
function Elsewhere({ log }: { log: PageLog }): ReactNode {
  // Looking through the board must not hold up the letter that was typed.
  const typed = useDeferredValue(
    useEntry(({ draft }) => (isLoggableCall(draft.call) ? draft.call : '')),
  );
  const wsjtx = useWsjtx();
  const dxCall = useHub((state) => dxCallOf(state, wsjtx));
  const isInCheck = useChecksShown() > 0 && typed !== '';
  const call = typed || dxCall;
  const spots = useSpots((state) => (call ? state.spots : undefined));
  const places = useMemo(() => call && spots && otherPlacesOf(call, spots), [call, spots]);
  if (!call || (isInCheck && !places)) return null;
  return (
    <footer aria-label={`${call} elsewhere`}>
      <p>
        <b>{call}</b> {places ? `is also on ${places}` : 'is needed on'}
      </p>
      {!isInCheck && <NeedsTable log={log} call={call} />}
    </footer>
  );
}

function otherPlacesOf(call: string, spots: readonly Spot[]): string {
  const his = spots.filter((spot) => spot.call === call);
  const searcher = his.length > 0 && searcherNow();
  if (!searcher) return '';
  const isHere = ({ hz, mode }: Spot): boolean =>
    bandOf(hz) === bandOf(searcher.hz) && mode === searcher.mode;
  return searcher.search
    .rank(
      his.filter((spot) => !isHere(spot)),
      searcher,
    )
    .map(({ spot }) => formatKhz(spot.hz) + (spot.mode === searcher.mode ? '' : ` ${spot.mode}`))
    .join(', ');
}

/** Follows the operator's own acts at once, and the spots and the clock each second. */
function useSurvey(onlyBand: string | undefined): Survey | undefined {
  const [found, setFound] = useState<Survey>();
  useEffect(() => {
    let [isBusy, isDue, isWanted] = [false, false, true];
    const refresh = async (): Promise<void> => {
      isDue = true;
      if (isBusy) return;
      isBusy = true;
      while (isDue && isWanted) {
        isDue = false;
        const searcher = searcherNow();
        const now = searcher && (await survey(searcher.spots, searcher, onlyBand));
        if (isWanted) setFound(now);
      }
      isBusy = false;
    };
    const ask = (): void =>
      void refresh().catch((error: unknown) => {
        isBusy = false;
        reportError(error);
      });
    const timer = setInterval(ask, REFRESH_MS);
    const stops = [
      useTries.subscribe(ask),
      useWsjtx.subscribe(ask),
      useHub.subscribe(({ log, settings, radio }, was) => {
        if (log !== was.log || settings !== was.settings || radio !== was.radio) ask();
      }),
    ];
    ask();
    return () => {
      isWanted = false;
      clearInterval(timer);
      for (const stop of stops) stop();
    };
  }, [onlyBand]);
  return found;
}

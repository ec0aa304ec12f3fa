import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefCallback,
  useCallback,
  useEffect,
  useState,
} from 'react';
import { useShallow } from 'zustand/react/shallow';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import { NARROWEST_VIEW_HZ, type Span, widthOf } from '../../core/scope/view.ts';
import { useBox } from '../controls/use-box.ts';
import { useRemPx } from '../controls/use-rem.ts';
import { useRadio } from '../hub/per-radio.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { goToClick, goToQuiet, keepInView, pan, zoom } from './commands.ts';
import { NoSource } from './no-source.tsx';
import { Picture } from './picture.ts';
import { LANE_REM, ScopeCalls } from './scope-calls.tsx';
import { QuietPlaces, Scale } from './scope-marks.tsx';
import { useScope, viewOf } from './scope-store.ts';
import { hzUnder, usePointer } from './use-pointer.ts';
import './scope.css';

const SCALE_REM = 1.9;
/** Of the height that the scale leaves. The waterfall has the rest. */
const SHARES = { calls: 0.33, trace: 0.24 };
const MOST_LANES = 6;
/** A click finds a signal that it missed by this much. */
const REACH_PX = 6;
const KEYS: Readonly<Record<string, () => void>> = {
  ArrowLeft: () => pan(-1),
  ArrowRight: () => pan(1),
  PageUp: () => zoom(2),
  PageDown: () => zoom(1 / 2),
};

export function ScopePanel({ log }: { log: PageLog }): ReactNode {
  const view = useScope(useShallow(viewOf));
  return (
    <section className="panel band-scope" aria-label={nameAt('Band scope', useRadio())}>
      <header>
        <h2>Band scope</h2>
        {view && <Controls view={view} />}
      </header>
      <Display log={log} view={view} />
      {!view && <NoSource isPractice={log.practice} />}
    </section>
  );
}

function Controls({ view }: { view: Span }): ReactNode {
  const isZoomed = useScope(({ wanted }) => wanted !== undefined);
  const isLearning = useScope(({ status }) => !status?.quiet);
  const problem = useScope(({ status }) => status?.problem);
  const hidden = useScope((state) => state.hidden);
  const isHeld = useHub((state) => state.transmitter.transmitting);
  const khz = (widthOf(view) / 1000).toFixed(widthOf(view) < 10_000 ? 1 : 0);
  return (
    <>
      <span className={problem ? 'grow warning' : 'grow dim'}>
        {problem ?? (isHeld ? 'Held while you send' : isLearning && 'Listening for quiet places')}
      </span>
      {hidden > 0 && <span className="dim scope-more">Zoom in for {hidden} more</span>}
      <button
        type="button"
        className="scope-find"
        title="Go to the next quiet place to run (Alt+Shift+Q)"
        disabled={isLearning}
        onClick={goToQuiet}
      >
        Quiet place
      </button>
      <button
        type="button"
        aria-label="Zoom out"
        title="Zoom out (Alt+Shift+↓, or the wheel)"
        disabled={!isZoomed}
        onClick={() => zoom(1 / 2)}
      >
        −
      </button>
      <button
        type="button"
        className="scope-span"
        aria-label={`${khz} kHz shown. Show all`}
        title="Show all"
        onClick={() => zoom(1e-6)}
      >
        {khz} kHz
      </button>
      <button
        type="button"
        aria-label="Zoom in"
        title="Zoom in (Alt+Shift+↑, or the wheel)"
        disabled={widthOf(view) < NARROWEST_VIEW_HZ + 1}
        onClick={() => zoom(2)}
      >
        +
      </button>
    </>
  );
}

function Display({ log, view }: { log: PageLog; view: Span | undefined }): ReactNode {
  const radio = useRadio();
  const theme = useHub((state) => state.settings.theme);
  const listenHz = useHub((state) => frequenciesOf(radioOf(state)).listenHz);
  const centreHz = useScope(({ status }) => status?.window?.centreHz);
  const remPx = useRemPx();
  const [{ widthPx, heightPx, pixelRatio }, measure] = useBox();
  const [picture, setPicture] = useState<Picture>();
  const pointer = usePointer(radio);
  const roomPx = Math.max(0, heightPx - SCALE_REM * remPx);
  const lanes = Math.min(
    MOST_LANES,
    Math.max(1, Math.round((SHARES.calls * roomPx) / remPx / LANE_REM)),
  );
  const [callsPx, tracePx] = [
    Math.ceil((lanes * LANE_REM + 0.2) * remPx),
    Math.round(SHARES.trace * roomPx),
  ];
  const rows = Math.floor(roomPx - callsPx - tracePx);

  const paint: RefCallback<HTMLElement> = useCallback(
    (element: HTMLElement) => {
      const [trace, waterfall] = element.querySelectorAll('canvas');
      const store = useScope.at(radio);
      const made = new Picture(radio, { trace: trace!, waterfall: waterfall! }, (status) =>
        store.setState({ status }),
      );
      setPicture(made);
      return () => {
        made.close();
        store.setState({ status: null });
      };
    },
    [radio],
  );
  useEffect(() => {
    const [across, traceHeightPx] = [widthPx, tracePx].map((px) => Math.round(px * pixelRatio));
    if (view && across && traceHeightPx && rows > 0)
      picture?.show({ view, widthPx: across, traceHeightPx, rows, pixelRatio, theme });
  }, [picture, view, widthPx, tracePx, rows, pixelRatio, theme]);
  useEffect(() => keepInView(radio, listenHz), [radio, listenHz, centreHz]);

  const onClick = (event: MouseEvent): void => {
    if (!picture || !view || event.detail === 0) return;
    const reachHz = event.shiftKey ? 0 : (REACH_PX * widthOf(view)) / widthPx;
    void goToClick(picture, radio, hzUnder(event, view), reachHz);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const run = event.altKey || event.ctrlKey || event.metaKey ? undefined : KEYS[event.key];
    if (run) event.stopPropagation();
    run?.();
  };
  const sizes = {
    '--calls': `${callsPx}px`,
    '--trace': `${tracePx}px`,
    '--scale': `${SCALE_REM}rem`,
  };
  return (
    <div
      className="scope-display"
      hidden={!view}
      ref={measure}
      style={sizes as object}
      {...pointer}
    >
      <button
        type="button"
        className="scope-picture"
        aria-label="Spectrum and waterfall"
        ref={paint}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <canvas />
        <canvas />
      </button>
      {view && widthPx > 0 && (
        <>
          <Scale view={view} widthPx={widthPx} />
          <ScopeCalls log={log} view={view} listenHz={listenHz} widthPx={widthPx} lanes={lanes} />
          <QuietPlaces view={view} />
        </>
      )}
    </div>
  );
}

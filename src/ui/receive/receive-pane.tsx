import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { otherShift } from '../../core/codes/baudot.ts';
import type { Lookups } from '../../core/log/lookups.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import { Toggle } from '../controls/buttons.tsx';
import { watchSize } from '../controls/watch-size.ts';
import { focusEntry } from '../entry/entry-store.ts';
import { useRadio } from '../hub/per-radio.ts';
import { changeSettings } from '../hub/request.ts';
import { type HubState, radioOf, useHub } from '../hub/state.ts';
import { copyAt, useCopy } from './copy-store.ts';
import { LineView } from './line-view.tsx';
import { copyToClipboard, listenToPointer } from './pane-pointer.ts';
import { mostLinesBack, type Pane } from './pane.ts';
import { Underneath } from './underneath.tsx';
import './receive.css';

const RULER = '0'.repeat(20);

function copiesUnderneath(state: HubState): boolean {
  const { mode, panes } = radioOf(state);
  const isOurs = panes.some(({ engine, followsTuning }) => engine === 'builtIn' && followsTuning);
  return mode === 'RTTY' && isOurs && state.settings.reading.underneath;
}

/** The main pane touches the entry; the receive-only ones lie above it. */
export function ReceivePanes({ lookups }: { lookups: Lookups }): ReactNode {
  const [main, ...others] = useCopy((state) => state.panes);
  return (
    <div className="receive-panes" data-others={others.length}>
      {others.map((pane) => (
        <ReceivePane key={pane.name} pane={pane} lookups={lookups} isMain={false} />
      ))}
      {main && <ReceivePane pane={main} lookups={lookups} isMain />}
    </div>
  );
}

interface PaneProps {
  readonly pane: Pane;
  readonly isMain: boolean;
}

function ReceivePane({ pane, isMain, lookups }: PaneProps & { lookups: Lookups }): ReactNode {
  const radio = useRadio();
  const display = useStore(pane.display);
  const { rows, shown, paused, back } = display;
  const hasUnderneath = useHub(copiesUnderneath) && isMain;
  const [word, setWord] = useState<string>();
  const text = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    const [element, measure] = [text.current, ruler.current];
    if (!element || !measure) return;
    const stopWatching = watchSize([element, measure], () => {
      const { width, height } = measure.getBoundingClientRect();
      if (height === 0) return;
      const rowCount = Math.max(1, Math.floor(element.clientHeight / height));
      pane.resize(rowCount, Math.floor((element.clientWidth * RULER.length) / width) - 2);
    });
    const stopListening = listenToPointer(element, pane, radio, setWord);
    return () => {
      stopWatching();
      stopListening();
    };
  }, [pane, radio]);

  const first = shown[0]?.number ?? 0;
  const mostBack = mostLinesBack(display);
  return (
    <section className={`panel receive ${isMain ? 'main' : ''} ${paused ? 'paused' : ''}`}>
      <PaneBar pane={pane} isMain={isMain} word={word} paused={paused} />
      <div className="receive-body">
        <span className="ruler" ref={ruler} aria-hidden data-text={RULER} />
        {shown.length === 0 && isMain && <EmptyAdvice pane={pane} />}
        <div
          className="copy"
          role="log"
          aria-label={nameAt(isMain ? 'Receive' : `${pane.name} copy`, radio)}
          aria-live="off"
          ref={text}
        >
          {rows.map((number, row) => {
            const line = number === undefined ? undefined : shown[number - first];
            return (
              <div
                key={row}
                data-row={row}
                className={line && line === shown.at(-1) ? 'newest' : undefined}
              >
                {line && <LineView line={line} lookups={lookups} />}
              </div>
            );
          })}
        </div>
        <input
          type="range"
          aria-label="Scroll back"
          min={-mostBack}
          max={0}
          value={-back}
          disabled={mostBack === 0}
          onChange={(event) => pane.scrollBackTo(-event.currentTarget.valueAsNumber)}
          onPointerUp={focusEntry}
        />
      </div>
      {hasUnderneath && <Underneath lookups={lookups} />}
    </section>
  );
}

function PaneBar({
  pane,
  isMain,
  word,
  paused,
}: PaneProps & { word: string | undefined; paused: boolean }): ReactNode {
  const radio = useRadio();
  const lamp = useHub((state) => state.lamps[nameAt(pane.name, state.radio)]);
  const trouble = paused ? 'Paused: new text is waiting' : lamp && lamp.state !== 'up' && lamp.why;
  const copyAll = ({ currentTarget }: MouseEvent): void =>
    copyToClipboard(
      pane.display
        .getState()
        .shown.map(({ text }) => text)
        .join('\n'),
      currentTarget.ownerDocument.defaultView,
    );
  return (
    <header>
      <h2>{isMain && pane.builtIn ? 'Receive' : pane.name}</h2>
      <span className={`grow ${trouble ? 'warning' : 'dim'}`} title={lamp?.why}>
        {trouble || (word ? shiftHint(word) : lamp?.why)}
      </span>
      <Toggle
        on={paused}
        title="Hold the text. The wheel scrolls back"
        onToggle={() => pane.setPaused(!paused)}
      >
        Pause
      </Toggle>
      {isMain && <ViewSwitches />}
      {isMain && (
        <button type="button" title="Copy all the text. Dragging copies a part" onClick={copyAll}>
          Copy
        </button>
      )}
      <button type="button" onClick={() => copyAt(radio).clearPane(pane)}>
        Clear
      </button>
    </header>
  );
}

function shiftHint(word: string): string {
  const other = otherShift(word);
  return /^[A-Z\d-]+$/.test(other) ? `Shift+click takes ${word} as ${other}` : '';
}

function ViewSwitches(): ReactNode {
  const { scrolling, hoverTakesCall } = useHub((state) => state.settings.pane);
  return (
    <>
      <Toggle
        on={scrolling}
        title="Scroll the text up, except under the pointer"
        onToggle={() => changeSettings({ pane: { scrolling: !scrolling } })}
      >
        Scroll
      </Toggle>
      <Toggle
        on={hoverTakesCall}
        title="Pointing at a call takes it"
        onToggle={() => changeSettings({ pane: { hoverTakesCall: !hoverTakesCall } })}
      >
        Hover
      </Toggle>
    </>
  );
}

function EmptyAdvice({ pane }: { pane: Pane }): ReactNode {
  const awaitsCq = useHub((state) => state.log?.practice && state.entry.running);
  const isOff = useHub((state) => {
    const { mode, modem } = radioOf(state);
    return mode === 'CW' && (!modem.cwDecoder || Boolean(state.receiver.barred));
  });
  if (pane.builtIn && isOff) return <p className="empty">The CW decoder is off.</p>;
  const source = pane.builtIn
    ? 'Click a signal in the waterfall to print it here.'
    : `What ${pane.name} copies prints here.`;
  return (
    <p className="empty">
      {awaitsCq ? 'The band is waiting for your CQ.' : source}
      <br />
      Enter or a right-click sends CQ, answers the proposed caller, then logs. Click to choose
      yourself.
    </p>
  );
}

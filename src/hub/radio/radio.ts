import { EventEmitter } from 'node:events';
import type { Contest } from '../../core/contest/contest.ts';
import { bandOf } from '../../core/log/band.ts';
import { MODES } from '../../core/log/mode.ts';
import type { Qsy } from '../../core/radio/dial.ts';
import { afterQsy, inRigMode } from '../../core/radio/moves.ts';
import { usualRigMode } from '../../core/radio/rig-mode.ts';
import type { VfoName } from '../../core/radio/rig.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { radioInForce, radiosInUse, vfoOf } from '../../core/radio/two-radios.ts';
import { USUAL_BAUD } from '../../core/settings/modem.ts';
import type { Patch } from '../../core/settings/patch.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import type { LiveSettings } from '../settings/live-settings.ts';

/** What only a radio under computer control can do. */
export interface RadioControl {
  /** It is answering, and so it alone says where the dial is. */
  readonly isUp: boolean;
  /** For a program that keyed the radio and will not unkey it. */
  unkey(): void;
}

/** Where one radio is and how its modem is tuned, as the operator or the radio has told us. */
export class Radio extends EventEmitter<{ qsy: [to: Qsy] }> {
  readonly index: number;
  control: RadioControl | undefined;
  readonly #settings: LiveSettings;

  constructor(index: number, settings: LiveSettings) {
    super();
    this.index = index;
    this.#settings = settings;
    let was = this.current;
    settings.on('change', () => {
      const [before, now] = [was, (was = this.current)];
      const { mode, hz } = now;
      // Not at once: the other listeners have yet to hear of this change.
      if (usualRigMode({ ...before, mode, hz }) !== usualRigMode(now) && before.mode === mode)
        queueMicrotask(() => this.moveTo(inRigMode(this.current, mode, usualRigMode(now))));
    });
  }

  get current(): RadioSettings {
    return radioInForce(this.#settings.current, this.index);
  }

  get isInUse(): boolean {
    return radiosInUse(this.#settings.current).includes(this.index);
  }

  /** In SO2V. */
  get vfo(): VfoName | undefined {
    return vfoOf(this.#settings.current, this.index);
  }

  get signalHz(): number {
    return frequenciesOf(this.current).sendHz;
  }

  change(patch: Patch<RadioSettings>): void {
    this.#settings.change({ radios: { [this.index]: patch } });
  }

  /** Goes to a mode, band and speed of this contest, unless we are on one already. */
  suit(contest: Contest): void {
    if (contest.general) return;
    const mode = contest.modes.includes(this.current.mode)
      ? undefined
      : contest.modes.find((one) => MODES.includes(one));
    const onContestBand = contest.bands.includes(bandOf(this.current.hz));
    this.qsy({
      mode,
      band: onContestBand ? undefined : (contest.bands[this.index] ?? contest.bands[0]),
    });
    this.change({ modem: { baud: contest.baud ?? USUAL_BAUD } });
  }

  qsy(to: Qsy): void {
    this.moveTo(afterQsy(this.current, to));
    this.emit('qsy', to);
  }

  /** Takes only the tuning, so that what a flag set for this run is not stored with it. */
  moveTo({ hz, mode, lastHz, modem, rig }: RadioSettings): void {
    this.change({ hz, mode, lastHz, modem, rig: { mode: rig.mode, splitHz: rig.splitHz } });
  }
}

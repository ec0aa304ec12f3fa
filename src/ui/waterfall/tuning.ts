import type { RadioNow } from '../../core/radio/state.ts';
import { centreHzOf, markHzAround } from '../../core/radio/tones.ts';
import { cwSchema } from '../../core/settings/sending.ts';
import { PSK_BAUDS } from '../../decoders/modem.ts';
import { BIN_HZ, SPECTRUM_BINS } from '../../decoders/spectrum/spectrum.ts';
import { changeModem, changeRadio } from '../hub/request.ts';

export const SPECTRUM_HZ = SPECTRUM_BINS * BIN_HZ;
const PITCH = cwSchema.shape.pitchHz.unwrap();

/** How the waterfall shows and tunes the signal of one mode. */
export interface ModeTuning {
  readonly kind: 'rtty' | 'psk' | 'cw';
  readonly centreHz: number;
  /** Between the tones, or for PSK between the two that it idles on. */
  readonly spanHz: number;
  /** A click finds a signal that it missed by this much. */
  readonly snapHz: number;
  readonly nudgeHz: number;
  /** The waterfall's right edge, and the distance between its figures. */
  readonly widthHz: number;
  readonly tickHz: number;
  readonly tuneTo: (centreHz: number) => void;
}

export function modeTuningOf({ mode, modem, cw }: RadioNow): ModeTuning {
  if (mode === 'CW') {
    const shape = { spanHz: 0, snapHz: 30, nudgeHz: 5, widthHz: 1500, tickHz: 200 };
    return { kind: 'cw', centreHz: cw.pitchHz, ...shape, tuneTo: tunePitch };
  }
  const shared = {
    centreHz: centreHzOf(modem),
    widthHz: SPECTRUM_HZ,
    tickHz: 500,
    tuneTo: (centreHz: number) => changeModem({ markHz: markHzAround(centreHz, modem) }),
  };
  return mode === 'RTTY'
    ? { kind: 'rtty', spanHz: modem.shiftHz, snapHz: 45, nudgeHz: 5, ...shared }
    : { kind: 'psk', spanHz: PSK_BAUDS.get(mode) ?? 0, snapHz: 15, nudgeHz: 2, ...shared };
}

function tunePitch(hz: number): void {
  const pitchHz = Math.min(Math.max(Math.round(hz), PITCH.minValue ?? hz), PITCH.maxValue ?? hz);
  changeRadio({ cw: { pitchHz } });
}

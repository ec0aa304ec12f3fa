import { InputError } from '../input-error.ts';
import { bandOf } from '../log/band.ts';
import { isWsjtxMode, modeOf, MODES, normalMode } from '../log/mode.ts';
import type { RigMode } from '../settings/rig.ts';
import {
  hasComeFor,
  homeHz,
  isSameBandAndMode,
  memoryOf,
  rememberedHz,
  startingHz,
  tonesMemoryOf,
  withRememberedTones,
} from './band-memory.ts';
import { formatKhz, type Qsy } from './dial.ts';
import { carriersOf, isUpperSideband, rigModeOf, usualRigMode } from './rig-mode.ts';
import type { Vfo } from './rig.ts';
import { dialHzFor } from './signal.ts';
import type { RadioNow } from './state.ts';
import { reversed, withOwnTones } from './tones.ts';

/** The radio's settings once the operator has gone somewhere. */
export function afterQsy(leaving: RadioNow, to: Qsy): RadioNow {
  const from = (to.hz ?? to.signalHz ?? to.band ?? to.mode) ? withOwnTones(leaving) : leaving;
  const mode = normalMode(to.mode ?? from.mode);
  const givenHz = to.hz ?? to.signalHz;
  for (const hz of [givenHz, to.splitHz]) {
    if (hz !== undefined && !bandOf(hz))
      throw new InputError(`${formatKhz(hz)} kHz is in no amateur band.`);
  }
  const band = givenHz ? bandOf(givenHz) : (to.band?.toLowerCase() ?? bandOf(from.hz));
  const stays = mode === from.mode && band === bandOf(from.hz);
  const keepsDial = stays || (band === bandOf(from.hz) && hasComeFor(mode, from));
  const placeOf = (radio: RadioNow): number =>
    keepsDial ? from.hz : (homeHz(radio, band) ?? from.hz);
  const roughHz = givenHz ?? placeOf({ ...from, mode });

  const typedSideband = (['USB', 'LSB'] as const).find((one) => one === to.mode?.toUpperCase());
  const keepsRigMode = stays || (mode === from.mode && mode !== 'SSB');
  const usual = usualRigMode({ ...from, mode, hz: roughHz });
  const there = inRigMode(from, mode, typedSideband ?? (keepsRigMode ? rigModeOf(from) : usual));

  const isSignal = to.hz === undefined && to.signalHz !== undefined;
  const dialOf = (hz: number): number => (isSignal ? dialHzFor(there, hz) : hz);
  const hz = givenHz ? dialOf(givenHz) : placeOf(there);

  // WSJT-X sets a split of its own, and entering its mode where it already is must not undo that.
  const keepsSplit = hz === from.hz && (isWsjtxMode(mode) || (stays && givenHz === undefined));
  const keptHz = keepsSplit && to.split !== false ? from.rig.splitHz : null;
  const usualHz = to.split ? hz + modeOf(mode).splitHz : null;
  const splitHz = to.splitHz ? dialOf(to.splitHz) : (keptHz ?? usualHz);
  return arrived(from, givenHz ? there : returned(from, there, hz), hz, splitHz);
}

/** The same once the radio was found to have moved. `modes` are the contest's, if it has any. */
export function afterReading(leaving: RadioNow, vfo: Vfo, modes: readonly string[]): RadioNow {
  const from = bandOf(vfo.hz) === bandOf(leaving.hz) ? leaving : withOwnTones(leaving);
  const rigMode = vfo.mode ?? rigModeOf(from);
  const isAsKnown = rigMode === from.rig.mode && carriersOf(from.mode).includes(rigMode);
  const mode = isAsKnown || !vfo.mode ? from.mode : modeIn(rigMode, { ...from, hz: vfo.hz }, modes);
  const there = returned(from, inRigMode(from, mode, rigMode), vfo.hz);
  return arrived(from, there, vfo.hz, vfo.splitHz);
}

/** Mark is the higher frequency on the air, so turning to the other sideband swaps the tones. */
export function inRigMode(from: RadioNow, mode: string, rigMode: RigMode): RadioNow {
  const { modem, rig } = from;
  const isKnown = rig.kind !== 'none' || rig.rttyMode !== 'auto';
  const isNew = mode !== from.mode || rigMode !== rig.mode;
  const swaps = mode === 'RTTY' && isKnown && isNew && modem.reverse !== isUpperSideband(rigMode);
  return {
    ...from,
    mode,
    rig: { ...rig, mode: rigMode },
    modem: swaps ? { ...modem, ...reversed(modem) } : modem,
  };
}

function returned(from: RadioNow, there: RadioNow, hz: number): RadioNow {
  const at = { ...there, hz };
  return isSameBandAndMode(from, at) ? there : withRememberedTones(at);
}

function arrived(from: RadioNow, there: RadioNow, hz: number, splitHz: number | null): RadioNow {
  const lastHz = { ...from.lastHz, ...memoryOf(from), ...memoryOf({ hz, mode: there.mode }) };
  return { ...there, hz, lastHz, lastToneHz: tonesMemoryOf(from), rig: { ...there.rig, splitHz } };
}

/** The QSO's mode, now that the radio has been turned to this mode of its own. */
function modeIn(rigMode: RigMode, radio: RadioNow, contestModes: readonly string[]): string {
  const band = bandOf(radio.hz);
  const able = [radio.mode, ...MODES].filter((mode) => carriersOf(mode).includes(rigMode));
  const allowed = preferring(able, (mode) => contestModes.includes(mode));
  const usual = preferring(
    allowed,
    (mode) => mode === 'SSB' || usualRigMode({ ...radio, mode }) === rigMode,
  );
  if (usual.includes(radio.mode)) return radio.mode;
  if (usual.includes('FT8') && radio.hz === startingHz(band, 'FT8')) return 'FT8';
  if (rigMode.startsWith('PKT') && allowed.includes(radio.mode)) return radio.mode;
  const visited = preferring(usual, (mode) => !!rememberedHz({ ...radio, mode }, band));
  const distanceHz = (mode: string): number =>
    Math.abs((homeHz({ ...radio, mode }, band) ?? 0) - radio.hz);
  return visited.toSorted((a, b) => distanceHz(a) - distanceHz(b))[0] ?? radio.mode;
}

function preferring(modes: string[], isBetter: (mode: string) => boolean): string[] {
  return modes.some(isBetter) ? modes.filter(isBetter) : modes;
}

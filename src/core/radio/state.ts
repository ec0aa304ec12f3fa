import { z } from 'zod';
import { tonesSchema, tuningSchema } from '../settings/modem.ts';
import { isEmpty, isRecord, patched } from '../settings/patch.ts';
import { RIG_MODES } from '../settings/rig.ts';
import { wpmSchema } from '../settings/sending.ts';
import type { RadioSettings, Settings } from '../settings/settings.ts';
import { radioInForce, vfoOf } from './two-radios.ts';

const splitHz = z.int().positive().nullable().default(null);
const rigMode = z.enum(RIG_MODES).nullable().default(null);

/** Somewhere to come back to. */
const placeSchema = z.strictObject({
  /** The dial. */
  hz: z.int().positive(),
  mode: z.string(),
  splitHz,
  rigMode,
  tones: tuningSchema
    .omit({ afc: true, squelch: true, unshiftOnSpace: true })
    .nullable()
    .default(null),
});
export type Place = z.infer<typeof placeSchema>;

/** What changes as a radio is operated. It is no setting: the knob changes it many times a second. */
export const radioStateSchema = z.strictObject({
  /** The dial. */
  hz: z.int().positive().default(14_080_000),
  mode: z.string().default('RTTY'),
  /** Where we last were, by band and mode. */
  lastHz: z.record(z.string(), z.int().positive()).default({}),
  /** The middle of the tones there, without which the dial is some other frequency. */
  lastToneHz: z.record(z.string(), z.number()).default({}),
  /** Where we last called CQ, and where we did on each other band or mode. */
  run: placeSchema.nullable().default(null),
  earlierRuns: z.array(placeSchema).default([]),
  /** The station that we last went to on each band and mode, and our signal's frequency there. */
  visits: z.array(z.strictObject({ call: z.string(), hz: z.int(), mode: z.string() })).default([]),
  modem: tonesSchema.prefault({}),
  /** The operator's own tones, while the modem is set for a station with others, or for a caller off our frequency. */
  ownTones: tuningSchema
    .pick({ shiftHz: true, reverse: true, baud: true })
    .nullable()
    .default(null),
  runTones: tuningSchema.pick({ markHz: true, net: true }).nullable().default(null),
  rig: z
    .strictObject({
      /** The radio's own mode, as last read or set. */
      mode: rigMode,
      /** The transmit dial, while working split. */
      splitHz,
      ritHz: z.int().default(0),
    })
    .prefault({}),
  /** One speed for the paddle, the messages and the display. */
  cw: z.strictObject({ wpm: wpmSchema.default(28) }).prefault({}),
});
export type RadioState = z.infer<typeof radioStateSchema>;

/** A radio's settings and its state together. */
export type RadioNow = RadioSettings & RadioState;
export type SettingsNow = Omit<Settings, 'radios'> & { radios: RadioNow[] };

/** The second radio starts on another band. */
export function firstRadioState(radio: number): RadioState {
  return radioStateSchema.parse(radio === 0 ? {} : { hz: 7_080_000 });
}

const known = new WeakMap<RadioState, { settings: RadioSettings; now: RadioNow }>();

/** The same object for the same settings and state. */
export function radioNow(all: Settings, radio: number, state: RadioState): RadioNow {
  const settings = radioInForce(all, radio);
  const last = known.get(state);
  if (last?.settings === settings) return last.now;
  const merged = withState(settings, state);
  // In SO2V the second VFO is the split.
  const now =
    vfoOf(all, radio) === 'B' ? { ...merged, rig: { ...merged.rig, splitHz: null } } : merged;
  known.set(state, { settings, now });
  return now;
}

export function withState(settings: RadioSettings, state: RadioState): RadioNow {
  return patched(settings, state) as RadioNow;
}

const GROUPS = ['modem', 'rig', 'cw'];
const USUAL = firstRadioState(0);

/** Sorts what is said of a radio into its state and its settings. Neither is checked. */
export function stateAndSettings(said: unknown): { state: object; settings: unknown } {
  return sorted(said, USUAL);
}

function sorted(said: unknown, usual: object): { state: object; settings: unknown } {
  if (!isRecord(said)) return { state: {}, settings: said };
  const state: [string, unknown][] = [];
  const settings: [string, unknown][] = [];
  for (const [name, value] of Object.entries(said)) {
    if (!Object.hasOwn(usual, name)) settings.push([name, value]);
    else if (!GROUPS.includes(name)) state.push([name, value]);
    else {
      const inner = sorted(value, Reflect.get(usual, name) as object);
      if (!isEmpty(inner.state)) state.push([name, inner.state]);
      if (!isEmpty(inner.settings)) settings.push([name, inner.settings]);
    }
  }
  return { state: Object.fromEntries(state), settings: Object.fromEntries(settings) };
}

import { z } from 'zod';
import { isLoggableCall, plainCall } from '../core/callsign/shape.ts';
import type { ContestSummary } from '../core/contest/summary.ts';
import type { Detail } from '../core/formats/details.ts';
import { EXPORT_FORMATS } from '../core/formats/export-formats.ts';
import type { ExportedFile } from '../core/formats/export.ts';
import { normalMode } from '../core/log/mode.ts';
import type { SettingsNow } from '../core/radio/state.ts';
import type { Patch } from '../core/settings/patch.ts';
import { FAMILIES } from '../core/transmit/family.ts';

const upperText = z.string().max(200).trim().toUpperCase();
const call = upperText.overwrite(plainCall).refine(isLoggableCall, {
  error: ({ input }) => `${JSON.stringify(input)} is not a callsign.`,
});
const hz = z
  .number()
  .min(100_000, 'Give the frequency in hertz, such as 14085000.')
  .max(1e13)
  .transform(Math.round);
const mode = z
  .string()
  .regex(/^[\w-]{2,16}$/, 'A mode is a word such as RTTY, CW or FT8.')
  .transform(normalMode);

export const newQsoBody = z.object({
  call,
  exchange: upperText.default(''),
  hz: hz.optional(),
  mode: mode.optional(),
  time: z.iso
    .datetime({ offset: true, error: 'Give a real date and time, such as 2027-01-02T18:00:00Z.' })
    .transform((time) => new Date(time).toISOString())
    .optional(),
});

export type ScriptedQso = z.output<typeof newQsoBody>;

export const qsoEditBody = z
  .strictObject({
    ...newQsoBody.shape,
    /** The whole received exchange, free-form. */
    exchange: upperText,
    /** The same, box by box. */
    boxes: z.array(upperText).max(20),
    sent: upperText,
    /** A primary prefix from cty.dat; null returns to the lookup. */
    entity: z.string().max(12).nullable(),
    unclaimed: z.boolean(),
    note: z.string().max(1000),
  })
  .partial();

const stationBody = z.object({
  call,
  sent: upperText.default(''),
  bonus: z.number().min(0).optional(),
  factor: z.number().positive().optional(),
  header: z.record(z.string().regex(/^[A-Z][A-Z0-9-]*$/), z.string().max(10_000)).optional(),
});

export const stationChangeBody = stationBody.extend({
  /** Whether a new `sent` also replaces the old one on the QSOs that are logged. */
  earlier: z.enum(['correct', 'keep']).optional(),
});
export type StationChange = z.output<typeof stationChangeBody>;

/** A county, a county line or a grid. */
export const moveBody = z.strictObject({ place: upperText });

export const secondStationBody = z.strictObject({ here: z.boolean() });

export const newLogBody = stationBody.extend({
  contest: z.string().min(1).max(200),
  /** The name of one of the sponsor's categories, or some words of it. */
  category: z.string().min(1).max(200).optional(),
});
export type NewLog = z.output<typeof newLogBody>;
export const openLogBody = z.object({ name: z.string() });

export const practiceBody = z.object({
  contest: z.string().optional(),
  call: call.optional(),
  sent: upperText.optional(),
  mode: mode.optional(),
  seed: z.int().optional(),
});
export type PracticeRequest = z.output<typeof practiceBody>;

/** What is in it is checked once it has been merged with the settings. */
export const settingsBody = z.looseObject({
  openLog: z.never('Open a log with PUT /api/log.').optional(),
}) as z.ZodType<Record<string, unknown>, Patch<SettingsNow>>;

export const passwordBody = z.object({ password: z.string().max(200) });

export const windowBody = z.object({ flagDigests: z.array(z.string()).default([]) });

export const sendBody = z.object({ text: z.string().max(4000) });

export const testBody = z.object({ family: z.enum(FAMILIES), ptt: z.boolean().default(false) });

const isGiven = z
  .string()
  .optional()
  .transform((text) => text !== undefined);

/** With `inline` the browser shows the file, and does not save it. */
export const exportQuery = z.object({
  to: z.enum(EXPORT_FORMATS),
  /** Which one, where the log makes several files. */
  part: z.string().optional(),
  /** The log that a report compares with. Empty for none; left out, the contest's last running. */
  against: z.string().optional(),
  inline: isGiven,
});

/** Besides the three switches, what the file lacks. */
export const importQuery = z.object({
  preview: isGiven,
  new: isGiven,
  /** With `new`: the open log stays open. */
  aside: isGiven,
  contest: z.string().optional(),
  call: call.optional(),
  sent: upperText.optional(),
  bonus: z.coerce.number().min(0).optional(),
  factor: z.coerce.number().positive().optional(),
});

export interface LogSummary {
  readonly name: string;
  readonly contestId?: string;
  readonly call?: string;
  readonly qsos?: number;
  /** Of its middle QSO, which dates the log whatever was tried before the contest. */
  readonly time?: string | undefined;
  /** Why it cannot be opened. */
  readonly problem?: string;
}

export interface OpenedLog {
  readonly name: string;
  readonly contest: string;
  readonly warnings: readonly string[];
}

export interface ContestList {
  readonly contests: readonly ContestSummary[];
  /** The operator's own files that could not be read. */
  readonly problems: readonly string[];
  readonly folder: string;
}

export interface ListUpload {
  readonly said: string;
  readonly problems: readonly string[];
}

export interface ExportCheck {
  readonly warnings: readonly string[];
  /** The first lines of the first file. */
  readonly opening: string;
  readonly files: readonly Pick<ExportedFile, 'name' | 'part' | 'warnings'>[];
  /** What the format's header asks. `PUT station` takes each answer under its tag. */
  readonly details: readonly Detail[];
  /** For each sponsor that is known to say: where the log goes, and by when. */
  readonly sending: readonly string[];
}

export interface ImportReport {
  readonly contest: string;
  readonly contestId: string;
  /** The ids of those that the file may mean, if its name for the contest is unknown. */
  readonly nearContests?: readonly string[] | undefined;
  readonly call: string;
  /** The numbers that are new to the log. */
  readonly qsos: number;
  readonly qtcs: number;
  readonly alreadyThere: number;
  /** Of those, the ones that were deleted from the log, and stay so. */
  readonly deleted: number;
  /** They do not belong, and are held outside the log. */
  readonly held: number;
  /** That the file does not suit the open log, or has a log already. */
  readonly warning?: string;
  readonly suitsNewLog?: boolean;
  readonly existingLog?: string;
  /** The name of the log that was made. */
  readonly newLog?: string;
  /** A preview lacks it if working it out would delay Esc. */
  readonly scoreAfter: number | undefined;
  readonly claimed?: number | undefined;
  readonly problems: readonly string[];
  /** The first of the new QSOs, a line each. */
  readonly opening: string;
}

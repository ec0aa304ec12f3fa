import { z } from 'zod';
import { importQuery } from './routes.ts';

export const oldLogsQuery = importQuery.pick({ preview: true, call: true });

/** Names as `GET old-logs/folder` gives them. */
export const fromFolderBody = z.object({ names: z.array(z.string()).min(1).max(2000) });

/** What became, or would become, of one contest of the file. */
export interface ArrivedLog {
  readonly contest: string;
  /** We have no rules for it, so it is a general log. */
  readonly isUnknown: boolean;
  readonly call: string;
  /** Of its first QSO. */
  readonly date: string;
  readonly qsos: number;
  readonly alreadyThere: number;
  readonly score: number;
  /** Absent in a preview of a new log. */
  readonly log?: string | undefined;
  readonly problems: readonly string[];
}

/** The import that is running, or the last one. */
export interface Arrival {
  readonly state: 'none' | 'running' | 'done' | 'stopped';
  readonly preview: boolean;
  readonly file: string;
  /** How much of that file is done, from 0 to 1. */
  readonly share: number;
  readonly logs: readonly ArrivedLog[];
  /** What came in besides logs. */
  readonly said: readonly string[];
  readonly problems: readonly string[];
  /** The files, or logs of a file, that did not come in, and why. */
  readonly failures: readonly string[];
}

export type FolderKind = 'contest' | 'database' | 'history' | 'messages';

export interface N1mmFolder {
  readonly path: string | null;
  readonly files: readonly { readonly name: string; readonly kind: FolderKind }[];
}

const some = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

export function describedArrival(log: ArrivedLog): string {
  const known = log.alreadyThere > 0 ? `, ${log.alreadyThere} already here` : '';
  // It is the score of the file's QSOs, and a log that was here may hold others.
  const hasScore = log.score > 0 && log.alreadyThere === 0;
  const score = log.isUnknown ? ', as a general log' : hasScore ? `, score ${log.score}` : '';
  return `${log.date} ${log.contest}, ${log.call}: ${some(log.qsos, 'new QSO')}${known}${score}`;
}

export function totalOfArrival({ logs, preview, state }: Arrival): string {
  const grown = logs.filter(({ qsos }) => qsos > 0);
  const qsos = grown.reduce((sum, log) => sum + log.qsos, 0);
  const start = state === 'stopped' ? 'Stopped. ' : '';
  if (qsos === 0) return `${start}There are no new QSOs.`;
  const counts = `${some(qsos, 'QSO')} in ${some(grown.length, 'log')}`;
  return `${start}${preview ? 'It would add' : 'Added'} ${counts}.`;
}

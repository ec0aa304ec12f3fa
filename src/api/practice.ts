import type { Copied, ReportLine } from '../core/practice/report.ts';

/** The answer to every practice route. */
export interface PracticeStatus {
  readonly active: boolean;
  /** The stations that finished a QSO with us, and what they sent. */
  readonly worked: readonly Copied[];
  readonly report: readonly ReportLine[];
}

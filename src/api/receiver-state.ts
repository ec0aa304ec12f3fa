import type { DecoderStatus } from '../core/copy/decoder-status.ts';

/** What the decoder under the waterfall's cursors hears, in whole numbers. */
export interface ReceiverState extends DecoderStatus {
  /** Why the contest's rules keep the decoder off. */
  readonly barred?: string;
}

/** The one status of a connection. A dead peer is a lamp, never a crash. */
export interface Lamp {
  readonly state: 'off' | 'connecting' | 'up' | 'failed';
  /** Follows the lamp's name and a colon: `nothing listens on 127.0.0.1:7362. Is it running?` */
  readonly why: string;
}

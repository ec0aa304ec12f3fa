export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

const LONGEST_REASON = 800;

/** Something the operator gave us is wrong. The message is one sentence, fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const short = shortened(reason);
    super(describeAt(place, short));
    this.reason = short;
    this.place = place;
  }
}

/** A reason quotes what was given, which may be of any length. The cause is at either end. */
function shortened(reason: string): string {
  if (reason.length <= LONGEST_REASON) return reason;
  return `${reason.slice(0, LONGEST_REASON / 2)}...${reason.slice(-LONGEST_REASON / 2)}`;
}

export function describeAt({ file, line }: Place, reason: string): string {
  const where = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(', ');
  return where ? `${where}: ${reason}` : reason;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
